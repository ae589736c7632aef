package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.PurifiedRdm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm purify}. */
@Command(
    name = "purify",
    description = "Write the nearest 2-RDM that meets the conditions.",
    footer = {
      "  gamess-rdm purify noisy.npz -o clean.npz",
      "  gamess-rdm purify noisy.txt -o clean.txt --nelec 4 --conditions PQGT1T2"
    })
final class PurifyCommand implements Subcommand {
  @Parameters(
      paramLabel = "RDM",
      description = "An npz or npy in PySCF's conventions, or lines of 'i j k l value'.")
  private Path path;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write: an npz or npy if it is named so, and otherwise text.")
  private Path output;

  @Override
  public List<List<Flag>> flags() {
    List<Flag> own =
        List.of(
            value("--max-iterations N", Integer.class, Options::maxIterations)
                .help("Give up after so many, with exit code 4 (default: 20000)."),
            value("--budget SECONDS", Double.class, Options::budget)
                .help(
                    "The most work to do, in estimated seconds of one core (default: no limit)."));
    return List.of(own, Flags.RDM, Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    PurifiedRdm nearest = GamessRdm.purify(path, options.output(output));
    screen.paragraph(nearest.conclusion());
    screen.say("\nThe 2-RDM is in " + output);
    return nearest.converged() ? ExitCode.DONE : ExitCode.UNCONVERGED;
  }
}
