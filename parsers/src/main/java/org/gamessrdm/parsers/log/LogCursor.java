package org.gamessrdm.parsers.log;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Keywords;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * A log as its readers see it. Each reader sets cues for the lines that concern it, picks values
 * out of the cursor's line, reads on if it needs to, and warns of what it cannot use.
 */
final class LogCursor extends LineCursor {
  /** A count that the log has not given, or has garbled. */
  static final int MISSING = -1;

  /** A fault that recurs all through a log is told only so often. */
  private static final int MOST_WARNINGS = 20;

  private static final int MATRIX_HEADER_LINES = 4;
  private static final int MOST_CONTINUATIONS = 1000;
  private static final int MOST_OPTION_LINES = 30;
  private static final int MOST_ROWS = 100_000;

  private final List<String> warnings = new ArrayList<>();
  private Cues cues = new Cues();

  LogCursor(InputStream in, String name) {
    super(in, name);
  }

  /** Forgets the cues, since the next job has readers of its own. */
  void clearCues() {
    cues = new Cues();
  }

  /**
   * Sets an action for each line that starts with one of the phrases, as {@link Cues} reads them.
   */
  void on(Runnable action, String... phrases) {
    on(Cues.Role.PROGRESS, action, phrases);
  }

  void on(Cues.Role role, Runnable action, String... phrases) {
    cues.on(role, action, phrases);
  }

  /** The cue of this line, if it has one. */
  Cues.@Nullable Cue cue() {
    return cues.of(this);
  }

