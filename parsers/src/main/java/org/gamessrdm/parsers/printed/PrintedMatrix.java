package org.gamessrdm.parsers.printed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;

/**
 * A matrix printed a few columns at a time. Values are cut by column from the right, because labels
 * run into each other and so do large values.
 */
final class PrintedMatrix {
  private static final int AO_WIDTH = 11;
  private static final int MO_WIDTH = 12;

  private final LineCursor lines;
  private final int width;
  private final boolean triangular;

  /** Each column from its first printed row down. */
  private final List<double[]> columns = new ArrayList<>();

  private int rows;

  private PrintedMatrix(LineCursor lines, int width, boolean triangular) {
    this.lines = lines;
    this.width = width;
    this.triangular = triangular;
    for (int count = heading(); count > 0; count = heading()) {
      panel(count);
    }
    if (columns.isEmpty() || (triangular && columns.size() != rows)) {
      throw lines.expected("the heading of column " + (columns.size() + 1));
    }
  }

  /** Reads the lower triangle that follows the current line. */
  static PrintedMatrix overAtomicOrbitals(LineCursor lines) {
    return new PrintedMatrix(lines, AO_WIDTH, true);
  }

  static PrintedMatrix ofVectors(LineCursor lines) {
    return new PrintedMatrix(lines, MO_WIDTH, false);
  }

  int rows() {
    return rows;
  }

  double[] packed() {
    return SymmetricMatrix.of(rows, (i, j) -> columns.get(Math.min(i, j))[Math.abs(i - j)])
        .packed();
  }

  double[] byColumn() {
    return columns.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /**
   * The number of columns that the next line heads; 0, with the line put back, if it heads none.
   */
  private int heading() {
    if (!lines.nextNonBlank()) {
      throw lines.error("expected more of a matrix, found the end of the file");
    }
    List<String> words = lines.words();
    for (int n = 0; n < words.size(); n++) {
      if (FortranNumbers.integer(words.get(n)) != columns.size() + n + 1) {
        lines.pushBack();
        return 0;
      }
    }
    return words.size();
  }

  private void panel(int count) {
    int top = triangular ? columns.size() : 0;
    List<double[]> read = new ArrayList<>();
    while (lines.nextNonBlank() && isRow(top + read.size() + 1)) {
      read.add(values(triangular ? Math.min(count, read.size() + 1) : count));
    }
    lines.pushBack();
    rows = columns.isEmpty() ? read.size() : rows;
    if (top + read.size() != rows
        || read.size() < (triangular ? count : 1)
        || rows > ActiveSpace.MAX_ORBITALS) {
      throw lines.expected("row " + (top + read.size() + 1) + " of a matrix");
    }
    for (int n = 0; n < count; n++) {
      int column = n;
      columns.add(read.stream().skip(triangular ? n : 0).mapToDouble(row -> row[column]).toArray());
    }
  }

  private boolean isRow(int number) {
    return FortranNumbers.integer(lines.bytes(), lines.first(), lines.wordEnd(lines.first()))
            == number
        && lines.contains(".");
  }

  private double[] values(int count) {
    double[] values = new double[count];
    int from = lines.end() - count * width;
    for (int n = 0; n < count; n++) {
      values[n] =
          from <= lines.first()
              ? Double.NaN
              : FortranNumbers.real(lines.bytes(), from + n * width, from + (n + 1) * width);
      // Fields that have slipped can still be numbers, but not with their point in its column.
      if (Double.isNaN(values[n]) || lines.bytes()[from + n * width + 4] != '.') {
        throw lines.expected("" + count + " values in columns");
      }
    }
    return values;
  }
}
