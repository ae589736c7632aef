package org.gamessrdm.reports;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gamessrdm.model.InternalCoordinate;
import org.jspecify.annotations.Nullable;

/**
 * What a scan runs along.
 *
 * @param coordinate null for the order of the geometries, from 1
 */
public record Along(@Nullable InternalCoordinate coordinate) {
  /** By their number of atoms, from two. */
  private static final List<String> KINDS = List.of("distance", "angle", "dihedral");

  private static final List<String> SYMBOLS = List.of("*{R}", "θ", "φ");

  /** Reads the value of {@code --along}. */
  public static Along parse(String text) {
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

  Table.Column column() {
    if (coordinate == null) {
      return Table.Column.numbers("Step");
    }
    return Table.Column.numbers(
        "", SYMBOLS.get(kind()) + "_{" + atoms(",") + "}", kind() == 0 ? "(Å)" : "(°)");
  }

  int decimals() {
    return coordinate == null ? 0 : kind() == 0 ? 4 : 2;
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
