package org.gamessrdm.reports;

import java.util.Arrays;
import java.util.Optional;

/** Units of relative energies, by CODATA 2018 and the thermochemical calorie. */
public enum EnergyUnit {
  EV("ev", "eV", 27.211386245988, 3),
  KCAL("kcal", "kcal/mol", 627.5094740631, 2),
  WAVENUMBER("cm-1", "cm^{−1}", 219474.6313632, 0);

  final String word;
  final String symbol;
  final double perHartree;
  final int decimals;

  EnergyUnit(String word, String symbol, double perHartree, int decimals) {
    this.word = word;
    this.symbol = symbol;
    this.perHartree = perHartree;
    this.decimals = decimals;
  }

  /** The unit that {@code ev}, {@code kcal} or {@code cm-1} names. */
  public static Optional<EnergyUnit> named(String name) {
    return Arrays.stream(values())
        .filter(unit -> unit.word.equalsIgnoreCase(name) || unit.symbol.equalsIgnoreCase(name))
        .findFirst();
  }
}
