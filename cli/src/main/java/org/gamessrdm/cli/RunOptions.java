package org.gamessrdm.cli;

import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.work.Context;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
final class RunOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all that are allotted).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      description = "Print only warnings and errors.")
  private boolean quiet;

  Context context(Screen screen) {
    UsageException.unless(threads >= 1 && threads <= 4096, "--threads must be from 1 to 4096");
    if (quiet) {
      screen.silence();
    }
    return new Context(new Workers(threads), screen, screen::warn);
  }
}
