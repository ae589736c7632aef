package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.SummaryColumn;

/** The tables that need nothing but rows of the summary. */
final class RowTables {
  static final String MAIN = "table-main";
  static final String EIGENVALUES = "table-eigenvalues";
  static final String CHECKS = "table-checks";
  static final String PROVENANCE = "table-provenance";
  static final Text MAIN_CAPTION =
      Text.marked(
          "Distance of the two-electron density matrix from the borders of the sets ℰ and"
              + " *{A}^{−1}(2*{m},*{p},2)ℰ.");

  private final List<NamedRow> rows;
  private final boolean manyFiles;
  private final List<Field> identity = new ArrayList<>();

  RowTables(List<NamedRow> rows) {
    this.rows = rows;
    Map<String, Integer> uses = new HashMap<>();
    for (NamedRow row : rows) {
      String name = row.name().characters();
      uses.put(name, uses.getOrDefault(name, 0) + 1);
    }
    Map<String, String> blockOf = new HashMap<>();
    boolean manyBlocks = false;
    boolean manyStates = false;
    for (NamedRow row : rows) {
      if (!row.isLabelled() || uses.getOrDefault(row.name().characters(), 0) > 1) {
        String block = SummaryColumn.BLOCK.cell(row.row());
        String other = blockOf.put(row.row().file(), block);
        manyBlocks |= other != null && !other.equals(block);
        manyStates |= row.row() instanceof SummaryRow.Analysed state && state.origin().state() != 1;
      }
    }
    manyFiles = blockOf.size() > 1;
    identity.addAll(manyFiles ? List.of(input(sharedFolder(rows))) : List.of());
    identity.addAll(manyBlocks ? Field.all(SummaryColumn.BLOCK) : List.of());
    identity.addAll(manyStates ? Field.all(SummaryColumn.STATE) : List.of());
  }

  /** The input's path, without the {@code shared} characters that all rows start with. */
  private static Field input(int shared) {
    return Field.of(SummaryColumn.FILE)
        .showing(row -> Text.plain(row.row().file().substring(shared)));
  }

  /** The length of the folder that all inputs are under. */
  private static int sharedFolder(List<NamedRow> rows) {
    String first = rows.get(0).row().file();
    int length = first.lastIndexOf('/') + 1;
    for (NamedRow row : rows) {
      while (!row.row().file().regionMatches(0, first, 0, length)) {
        length = first.lastIndexOf('/', length - 2) + 1;
      }
    }
    return length;
  }

  /** The columns of the paper's Tables 1 and 2, and those that tell the rows apart. */
  List<Field> mainFields() {
    List<Field> fields = new ArrayList<>(List.of(Field.SPECIES));
    fields.addAll(identity);
    fields.addAll(Captions.mixesTheories(rows) ? List.of(Field.METHOD) : List.of());
    fields.add(Field.ENERGY);
    fields.addAll(
        Captions.perturbations(rows).isEmpty() ? List.of() : List.of(Field.perturbed(rows)));
    fields.addAll(
        Field.all(
            SummaryColumn.EPS_E_MINUS_1, SummaryColumn.EPS_A_MINUS_1, SummaryColumn.ENERGY_ERROR));
    return fields;
  }

  Table main() {
    return table(MAIN, MAIN_CAPTION, Text.EMPTY, mainFields(), true);
  }

  /** The columns that name the rows, for a table of other results to start with. */
  Table identities() {
    return further("", "");
  }

  Table eigenvalues() {
    return further(
        EIGENVALUES,
        "Lowest eigenvalues of the spin blocks of the density matrix *{t}_{2} and of its image"
            + " *{d}_{2} under *{A}(2*{m},*{p},2), each of trace 1.",
        SummaryColumn.MIN_T_AA,
        SummaryColumn.MIN_T_BB,
        SummaryColumn.MIN_T_AB,
        SummaryColumn.MIN_D_AA,
        SummaryColumn.MIN_D_BB,
        SummaryColumn.MIN_D_AB);
  }

  Table checks() {
    return further(
        CHECKS,
        "The energy that GAMESS printed beside that of the two-electron density matrix (2-RDM), and"
            + " the CI vector that was analysed.",
        SummaryColumn.ENERGY_PRINTED,
        SummaryColumn.ENERGY_RDM,
        SummaryColumn.S2,
        SummaryColumn.DETERMINANTS,
        SummaryColumn.WEIGHT);
  }

  Table provenance() {
    return further(
        PROVENANCE,
        "Where the numbers came from.",
        SummaryColumn.METHOD,
        SummaryColumn.VECTOR_SOURCE,
        SummaryColumn.INTEGRAL_SOURCE);
  }

  private Table further(String name, String caption, SummaryColumn... columns) {
    return further(name, caption, Field.all(columns));
  }

  /** A table of some columns, after those that name the rows. */
  Table further(String name, String caption, List<Field> columns) {
    List<Field> fields = new ArrayList<>(manyFiles ? List.of() : List.of(Field.SPECIES));
    fields.addAll(identity);
    fields.addAll(columns);
    return table(name, Text.marked(caption), Text.EMPTY, fields, false);
  }

  /**
   * Any columns. The first bears the marks, unless it has numbers, where they would read as powers.
   *
   * @param zero the sentence on relative energies; empty if there are none
   */
  Table table(String name, Text start, Text zero, List<Field> fields, boolean fullNotes) {
    Setting setting = Collections.max(fields.stream().map(Field::setting).toList());
    Footnotes footnotes = new Footnotes(rows, fullNotes, setting);
    List<Table.Column> columns = new ArrayList<>();
    for (Field field : fields) {
      columns.add(field.column());
    }
    boolean marksApart = columns.get(0).numeric() && !footnotes.notes().isEmpty();
    if (marksApart) {
      columns.add(0, Table.Column.words("Notes"));
    }
    List<Table.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<Cell> cells = new ArrayList<>(marksApart ? List.of(Text.EMPTY) : List.of());
      for (Field field : fields) {
        cells.add(field.cell().apply(rows.get(i)));
      }
      if (!footnotes.notes().isEmpty()) {
        cells.set(0, footnotes.marked(i, cells.get(0).text()));
      }
      lines.add(new Table.Line(cells, false));
    }
    boolean energies = !zero.isEmpty() || fields.stream().anyMatch(field -> field.is("energy"));
    Text caption =
        start
            .and(energies ? Captions.energies(rows) : Captions.methods(rows))
            .and(
                fields.stream().anyMatch(field -> field.header().get(0).contains("_perturbed"))
                        && !Captions.perturbations(rows).isEmpty()
                    ? Captions.perturbed(rows)
                    : "")
            .and(zero)
            .and(
                fields.stream().anyMatch(field -> field.is("energy_error"))
                    ? Captions.BORDER_GAP
                    : Text.EMPTY)
            .and(setting.caption(rows) + Captions.bounds(lines));
    return new Table(name, caption, columns, lines, footnotes.notes());
  }

  static boolean isTotalEnergy(Field field) {
    return field.is("energy") || field.is("energy_printed") || field.is("energy_rdm");
  }
}