  void warn(long line, String problem) {
    if (warnings.size() <= MOST_WARNINGS) {
      String text = warnings.size() < MOST_WARNINGS ? problem : "further warnings are left out";
      warnings.add(name() + ":" + line + ": " + text);
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Whether this is a message that the parallel layer may drop into the middle of any table. */
  boolean isInterjection() {
    return startsWith("DDI:")
        || startsWith("WARNING! THIS VERSION OF FIREFLY")
        || startsWith("PLEASE CHECK FIREFLY HOMEPAGE");
  }

  /** Moves to the next line that has something to say; false if the file ends before its end. */
  boolean advance() {
    while (nextNonBlank()) {
      if (!isInterjection()) {
        return terminated();
      }
    }
    return false;
  }

  /** Moves to the next line that has something to say, but only if that passes a test. */
  boolean advanceIf(BooleanSupplier test) {
    if (advance() && test.getAsBoolean()) {
      return true;
    }
    pushBack();
    return false;
  }

  /** Moves to the next line that has something to say, but only if it starts with this text. */
  boolean advanceTo(String start) {
    return advanceIf(() -> startsWith(start));
  }

  /** The numbers of each following line, for as long as the lines pass a test. */
  List<double[]> rowsWhile(BooleanSupplier test) {
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < MOST_ROWS && advanceIf(test)) {
      rows.add(numbers());
    }
    return rows;
  }

  /** The lines of {@code KEYWORD = value} that follow. */
  Keywords keywords() {
    Keywords keywords = new Keywords();
    for (int i = 0;
        i < MOST_OPTION_LINES && advanceIf(() -> contains("=") || startsWith("---"));
        i++) {
      keywords.add(stripped());
    }
    return keywords;
  }

  /**
   * The square matrix that follows, printed some columns at a time under their numbers. Firefly has
   * a line of energies under these.
   *
   * @param triangle whether only the lower triangle is printed, and filled in here
   * @return null unless it is whole
   */
  double @Nullable [][] matrix(int size, boolean triangle) {
    double[][] matrix = new double[size][size];
    int first = 0;
    int columns = 0;
    int row = 0;
    for (int skipped = 0; first < size; ) {
      if (skipped > MATRIX_HEADER_LINES || !advance()) {
        pushBack();
        return null;
      }
      double[] numbers = numbers();
      int count = triangle ? Math.min(columns, row - first + 1) : columns;
      if (columns == 0 && !contains(".") && firstCount() == first + 1) {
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
    return matrix;
  }

  /** The line's numbers: those that stand between blanks and {@code = ( ) , #}. */
  double[] numbers() {
    return numbers(first());
  }

  /** The line's numbers from a place in {@link #bytes} on. */
  double[] numbers(int start) {
    byte[] bytes = bytes();
    double[] found = new double[4];
    int count = 0;
    for (int at = start; at < end(); at++) {
      int from = at;
      while (at < end() && !isSeparator(bytes[at])) {
        at++;
      }
      double value = at > from && bytes[from] <= '9' ? real(from, at) : Double.NaN;
      if (!Double.isNaN(value)) {
        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
        found[count++] = value;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** The numbers of the next line that has something to say; none at the end of the file. */
  double[] nextNumbers() {
    return advance() ? numbers() : new double[0];
  }

  /** The numbers of this line, and of any lines after it that hold nothing else. */
  double[] numbersGoingOn() {
    DoubleStream.Builder all = DoubleStream.builder();
    int lines = 0;
    do {
      Arrays.stream(numbers()).forEach(all);
    } while (next() && consistsOf("0123456789.") && ++lines < MOST_CONTINUATIONS);
    pushBack();
    return all.build().toArray();
  }

  int[] countsGoingOn() {
    return counts(numbersGoingOn());
  }

  /** The line's last number, if it has any. */
  @Nullable Double lastNumber() {
    double[] numbers = numbers();
    return numbers.length == 0 ? null : numbers[numbers.length - 1];
  }

  /** The line's numbers as counts; {@link #MISSING} for each that cannot be one. */
  int[] counts() {
    return counts(numbers());
  }

  private static int[] counts(double[] numbers) {
    int[] counts = new int[numbers.length];
    for (int i = 0; i < counts.length; i++) {
      boolean small = numbers[i] >= 0 && numbers[i] < 1e8;
      counts[i] = small && numbers[i] == Math.rint(numbers[i]) ? (int) numbers[i] : MISSING;
    }
    return counts;
  }

  int firstCount() {
    int[] counts = counts();
    return counts.length == 0 ? MISSING : counts[0];
  }

  int lastCount() {
    int[] counts = counts();
    return counts.length == 0 ? MISSING : counts[counts.length - 1];
  }

  /** The first count after a label, which it may touch. */
  int countAfter(String label) {
    int[] counts = contains(label) ? counts(numbers(indexOf(label) + label.length())) : new int[0];
    return counts.length == 0 ? MISSING : counts[0];
  }

  /** The first place from {@code from} on that holds no digit. */
  int digitsEnd(int from) {
    return FortranNumbers.digitsEnd(bytes(), from, end());
  }

  boolean startsWithDigit() {
    return !isBlank() && FortranNumbers.isDigit(bytes()[first()]);
  }

  /** How many digits follow the line's last decimal point. */
  int decimals() {
    int point = end();
    while (point > first() && bytes()[point - 1] != '.') {
      point--;
    }
    return digitsEnd(point) - point;
  }

  /** The last word, which an equals sign may touch. */
  String lastWord() {
    int at = end();
    while (at > first() && !isSeparator(bytes()[at - 1])) {
      at--;
    }
    return text(at, end());
  }

  /** The word after a label; empty if the line lacks the label. */
  String after(String label) {
    int at = indexOf(label);
    if (at < 0) {
      return "";
    }
    at += label.length();
    while (at < end() && isSeparator(bytes()[at])) {
      at++;
    }
    return text(at, wordEnd(at));
  }

  /** Whether the line is made of these characters and blanks alone. */
  boolean consistsOf(String characters) {
    for (int at = first(); at < end(); at++) {
      if (bytes()[at] != ' ' && characters.indexOf(bytes()[at]) < 0) {
        return false;
      }
    }
    return !isBlank();
  }

  private static boolean isSeparator(byte b) {
    return b == ' ' || b == '=' || b == '(' || b == ')' || b == ',' || b == '#' || b == '\t';
  }
}
