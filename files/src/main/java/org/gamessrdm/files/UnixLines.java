package org.gamessrdm.files;

import java.io.IOException;
import java.io.Reader;

/** Turns CRLF and CR into LF, as one file may mix all three. */
final class UnixLines extends Reader {
  private final Reader in;
  private boolean afterReturn;

  UnixLines(Reader in) {
    this.in = in;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int end = from;
    while (end == from && length > 0) {
      int count = in.read(into, from, length);
      if (count < 0) {
        return -1;
      }
      for (int at = from; at < from + count; at++) {
        char c = into[at];
        if (c != '\n' || !afterReturn) {
          into[end++] = c == '\r' ? '\n' : c;
        }
        afterReturn = c == '\r';
      }
    }
    return end - from;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
