package org.gamessrdm.cli;

import java.nio.file.Path;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to take from an input. */
final class SelectionOptions implements Flags.Group {
  @Option(
      names = "--block",
      paramLabel = "LIST",
      description =
          "The blocks of CI states, as inspect numbers them: 2, 1,3-5 or all (default: the last"
              + " variational one, preferring determinant tables).")
  private @Nullable String block;

  @Mixin private StateOptions states;

  @Option(
      names = "--integrals",
      paramLabel = "FILE",
      description = "The integrals that belong to the vectors: an FCIDUMP, F09 or F08.")
  private @Nullable Path integrals;

  @Option(
      names = "--scratch",
      paramLabel = "DIR",
      description =
          "Where else to look for the job's F09, F10, F12, dat, inp and FCIDUMP files. May be"
              + " repeated.")
  private Path @Nullable [] scratch;

  @Option(
      names = "--as-read",
      description = "Take the vectors as the files hold them; recompute nothing.")
  private boolean asRead;

  @Option(
      names = "--infer",
      description =
          "Fit the one-electron integrals to the log, as for a solvated job, even where they can be"
              + " rebuilt.")
  private boolean infer;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description =
          "The most work that recovering a job may take, in estimated seconds of one core (default:"
              + " "
              + Options.DEFAULT_BUDGET
              + ").")
  private @Nullable Double budget;

  @Override
  public void addTo(Flags flags) {
    flags.add(states);
    flags.value(block, Options::block);
    flags.value(integrals, Options::integrals);
    flags.value(scratch, Options::scratch);
    flags.flag(asRead, Options::asRead);
    flags.flag(infer, Options::infer);
    flags.value(budget, Options::budget);
  }
}
