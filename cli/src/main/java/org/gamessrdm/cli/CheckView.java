package org.gamessrdm.cli;

import java.math.BigDecimal;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;

/** The findings of {@code check} on the terminal. The last line is the verdict. */
final class CheckView {
  private CheckView() {}

  static void show(CheckResult result, Screen screen) {
    new TextTable<>(result.findings())
        .left("", Finding::label)
        .right("found", CheckView::found)
        .right("expected", CheckView::expected)
        .left("", finding -> outcome(finding, result))
        .show(screen);
    screen.paragraph(result.note());
    screen.paragraph(result.conclusion());
    screen.say("verdict: " + (result.passes() ? "pass" : "fail"));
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
