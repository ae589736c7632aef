package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What to solve for, where the integrals' own file does not say or is to be overruled.
 *
 * @param core how many of the file's orbitals to freeze
 * @param electrons in all the file's orbitals, those to be frozen included; null for the file's
 * @param ms2 α less β electrons; null for the file's
 */
public record Electrons(int core, @Nullable Integer electrons, @Nullable Integer ms2) {
  /**
   * The active space.
   *
   * @param folded core orbitals that the file has already folded in
   */
  ActiveSpace space(int folded, int orbitals, int fileElectrons, int fileMs2, String file) {
    int total = requireNonNullElse(electrons, fileElectrons);
    if (total <= 0) {
      throw new InputException(
          file, "expected the number of electrons, found none; give it with --nelec");
    }
    // Another number of electrons may not allow the file's spin.
    int spin =
        requireNonNullElse(
            ms2, electrons != null && (total + fileMs2) % 2 != 0 ? total % 2 : fileMs2);
    int active = total - 2 * core;
    if (core >= orbitals
        || active < Math.abs(spin)
        || (active + spin) % 2 != 0
        || (active + Math.abs(spin)) / 2 > orbitals - core) {
      throw new InputException(
          file,
          String.format(
              Locale.ROOT,
              "%d electrons with MS2=%d do not fit %d orbitals of which %d are frozen; check"
                  + " --nelec, --ms2 and --ncore",
              total,
              spin,
              orbitals,
              core));
    }
    return new ActiveSpace(
        folded + core, orbitals - core, (active + spin) / 2, (active - spin) / 2);
  }
}
