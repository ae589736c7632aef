package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/**
 * What a state's first line says.
 *
 * @param spin S; null if the log does not give it
 * @param symmetry the irrep's label; empty if the log does not give it
 */
record StateHeading(
    long line, int number, double energy, @Nullable Double spin, int twiceSz, String symmetry) {
  private static final Double[] SPINS = {0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0};

  /** Reads a line whose first numbers after an equals sign are the energy and the spin. */
  static StateHeading withSpin(LogCursor line, String symmetry) {
    double[] values = values(line, 2);
    int twiceSz = values.length > 2 ? (int) Math.round(2 * values[2]) : 0;
    return new StateHeading(
        line.number(), number(line), values[0], spin(values[1]), twiceSz, symmetry.intern());
  }

  /** The line's first digits, which touch the word before them from state 1000 on. */
  static int number(LogCursor line) {
    int at = line.first();
    while (at < line.end() && !FortranNumbers.isDigit(line.bytes()[at])) {
      at++;
    }
    long number = line.integer(at, line.digitsEnd(at));
    return number < 1 || number > Integer.MAX_VALUE ? MISSING : (int) number;
  }

  /** The numbers after the line's first equals sign, of which there must be so many. */
  static double[] values(LogCursor line, int expected) {
    double[] values = line.numbers(Math.max(line.first(), line.indexOf("=")));
    // Were an energy of stars passed over, the spin would be taken for it.
    boolean energy = !Double.isNaN(FortranNumbers.real(line.after("=")));
    if (!energy || values.length < expected || number(line) == MISSING || !line.terminated()) {
      throw UnreadableTable.expected("a state's number, energy and spin", line);
    }
    return values;
  }

  /** The usual spins share one object each, since a long log has a great many states. */
  static Double spin(double value) {
    int twice = (int) (2 * value);
    return twice == 2 * value && twice >= 0 && twice < SPINS.length
        ? SPINS[twice]
        : Double.valueOf(value);
  }

  /** The state with this heading and these rows. */
  PrintedState with(CiTable rows) {
    return new PrintedState(
        number,
        line,
        energy,
        spin,
        symmetry.isEmpty() ? null : symmetry,
        rows.rows(),
        rows.weight(),
        rows.decimals(),
        rows.vector(),
        rows.expansion(),
        rows.phaseFree());
  }

  /** The state of which only this heading can be read. */
  PrintedState withoutRows() {
    String irrep = symmetry.isEmpty() ? null : symmetry;
    return new PrintedState(number, line, energy, spin, irrep, 0, 0, 0, null, null, null);
  }

  StateHeading withoutSymmetry() {
    return new StateHeading(line, number, energy, spin, twiceSz, "");
  }
}
