package org.gamessrdm.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.gamessrdm.analysis.check.GivenDensity;
import org.gamessrdm.analysis.check.Inspection;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.reports.csv.CheckCsv;
import org.gamessrdm.workflow.work.Context;

/** How a 2-RDM stands to the conditions that every real state meets. */
public final class RdmCheck {
  private record Tested(String name, double deviation, double tolerance, boolean passed)
      implements Check {}

  private final List<String> reading;
  private final CheckResult result;

  /** Runs the tests. */
  RdmCheck(Call call, Call.Step<GivenDensity> read) throws IOException {
    Options options = call.options;
    Inspection.Demands demands = options.demands();
    GivenDensity given = read.run();
    reading = given.description();
    Context context = call.context;
    result = Inspection.of(given, demands, options.spectra, context.workers(), context.progress());
    if (options.output != null) {
      call.files(options.output)
          .writeFolder(
              Map.of(), out -> out.text(CheckCsv.NAME, text -> CheckCsv.write(result, text)));
    }
  }

  /** The values that {@code check.csv} is made from. */
  public CheckResult result() {
    return result;
  }

  /** Whether it meets all that was asked. */
  public boolean passes() {
    return result.passes();
  }

  /** The tests that count for {@link #passes}. */
  public List<Check> checks() {
    double tolerance = result.tolerance();
    return result.findings().stream()
        .filter(finding -> finding.required() && finding.isTested())
        .<Check>map(
            finding ->
                new Tested(
                    finding.name(), finding.violation(), tolerance, finding.holds(tolerance)))
        .toList();
  }

  /**
   * A number by its name in {@code check.csv}, such as {@code s2} or {@code min_t2}; empty if it
   * was left out.
   */
  public OptionalDouble value(String name) {
    return State.optional(
        result.findings().stream()
            .filter(finding -> finding.name().equals(name))
            .findAny()
            .map(Finding::value)
            .orElse(null));
  }

  /** What the result means and what to do about it, as the command says it. */
  public String conclusion() {
    return result.conclusion();
  }

  /** How the 2-RDM was read, and what was left out. */
  public String note() {
    return (String.join(" ", reading) + " " + result.note()).strip();
  }
}
