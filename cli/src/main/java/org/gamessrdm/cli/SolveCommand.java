package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm solve}. */
@Command(
    name = "solve",
    description = "Run a full CI on a file of integrals, and analyse its roots.",
    footer = {
      "  gamess-rdm solve water.FCIDUMP -o out --ncore 1 --states 3",
      "  gamess-rdm solve water-data -o triplet --ms2 2   from a dataset",
      "  gamess-rdm solve water.log --multiplicity 1 --symmetry B1"
    })
final class SolveCommand implements Subcommand {

  @Parameters(paramLabel = "FCIDUMP", description = "An FCIDUMP or F09, a dataset, or a log.")
  private Path path;

  @Override
  public List<List<Flag>> flags() {
    List<Flag> own =
        List.of(
            value("-o --output DIR", Path.class, Options::output)
                .help("The folder for the results (default: NAME.fci.rdm beside the input)."),
            value("--states N", Integer.class, Options::states)
                .help(
                    "How many of the lowest roots (default: 1). They are counted over all spins and"
                        + " symmetries, or over those that --multiplicity and --symmetry seek. An"
                        + " FCIDUMP's irreps are its ORBSYM numbers."));
    return List.of(
        own,
        Flags.ELECTRONS,
        Flags.STATES,
        Flags.CENTRE,
        Flags.ANALYSIS,
        Flags.LARGEST_BLOCK,
        Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    return ResultView.show(GamessRdm.solve(path, options.write()).analyze(), screen);
  }
}
