package org.gamessrdm.cli;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.StateResult;

/** The result of a minimisation on the terminal. */
final class MinimumView {
  private MinimumView() {}

  /** Shows the result, and gives the exit code that it calls for. */
  static ExitCode show(MinimumResult result, Path folder, Screen screen) {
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
