package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Picks values out of a line of the log. */
final class Fields {
  /** A count that the log has not given, or has garbled. */
  static final int MISSING = -1;

  private static final int MATRIX_HEADER_LINES = 4;

  private static final int MOST_CONTINUATIONS = 1000;

  private Fields() {}

  static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  static int digitsEnd(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && isDigit(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean startsWithDigit(LineCursor line) {
    return !line.isBlank() && isDigit(line.bytes()[line.first()]);
  }

  /** Whether this is a message that the parallel layer may drop into the middle of any table. */
  static boolean isInterjection(LineCursor line) {
    return line.startsWith("DDI:")
        || line.startsWith("WARNING! THIS VERSION OF FIREFLY")
        || line.startsWith("PLEASE CHECK FIREFLY HOMEPAGE");
  }

  /** Moves to the next line that has something to say; false if the file ends before its end. */
  static boolean advance(LineCursor line) {
    while (line.nextNonBlank()) {
      if (!isInterjection(line)) {
        return line.terminated();
      }
    }
    return false;
  }

  /** Moves to the next line that has something to say, but only if it starts with this text. */
  static boolean advanceTo(LineCursor line, String start) {
    if (advance(line) && line.startsWith(start)) {
      return true;
    }
    line.pushBack();
    return false;
  }

  /**
   * The square matrix that follows, printed some columns at a time under their numbers. Firefly has
   * a line of energies under these.
   *
   * @param triangle whether only the lower triangle is printed, and filled in here
   * @return null unless it is whole
   */
  static double @Nullable [][] matrix(LineCursor line, int size, boolean triangle) {
    double[][] matrix = new double[size][size];
    int first = 0;
    int columns = 0;
    int row = 0;
    for (int skipped = 0; first < size && skipped <= MATRIX_HEADER_LINES && advance(line); ) {
      double[] numbers = numbers(line);
      int count = triangle ? Math.min(columns, row - first + 1) : columns;
      if (columns == 0 && !line.contains(".") && firstCount(line) == first + 1) {
        columns = Math.min(numbers.length, size - first);
        row = triangle ? first : 0;
      } else if (count > 0 && numbers.length == count + 1 && numbers[0] == row + 1) {
        System.arraycopy(numbers, 1, matrix[row], first, count);
        skipped = 0;
        if (++row == size) {
          first += columns;
          columns = 0;
        }
      } else {
        skipped++;
      }
    }
    if (first < size) {
      line.pushBack();
    }
    return first < size ? null : matrix;
  }

  /** The line's numbers: those that stand between blanks and {@code = ( ) , #}. */
  static double[] numbers(LineCursor line) {
    return numbers(line, line.first());
  }

  /** The line's numbers from a place in {@link LineCursor#bytes} on. */
  static double[] numbers(LineCursor line, int start) {
    byte[] bytes = line.bytes();
    double[] found = new double[4];
    int count = 0;
    for (int at = start; at < line.end(); at++) {
      int from = at;
      while (at < line.end() && !isSeparator(bytes[at])) {
        at++;
      }
      double value =
          at > from && bytes[from] <= '9' ? FortranNumbers.real(bytes, from, at) : Double.NaN;
      if (!Double.isNaN(value)) {
        if (count == found.length) {
          found = Arrays.copyOf(found, 2 * count);
        }
        found[count++] = value;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The numbers of this line, and of any lines after it that hold nothing else. */
  static double[] numbersGoingOn(LineCursor line) {
    DoubleStream.Builder all = DoubleStream.builder();
    int lines = 0;
    do {
      Arrays.stream(numbers(line)).forEach(all);
    } while (line.next() && consistsOf(line, "0123456789.") && ++lines < MOST_CONTINUATIONS);
    line.pushBack();
    return all.build().toArray();
  }

  /** The line's last number, if it has any. */
  static @Nullable Double lastNumber(LineCursor line) {
    double[] numbers = numbers(line);
    return numbers.length == 0 ? null : numbers[numbers.length - 1];
  }

  /** The line's numbers as counts; {@link #MISSING} for each that cannot be one. */
  static int[] counts(LineCursor line) {
    return counts(numbers(line));
  }

  static int[] counts(double[] numbers) {
    int[] counts = new int[numbers.length];
    for (int i = 0; i < counts.length; i++) {
      boolean small = numbers[i] >= 0 && numbers[i] < 1e8;
      counts[i] = small && numbers[i] == Math.rint(numbers[i]) ? (int) numbers[i] : MISSING;
    }
    return counts;
  }

  static int firstCount(LineCursor line) {
    int[] counts = counts(line);
    return counts.length == 0 ? MISSING : counts[0];
  }

  static int lastCount(LineCursor line) {
    int[] counts = counts(line);
    return counts.length == 0 ? MISSING : counts[counts.length - 1];
  }

  /** How many digits follow the line's last decimal point. */
  static int decimals(LineCursor line) {
    int point = line.end();
    while (point > line.first() && line.bytes()[point - 1] != '.') {
      point--;
    }
    return digitsEnd(line.bytes(), point, line.end()) - point;
  }

  /** The last word, which an equals sign may touch. */
  static String lastWord(LineCursor line) {
    int at = line.end();
    while (at > line.first() && !isSeparator(line.bytes()[at - 1])) {
      at--;
    }
    return line.text(at, line.end());
  }

  /** The word after a label; empty if the line lacks the label. */
  static String after(LineCursor line, String label) {
    int at = line.indexOf(label);
    if (at < 0) {
      return "";
    }
    at += label.length();
    while (at < line.end() && isSeparator(line.bytes()[at])) {
      at++;
    }
    return line.text(at, line.wordEnd(at));
  }

  /** Whether the line is made of these characters and blanks alone. */
  static boolean consistsOf(LineCursor line, String characters) {
    for (int at = line.first(); at < line.end(); at++) {
      if (line.bytes()[at] != ' ' && characters.indexOf(line.bytes()[at]) < 0) {
        return false;
      }
    }
    return !line.isBlank();
  }

  private static boolean isSeparator(byte b) {
    return b == ' ' || b == '=' || b == '(' || b == ')' || b == ',' || b == '#' || b == '\t';
  }
}
