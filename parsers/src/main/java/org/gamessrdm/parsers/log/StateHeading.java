package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** Reads what a state's first line says, as a state that has no rows yet. */
final class StateHeading {
  private static final Double[] SPINS = {0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0};

  private StateHeading() {}

  /** A state with no rows; its {@code symmetry} is empty if the log does not give it. */
  static PrintedState of(
      long line, int number, double energy, @Nullable Double spin, String symmetry) {
    String irrep = symmetry.isEmpty() ? null : symmetry.intern();
    return new PrintedState(number, line, energy, spin, irrep, 0, 0, 0, null, null, null);
  }

  /** Reads a line whose first numbers after an equals sign are the energy and the spin. */
  static PrintedState withSpin(LogCursor line, String symmetry) {
    double[] values = values(line, 2);
    return of(line.number(), number(line), values[0], spin(values[1]), symmetry);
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
}
