package org.gamessrdm.reports;

import java.util.Arrays;
import java.util.Optional;
import org.gamessrdm.model.Units;
import org.jspecify.annotations.Nullable;

/** Units of relative energies, by CODATA 2018 and the thermochemical calorie. */
public enum EnergyUnit {
  EV("ev", "eV", Units.EV_PER_HARTREE, 3),
  KCAL("kcal", "kcal/mol", 627.5094740631, 2),
  KJ("kj", "kJ/mol", 2625.4996394799, 1),
  WAVENUMBER("cm-1", "cm^{−1}", 219474.6313632, 0),
  /** The wavelength of a photon of that energy. */
  NM("nm", "nm", 0.02194746313632, 1);

  /** In hartree: a smaller gap is that of a degenerate level, and has no wavelength. */
  private static final double LEAST_GAP = 1e-6;

  final String word;
  final String symbol;
  final int decimals;
  private final double perHartree;

  EnergyUnit(String word, String symbol, double perHartree, int decimals) {
    this.word = word;
    this.symbol = symbol;
    this.perHartree = perHartree;
    this.decimals = decimals;
  }

  /** The unit that a word such as {@code kj}, or a symbol such as {@code kJ/mol}, names. */
  public static Optional<EnergyUnit> named(String name) {
    return Arrays.stream(values())
        .filter(unit -> unit.word.equalsIgnoreCase(name) || unit.symbol.equalsIgnoreCase(name))
        .findFirst();
  }

  /** A difference in hartree, in this unit. */
  @Nullable Double of(@Nullable Double gap) {
    if (gap == null || (this == NM && gap < LEAST_GAP)) {
      return null;
    }
    return this == NM ? 1 / (gap * perHartree) : gap * perHartree;
  }

  /** The head of a column or an axis. */
  String quantity() {
    return this == NM ? "λ" : "Δ*{E}";
  }
}
