package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/** A column of a table that has one line for each row of results. */
sealed interface Field {
  String HARTREE = "(*{E}_{h})";
  Field SPECIES = new Name();
  Field ENERGY = new Energy();

  Table.Column column();

  Cell cell(NamedRow row);

  /** Its columns in a CSV file. */
  List<String> header();

  /** Its cells there, in full precision. */
  List<String> values(NamedRow row);

  static List<Field> of(SummaryColumn... columns) {
    List<Field> fields = new ArrayList<>();
    for (SummaryColumn column : columns) {
      fields.add(new Summary(column));
    }
    return fields;
  }

  /** The species with its term, or the user's label. */
  record Name() implements Field {
    @Override
    public Table.Column column() {
      return Table.Column.words("Species");
    }

    @Override
    public Cell cell(NamedRow row) {
      return row.name();
    }

    @Override
    public List<String> header() {
      return List.of("label", "species", "term");
    }

    @Override
    public List<String> values(NamedRow row) {
      return List.of(
          Cells.text(row.label()), Cells.text(row.shownSpecies()), Cells.text(row.shownTerm()));
    }
  }

  /** The input's path, without the {@code shared} characters that all rows start with. */
  record Input(int shared) implements Field {
    @Override
    public Table.Column column() {
      return SummaryCells.column(SummaryColumn.FILE);
    }

    @Override
    public Cell cell(NamedRow row) {
      return Text.plain(row.row().file().substring(shared));
    }

    @Override
    public List<String> header() {
      return List.of(SummaryColumn.FILE.label());
    }

    @Override
    public List<String> values(NamedRow row) {
      return List.of(SummaryColumn.FILE.cell(row.row()));
    }
  }

  /** The total energy, as {@link NamedRow#energy} picks it. */
  record Energy() implements Field {
    @Override
    public Table.Column column() {
      return Table.Column.numbers("", "Total energy", HARTREE);
    }

    @Override
    public Cell cell(NamedRow row) {
      return Cell.of(row.energy(), 6);
    }

    @Override
    public List<String> header() {
      return List.of("energy");
    }

    @Override
    public List<String> values(NamedRow row) {
      return List.of(Cells.number(row.energy()));
    }
  }

  /** The total energy above {@code zero}, which is in hartree. */
  record Relative(EnergyUnit unit, double zero) implements Field {
    @Override
    public Table.Column column() {
      return Table.Column.numbers("", "Δ*{E}", "(" + unit.symbol + ")");
    }

    @Override
    public Cell cell(NamedRow row) {
      return Cell.of(value(row), unit.decimals);
    }

    @Override
    public List<String> header() {
      return List.of("relative_energy_" + unit.word);
    }

    @Override
    public List<String> values(NamedRow row) {
      return List.of(Cells.number(value(row)));
    }

    private @Nullable Double value(NamedRow row) {
      Double energy = row.energy();
      return energy == null ? null : (energy - zero) * unit.perHartree;
    }
  }

  /** A column of {@code summary.csv}. */
  record Summary(SummaryColumn source) implements Field {
    @Override
    public Table.Column column() {
      return SummaryCells.column(source);
    }

    @Override
    public Cell cell(NamedRow row) {
      return SummaryCells.cell(source, row.row());
    }

    @Override
    public List<String> header() {
      return List.of(source.label());
    }

    @Override
    public List<String> values(NamedRow row) {
      return List.of(source.cell(row.row()));
    }
  }
}
