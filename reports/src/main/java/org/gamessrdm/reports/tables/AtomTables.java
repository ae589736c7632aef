package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Atoms.Measure;
import org.jspecify.annotations.Nullable;

/** What a report shows of atoms, bonds and fragments. Each table is null if it has no number. */
final class AtomTables {
  /** Further levels are left to the CSV files. */
  private static final int MOST_LEVELS = 6;

  /** Two atoms that share fewer pairs, and have no spin coupling to speak of, are left out. */
  private static final double LEAST_BOND = 0.2;

  private static final double LEAST_COUPLING = 0.02;

  private AtomTables() {}

  static @Nullable Table atoms(List<Row> rows) {
    return table(
        "atoms",
        "Where the electrons are. Atoms are numbered as in the log.",
        List.of(label("Atom", row -> row.text(Atoms.ELEMENT) + row.get(Atoms.ATOM))),
        Atoms.OF_ONE,
        rows,
        row -> true);
  }

  static @Nullable Table bonds(List<Row> rows) {
    Function<Row, String> name =
        row ->
            (row.text(Atoms.ELEMENT_A) + row.get(Atoms.ATOM_A))
                + ("–" + row.text(Atoms.ELEMENT_B) + row.get(Atoms.ATOM_B));
    return table(
        "bonds",
        "Pairs of atoms with a bond order or a delocalization index from "
            + (LEAST_BOND + ", or a spin coupling from ±" + LEAST_COUPLING + "."),
        List.of(label("Atoms", name), Atoms.DISTANCE),
        Atoms.OF_TWO,
        rows,
        row ->
            size(Atoms.ORDER, row) >= LEAST_BOND
                || size(Atoms.INDEX, row) >= LEAST_BOND
                || size(Atoms.COUPLING, row) >= LEAST_COUPLING);
  }

  static @Nullable Table fragments(List<Row> rows) {
    return table(
        "fragments",
        "Sums over the atoms of each fragment, whose local spin includes their couplings.",
        List.of(
            Atoms.FRAGMENT,
            label("Atoms", row -> row.text(Atoms.MEMBERS).replace('-', '–').replace("+", ", "))),
        Atoms.OF_ONE,
        rows,
        row -> true);
  }

  static @Nullable Table fragmentPairs(List<Row> rows) {
    return table(
        "fragment-pairs",
        "Sums over the pairs of atoms between two fragments.",
        List.of(Atoms.FRAGMENT_A, Atoms.FRAGMENT_B),
        Atoms.OF_FRAGMENTS,
        rows,
        row -> true);
  }

  private static double size(Measure measure, Row row) {
    Double value = measure.shown(row);
    return value == null ? 0 : Math.abs(value);
  }

  private static Column<String> label(String head, Function<Row, @Nullable String> words) {
    return Column.text(head).derived(words);
  }

  /**
   * A group of lines for each state; a degenerate level with a mean has only its first member's.
   */
  private static @Nullable Table table(
      String name,
      String start,
      List<Column<?>> leading,
      List<Measure> measures,
      List<Row> rows,
      Predicate<Row> worthShowing) {
    Map<Object, Row> firstOfLevel = new LinkedHashMap<>();
    Map<Row, List<Row>> ofState = new LinkedHashMap<>();
    for (Row row : rows) {
      Object level =
          row.get(measures.get(0).mean()) == null ? row.under() : row.require(States.LEVEL);
      if (measures.get(0).shown(row) != null
          && firstOfLevel.computeIfAbsent(level, any -> row.under()).equals(row.under())
          && worthShowing.test(row)) {
        ofState.computeIfAbsent(row.under(), any -> new ArrayList<>()).add(row);
      }
    }
    List<Row> states = ofState.keySet().stream().limit(MOST_LEVELS).toList();
    List<Row> shown =
        states.stream().flatMap(state -> requireNonNull(ofState.get(state)).stream()).toList();
    if (shown.isEmpty()) {
      return null;
    }
    List<Column<?>> columns = new ArrayList<>(leading);
    measures.stream().map(Measure::own).filter(own -> own.isKnownIn(shown)).forEach(columns::add);
    Table table =
        Typesetter.spread(
            Typesetter.further("table-" + name, start, List.of(), states),
            List.of(),
            columns.stream().map(column -> column.heading(shown)).toList(),
            at ->
                requireNonNull(ofState.get(states.get(at))).stream()
                    .map(row -> columns.stream().map(column -> column.cell(row)).toList())
                    .toList(),
            ofState.size() > MOST_LEVELS ? " The higher states are in " + name + ".csv." : "");
    Text caption = table.caption();
    for (Text sentence :
        columns.stream().map(column -> column.explanation(shown)).distinct().toList()) {
      caption = caption.and(sentence);
    }
    return new Table(table.name(), caption, table.columns(), table.lines(), table.notes());
  }
}
