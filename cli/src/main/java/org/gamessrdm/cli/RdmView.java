package org.gamessrdm.cli;

import java.math.BigDecimal;
import java.util.List;
import org.gamessrdm.api.EnergyMinimum;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.MinimumResult;

/** On the terminal, a 2-RDM that has no CI vector: a minimum, or one that was checked. */
final class RdmView {
  private RdmView() {}

  /** Shows the result, and gives the exit code that it calls for. */
  static ExitCode show(EnergyMinimum found, Screen screen) {
    MinimumResult result = found.result();
    JobResult analysis = result.analysis();
    Minimum minimum = result.minimum();
    MinimumResult.CiEnergy ci = result.ci();
    JobState state = analysis.states().get(0);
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
    screen.say("\nResults are in " + found.output().orElseThrow());
    return minimum.converged() ? ExitCode.DONE : ExitCode.UNCONVERGED;
  }

  /** Shows the findings. The last line is the verdict. */
  static ExitCode show(CheckResult result, Screen screen) {
    new TextTable<>(result.findings())
        .left("", Finding::label)
        .right("found", RdmView::found)
        .right("expected", RdmView::expected)
        .left("", finding -> outcome(finding, result))
        .show(screen);
    screen.paragraph(result.note());
    screen.paragraph(result.conclusion());
    screen.say("verdict: " + (result.passes() ? "pass" : "fail"));
    return result.passes() ? ExitCode.DONE : ExitCode.REJECTED;
  }

  private static String found(Finding finding) {
    boolean small = !finding.name().startsWith("trace") && !finding.name().equals("s2");
    return TextTable.number(small ? "%.3e" : "%.8f", finding.value());
  }

  private static String expected(Finding finding) {
    Double target = finding.target();
    return target == null
        ? ""
        : (finding.atLeast() ? ">= " : "")
            + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString();
  }

  private static String outcome(Finding finding, CheckResult result) {
    if (!finding.isTested()) {
      return "";
    }
    boolean holds = finding.holds(result.tolerance());
    return finding.required()
        ? (holds ? "ok" : "FAILS")
        : (holds ? "ok" : "fails") + " (not in " + result.conditions() + ")";
  }
}
