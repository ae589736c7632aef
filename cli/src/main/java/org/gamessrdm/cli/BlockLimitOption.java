package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limit on the size of the matrices whose eigenvalues are only reported. */
final class BlockLimitOption implements Flags.Group {
  @Option(
      names = "--largest-block",
      paramLabel = "ORDER",
      description =
          "Leave out a condition, such as T2, whose spin blocks are larger (default: "
              + Options.DEFAULT_LARGEST_BLOCK
              + ").")
  private @Nullable Integer largest;

  @Override
  public void addTo(Flags flags) {
    flags.value(largest, Options::largestBlock);
  }
}
