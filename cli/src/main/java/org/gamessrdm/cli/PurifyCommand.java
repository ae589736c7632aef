package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.PurifiedRdm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gamess-rdm purify}. */
@Command(
    name = "purify",
    description = "Write the nearest 2-RDM that meets the conditions.",
    footer = {
      "  gamess-rdm purify noisy.npz -o clean.npz",
      "  gamess-rdm purify noisy.txt -o clean.txt --nelec 4 --conditions PQGT1T2"
    })
final class PurifyCommand implements Subcommand {
  @Mixin private RdmOptions rdm;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write: an npz or npy if it is named so, and otherwise text.")
  private Path output;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "Give up after so many, with exit code 4 (default: 20000).")
  private @Nullable Integer iterations;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "The most work to do, in estimated seconds of one core (default: no limit).")
  private @Nullable Double budget;

  @Mixin private RunOptions run;

  @Override
  public void addTo(Flags flags) {
    flags.add(rdm, run);
    flags.value(output, Options::output);
    flags.value(iterations, Options::maxIterations);
    flags.value(budget, Options::budget);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    PurifiedRdm nearest = GamessRdm.purify(rdm.path(), options);
    screen.say(TextTable.wrap(nearest.conclusion()) + "\n\nThe 2-RDM is in " + output);
    return nearest.converged() ? ExitCode.DONE : ExitCode.UNCONVERGED;
  }
}
