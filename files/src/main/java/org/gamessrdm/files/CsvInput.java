package org.gamessrdm.files;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.gamessrdm.model.InputException;

/**
 * Reads a CSV file that a person may have saved again: with a byte-order mark, in UTF-16, with
 * semicolons or tabs, decimal commas, quotes, empty rows, or the columns in another order.
 */
public final class CsvInput implements Closeable {
  private static final int MAX_CELL = 1 << 16;
  private static final int MAX_COLUMNS = 1 << 14;

  private static final int BUFFER = 1 << 14;

  private static final String SEPARATORS = ",;\t|";
  private static final Pattern SEPARATOR = Pattern.compile("[" + SEPARATORS + "]");

  private final String name;
  private final boolean codePageGuessed;
  private final CsvParser parser;
  private final List<String> header = new ArrayList<>();
  private final int linesAbove;
  private String[] row = {};

  /** A batch reads small files by the thousand, so no buffer is larger than {@code most}. */
  private CsvInput(String name, TextInput text, int most, List<String> anyOf) throws IOException {
    this.name = name;
    codePageGuessed = text.isCodePageGuessed();
    BufferedReader reader = new BufferedReader(text.reader(), Math.min(most, BUFFER));
    linesAbove = skipToHeader(reader, most, anyOf);
    CsvParserSettings settings = new CsvParserSettings();
    // The header alone tells the separator, since decimal commas would mislead the detection.
    // The library sorts the array that it is given, so threads must not share one.
    settings.setDelimiterDetectionEnabled(true, SEPARATORS.toCharArray());
    settings.setFormatDetectorRowSampleCount(1);
    // A CR before an LF is trimmed like a blank, so an edited file may mix the two kinds of end.
    settings.getFormat().setLineSeparator("\n");
    settings.setLineSeparatorDetectionEnabled(!hasLineFeeds(reader, Math.min(most, BUFFER)));
    settings.setCommentProcessingEnabled(false);
    settings.setMaxCharsPerColumn(most);
    settings.setMaxColumns(Math.min(most, MAX_COLUMNS));
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.trimQuotedValues(true);
    settings.setInputBufferSize(Math.min(most, BUFFER));
    settings.setReadInputOnSeparateThread(false);
    parser = new CsvParser(settings);
    parser.beginParsing(reader);
    nextFilled();
    Arrays.stream(row).forEach(cell -> header.add(cell.toLowerCase(Locale.ROOT)));
    while (header.get(header.size() - 1).isEmpty()) {
      header.remove(header.size() - 1);
    }
  }

  /** Opens a file, which may be a pipe, at the header that names one of some columns. */
  public static CsvInput open(Path file, String... anyOf) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "expected a CSV file, found a folder");
    }
    long size = Files.isRegularFile(file) ? Files.size(file) : MAX_CELL;
    int most = (int) Math.min(size + 2, MAX_CELL);
    InputStream source = Files.newInputStream(file);
    try {
      return new CsvInput(file.toString(), TextInput.of(source), most, List.of(anyOf));
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** Passes over a title or a spreadsheet's "sep=" line, and gives the number of such lines. */
  private int skipToHeader(BufferedReader reader, int most, List<String> anyOf) throws IOException {
    for (int lines = 0; ; lines++) {
      reader.mark(most + 2);
      String line = reader.readLine();
      if (line == null) {
        String columns = String.join("' or '", anyOf);
        throw new InputException(
            name, 1, "expected a header with the column '" + columns + "', found none");
      }
      if (line.length() < most
          && SEPARATOR
              .splitAsStream(line.toLowerCase(Locale.ROOT))
              .anyMatch(cell -> anyOf.contains(cell.replace("\"", "").strip()))) {
        reader.reset();
        return lines;
      }
    }
  }

  private static boolean hasLineFeeds(BufferedReader reader, int within) throws IOException {
    char[] start = new char[within];
    reader.mark(within + 1);
    IOUtils.read(reader, start);
    reader.reset();
    return new String(start).contains("\n");
  }

  /** Whether the file is not Unicode, so that its letters beyond ASCII rest on a guess. */
  public boolean isCodePageGuessed() {
    return codePageGuessed;
  }

  /** The column names, in lower case. */
  public List<String> header() {
    return Collections.unmodifiableList(header);
  }

  /** The place of a column that must be there. */
  public int column(String column) {
    int at = header.indexOf(column);
    if (at < 0) {
      throw new InputException(
          name, 1, "expected the column '" + column + "', found only " + header);
    }
    return at;
  }

  /** Moves to the next row; false at the end. */
  public boolean next() {
    if (!nextFilled()) {
      return false;
    }
    for (int at = header.size(); at < row.length; at++) {
      if (!row[at].isEmpty()) {
        throw error(
            String.format(
                "expected %s cells, found %s; with decimal commas, save the file with semicolons"
                    + " between the cells",
                header.size(), row.length));
      }
    }
    return true;
  }

  private boolean nextFilled() {
    try {
      for (String[] cells = parser.parseNext(); cells != null; cells = parser.parseNext()) {
        for (String cell : cells) {
          if (!cell.isEmpty()) {
            row = cells;
            return true;
          }
        }
      }
      return false;
    } catch (TextParsingException e) {
      throw error(
          "expected CSV with cells of at most %s characters, found other text or an unclosed quote"
              .formatted(MAX_CELL));
    }
  }

  /** A cell of the current row; empty if the row is short. */
  public String text(int column) {
    return column < row.length ? row[column] : "";
  }

  /** A finite number with a decimal point or a decimal comma. */
  public double number(int column) {
    String cell = text(column).replace(',', '.').replace('\u2212', '-');
    double value;
    try {
      value =
          cell.isEmpty() || Character.isLetter(cell.charAt(cell.length() - 1))
              ? Double.NaN
              : JavaDoubleParser.parseDouble(cell);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw expected("a number", column);
    }
    return value;
  }

  /** A whole number from {@code min} to {@code max}. */
  public int integer(int column, int min, int max) {
    double value = number(column);
    if (value != Math.rint(value) || value < min || value > max) {
      throw expected("a whole number from " + min + " to " + max, column);
    }
    return (int) value;
  }

  /** The constant that a cell names, in either case. */
  public <E extends Enum<E>> E word(int column, Class<E> type) {
    try {
      return Cells.word(type, text(column));
    } catch (IllegalArgumentException unknown) {
      throw error(String.valueOf(unknown.getMessage()));
    }
  }

  private InputException expected(String what, int column) {
    return error(
        "expected %s under '%s', found '%s'".formatted(what, header.get(column), text(column)));
  }

  /** An error at the current row. */
  public InputException error(String problem) {
    return new InputException(name, line(), problem);
  }

  /** The line of the current row. */
  public long line() {
    return linesAbove + Math.max(1, parser.getContext().currentLine());
  }

  @Override
  public void close() {
    parser.stopParsing();
  }
}
