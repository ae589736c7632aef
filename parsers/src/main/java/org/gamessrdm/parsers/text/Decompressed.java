package org.gamessrdm.parsers.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/** A decompressing stream that tells data cut short, which just ends, from damaged data. */
final class Decompressed extends InputStream {
  /** So many bytes are unpacked whatever the ratio. */
  static final long FREE_BYTES = 256L << 20;

  /** Logs pack by 5 to 50. Only a few bytes repeated without end pack by this much. */
  static final int MAX_RATIO = 500;

  private final Source source;
  private final Compression kind;
  private final String name;
  private @Nullable InputStream decoded;
  private boolean cut;
  private long unpacked;

  Decompressed(InputStream in, Compression kind, String name) {
    this.source = new Source(in);
    this.kind = kind;
    this.name = name;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int at, int length) {
    try {
      if (decoded == null && !cut) {
        decoded = kind.decode(source);
      }
      return counted(cut || decoded == null ? -1 : decoded.read(into, at, length));
    } catch (IOException e) {
      if (!source.ended) {
        String format = kind.name().toLowerCase(Locale.ROOT);
        throw new InputException(
            name,
            "its "
                + format
                + " data cannot be unpacked ("
                + e.getMessage()
                + "); test it with "
                + format
                + " -t");
      }
      cut = true;
      return -1;
    }
  }

  private int counted(int bytes) {
    unpacked += Math.max(bytes, 0);
    if (unpacked > FREE_BYTES && unpacked > MAX_RATIO * source.packed) {
      throw new InputException(
          name,
          "it unpacks to over "
              + (FREE_BYTES >> 20)
              + " MB and to more than the limit of "
              + MAX_RATIO
              + " times its size, as no program's output does; if it is sound, unpack it first");
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    (decoded == null ? source : decoded).close();
  }

  /** Counts the compressed bytes, and notes when they run out. */
  private static final class Source extends java.io.FilterInputStream {
    private boolean ended;
    private long packed;

    Source(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      noted(value < 0 ? -1 : 1);
      return value;
    }

    @Override
    public int read(byte[] into, int at, int length) throws IOException {
      return noted(in.read(into, at, length));
    }

    /** Never 0, or gzip would not look for a further member in a pipe. */
    @Override
    public int available() {
      return ended ? 0 : 1;
    }

    private int noted(int result) {
      ended |= result < 0;
      packed += Math.max(result, 0);
      return result;
    }
  }
}
