package org.gamessrdm.reports.tables;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;

/** {@code checks.csv}: each state against all that its log prints. */
final class Checks {
  static final ResultTable<CheckOutcome> TABLE =
      ResultTable.ofStates("checks.csv", state -> state.result().checks().stream())
          .alwaysWritten()
          .shownIn(Section.CHECKS, Checks::table);

  private static final Column<CheckKind> CHECK =
      TABLE.key(Column.word("check", CheckKind.class), CheckOutcome::check);
  private static final Column<Double> DEVIATION =
      TABLE.number("deviation", 0, CheckOutcome::deviation).shownAs(Checks::deviation).required();
  static final Column<Double> TOLERANCE =
      TABLE.number("tolerance", 0, CheckOutcome::tolerance).shownAs((size, row) -> Cell.size(size));
  static final Column<Boolean> PASSED =
      TABLE.add(Column.flag("passed"), CheckOutcome::passed).required();

  private Checks() {}

  /** Below round-off, the digits of a deviation would differ from machine to machine. */
  private static Cell deviation(double size, Row row) {
    Cell cell =
        Cell.of(new Reading(Math.max(size, Tolerances.ROUND_OFF), size < Tolerances.ROUND_OFF, 1));
    return row.require(PASSED) ? cell : cell.text().and(" ").and(Text.Style.BOLD, "fails");
  }

  /** A line for each state, and a column for each check. */
  private static Table table(List<Row> rows) {
    Map<CheckKind, Column<Row>> columns = new EnumMap<>(CheckKind.class);
    Map<Row, Row> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      Column<Row> column = columns.computeIfAbsent(row.require(CHECK), Checks::column);
      lines.put(row.under(), lines.getOrDefault(row.under(), row.under()).with(column, row));
    }
    return Typesetter.further(
        "table-evidence",
        "Largest deviation of each state from what GAMESS printed. "
            + (rows.stream().allMatch(row -> row.require(PASSED)) ? "All" : "All but those marked")
            + " are within what the printed digits allow; checks.csv has the tolerances.",
        List.copyOf(columns.values()),
        List.copyOf(lines.values()));
  }

  private static Column<Row> column(CheckKind check) {
    Column<Row> column =
        Column.<Row>unstored(check.label()).shownAs((outcome, state) -> DEVIATION.cell(outcome));
    return switch (check) {
      case ENERGY -> column.headed("Energy", Column.HARTREE);
      case SPIN -> column.headed("*{S}", "");
      case SYMMETRY -> column.headed("Irrep", "");
      case COEFFICIENTS -> column.headed("CI", "vector");
      case DENSITY -> column.headed("Density", "matrix");
      case OCCUPATIONS -> column.headed("Occu-", "pations");
      case TWO_ELECTRON_ENERGY -> column.headed("*{V}_{ee}", Column.HARTREE);
      case KINETIC_ENERGY -> column.headed("*{T}", Column.HARTREE);
      case DIPOLE -> column.headed("Dipole", "(D)");
      case POPULATIONS -> column.headed("Popu-", "lations");
      case ENERGY_GAP -> column.headed("Gap", Column.HARTREE);
      case ORBITAL_ENERGIES -> column.headed("Fock", Column.HARTREE);
      case EIGENVECTOR -> column.headed("Residual", Column.HARTREE);
    };
  }
}
