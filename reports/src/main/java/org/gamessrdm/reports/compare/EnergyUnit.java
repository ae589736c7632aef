package org.gamessrdm.reports.compare;

import java.util.Arrays;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.UsageException;
import org.jspecify.annotations.Nullable;

/** Units of relative energies, by CODATA 2018 and the thermochemical calorie. */
enum EnergyUnit {
  EV("ev", "eV", Units.EV_PER_HARTREE, 3),
  KCAL("kcal", "kcal/mol", 627.5094740631, 2),
  KJ("kj", "kJ/mol", 2625.4996394799, 1),
  WAVENUMBER("cm-1", "cm^{−1}", 219474.6313632, 0),
  /** The wavelength of a photon of that energy. */
  NM("nm", "nm", 0.02194746313632, 1);

  /** In hartree: a smaller gap is that of a degenerate level, and has no wavelength. */
  private static final double LEAST_GAP = 1e-6;

  static final String WORDS = "ev, kcal, kj, cm-1 or nm";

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
  static EnergyUnit named(String typed) {
    String name = typed.strip();
    return Arrays.stream(values())
        .filter(unit -> unit.word.equalsIgnoreCase(name) || unit.symbol.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new UsageException("--relative takes " + WORDS + ", found '" + typed + "'"));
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
