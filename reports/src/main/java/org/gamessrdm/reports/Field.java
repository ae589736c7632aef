package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.OrderColumn;
import org.gamessrdm.reports.csv.StatesColumn;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that has one line for each row of results.
 *
 * @param header its columns in a CSV file
 * @param values its cells there, in full precision
 */
record Field(
    Table.Column column,
    Function<NamedRow, Cell> cell,
    List<String> header,
    Function<NamedRow, List<String>> values,
    Setting setting) {
  static final String HARTREE = "(*{E}_{h})";

  /** The species with its term, or the user's label. */
  static final Field SPECIES =
      new Field(
          Table.Column.words("Species"),
          NamedRow::name,
          List.of("label", "species", "term"),
          row ->
              List.of(
                  Cells.text(row.label()),
                  Cells.text(row.shownSpecies()),
                  Cells.text(row.shownTerm())),
          Setting.NONE);

  static final Field TERM =
      new Field(
          StateCells.column(StatesColumn.TERM),
          row -> row.shownTerm().isEmpty() ? Text.UNKNOWN : Notation.term(row.shownTerm()),
          List.of("term"),
          row -> List.of(Cells.text(row.shownTerm())),
          Setting.NONE);

  /** The total energy, as {@link NamedRow#energy} picks it. */
  static final Field ENERGY =
      number("energy", Table.Column.numbers("", "Total energy", HARTREE), 6, NamedRow::energy);

  /** The method as captions name it. */
  static final Field METHOD =
      of(SummaryColumn.METHOD)
          .showing(
              row ->
                  row.row() instanceof SummaryRow.Analysed state
                      ? Text.plain(Captions.method(state))
                      : Text.UNKNOWN);

  /** The summary's numbers are those of order 2. */
  static final Field ORDER =
      number(
              "order",
              Table.Column.numbers("*{q}"),
              0,
              row -> row.order() == null ? 2.0 : row.order().figures().order())
          .whole();

  /** A quantity of some rows. */
  @FunctionalInterface
  interface Quantity {
    @Nullable Double of(NamedRow row);
  }

  static Field number(String name, Table.Column column, int decimals, Quantity quantity) {
    return new Field(
        column,
        row -> Cell.of(quantity.of(row), decimals),
        List.of(name),
        row -> List.of(Cells.number(quantity.of(row))),
        Setting.NONE);
  }

  /** A column of {@code summary.csv}; in a row of another order, that of {@code orders.csv}. */
  static Field of(SummaryColumn source) {
    OrderColumn same = Cells.word(OrderColumn.class, source.name()).orElse(null);
    Field ordered = same == null ? null : of(same);
    return new Field(
        SummaryCells.column(source),
        row ->
            ordered == null || row.order() == null
                ? SummaryCells.cell(source, row.row())
                : ordered.cell.apply(row),
        List.of(source.label()),
        row ->
            ordered == null || row.order() == null
                ? List.of(source.cell(row.row()))
                : ordered.values.apply(row),
        SummaryCells.setting(source));
  }

  static List<Field> all(SummaryColumn... columns) {
    List<Field> fields = new ArrayList<>();
    for (SummaryColumn column : columns) {
      fields.add(of(column));
    }
    return fields;
  }

  static Field of(OrderColumn source) {
    return new Field(
        SummaryCells.column(source),
        row -> row.order() == null ? Text.UNKNOWN : SummaryCells.cell(source, row.order()),
        List.of(source.label()),
        row -> {
          OrderRow order = row.order();
          return List.of(Cells.number(order == null ? null : source.value(order.figures())));
        },
        source == OrderColumn.MIN_T || source == OrderColumn.MIN_D ? Setting.CORE : Setting.CENTRE);
  }

  static Field of(StatesColumn source) {
    return new Field(
        StateCells.column(source),
        row ->
            row.details().properties() == null
                ? Text.UNKNOWN
                : StateCells.cell(source, row.details().properties()),
        List.of(source.label()),
        row ->
            List.of(
                row.details().properties() == null ? "" : source.cell(row.details().properties())),
        Setting.NONE);
  }

  /** The perturbed energy above that of the block's lowest state, if that is among the rows. */
  static Field perturbedExcitation(List<NamedRow> rows) {
    Map<List<String>, Double> zeros = new HashMap<>();
    Function<NamedRow, List<String>> block = row -> List.of(row.details().summary(), row.place());
    for (NamedRow row : rows) {
      StateRow state = row.details().properties();
      Double gap = state == null ? null : state.properties().excitationEv();
      if (gap != null && gap == 0 && row.perturbedEnergy() != null) {
        zeros.putIfAbsent(block.apply(row), row.perturbedEnergy());
      }
    }
    return number(
        "excitation_perturbed_ev",
        Table.Column.numbers("", "Δ*{E}, " + perturbation(rows), "(eV)"),
        3,
        row -> {
          Double zero = zeros.get(block.apply(row));
          Double energy = row.perturbedEnergy();
          return zero == null || energy == null ? null : (energy - zero) * Units.EV_PER_HARTREE;
        });
  }

  /** The total energy after a perturbation theory, under that theory's name. */
  static Field perturbed(List<NamedRow> rows) {
    return number(
        SummaryColumn.ENERGY_PERTURBED.label(),
        Table.Column.numbers("", perturbation(rows), HARTREE),
        6,
        NamedRow::perturbedEnergy);
  }

  /** The head of a column of perturbed energies. */
  static String perturbation(List<NamedRow> rows) {
    Set<String> theories = Captions.perturbations(rows);
    // The name comes from a file, so it must not be taken for markup.
    return theories.size() == 1 ? theories.iterator().next().replaceAll("[{}]", "") : "Perturbed";
  }

  /** The natural occupation of this number, from 1. */
  static Field occupation(int orbital) {
    return number(
        "occupation_" + orbital,
        Table.Column.numbers("Natural occupation", "" + orbital, ""),
        4,
        row -> row.occupation(orbital));
  }

  boolean is(String name) {
    return header.get(0).equals(name);
  }

  Field showing(Function<NamedRow, Cell> other) {
    return new Field(column, other, header, values, setting);
  }

  /** With the digits of the table in the CSV file too. */
  Field whole() {
    return new Field(
        column, cell, header, row -> List.of(cell.apply(row).text().characters()), setting);
  }
}
