package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.sdp.Nearest;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.workflow.Forecast;
import org.gamessrdm.workflow.Purification;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.work.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gamess-rdm purify}. */
@Command(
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
      description = "Give up after so many, with exit code 4 (default: ${DEFAULT-VALUE}).")
  private int iterations = Nearest.DEFAULTS.iterations();

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "The most work to do, in estimated seconds of one core (default: no limit).")
  private double budget = Double.POSITIVE_INFINITY;

  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    Context context = run.context(screen);
    Author author = ResultFiles.author("purify", rdm.input(), context);
    UsageException.unless(iterations >= 1, "--max-iterations must be at least 1");
    UsageException.unless(budget >= 0, "--budget must be a number of seconds");
    UsageException.unless(
        !Files.isDirectory(output), "-o must name a file, and " + output + " is a folder");
    UsageException.unless(!author.reads(output), "-o would overwrite the input");
    OutputFolder.requireWritable(output, author);
    GivenDensity given = rdm.load(screen);
    Purification purification =
        new Purification(rdm.input(), given, rdm.conditions(), rdm.lowestSpin(), context);
    Forecast forecast = purification.forecast(iterations, budget);
    screen.say(TextTable.wrap(forecast.description()) + "\n");
    Nearest nearest = purification.run(forecast);
    purification.write(nearest, output, author);
    screen.say(
        TextTable.wrap(
            String.format(
                Locale.ROOT,
                "%sMoved by %.3e (Frobenius norm) in %d iterations, to a 2-RDM that meets the"
                    + " conditions %s. <S^2> went from %.6f to %.6f.",
                given.isSpinSummed() ? "A singlet is assumed. " : "",
                nearest.distance(),
                nearest.iterations(),
                rdm.conditions(),
                given.spinSquared(),
                Math.abs(Representability.spinSquared(nearest.density())))));
    Double before = purification.energyBefore();
    Double after = purification.energy(nearest.density());
    if (before != null && after != null) {
      screen.say(
          String.format(
              Locale.ROOT,
              "The energy went from %.8f to %.8f Eh, a change of %+.3e.",
              before,
              after,
              after - before));
    }
    if (!nearest.converged()) {
      screen.error(
          TextTable.wrap(
              "The projection has not converged after "
                  + nearest.iterations()
                  + " iterations, so a nearer 2-RDM may exist. Raise "
                  + (forecast.usedUp(nearest.iterations()) ? "--budget." : "--max-iterations.")));
    }
    screen.say("\nThe 2-RDM is in " + output);
    return nearest.converged() ? ExitCode.DONE : ExitCode.UNCONVERGED;
  }

  @Override
  public String subject() {
    return rdm.input().name();
  }
}
