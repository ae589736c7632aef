package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.result.CheckRow;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.SummaryRow;
import org.jspecify.annotations.Nullable;

/** The table of {@code checks.csv}: a line for each state, and a column for each check. */
final class EvidenceTable {
  static final String NAME = "table-evidence";

  private EvidenceTable() {}

  static Table of(List<CheckRow> rows) {
    Map<SummaryRow, Map<CheckKind, CheckOutcome>> byState = new LinkedHashMap<>();
    Set<CheckKind> checks = EnumSet.noneOf(CheckKind.class);
    for (CheckRow row : rows) {
      byState
          .computeIfAbsent(row.state(), state -> new EnumMap<>(CheckKind.class))
          .put(row.outcome().check(), row.outcome());
      checks.add(row.outcome().check());
    }
    Table states =
        new RowTables(byState.keySet().stream().map(row -> NamedRow.of(row, "")).toList())
            .identities();
    List<Table.Column> columns = new ArrayList<>(states.columns());
    checks.forEach(check -> columns.add(column(check)));
    List<Table.Line> lines = new ArrayList<>();
    for (Map<CheckKind, CheckOutcome> outcomes : byState.values()) {
      List<Cell> cells = new ArrayList<>(states.lines().get(lines.size()).cells());
      checks.forEach(check -> cells.add(cell(outcomes.get(check))));
      lines.add(new Table.Line(cells, false));
    }
    boolean passed = rows.stream().allMatch(row -> row.outcome().passed());
    String caption =
        "Largest deviation of each state from what GAMESS printed. "
            + (passed ? "All" : "All but those marked")
            + " are within what the printed digits allow; checks.csv has the tolerances.";
    return new Table(NAME, Text.plain(caption), columns, lines, states.notes());
  }

  private static Table.Column column(CheckKind check) {
    return switch (check) {
      case ENERGY -> Table.Column.numbers("", "Energy", Field.HARTREE);
      case SPIN -> Table.Column.numbers("*{S}");
      case SYMMETRY -> Table.Column.numbers("Irrep");
      case COEFFICIENTS -> Table.Column.numbers("", "CI", "vector");
      case DENSITY -> Table.Column.numbers("", "Density", "matrix");
      case OCCUPATIONS -> Table.Column.numbers("", "Occu-", "pations");
      case TWO_ELECTRON_ENERGY -> Table.Column.numbers("", "*{V}_{ee}", Field.HARTREE);
      case KINETIC_ENERGY -> Table.Column.numbers("", "*{T}", Field.HARTREE);
      case DIPOLE -> Table.Column.numbers("", "Dipole", "(D)");
      case ENERGY_GAP -> Table.Column.numbers("", "Gap", Field.HARTREE);
      case ORBITAL_ENERGIES -> Table.Column.numbers("", "Fock", Field.HARTREE);
      case EIGENVECTOR -> Table.Column.numbers("", "Residual", Field.HARTREE);
    };
  }

  private static Cell cell(@Nullable CheckOutcome outcome) {
    if (outcome == null) {
      return Text.UNKNOWN;
    }
    // Below this a deviation is round-off, and its digits would differ from machine to machine.
    Cell size =
        Cell.of(
            new Reading(
                Math.max(outcome.deviation(), Tolerances.ROUND_OFF),
                outcome.deviation() < Tolerances.ROUND_OFF,
                1));
    return outcome.passed() ? size : size.text().and(" ").and(Text.Style.BOLD, "fails");
  }
}
