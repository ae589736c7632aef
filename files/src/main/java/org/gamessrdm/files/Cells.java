package org.gamessrdm.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** How values are spelled in the files that we write. */
public final class Cells {
  /**
   * The characters with which a spreadsheet starts a formula, and the apostrophe that guards them.
   */
  private static final String GUARDED = "=+-@\t\r'";

  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private Cells() {}

  /** A CSV printer that has printed its header. It holds nothing back, so it needs no closing. */
  public static CSVPrinter printer(Appendable out, List<String> header) throws IOException {
    CSVPrinter printer = new CSVPrinter(out, FORMAT);
    printer.printRecord(header);
    return printer;
  }

  /**
   * Adds a cell to a line. Only a comma or a character before it in ASCII can call for quotes, so
   * the many numbers are spared the library's slower test.
   */
  public static void append(String cell, StringBuilder line, boolean first) throws IOException {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) <= ',') {
        FORMAT.print(cell, line, first);
        return;
      }
    }
    line.append(first ? "" : ",").append(cell);
  }

  /** The shortest digits that read back exactly; unlike Double.toString, the same on every JDK. */
  public static String number(@Nullable Double value) {
    return value == null ? "" : NumberOutput.toString(value, true);
  }

  /** A whole number, or an empty cell. */
  public static String integer(@Nullable Number value) {
    return value == null ? "" : value.toString();
  }

  /** A constant of an enum, as a lower-case word. */
  public static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /**
   * The constant that a word names, in either case.
   *
   * @throws IllegalArgumentException with the words that were expected
   */
  public static <E extends Enum<E>> E word(Class<E> type, String word) {
    for (E value : type.getEnumConstants()) {
      if (value.name().equalsIgnoreCase(word)) {
        return value;
      }
    }
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Cells::word).toList();
    throw new IllegalArgumentException("expected one of " + known + ", found '" + word + "'");
  }

  /** A user's text, with an apostrophe before it where a spreadsheet would see a formula. */
  public static String text(String text) {
    String start = text.stripLeading();
    boolean guarded = !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0;
    return guarded || start.startsWith("=") ? "'" + text : text;
  }

  /** The inverse of {@link #text}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
