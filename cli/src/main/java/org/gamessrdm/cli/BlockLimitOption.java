package org.gamessrdm.cli;

import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.model.UsageException;
import picocli.CommandLine.Option;

/** The limit on the size of the matrices whose eigenvalues are only reported. */
final class BlockLimitOption {
  @Option(
      names = "--largest-block",
      paramLabel = "ORDER",
      description =
          "Leave out a condition, such as T2, whose spin blocks are larger (default: "
              + ConditionSpectra.DEFAULT_LARGEST
              + ").")
  private int largest = ConditionSpectra.DEFAULT_LARGEST;

  ConditionSpectra spectra() {
    UsageException.unless(largest >= 1, "--largest-block must be at least 1");
    return new ConditionSpectra(largest);
  }
}
