package org.gamessrdm.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.InternalCoordinate;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.result.SummaryRow;

/**
 * States along a coordinate. A curve joins the k-th states of one spin and symmetry, so curves of
 * different terms may cross, and those of one term never do.
 */
final class Scan {
  static final String COORDINATE = "coordinate";

  /** What all points of a curve share. The label is empty unless it is needed to part two. */
  private record Series(String species, String method, String term, int rank, String label) {}

  private record Point(NamedRow row, double coordinate, Series series) {}

  /** The rows of one state, in the order of the coordinate. */
  record Curve(Text name, List<NamedRow> rows) {}

  private final Along along;
  private final List<Point> points = new ArrayList<>();
  private final IdentityHashMap<SummaryRow, Point> pointOf = new IdentityHashMap<>();
  private final Map<Series, Curve> curves = new LinkedHashMap<>();

  /**
   * Follows some rows.
   *
   * @param all those and the rows that the user left out, which count in a state's rank
   */
  Scan(Along along, List<NamedRow> rows, List<NamedRow> all, Consumer<String> warnings) {
    this.along = along;
    IdentityHashMap<SummaryRow, Integer> ranks = ranks(all);
    List<Point> found = new ArrayList<>();
    int number = 0;
    for (List<NamedRow> step : ScanSteps.of(rows, warnings)) {
      InternalCoordinate coordinate = along.coordinate();
      double value = coordinate == null ? ++number : measure(coordinate, step.get(0));
      for (NamedRow row : step) {
        found.add(new Point(row, value, series(row, requireNonNull(ranks.get(row.row())), "")));
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          rows.get(0).details().summary(),
          "expected a converged block to set along the scan, found none");
    }
    found.sort(Comparator.comparingDouble(Point::coordinate));
    if (!addOnce(found).isEmpty()) {
      found.replaceAll(Scan::labelled);
      addOnce(found).stream().limit(1).forEach(point -> warnings.accept(clash(point)));
    }
    Function<Series, Text> names = names();
    for (Point point : points) {
      pointOf.put(point.row().row(), point);
      curves
          .computeIfAbsent(point.series(), key -> new Curve(names.apply(key), new ArrayList<>()))
          .rows()
          .add(point.row());
    }
  }

  Along along() {
    return along;
  }

  List<NamedRow> rows() {
    return points.stream().map(Point::row).toList();
  }

  List<Curve> curves() {
    return List.copyOf(curves.values());
  }

  double coordinate(NamedRow row) {
    return point(row).coordinate();
  }

  Field coordinateField() {
    Field field = Field.number(COORDINATE, along.column(), along.decimals(), this::coordinate);
    return along.coordinate() == null ? field.whole() : field;
  }

  /** The name of a row's curve, as in the legend. */
  Field curveField() {
    Function<NamedRow, Text> name = row -> requireNonNull(curves.get(point(row).series())).name();
    return new Field(
        Table.Column.words("Curve"),
        name::apply,
        List.of("curve"),
        row -> List.of(Cells.text(name.apply(row).characters())),
        Setting.NONE);
  }

  private Point point(NamedRow row) {
    return requireNonNull(pointOf.get(row.row()));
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
      boolean meets = before != null && along.coordinate() != null && atOnePlace(before, point);
      if (meets && hasEnergyOf(point.row(), requireNonNull(before).row())) {
        continue;
      }
      points.add(point);
      if (meets) {
        clashes.add(point);
      }
    }
    return clashes;
  }

  private static boolean atOnePlace(Point a, Point b) {
    return requireNonNull(a.row().details().geometry())
        .isSameAs(requireNonNull(b.row().details().geometry()));
  }

  private static boolean hasEnergyOf(NamedRow row, NamedRow other) {
    Double own = row.energy();
    Double others = other.energy();
    return own != null && others != null && Math.abs(own - others) < GamessLog.SAME_ENERGY;
  }

  private static String clash(Point point) {
    return point.row().place()
        + ": another job has the same state at this geometry with another energy, and one curve"
        + " goes through both; give each series of jobs a label with --labels";
  }

  private static Point labelled(Point point) {
    NamedRow row = point.row();
    return new Point(row, point.coordinate(), series(row, point.series().rank(), row.label()));
  }

  private static Series series(NamedRow row, int rank, String label) {
    return new Series(
        row.shownSpecies(), Captions.method(row.state()), row.shownTerm(), rank, label);
  }

  /** Each state's place, from 1, among those of its term in its block. */
  private static IdentityHashMap<SummaryRow, Integer> ranks(List<NamedRow> rows) {
    record Term(List<String> job, int block, String symbol) {}
    Map<Term, Integer> counts = new HashMap<>();
    IdentityHashMap<SummaryRow, Integer> ranks = new IdentityHashMap<>();
    rows.stream()
        .filter(row -> row.row() instanceof SummaryRow.Analysed)
        .sorted(Comparator.comparingInt(row -> row.state().origin().state()))
        .forEach(
            row -> {
              int block = Objects.requireNonNullElse(row.state().origin().block(), 0);
              Term term = new Term(row.job(), block, row.shownTerm());
              ranks.put(row.row(), counts.merge(term, 1, Integer::sum));
            });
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

  private static double measure(InternalCoordinate coordinate, NamedRow row) {
    Geometry geometry = row.details().geometry();
    if (geometry == null) {
      throw new InputException(
          row.details().summary(),
          "expected the nuclei of "
              + row.place()
              + " in geometry.csv, found none; analyze its log again, or use --along order");
    }
    try {
      return coordinate.in(geometry);
    } catch (IllegalArgumentException undefined) {
      throw new InputException(row.place(), String.valueOf(undefined.getMessage()));
    }
  }
}
