package org.gamessrdm.converters.export;

import java.util.List;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Expansion;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.dataset.Transition;
import org.jspecify.annotations.Nullable;

/** What an export needs of a state that takes computing. Each is computed when asked for. */
public interface Derived {
  /** Of the renormalised vector. */
  DensityMatrices density();

  /** Its total energy, if its Hamiltonian is known. */
  @Nullable Double energy();

  /** The core and active orbitals of the vector, orthonormal in the basis, if they are known. */
  @Nullable OrbitalSet orbitals();

  /** The state over orbitals that the job's text files hold, signs and all, if any will do. */
  @Nullable Expansion overPrintedOrbitals();

  /** By falling occupation. */
  List<NaturalOrbital> naturalOrbitals();

  /** Null unless a lower state is at hand, and moving one electron leads from it to this one. */
  @Nullable Transition transition();

  /** The Hamiltonian over core and active orbitals, with nothing folded in, if it can be had. */
  @Nullable Hamiltonian unfolded();
}
