package org.gamessrdm.converters.export;

import org.jspecify.annotations.Nullable;

/**
 * The choices that some formats offer.
 *
 * @param cutoff a list of determinants leaves out those with a smaller |c|
 * @param trexio null if the user has not chosen a layout
 */
public record ExportOptions(double cutoff, @Nullable TrexioVersion trexio) {
  public static final ExportOptions DEFAULT = new ExportOptions(0, null);

  public ExportOptions {
    if (!(cutoff >= 0 && cutoff < 1)) {
      throw new IllegalArgumentException("expected a cutoff from 0 to under 1, found " + cutoff);
    }
  }

  TrexioVersion trexioLayout() {
    return trexio == null ? TrexioVersion.DEFAULT : trexio;
  }
}
