package org.gamessrdm.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.rdm.CheckResult;
import org.gamessrdm.model.rdm.Finding;
import org.gamessrdm.model.result.ConditionRow;

/** The representability conditions on the terminal. */
final class ConditionView {
  private ConditionView() {}

  /** The eigenvalues of {@code analyze --conditions}. */
  static void show(List<ConditionRow> rows, Screen screen) {
    if (rows.isEmpty()) {
      return;
    }
    TextTable table =
        new TextTable(
            "rrrrrr", "state", "min of P", "min of Q", "min of G", "min of T1", "min of T2");
    for (ConditionRow row : rows) {
      Stream<String> readings =
          Arrays.stream(Condition.values())
              .map(condition -> Objects.toString(row.reading(condition), "-"));
      table.add(Stream.concat(Stream.of(row.state().origin().state()), readings).toArray());
    }
    screen.say(table + "\n");
    paragraph(rows.get(0).note(), screen);
  }

  /** The findings of {@code check}; the last line is the verdict. */
  static void show(CheckResult result, Screen screen) {
    TextTable table = new TextTable("lrrl", "", "found", "expected", "");
    for (Finding finding : result.findings()) {
      Double target = finding.target();
      boolean small = !finding.name().startsWith("trace") && !finding.name().equals("s2");
      String outcome =
          finding.holds(result.tolerance()) ? "ok" : finding.required() ? "FAILS" : "fails";
      table.add(
          finding.label(),
          TextTable.number(small ? "%.3e" : "%.8f", finding.value()),
          target == null
              ? ""
              : (finding.atLeast() ? ">= " : "")
                  + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
          finding.isTested()
              ? outcome + (finding.required() ? "" : " (not in " + result.conditions() + ")")
              : "");
    }
    screen.say(table + "\n");
    paragraph(result.note(), screen);
    paragraph(result.conclusion(), screen);
    screen.say("verdict: " + (result.passes() ? "pass" : "fail"));
  }

  private static void paragraph(String text, Screen screen) {
    if (!text.isEmpty()) {
      screen.say(TextTable.wrap(text));
    }
  }
}
