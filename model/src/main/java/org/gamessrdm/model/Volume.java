package org.gamessrdm.model;

import java.util.Locale;

/**
 * An orbital or a density at the points of a lattice.
 *
 * @param description a sentence on what it is
 * @param values in atomic units, at {@link Lattice#index}
 */
public record Volume(String description, Lattice lattice, float[] values) {
  /** What a volume can show. */
  public enum Kind {
    ORBITAL,
    DENSITY,
    SPIN,
    UNPAIRED
  }

  /**
   * A value of {@code --field}.
   *
   * @param orbital its place in a configuration, from 1; 0 for a density
   */
  public record Field(Kind kind, int orbital) {
    public static final Field DENSITY = new Field(Kind.DENSITY, 0);

    public static Field parse(String text) {
      String[] parts = text.strip().toUpperCase(Locale.ROOT).split(":", -1);
      if (!String.join(":", parts).matches("ORBITAL:[1-9]\\d{0,5}|DENSITY|SPIN|UNPAIRED")) {
        throw new IllegalArgumentException(
            "expected orbital:N, density, spin or unpaired, found '" + text + "'");
      }
      return new Field(Kind.valueOf(parts[0]), parts.length > 1 ? Integer.parseInt(parts[1]) : 0);
    }
  }
}
