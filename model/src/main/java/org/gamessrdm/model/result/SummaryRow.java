package org.gamessrdm.model.result;

import org.jspecify.annotations.Nullable;

/** One row of {@code summary.csv}. */
public sealed interface SummaryRow {
  /** The input as the user named it. */
  String file();

  Verdict verdict();

  /** An input that could not be used. */
  record Failed(String file, String reason) implements SummaryRow {
    @Override
    public Verdict verdict() {
      return Verdict.failed(reason);
    }
  }

  /** A state's figures: {@code particle} is of t₂, and {@code hole} of d₂. */
  record Analysed(
      String file,
      Verdict verdict,
      Origin origin,
      Species species,
      double spinSquared,
      Minima particle,
      Minima hole,
      Border border,
      @Nullable Energies energies,
      Centre centre,
      boolean coreIncluded)
      implements SummaryRow {}

  /** The lowest eigenvalue of each spin block; null for a block that does not exist. */
  record Minima(
      @Nullable Double alphaAlpha, @Nullable Double betaBeta, @Nullable Double alphaBeta) {
    static Minima of(@Nullable Spectra spectra) {
      return spectra == null
          ? new Minima(null, null, null)
          : new Minima(
              first(spectra.alphaAlpha()), first(spectra.betaBeta()), first(spectra.alphaBeta()));
    }

    private static @Nullable Double first(double[] ascending) {
      return ascending.length == 0 ? null : ascending[0];
    }
  }
}
