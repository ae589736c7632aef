package org.gamessrdm.workflow.companion;

import java.util.Optional;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Integrals;
import org.jspecify.annotations.Nullable;

/** Integrals that may belong to a block. Nothing is read until they are asked for. */
public interface IntegralOffer {
  /**
   * Integrals over the block's active orbitals, with all constants.
   *
   * @param orbitals the orbitals that they are over, core first and of kind {@code CI}, if known
   * @param binding whether the user or GAMESS vouches that they are the vector's, so that another
   *     energy is a mismatch. Otherwise only the printed energy can prove them
   */
  record Loaded(Integrals integrals, @Nullable OrbitalSet orbitals, boolean binding) {}

  /**
   * Whether they are expected to be binding. A file of another run, or in a layout that no real
   * file has confirmed, shows itself only when loaded, so {@link Loaded#binding} has the last word.
   */
  boolean binding();

  /**
   * Reads them anew. Empty if they prove to be missing, or, with a warning, unusable.
   *
   * @throws InputException if the user named the file and it cannot be used
   */
  Optional<Loaded> load();
}
