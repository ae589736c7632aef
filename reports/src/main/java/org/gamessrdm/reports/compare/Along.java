package org.gamessrdm.reports.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.InternalCoordinate;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Nuclei;
import org.gamessrdm.reports.tables.Row;

/**
 * What a scan runs along.
 *
 * @param atoms those of an {@link InternalCoordinate}; none for the order of the geometries
 */
record Along(List<Integer> atoms) {
  /** The kinds of coordinate and their symbols, by their number of atoms. */
  private static final List<String> KINDS = List.of("order", "", "distance", "angle", "dihedral");

  private static final List<String> SYMBOLS = List.of("", "", "*{R}", "θ", "φ");

  /** Reads the value of {@code --along}. */
  static Along parse(String text) {
    String[] parts = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
    int count = KINDS.indexOf(parts[0]);
    if (count == 0 && parts.length == 1) {
      return new Along(List.of());
    }
    String list = parts[parts.length - 1].replace(" ", "");
    UsageException.unless(
        count > 1 && list.matches("\\d{1,9}(,\\d{1,9}){" + (count - 1) + "}"),
        "--along: expected distance:1,2, angle:1,2,3, dihedral:1,2,3,4 or order, found '"
            + text
            + "'");
    List<Integer> atoms = Stream.of(list.split(",")).map(Integer::valueOf).toList();
    try {
      return new Along(new InternalCoordinate(atoms).atoms());
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--along: " + wrong.getMessage());
    }
  }

  boolean isOrder() {
    return atoms.isEmpty();
  }

  boolean isDistance() {
    return atoms.size() == 2;
  }

  /** The column that shows each row's place along the scan. */
  Column<?> column() {
    String name = Scan.COORDINATE.name();
    if (isOrder()) {
      return Column.whole(name)
          .headed("Step", "")
          .derived(row -> row.require(Scan.COORDINATE).intValue());
    }
    return Column.number(name, isDistance() ? 4 : 2)
        .headed(SYMBOLS.get(atoms.size()) + "_{" + joined(",") + "}", isDistance() ? "(Å)" : "(°)")
        .derived(row -> row.get(Scan.COORDINATE));
  }

  /** The coordinate at each step of a scan, given one row of each. */
  double[] measure(List<Row> steps) {
    if (isOrder()) {
      return IntStream.rangeClosed(1, steps.size()).asDoubleStream().toArray();
    }
    double[] values = steps.stream().mapToDouble(this::measure).toArray();
    return atoms.size() == 4 ? unbroken(values) : values;
  }

  private double measure(Row row) {
    Geometry geometry = Nuclei.of(row);
    if (geometry == null) {
      String remedy = " in geometry.csv, found none; analyze its log again, or use --along order";
      throw Places.error(row, "expected the nuclei of " + Places.inWords(row) + remedy);
    }
    try {
      return new InternalCoordinate(atoms).in(geometry);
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
    return isOrder()
        ? "the sequence of geometries"
        : "the " + KINDS.get(atoms.size()) + " of atoms " + joined("–");
  }

  private String joined(String between) {
    return atoms.stream().map(String::valueOf).collect(Collectors.joining(between));
  }
}
