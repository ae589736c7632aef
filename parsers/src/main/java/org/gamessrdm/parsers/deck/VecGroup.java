package org.gamessrdm.parsers.deck;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;

/**
 * One {@code $VEC} group. A line has an orbital counter that wraps at 100, a line counter that
 * wraps at 1000, and up to five numbers, which touch when they are negative.
 */
final class VecGroup {
  private static final int PER_LINE = 5;
  private static final int COUNTER_COLUMNS = 5;

  private static final int GAMESS_WIDTH = 15;

  /** The width of a field in Firefly's high-precision groups. */
  private static final int FIREFLY_WIDTH = 25;

  private final LineCursor lines;
  private final boolean mayBeCut;
  private final double[] row = new double[PER_LINE];
  private int count;
  private long orbitalCounter;
  private long lineCounter;
  private double[] values = new double[256];
  private int size;
  private int functions;

  /** With {@code mayBeCut}, a group that has no end gives its whole orbitals. */
  VecGroup(LineCursor lines, boolean mayBeCut) {
    this.lines = lines;
    this.mayBeCut = mayBeCut;
  }

  /** Reads up to {@code $END}. A second set, counted from 1 again, holds UHF's β orbitals. */
  List<OrbitalSet> read(String source, OrbitalSet.Kind kind) {
    int orbitalStart = 0;
    int betaStart = 0;
    while (lines.nextNonBlank()
        && !(lines.startsWith("$") && lines.stripped().regionMatches(true, 0, "$END", 0, 4))) {
      if (lines.startsWith("!")) {
        continue;
      }
      long orbital = orbitalCounter;
      long line = lineCounter;
      boolean full = count == PER_LINE;
      parseLine();
      if (!full || orbitalCounter != orbital || lineCounter != (line + 1) % 1000) {
        if (lineCounter != 1) {
          throw lines.expected("the next line of an orbital or the first of a new one");
        } else if (size > 0) {
          endOrbital(size - orbitalStart);
          if (orbitalCounter == 1 && orbital % 100 != 0 && betaStart == 0) {
            betaStart = size;
          } else if (orbitalCounter >= 0
              && orbital >= 0
              && orbitalCounter % 100 != (orbital + 1) % 100) {
            throw lines.expected("orbital " + (orbital + 1) % 100);
          }
        }
        orbitalStart = size;
      }
      if (size + count > values.length) {
        values = Arrays.copyOf(values, Memory.doubles(2.0 * values.length, "a $VEC group"));
      }
      System.arraycopy(row, 0, values, size, count);
      size += count;
    }
    if (lines.isBlank() && !mayBeCut) {
      throw lines.expected("$END");
    } else if (lines.isBlank()) {
      size = orbitalStart;
    } else if (size > 0) {
      endOrbital(size - orbitalStart);
    }
    if (size == 0) {
      return List.of();
    }
    return betaStart == 0 || betaStart == size
        ? List.of(set(source, kind, 0, size))
        : List.of(
            set(source, kind, 0, betaStart),
            set(source + " (beta)", OrbitalSet.Kind.OTHER, betaStart, size));
  }

  private OrbitalSet set(String source, OrbitalSet.Kind kind, int from, int to) {
    return new OrbitalSet(source, kind, functions, Arrays.copyOfRange(values, from, to), List.of());
  }

  private void endOrbital(int length) {
    if (functions > 0 && length != functions) {
      throw lines.error(
          "expected %s coefficients in the orbital before this line, found %s"
              .formatted(functions, length));
    }
    functions = length;
  }

  private void parseLine() {
    if (!parseFields(GAMESS_WIDTH) && !parseFields(FIREFLY_WIDTH)) {
      throw lines.expected("two counters and up to five coefficients in columns");
    }
  }

  /** Counts columns from the right, so that leading blanks may have been lost. */
  private boolean parseFields(int width) {
    byte[] bytes = lines.bytes();
    count = (lines.end() - lines.first()) / width;
    int from = lines.end() - count * width;
    int counters = from - lines.first();
    if (count < 1
        || count > PER_LINE
        || counters < COUNTER_COLUMNS - 1
        || counters > COUNTER_COLUMNS + 1) {
      return false;
    }
    // A counter too wide for its field is printed as stars, and then tells nothing.
    orbitalCounter = FortranNumbers.integer(bytes, lines.first(), from - 3);
    lineCounter = FortranNumbers.integer(bytes, from - 3, from);
    boolean valid = lineCounter >= 0 && (orbitalCounter >= 0 || lines.startsWith("**"));
    for (int n = 0; n < count; n++) {
      row[n] = FortranNumbers.real(bytes, from + n * width, from + (n + 1) * width);
      valid &= !Double.isNaN(row[n]);
    }
    return valid;
  }
}
