package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results (default: NAME.fci.rdm beside the input).")
  private @Nullable Path output;

  @Mixin private ElectronOptions electrons;

  @Option(
      names = "--states",
      paramLabel = "N",
      description =
          "How many of the lowest roots (default: 1). They are counted over all spins and"
              + " symmetries, or over those that --multiplicity and --symmetry seek. An FCIDUMP's"
              + " irreps are its ORBSYM numbers.")
  private int states = 1;

  @Mixin private StateOptions sought;

  @Mixin private AnalysisOptions analysis;

  @Mixin private RunOptions run;

  @Override
  public void addTo(Flags flags) {
    flags.add(electrons, sought, analysis, run);
    flags.flag(true, Options::write);
    flags.value(output, Options::output);
    flags.value(states, Options::states);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    return ResultView.show(GamessRdm.solve(path, options).analyze(), screen);
  }
}
