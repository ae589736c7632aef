package org.gamessrdm.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetDetector;
import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Text that is being read. Every reader of logs, decks, listings and CSV gets its encoding here.
 * Text that is no Unicode is read as Windows saves Latin-1.
 *
 * @param bytes without a byte-order mark. An ASCII character is one byte, even if the file is in
 *     UTF-16, so that a parser can work on the bytes
 * @param charset of those bytes
 */
public record TextInput(InputStream bytes, Charset charset) {
  /** The encoding is told from so many bytes, which take in a log's title. */
  private static final int LOOK_AHEAD = 1 << 17;

  /** The confidence that the detector has in an encoding for which nothing speaks. */
  private static final int NO_EVIDENCE = 10;

  /** Setting one up takes longer than reading a small file. */
  private static final ThreadLocal<CharsetDetector> DETECTOR =
      ThreadLocal.withInitial(TextInput::unicodeDetector);

  /** Starts to read a stream, which may be a pipe. Closing the result's bytes closes it. */
  public static TextInput of(InputStream in) throws IOException {
    byte[] start = in.readNBytes(LOOK_AHEAD);
    PushbackInputStream whole = new PushbackInputStream(in, start.length + 1);
    whole.unread(start);
    CharsetMatch match = DETECTOR.get().setText(start).detect();
    Charset charset =
        match != null && match.getConfidence() > NO_EVIDENCE
            ? Charset.forName(match.getName())
            : Charset.forName("windows-1252");
    InputStream bytes = whole;
    if (charset.name().startsWith("UTF-16")) {
      Reader wide = new InputStreamReader(whole, charset);
      bytes = ReaderInputStream.builder().setReader(wide).setCharset(UTF_8).get();
      charset = UTF_8;
    }
    return new TextInput(BOMInputStream.builder().setInputStream(bytes).get(), charset);
  }

  /**
   * ICU's detector, confined to Unicode. It tells code pages by the statistics of prose, and so
   * would take the UTF-8 of a table with one "90°" in it for Latin-1.
   */
  @SuppressWarnings("deprecation")
  private static CharsetDetector unicodeDetector() {
    CharsetDetector detector = new CharsetDetector();
    for (String name : CharsetDetector.getAllDetectableCharsets()) {
      detector.setDetectableCharset(name, name.equals("UTF-8") || name.startsWith("UTF-16"));
    }
    return detector;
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
