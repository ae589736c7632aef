package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.EnergyMinimum;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.MinimumMethod;
import org.gamessrdm.api.Options;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.StateResult;
import picocli.CommandLine.Command;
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

  @Override
  public List<List<Flag>> flags() {
    List<Flag> own =
        List.of(
            value("-o --output DIR", Path.class, Options::output)
                .help("The folder for the results (default: NAME.min.rdm beside the input)."),
            value("--conditions C", Options.Conditions.class, Options::conditions)
                .help(
                    "What the 2-RDM must meet, from loose to tight: paper, PQ, PQG, PQGT1 or"
                        + " PQGT1T2 (default: PQG, but paper for lagrangian and box)."),
            value("--method M", MinimumMethod.class, Options::method)
                .help(
                    "One of: ${COMPLETION-CANDIDATES} (default: auto, which takes interior for a"
                        + " small problem and boundary for a large one)."),
            value("--tolerance EH", Double.class, Options::tolerance)
                .help(
                    "The error that may be left in the energy (default: 1e-5; 5e-6 for lagrangian,"
                        + " 1e-3 for box)."),
            value("--max-iterations N", Integer.class, Options::maxIterations)
                .help(
                    "Give up after so many, with exit code 4 (default: 20000; 200000 for"
                        + " lagrangian)."),
            value("--export-sdpa FILE", Path.class, Options::exportSdpa)
                .help("First write the problem for other solvers, in SDPA's sparse format."));
    return List.of(
        own, Flags.ELECTRONS, Flags.STATES, Flags.RECOVERY, Flags.SCRATCH, Flags.CENTRE, Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    EnergyMinimum minimum = GamessRdm.minimize(path, options.write());
    return show(minimum.result(), minimum.output().orElseThrow(), screen);
  }

  /** Shows the result, and gives the exit code that it calls for. */
  private static ExitCode show(MinimumResult result, Path folder, Screen screen) {
    JobResult analysis = result.analysis();
    Minimum minimum = result.minimum();
    MinimumResult.CiEnergy ci = result.ci();
    StateResult state = analysis.states().get(0);
    screen.say(ResultView.heading(analysis.file(), List.of(analysis.dataset())) + "\n");
    new TextTable<>(List.of(minimum))
        .left("method", row -> result.method())
        .right("iterations", Minimum::iterations)
        .number("energy", "%.7f", Minimum::energy)
        .number("lower bound", "%.7f", Minimum::lowerBound)
        .number("CI energy", "%.7f", row -> ci == null ? null : ci.energy())
        .number("less CI", "%.7f", row -> ci == null ? null : row.energy() - ci.energy())
        .number("<S^2>", "%.4f", row -> Math.abs(state.figures().spinSquared()))
        .show(screen);
    screen.paragraph(ci == null ? "" : "CI energy: " + ci.source());
    if (minimum.converged()) {
      screen.paragraph(state.verdict().note());
    } else {
      screen.error(Screen.wrap(state.verdict().note()));
    }
    screen.say("\nResults are in " + folder);
    return minimum.converged() ? ExitCode.DONE : ExitCode.UNCONVERGED;
  }
}
