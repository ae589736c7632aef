package org.gamessrdm.parsers.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.commons.io.IOUtils;
import org.gamessrdm.files.TextInput;
import org.gamessrdm.model.InputException;

/**
 * Reads text a line at a time, without allocating. The current line is {@code bytes()[start()]} up
 * to {@code end()}, less its trailing blanks, and is valid until the next line is read.
 *
 * <p>The text may be compressed, and its lines may end in LF, CRLF or CR. A failed read is an
 * {@link InputException}. The JDK's readers make a string of every line, and so take about three
 * times as long to pass over a log.
 */
public class LineCursor implements AutoCloseable {
  /** The longest line, in bytes. */
  static final int MAX_LINE = 1 << 20;

  /** The most blank lines in a row. */
  static final int MAX_BLANK_LINES = 10_000_000;

  private static final int QUOTED = 80;

  private final InputStream in;
  private final Charset charset;
  private final String name;
  private byte[] buffer = new byte[1 << 16];
  private int limit;
  private int position;
  private int start;
  private int first;
  private int end;
  private long number;
  private int blankLines;
  private boolean terminated;
  private boolean present;
  private boolean again;
  private boolean exhausted;
  private boolean zeros;
  private LongConsumer zerosListener = line -> {};

  /** A cursor before the first line; {@code name} is for messages. Closing it closes the stream. */
  public LineCursor(InputStream source, String name) {
    this.name = name;
    try {
      TextInput text = TextInput.of(Inputs.decompress(source, name));
      in = text.bytes();
      charset = text.charset();
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }

  public static LineCursor open(Path file) {
    InputStream in = Inputs.open(file);
    try {
      return new LineCursor(in, file.toString());
    } catch (InputException e) {
      IOUtils.closeQuietly(in);
      throw e;
    }
  }

  /** Moves to the next line; false, with an empty line, at the end of the file. */
  public boolean next() {
    if (again) {
      again = false;
      return present;
    }
    zeros = false;
    int stop = lineBreak(position);
    while (!exhausted && (stop == limit || (buffer[stop] == '\r' && limit - stop < 3))) {
      int scanned = stop - position;
      fill();
      stop = lineBreak(position + scanned);
    }
    start = position;
    terminated = stop < limit;
    present = start < limit;
    position = terminated ? stop + breakLength(stop) : stop;
    end = FortranNumbers.trimmed(buffer, start, stop);
    first = FortranNumbers.skipBlanks(buffer, start, end);
    number += present ? 1 : 0;
    blankLines = present && isBlank() ? blankLines + 1 : 0;
    if (blankLines > MAX_BLANK_LINES) {
      throw error(
          "expected text, found more blank lines in a row than the limit of "
              + MAX_BLANK_LINES
              + "; if the file is sound, shorten them with cat -s");
    } else if (zeros) {
      zerosListener.accept(number);
    }
    return present;
  }

  /** Moves to the next line that is not blank; false at the end of the file. */
  public boolean nextNonBlank() {
    while (next()) {
      if (!isBlank()) {
        return true;
      }
    }
    return false;
  }

  /** From now on, tells the listener the number of each line that holds a NUL byte, once. */
  public void onZeros(LongConsumer listener) {
    zerosListener = listener;
  }

  /** Makes {@link #next} stay on this line once. */
  public void pushBack() {
    again = true;
  }

  public String name() {
    return name;
  }

  /** The line's number, from 1. */
  public long number() {
    return number;
  }

  /** Whether the line had its newline. If not, the file ended there, perhaps within the line. */
  public boolean terminated() {
    return terminated;
  }

  public byte[] bytes() {
    return buffer;
  }

  /** Where the line starts in {@link #bytes}. */
  public int start() {
    return start;
  }

  /** Where its first non-blank byte is. */
  public int first() {
    return first;
  }

  /** One past its last non-blank byte. */
  public int end() {
    return end;
  }

  /** Whether the line holds a NUL byte. */
  public boolean hasZeros() {
    return zeros;
  }

  public boolean isBlank() {
    return first == end;
  }

  /** The line with its leading blanks. */
  public String text() {
    return text(start, end);
  }

  /** The text between two places of {@link #bytes}. */
  public String text(int from, int to) {
    return new String(buffer, from, to - from, charset);
  }

  /** The line without its leading blanks. */
  public String stripped() {
    return text(first, end);
  }

  /** The line's blank-separated words. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (int at = first; at < end; ) {
      int stop = wordEnd(at);
      words.add(text(at, stop));
      at = skipBlanks(stop);
    }
    return words;
  }

  /** The place of the first blank from {@code from} on, or {@link #end}. */
  public int wordEnd(int from) {
    int at = from;
    while (at < end && buffer[at] != ' ' && buffer[at] != '\t') {
      at++;
    }
    return at;
  }

  /** How many numbers head the columns of a matrix, counting on from this one; 0 for other text. */
  public int countsFrom(int number) {
    int count = 0;
    for (int at = first; at < end; at = skipBlanks(wordEnd(at))) {
      if (integer(at, wordEnd(at)) != number + count++) {
        return 0;
      }
    }
    return count;
  }

  /** The first place from {@code from} on that holds no blank, or {@link #end}. */
  public int skipBlanks(int from) {
    return FortranNumbers.skipBlanks(buffer, from, end);
  }

  /** The number between two places; NaN if the text is none. */
  public double real(int from, int to) {
    return FortranNumbers.real(buffer, from, to);
  }

  /** The integer between two places, or {@link FortranNumbers#NO_INTEGER}. */
  public long integer(int from, int to) {
    return FortranNumbers.integer(buffer, from, to);
  }

  /** Whether the line, leading blanks aside, starts with this ASCII text. */
  public boolean startsWith(String prefix) {
    return holds(first, prefix);
  }

  public boolean contains(String ascii) {
    return indexOf(ascii) >= 0;
  }

  /**
   * The first place of this ASCII text, not empty, in the line, as an index of {@link #bytes}, or
   * -1.
   */
  public int indexOf(String ascii) {
    char head = ascii.charAt(0);
    for (int at = start, last = end - ascii.length(); at <= last; at++) {
      if (buffer[at] == head && holds(at, ascii)) {
        return at;
      }
    }
    return -1;
  }

  /** An error at this line. */
  public InputException error(String problem) {
    return new InputException(name, number, problem);
  }

  /** The start of the line in quotes, safe to print, for "found ..." in a message. */
  public String quoted() {
    return present ? quoted(stripped()) : "the end of the file";
  }

  /** The start of some text of a file, in quotes and safe to print. */
  public static String quoted(String text) {
    String start = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return '"' + start.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + '"';
  }

  /** An error that says what this line should have been. */
  public InputException expected(String what) {
    return error("expected " + what + ", found " + quoted());
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  private boolean holds(int at, String ascii) {
    if (end - at < ascii.length()) {
      return false;
    }
    for (int i = 0; i < ascii.length(); i++) {
      if (buffer[at + i] != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The place of the next CR or LF, or the limit. Looks at eight bytes a step. */
  private int lineBreak(int from) {
    int at = from;
    while (at + Long.BYTES <= limit) {
      long word = FortranNumbers.eightBytes(buffer, at);
      long belowFourteen = (word - 0x0E0E0E0E0E0E0E0EL) & ~word & 0x8080808080808080L;
      if (belowFourteen == 0) {
        at += Long.BYTES;
      } else {
        at += Long.numberOfTrailingZeros(belowFourteen) >> 3;
        if (buffer[at] == '\n' || buffer[at] == '\r') {
          return at;
        }
        zeros |= buffer[at++] == 0;
      }
    }
    while (at < limit && buffer[at] != '\n' && buffer[at] != '\r') {
      zeros |= buffer[at++] == 0;
    }
    return at;
  }

  /** CR CR LF, from converting a file twice, is one break too. */
  private int breakLength(int at) {
    if (buffer[at] == '\n' || at + 1 == limit) {
      return 1;
    } else if (buffer[at + 1] == '\n') {
      return 2;
    }
    return at + 2 < limit && buffer[at + 1] == '\r' && buffer[at + 2] == '\n' ? 3 : 1;
  }

  private void fill() {
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit >= MAX_LINE) {
      // A machine that crashes can leave a file padded with zeros: that is a cut file.
      exhausted = true;
      if (buffer[limit - 1] == 0) {
        return;
      }
      throw new InputException(
          name,
          number + 1,
          "expected text, found a line of over " + MAX_LINE + " bytes; is this a binary file?");
    } else if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    try {
      int count = in.read(buffer, limit, buffer.length - limit);
      exhausted = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }
}
