package org.gamessrdm.cli;

import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
final class RunOptions implements Flags.Group {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all that are allotted).")
  private @Nullable Integer threads;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  private boolean quiet;

  @Override
  public void addTo(Flags flags) {
    flags.value(threads, Options::threads);
    if (quiet) {
      flags.screen().silence();
    }
  }
}
