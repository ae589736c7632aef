package org.gamessrdm.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Text that is being read. Every reader of logs, decks, listings and CSV gets its encoding here.
 *
 * @param bytes without a byte-order mark. An ASCII character is one byte, even if the file is in
 *     UTF-16, so that a parser can work on the bytes
 * @param charset of those bytes
 */
public record TextInput(InputStream bytes, Charset charset) {
  /** The encoding is told from so many bytes, which take in a log's title. */
  private static final int LOOK_AHEAD = 1 << 17;

  /** Starts to read a stream, which may be a pipe. Closing the result's bytes closes it. */
  public static TextInput of(InputStream in) throws IOException {
    byte[] start = in.readNBytes(LOOK_AHEAD);
    PushbackInputStream whole = new PushbackInputStream(in, start.length + 1);
    whole.unread(start);
    BOMInputStream bytes =
        BOMInputStream.builder()
            .setInputStream(whole)
            .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    Charset charset = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : unmarked(start);
    if (!charset.name().startsWith("UTF-16")) {
      return new TextInput(bytes, charset);
    }
    Reader wide = new InputStreamReader(bytes, charset);
    return new TextInput(
        ReaderInputStream.builder().setReader(wide).setCharset(UTF_8).get(), UTF_8);
  }

  /**
   * UTF-16 shows by its zero bytes, and text that is no UTF-8 is as Windows saves it. A statistical
   * detector will not do: our files have so few accents that juniversalchardet takes UTF-8's "¹A1"
   * for Thai, and ICU4J takes its "90°" for Latin-1.
   */
  private static Charset unmarked(byte[] start) {
    String first = new String(start, 0, Math.min(start.length, 4), ISO_8859_1);
    if (first.matches("([^\0]\0){2}|(\0[^\0]){2}")) {
      return start[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    CharBuffer room = CharBuffer.allocate(start.length);
    boolean malformed = UTF_8.newDecoder().decode(ByteBuffer.wrap(start), room, false).isError();
    return malformed ? Charset.forName("windows-1252") : UTF_8;
  }

  /** The characters. Closing the reader closes the stream. */
  public Reader reader() {
    return new InputStreamReader(bytes, charset);
  }

  /** Whether the text is not Unicode, so that its letters beyond ASCII rest on a guess. */
  public boolean isCodePageGuessed() {
    return !charset.equals(UTF_8);
  }
}
