package org.gamessrdm.reports.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;

/**
 * States along a coordinate. A curve joins the k-th states of one spin and symmetry, so curves of
 * different terms may cross, and those of one term never do.
 *
 * @param rows in the order of the coordinate
 */
record Scan(Along along, List<Row> rows) {
  /** Where along the scan a row is. {@link Along#column} shows it. */
  static final Column<Double> COORDINATE = Column.unstored("coordinate");

  /** The name of a row's curve, as in the legend. */
  static final Column<Text> CURVE_NAME = Column.unstored("curve_name");

  static final Column<String> CURVE =
      Column.text("curve")
          .derived(row -> row.require(CURVE_NAME).characters())
          .shownAs((plain, row) -> row.require(CURVE_NAME));

  /** A state's place, from 1, among those of its term in its block. */
  private static final Column<Integer> RANK = Column.unstored("rank");

  /** The user's label, but only if it is needed to part two curves. */
  private static final Column<String> SERIES = Column.text("series");

  /** Follows the rows that are {@code wanted}. The others count too in a state's rank. */
  static Scan of(Along along, List<Row> all, Predicate<Row> wanted, Consumer<String> warnings) {
    List<List<Row>> steps =
        ScanSteps.of(all, warnings).stream()
            .filter(step -> step.stream().anyMatch(wanted))
            .toList();
    if (steps.isEmpty()) {
      throw Places.error(
          all.get(0), "expected a converged block to set along the scan, found none");
    }
    double[] values = along.measure(steps.stream().map(step -> step.get(0)).toList());
    List<Row> found = new ArrayList<>();
    for (int at = 0; at < values.length; at++) {
      for (Row row : ranked(steps.get(at)).filter(wanted).toList()) {
        found.add(row.with(COORDINATE, values[at]));
      }
    }
    found.sort(Comparator.comparing(row -> row.require(COORDINATE)));
    List<Row> points = along.isOrder() ? found : withoutRepeats(found, warnings);
    boolean species = Row.groups(points, row -> row.text(Names.SPECIES)).size() > 1;
    boolean methods = Row.groups(points, Captions::method).size() > 1;
    return new Scan(
        along,
        points.stream().map(row -> row.with(CURVE_NAME, name(row, species, methods))).toList());
  }

  /** The rows of each state, in the order of the coordinate. */
  List<List<Row>> curves() {
    return Row.groups(rows, Scan::curve);
  }

  /** What all points of a curve share. */
  private static Object curve(Row row) {
    return List.of(Captions.method(row), row.key(List.of(Names.SPECIES, Names.TERM, RANK, SERIES)));
  }

  private static Stream<Row> ranked(List<Row> step) {
    Map<Object, Integer> counts = new HashMap<>();
    Map<Row, Integer> ranks = new HashMap<>();
    for (Row row :
        step.stream().sorted(Comparator.comparing(row -> row.require(Summary.STATE))).toList()) {
      ranks.put(row, counts.merge(row.key(List.of(Summary.BLOCK, Names.TERM)), 1, Integer::sum));
    }
    return step.stream().map(row -> row.with(RANK, ranks.get(row)));
  }

  /**
   * Takes a point that another job repeats only once. If two energies meet on a curve at one
   * geometry, the user's labels part the curves.
   */
  private static List<Row> withoutRepeats(List<Row> found, Consumer<String> warnings) {
    List<Row> points = new ArrayList<>();
    Map<Object, Row> last = new HashMap<>();
    Row clash = null;
    for (Row row : found) {
      Row before = last.put(curve(row), row);
      boolean again = before != null && ScanSteps.haveOneGeometry(before, row);
      if (before == null || !again || !ScanSteps.haveOneEnergy(before, row)) {
        points.add(row);
        clash = clash == null && again ? row : clash;
      }
    }
    if (clash != null && clash.get(SERIES) == null) {
      return withoutRepeats(
          found.stream().map(row -> row.with(SERIES, row.text(Names.LABEL))).toList(), warnings);
    } else if (clash != null) {
      warnings.accept(
          Places.inWords(clash)
              + ": another job has the same state at this geometry with another energy, and one"
              + " curve goes through both; give each series of jobs a label with --labels");
    }
    return points;
  }

  /** Such as 2 ¹A₁, with the species and the method only where they differ. */
  private static Text name(Row row, boolean species, boolean method) {
    String term = row.text(Names.TERM);
    return (species ? Notation.species(row.text(Names.SPECIES)).and(" ") : Text.EMPTY)
        .and(term.isEmpty() ? "State " + row.get(RANK) : row.get(RANK) + " ")
        .and(Notation.term(term))
        .and(method ? ", " + Captions.method(row) : "")
        .and(row.text(SERIES).isEmpty() ? "" : ", " + row.text(SERIES));
  }
}
