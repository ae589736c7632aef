package org.gamessrdm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.input.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to take from an input. */
final class SelectionOptions {
  @Option(
      names = "--block",
      paramLabel = "LIST",
      description =
          "The blocks of CI states, as inspect numbers them: 2, 1,3-5 or all (default: the last"
              + " variational one, preferring determinant tables).")
  private @Nullable String block;

  @Mixin private final StateOptions states = new StateOptions();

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
  private List<Path> scratch = new ArrayList<>();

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
              + Selection.DEFAULT_BUDGET
              + ").")
  private double budget = Selection.DEFAULT_BUDGET;

  Selection selection() {
    UsageException.unless(
        budget >= 0 && Double.isFinite(budget), "--budget must be a number of seconds");
    UsageException.unless(
        !infer || !(asRead || integrals != null),
        "--infer goes with neither --as-read nor --integrals");
    return new Selection(
        block == null ? null : StateOptions.numbers("--block", block),
        states.filter(),
        integrals,
        List.copyOf(scratch),
        asRead,
        infer,
        budget);
  }

  /** For a command that works on a single Hamiltonian. */
  Selection ofOneBlock() {
    Selection selection = selection();
    UsageException.unless(
        !selection.hasSeveralBlocks(),
        "this command takes one --block; only analyze takes several, and with --save-dataset it"
            + " writes a dataset of each");
    return selection;
  }
}
