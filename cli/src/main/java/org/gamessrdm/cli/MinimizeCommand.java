package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.api.EnergyMinimum;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.MinimumMethod;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm minimize}. */
@Command(
    name = "minimize",
    description = "Find the energy straight from the 2-RDM, with no wavefunction.",
    footer = {
      "  gamess-rdm minimize water.FCIDUMP -o out",
      "  gamess-rdm minimize job.log -o out --conditions PQGT1T2",
      "",
      "A --budget that is given also limits the minimization."
    })
final class MinimizeCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "An FCIDUMP or F09, a dataset, or a log.")
  private Path path;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder for the results (default: NAME.min.rdm beside the input).")
  private @Nullable Path output;

  @Option(
      names = "--conditions",
      paramLabel = "C",
      description =
          "What the 2-RDM must meet, from loose to tight: paper, PQ, PQG, PQGT1 or PQGT1T2"
              + " (default: PQG, but paper for lagrangian and box).")
  private Options.@Nullable Conditions conditions;

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "One of: ${COMPLETION-CANDIDATES} (default: auto, which takes interior for a small"
              + " problem and boundary for a large one).")
  private MinimumMethod method = MinimumMethod.AUTO;

  @Option(
      names = "--tolerance",
      paramLabel = "EH",
      description =
          "The error that may be left in the energy (default: 1e-5; 5e-6 for lagrangian, 1e-3 for"
              + " box).")
  private @Nullable Double tolerance;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description =
          "Give up after so many, with exit code 4 (default: 20000; 200000 for lagrangian, 5000 for"
              + " box).")
  private @Nullable Integer iterations;

  @Option(
      names = "--export-sdpa",
      paramLabel = "FILE",
      description = "First write the problem for other solvers, in SDPA's sparse format.")
  private @Nullable Path sdpa;

  @Mixin private ElectronOptions electrons;
  @Mixin private SelectionOptions selection;
  @Mixin private CentreOptions centre;
  @Mixin private RunOptions run;

  @Override
  public void addTo(Flags flags) {
    flags.add(electrons, selection, centre, run);
    flags.flag(true, Options::write);
    flags.value(output, Options::output);
    flags.value(conditions, Options::conditions);
    flags.value(method, Options::method);
    flags.value(tolerance, Options::tolerance);
    flags.value(iterations, Options::maxIterations);
    flags.value(sdpa, Options::exportSdpa);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    EnergyMinimum minimum = GamessRdm.minimize(path, options);
    return MinimumView.show(minimum.result(), minimum.output().orElseThrow(), screen);
  }
}
