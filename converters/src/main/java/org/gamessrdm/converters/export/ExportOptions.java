package org.gamessrdm.converters.export;

import org.gamessrdm.model.Volume;

/**
 * The choices that some formats offer.
 *
 * @param cutoff a list of determinants leaves out each configuration whose norm is smaller
 * @param weight such a list keeps only the largest configurations that together have this weight
 * @param trexio the release of TREXIO whose layout is written, such as 2.6.1
 * @param field what a cube file shows
 */
public record ExportOptions(double cutoff, double weight, String trexio, Volume.Field field) {
  /** The newest release whose specification was followed. */
  public static final String CURRENT_TREXIO = "2.6.1";

  /** Whether any configuration may be left out. */
  boolean truncates() {
    return cutoff > 0 || weight < 1;
  }

  /** The release that a number such as 2.3, or the word {@code current}, stands for. */
  public static String trexioRelease(String version) {
    String number = version.equalsIgnoreCase("current") ? CURRENT_TREXIO : version;
    if (!number.matches("2\\.[2-6](\\.\\d{1,2})?")) {
      throw new IllegalArgumentException(
          "expected a TREXIO version from 2.2 to %s, or current, found '%s'"
              .formatted(CURRENT_TREXIO, version));
    }
    return number.matches("2\\..") ? number + ".0" : number;
  }
}
