package org.gamessrdm.analysis.gaussian;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.relativity.RelativisticCorrection;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.SymmetricMatrix;

/** What the relativistic term of a system adds to its Hamiltonian. */
final class RelativisticIntegrals {
  /**
   * The last correction over each basis, for as long as the basis is in use. It takes seconds, and
   * a job needs it again for each set of orbitals and for each state that it checks.
   */
  private static final Map<Basis, Computed> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private record Computed(Geometry geometry, Relativity options, SymmetricMatrix matrix) {}

  private RelativisticIntegrals() {}

  /** Adds the correction, if the system has one, to a matrix over the atomic orbitals. */
  static void addTo(SymmetricMatrix matrix, MolecularSystem system) {
    Relativity options = Relativity.among(system.terms()).orElse(null);
    if (options == null) {
      return;
    }
    Computed known = KNOWN.get(system.basis());
    if (known == null
        || !known.geometry().equals(system.geometry())
        || !known.options().equals(options)) {
      known = new Computed(system.geometry(), options, correction(system, options).matrix());
      KNOWN.put(system.basis(), known);
    }
    Multiples.add(1, known.matrix().packed(), matrix.packed());
  }

  static CostEstimate cost(MolecularSystem system) {
    return Relativity.among(system.terms())
        .map(options -> correction(system, options).cost())
        .orElse(CostEstimate.NONE);
  }

  private static RelativisticCorrection correction(MolecularSystem system, Relativity options) {
    return new RelativisticCorrection(
        system,
        options,
        working ->
            new RelativisticCorrection.Integrals(
                OneElectron.overlap(working),
                OneElectron.kinetic(working),
                OneElectron.attraction(working),
                OneElectron.gradientAttraction(working)));
  }
}
