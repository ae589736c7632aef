package org.gamessrdm.reports.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.InternalCoordinate;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Nuclei;
import org.gamessrdm.reports.tables.Row;
import org.jspecify.annotations.Nullable;

/**
 * What a scan runs along.
 *
 * @param coordinate null for the order of the geometries, from 1
 */
record Along(@Nullable InternalCoordinate coordinate) {
  /** The kinds of coordinate, by their number of atoms, from two. */
  private static final List<String> KINDS = List.of("distance", "angle", "dihedral");

  private static final List<String> SYMBOLS = List.of("*{R}", "θ", "φ");

  /** Reads the value of {@code --along}. */
  static Along parse(String text) {
    String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
    if (parts.length == 1 && parts[0].equals("order")) {
      return new Along(null);
    }
    int kind = KINDS.indexOf(parts[0]);
    String list = parts[parts.length - 1].replace(" ", "");
    if (kind < 0 || !list.matches("\\d{1,9}(,\\d{1,9}){" + (kind + 1) + "}")) {
      throw new IllegalArgumentException(
          "expected distance:1,2, angle:1,2,3, dihedral:1,2,3,4 or order, found '" + text + "'");
    }
    return new Along(
        new InternalCoordinate(Arrays.stream(list.split(",", -1)).map(Integer::valueOf).toList()));
  }

  /** The column that shows each row's place along the scan. */
  Column<?> column() {
    String name = Scan.COORDINATE.name();
    if (coordinate == null) {
      return Column.whole(name)
          .headed("Step", "")
          .derived(row -> row.require(Scan.COORDINATE).intValue());
    }
    return Column.number(name, kind() == 0 ? 4 : 2)
        .headed(SYMBOLS.get(kind()) + "_{" + atoms(",") + "}", kind() == 0 ? "(Å)" : "(°)")
        .derived(row -> row.get(Scan.COORDINATE));
  }

  /** The coordinate at each step of a scan, given one row of each. */
  double[] measure(List<Row> steps) {
    if (coordinate == null) {
      return IntStream.rangeClosed(1, steps.size()).asDoubleStream().toArray();
    }
    double[] values = steps.stream().mapToDouble(row -> measure(coordinate, row)).toArray();
    return coordinate.atoms().size() == 4 ? unbroken(values) : values;
  }

  private static double measure(InternalCoordinate coordinate, Row row) {
    Geometry geometry = Nuclei.of(row);
    if (geometry == null) {
      throw new InputException(
          Places.summary(row),
          "expected the nuclei of "
              + Places.inWords(row)
              + " in geometry.csv, found none; analyze its log again, or use --along order");
    }
    try {
      return coordinate.in(geometry);
    } catch (IllegalArgumentException undefined) {
      throw new InputException(Places.inWords(row), String.valueOf(undefined.getMessage()));
    }
  }

  /**
   * Opens the circle of dihedrals at its widest gap, so that 160, 180, −160 become 160, 180, 200.
   * It stays open at 180 unless another gap is clearly wider, as the steps of a full turn are not.
   */
  static double[] unbroken(double[] degrees) {
    double[] sorted = Arrays.stream(degrees).sorted().toArray();
    double widest = sorted[0] + 360 - sorted[sorted.length - 1];
    double start = sorted[0];
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest + 0.5) {
        widest = sorted[i] - sorted[i - 1];
        start = sorted[i];
      }
    }
    double first = start;
    // The sum is rounded as the dihedrals are, or it would gain stray digits.
    return Arrays.stream(degrees)
        .map(angle -> angle < first ? Math.rint((angle + 360) * 1e6) / 1e6 : angle)
        .toArray();
  }

  /** Such as "the distance of atoms 1–2". */
  String inWords() {
    return coordinate == null
        ? "the sequence of geometries"
        : "the " + KINDS.get(kind()) + " of atoms " + atoms("–");
  }

  private int kind() {
    return coordinate == null ? -1 : coordinate.atoms().size() - 2;
  }

  private String atoms(String between) {
    return coordinate == null
        ? ""
        : coordinate.atoms().stream().map(String::valueOf).collect(Collectors.joining(between));
  }
}
