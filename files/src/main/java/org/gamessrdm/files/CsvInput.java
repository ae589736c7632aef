package org.gamessrdm.files;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.gamessrdm.model.InputException;

/**
 * Reads a CSV file that a person may have saved again: with a byte-order mark, in UTF-16, with
 * semicolons or tabs, decimal commas, quotes, empty rows, or the columns in another order.
 */
public final class CsvInput implements Closeable {
  private static final int LOOK_AHEAD = 1 << 20;
  private static final int MAX_CELL = 1 << 16;
  private static final int MAX_COLUMNS = 1 << 14;

  private final String name;
  private final Charset charset;
  private final CsvParser parser;
  private final List<String> header = new ArrayList<>();
  private String[] row = {};

  /** A batch reads small files by the thousand, so the buffers take no more than {@code room}. */
  private CsvInput(
      String name, Charset charset, BufferedReader reader, int room, List<String> anyOf)
      throws IOException {
    this.name = name;
    this.charset = charset;
    CsvParserSettings settings = new CsvParserSettings();
    settings.getFormat().setDelimiter(delimiter(reader, room, anyOf));
    settings.getFormat().setLineSeparator("\n");
    settings.setCommentProcessingEnabled(false);
    settings.setMaxCharsPerColumn(room);
    settings.setMaxColumns(Math.min(MAX_COLUMNS, room));
    settings.setNullValue("");
    settings.setEmptyValue("");
    settings.trimQuotedValues(true);
    settings.setInputBufferSize(room);
    settings.setReadInputOnSeparateThread(false);
    parser = new CsvParser(settings);
    parser.beginParsing(reader);
    // A title or a spreadsheet's "sep=" line may stand above the header.
    while (Collections.disjoint(header, anyOf) && nextFilled()) {
      header.clear();
      Arrays.stream(row).forEach(cell -> header.add(cell.toLowerCase(Locale.ROOT)));
    }
    if (Collections.disjoint(header, anyOf)) {
      throw new InputException(
          name,
          1,
          "expected a header with the column '" + String.join("' or '", anyOf) + "', found none");
    }
    while (header.get(header.size() - 1).isEmpty()) {
      header.remove(header.size() - 1);
    }
  }

  /** Opens a file, which may be a pipe, at the header that names one of some columns. */
  public static CsvInput open(Path file, String... anyOf) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "expected a CSV file, found a folder");
    }
    InputStream source = Files.newInputStream(file);
    try {
      byte[] start = source.readNBytes(LOOK_AHEAD);
      BOMInputStream in =
          BOMInputStream.builder()
              .setInputStream(new SequenceInputStream(new ByteArrayInputStream(start), source))
              .setByteOrderMarks(
                  ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
              .get();
      Charset charset =
          in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarkedCharset(start);
      return new CsvInput(
          file.toString(),
          charset,
          new BufferedReader(new UnixLines(new InputStreamReader(in, charset))),
          Math.min(MAX_CELL, start.length + 16),
          List.of(anyOf));
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** UTF-16 shows by its zero bytes; text that is no UTF-8 is read as Windows saves it. */
  private static Charset unmarkedCharset(byte[] start) {
    if (start.length > 1 && (start[0] == 0 || start[1] == 0)) {
      return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(start), java.nio.CharBuffer.allocate(start.length), false)
            .isError();
    return malformed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }

  /** The header has only our own names, so its separator is beyond doubt. */
  private static char delimiter(BufferedReader reader, int room, List<String> anyOf)
      throws IOException {
    reader.mark(room + 1);
    char[] start = new char[room];
    int length = org.apache.commons.io.IOUtils.read(reader, start);
    reader.reset();
    for (String line : new String(start, 0, length).toLowerCase(Locale.ROOT).split("[\r\n]", -1)) {
      for (String separator : List.of(",", ";", "\t", "|")) {
        if (Arrays.stream(line.split(Pattern.quote(separator), -1))
            .anyMatch(cell -> anyOf.contains(cell.replace("\"", "").strip()))) {
          return separator.charAt(0);
        }
      }
    }
    return ',';
  }

  /** Whether the file is not Unicode, so that its letters beyond ASCII rest on a guess. */
  public boolean isCodePageGuessed() {
    return !charset.name().startsWith("UTF");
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
            "expected "
                + header.size()
                + " cells, found "
                + row.length
                + "; with decimal commas, save the file with semicolons between the cells");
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
          "expected CSV with cells of at most "
              + MAX_CELL
              + " characters, found other text or an unclosed quote");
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
      throw error(
          "expected a number under '" + header.get(column) + "', found '" + text(column) + "'");
    }
    return value;
  }

  /** A whole number from {@code min} to {@code max}. */
  public int integer(int column, int min, int max) {
    double value = number(column);
    if (value != Math.rint(value) || value < min || value > max) {
      throw error(
          "expected a whole number from "
              + min
              + " to "
              + max
              + " under '"
              + header.get(column)
              + "', found '"
              + text(column)
              + "'");
    }
    return (int) value;
  }

  /** An error at the current row. */
  public InputException error(String problem) {
    return new InputException(name, line(), problem);
  }

  /** The line of the current row. */
  public long line() {
    return Math.max(1, parser.getContext().currentLine());
  }

  @Override
  public void close() {
    parser.stopParsing();
  }
}
