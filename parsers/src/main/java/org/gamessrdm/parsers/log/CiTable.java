package org.gamessrdm.parsers.log;

import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.model.log.PrintedState.CsfExpansion;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** The rows of one state, in one notation. */
abstract class CiTable {
  /** No coefficient of a normalised vector is larger; a damaged digit can make one so. */
  private static final double LARGEST = 1.001;

  final LogCursor line;
  final String expectation;
  Layout layout;

  /** Gathers the rows as determinants; null unless they are to be kept. */
  @Nullable CiVectorBuilder builder;

  private long rows;
  private double weight;
  private double lost;
  private int decimals;

  /** The {@code expectation} says what a row should be, for a message. */
  CiTable(LogCursor line, Layout layout, String expectation) {
    this.line = line;
    this.layout = layout;
    this.expectation = expectation;
  }

  /** Takes the cursor's line as a row; false if it is none. */
  abstract boolean readRow();

  /** Whether the line has the outline of a row, be it sound or not. */
  abstract boolean resemblesRow();

  /** The rows as determinants; null if they were not kept or have no such form. */
  @Nullable CiVector vector() {
    return builder == null ? null : builder.build();
  }

  /** How {@link #vector} was made from CSFs; null if it was not. */
  @Nullable CsfExpansion expansion() {
    return null;
  }

  /** The determinants whose signs no convention changes, of rows that have no {@link #vector}. */
  @Nullable CiVector phaseFree() {
    return null;
  }

  /** Why the rows have no determinant form, and what to rerun with; null if they have one. */
  @Nullable String obstacle() {
    return null;
  }

  /** Whether the rows have the electrons that were declared. */
  boolean fits(ActiveSpace space) {
    return true;
  }

  /** Reads a coefficient; NaN if the text is none. */
  final double coefficient(int from, int to) {
    double value = FortranNumbers.real(line.bytes(), from, to);
    if (rows == 0) {
      int point = from;
      while (point < to && line.bytes()[point] != '.') {
        point++;
      }
      decimals = point == to ? 0 : Math.min(line.digitsEnd(point + 1), to) - point - 1;
    }
    return Math.abs(value) <= LARGEST ? value : Double.NaN;
  }

  /** Counts a row. The sum is compensated, for there may be millions. */
  final void count(double coefficient) {
    double term = coefficient * coefficient - lost;
    double sum = weight + term;
    lost = (sum - weight) - term;
    weight = sum;
    rows++;
  }

  final long rows() {
    return rows;
  }

  final double weight() {
    return weight;
  }

  /** The state of a heading, with these rows. */
  final PrintedState state(PrintedState heading) {
    return new PrintedState(
        heading.number(),
        heading.line(),
        heading.energy(),
        heading.spin(),
        heading.symmetry(),
        rows,
        weight,
        decimals,
        vector(),
        expansion(),
        phaseFree());
  }
}
