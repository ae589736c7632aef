package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gamessrdm.model.InputException;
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
 */
final class Scan {
  /** Where along the scan a row is. {@link Along#column} shows it. */
  static final Column<Double> COORDINATE = Column.unstored("coordinate");

  private static final Column<Text> CURVE_NAME = Column.unstored("curve_name");

  /** The name of a row's curve, as in the legend. */
  static final Column<String> CURVE =
      Column.text("curve")
          .derived(row -> row.require(CURVE_NAME).characters())
          .shownAs((plain, row) -> row.require(CURVE_NAME));

  /** What all points of a curve share. The label is empty unless it is needed to part two. */
  private record Series(String species, String method, String term, int rank, String label) {
    Series(Row row, int rank, String label) {
      this(row.text(Names.SPECIES), Captions.method(row), row.text(Names.TERM), rank, label);
    }
  }

  private record Point(Row row, Series series) {
    Point labelled() {
      return new Point(row, new Series(row, series.rank(), row.text(Names.LABEL)));
    }
  }

  /** The rows of one state, in the order of the coordinate. */
  record Curve(Text name, List<Row> rows) {}

  private final Along along;
  private final List<Point> points = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Series, Curve> curves = new LinkedHashMap<>();

  /** Follows the rows that are {@code wanted}. The others count too in a state's rank. */
  Scan(Along along, List<Row> all, Predicate<Row> wanted, Consumer<String> warnings) {
    this.along = along;
    List<List<Row>> steps =
        ScanSteps.of(all, warnings).stream()
            .filter(step -> step.stream().anyMatch(wanted))
            .toList();
    if (steps.isEmpty()) {
      throw new InputException(
          Places.summary(all.get(0)),
          "expected a converged block to set along the scan, found none");
    }
    double[] values = along.measure(steps.stream().map(step -> step.get(0)).toList());
    List<Point> found = new ArrayList<>();
    for (int at = 0; at < values.length; at++) {
      Map<Row, Integer> ranks = ranks(steps.get(at));
      for (Row row : steps.get(at).stream().filter(wanted).toList()) {
        found.add(
            new Point(
                row.with(COORDINATE, values[at]),
                new Series(row, requireNonNull(ranks.get(row)), "")));
      }
    }
    found.sort(Comparator.comparing(point -> point.row().require(COORDINATE)));
    if (!addOnce(found).isEmpty()) {
      found.replaceAll(Point::labelled);
      addOnce(found).stream().limit(1).forEach(point -> warnings.accept(clash(point)));
    }
    Function<Series, Text> names = names();
    for (Point point : points) {
      Curve curve =
          curves.computeIfAbsent(
              point.series(), key -> new Curve(names.apply(key), new ArrayList<>()));
      Row row = point.row().with(CURVE_NAME, curve.name());
      curve.rows().add(row);
      rows.add(row);
    }
  }

  Along along() {
    return along;
  }

  /** In the order of the coordinate. */
  List<Row> rows() {
    return rows;
  }

  List<Curve> curves() {
    return List.copyOf(curves.values());
  }

  /**
   * Takes the points, but a repeat of one by another job only once.
   *
   * @return those that meet another energy on their curve at the same geometry
   */
  private List<Point> addOnce(List<Point> found) {
    points.clear();
    List<Point> clashes = new ArrayList<>();
    Map<Series, Point> last = new HashMap<>();
    for (Point point : found) {
      Point before = last.put(point.series(), point);
      if (before == null
          || along.coordinate() == null
          || !ScanSteps.haveOneGeometry(before.row(), point.row())) {
        points.add(point);
      } else if (!ScanSteps.haveOneEnergy(before.row(), point.row())) {
        points.add(point);
        clashes.add(point);
      }
    }
    return clashes;
  }

  private static String clash(Point point) {
    return Places.inWords(point.row())
        + ": another job has the same state at this geometry with another energy, and one curve"
        + " goes through both; give each series of jobs a label with --labels";
  }

  /** Each state's place, from 1, among those of its term in its block. */
  private static Map<Row, Integer> ranks(List<Row> step) {
    Map<Object, Integer> counts = new HashMap<>();
    Map<Row, Integer> ranks = new HashMap<>();
    for (Row row :
        step.stream().sorted(Comparator.comparing(row -> row.require(Summary.STATE))).toList()) {
      ranks.put(row, counts.merge(row.key(List.of(Summary.BLOCK, Names.TERM)), 1, Integer::sum));
    }
    return ranks;
  }

  /** Such as 2 ¹A₁, with the species and the method only where they differ. */
  private Function<Series, Text> names() {
    boolean species = differ(Series::species);
    boolean methods = differ(Series::method);
    return series ->
        (species ? Notation.species(series.species()).and(" ") : Text.EMPTY)
            .and(series.term().isEmpty() ? "State " + series.rank() : series.rank() + " ")
            .and(Notation.term(series.term()))
            .and(methods ? ", " + series.method() : "")
            .and(series.label().isEmpty() ? "" : ", " + series.label());
  }

  private boolean differ(Function<Series, String> part) {
    return points.stream().map(point -> part.apply(point.series())).distinct().count() > 1;
  }
}
