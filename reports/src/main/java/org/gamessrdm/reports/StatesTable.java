package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.reports.Table.Column;
import org.gamessrdm.reports.csv.StateDetails;
import org.gamessrdm.reports.csv.StatesColumn;

/** The table of excitation energies, moments and characters. It leaves out what no row has. */
final class StatesTable {
  static final String NAME = "table-states";

  private final List<StateRow> rows;
  private final List<StatesColumn> shown = new ArrayList<>();
  private final List<NamedRow> named = new ArrayList<>();
  private final Table identities;

  private StatesTable(List<StateRow> rows) {
    this.rows = rows;
    Set<String> methods = new HashSet<>();
    boolean averaged = false;
    boolean excited = false;
    for (StateRow row : rows) {
      named.add(
          NamedRow.of(row.state(), "", new StateDetails("", null, List.of(), List.of(), row)));
      methods.add(row.state().origin().method());
      averaged |= row.properties().isAveraged();
      excited |= row.properties().wavelengthNm() != null;
    }
    identities = new RowTables(named).identities();
    show(StatesColumn.TERM, !identities.columns().contains(Field.SPECIES.column()));
    show(StatesColumn.METHOD, methods.size() > 1);
    show(StatesColumn.AVERAGING_WEIGHT, averaged);
    show(StatesColumn.EXCITATION_EV, excited);
    show(StatesColumn.WAVELENGTH_NM, true);
    show(StatesColumn.OSCILLATOR_STRENGTH, true);
    show(StatesColumn.DIPOLE_DEBYE, true);
    show(StatesColumn.UNPAIRED_ELECTRONS, true);
  }

  static Table of(List<StateRow> rows) {
    return new StatesTable(rows).table();
  }

  private void show(StatesColumn column, boolean wanted) {
    for (int i = 0; wanted && i < rows.size() && !shown.contains(column); i++) {
      if (column.value(rows.get(i)) != null) {
        shown.add(column);
      }
    }
  }

  private Table table() {
    List<Column> columns = new ArrayList<>(identities.columns());
    List<Field> fields = new ArrayList<>();
    for (StatesColumn column : shown) {
      fields.add(Field.of(column));
      if (column == StatesColumn.EXCITATION_EV && isPerturbed()) {
        fields.add(Field.perturbedExcitation(named));
      }
    }
    for (Field field : fields) {
      columns.add(field.column());
    }
    List<Cell> blank = Collections.nCopies(columns.size(), Text.EMPTY);
    columns.add(Column.words("Configuration"));
    columns.add(Column.numbers("", "Weight", "(%)"));
    List<Table.Line> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      StateRow row = rows.get(i);
      List<Cell> cells = new ArrayList<>(identities.lines().get(i).cells());
      for (Field field : fields) {
        cells.add(field.cell().apply(named.get(i)));
      }
      boolean first = true;
      for (Configuration configuration : row.properties().configurations()) {
        cells.add(Text.plain(StateCells.written(configuration, row.state().origin().space())));
        cells.add(new Cell.Decimal(StatesColumn.percent(configuration)));
        lines.add(new Table.Line(cells, first));
        cells = new ArrayList<>(blank);
        first = false;
      }
    }
    Text caption = Text.marked(caption()).and(isPerturbed() ? Captions.perturbed(named) : "");
    return new Table(NAME, caption, columns, lines, identities.notes());
  }

  private boolean isPerturbed() {
    return shown.contains(StatesColumn.EXCITATION_EV) && !Captions.perturbations(named).isEmpty();
  }

  private String caption() {
    boolean singles = false;
    boolean digits = false;
    boolean excitations = false;
    boolean degenerate = false;
    for (StateRow row : rows) {
      singles |= CiMethod.isSingles(row.state().origin().method());
      degenerate |= row.state().verdict().has(NoteCode.DEGENERATE);
      digits |= !StateCells.isExcitation(row.state().origin().space());
      excitations |= StateCells.isExcitation(row.state().origin().space());
    }
    String reference = singles ? " (in CIS, the SCF determinant)" : "";
    return (shown.contains(StatesColumn.METHOD) ? "States" : method() + " states")
        + " and their leading configurations. "
        + key(StatesColumn.AVERAGING_WEIGHT, "*{w}: weight of a state that was averaged")
        + key(
            StatesColumn.EXCITATION_EV,
            "Δ*{E} and λ: excitation from the lowest state of the calculation" + reference)
        + key(
            StatesColumn.OSCILLATOR_STRENGTH,
            "*{f}: oscillator strength from the lowest state of the same spin, in the length form")
        + key(StatesColumn.DIPOLE_DEBYE, "μ: dipole moment, about the centre of mass")
        + "*{N}_{u}: unpaired electrons, Σ*{n}^{2}(2 − *{n})^{2} over the natural occupations."
        + (degenerate && shown.contains(StatesColumn.OSCILLATOR_STRENGTH)
            ? " Within a degenerate level, only the sum of *{f} has a meaning."
            : "")
        + (digits ? " A configuration lists the electrons in each active orbital." : "")
        + (excitations
            ? " An arrow moves electrons of the aufbau configuration, between orbitals that are"
                + " numbered with the core."
            : "")
        + (shown.contains(StatesColumn.DIPOLE_DEBYE)
            ? ""
            : " Dipoles and oscillator strengths need the orbitals, which are not known.");
  }

  /** A dataset may name any, and a brace would read as a style. */
  private String method() {
    return Captions.method(rows.get(0).state()).replace('{', '(');
  }

  private String key(StatesColumn column, String meaning) {
    return shown.contains(column) ? meaning + "; " : "";
  }
}
