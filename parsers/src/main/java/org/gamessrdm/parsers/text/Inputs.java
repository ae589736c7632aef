package org.gamessrdm.parsers.text;

import static org.apache.commons.compress.compressors.CompressorStreamFactory.BZIP2;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.GZIP;
import static org.apache.commons.compress.compressors.CompressorStreamFactory.XZ;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/** Opens files, undoing gzip, bzip2 or xz, which are told by content and not by name. */
public final class Inputs {
  /** What a message says of an empty file, after the word "found". */
  public static final String EMPTY =
      "an empty file; whatever was to write it has not started, has failed or had a full disk, so"
          + " write or copy it again";

  /** The formats by the library's name, each with the program that tests it. */
  private static final Map<String, String> FORMATS = Map.of(GZIP, "gzip", BZIP2, "bzip2", XZ, "xz");

  private static final int MARK_BYTES = 12;

  private Inputs() {}

  /** The file's bytes, decompressed. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "expected a file, found a folder");
    }
    try {
      return decompress(Files.newInputStream(file), file.toString());
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /**
   * The stream's bytes, decompressed if need be. Compressed data that is cut short just ends;
   * damaged data makes a read throw {@link InputException}. Closing the result closes {@code in}.
   */
  static InputStream decompress(InputStream in, String name) {
    PushbackInputStream source = new PushbackInputStream(in, MARK_BYTES);
    try {
      byte[] mark = source.readNBytes(MARK_BYTES);
      source.unread(mark);
      // The marks of the library's other formats are so short that a scratch file may start so.
      String format =
          GzipCompressorInputStream.matches(mark, mark.length)
              ? GZIP
              : BZip2CompressorInputStream.matches(mark, mark.length)
                  ? BZIP2
                  : XZUtils.matches(mark, mark.length) ? XZ : null;
      return format == null ? source : new Unpacked(source, format, name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The error for a file that the system would not let us read. */
  public static InputException unreadable(String name, IOException cause) {
    String problem =
        cause instanceof NoSuchFileException
            ? "no such file"
            : cause instanceof AccessDeniedException
                ? "no permission to read it"
                : "cannot be read: " + cause.getMessage();
    InputException error = new InputException(name, problem);
    error.initCause(cause);
    return error;
  }

  /** Unpacked data, which just ends where the file is cut short, and is an error where damaged. */
  private static final class Unpacked extends InputStream {
    /** So many bytes are unpacked whatever the ratio. */
    private static final long FREE_BYTES = 256L << 20;

    /** Logs pack by 5 to 50. Only a few bytes repeated without end pack by this much. */
    private static final int MAX_RATIO = 500;

    /** {@code xz -9} needs 65 MB. */
    private static final int MEMORY_KB =
        (int) Math.min(256 << 10, Runtime.getRuntime().maxMemory() / 2 / 1024);

    /** The read that meets a cut gives nothing, so each read is kept short. */
    private static final int STEP = 1 << 12;

    private final InputStream packed;
    private final String format;
    private final String name;
    private @Nullable InputStream unpacked;
    private long packedBytes;
    private long unpackedBytes;
    private boolean packedEnded;
    private boolean cut;

    Unpacked(InputStream source, String format, String name) {
      this.format = format;
      this.name = name;
      packed =
          new BufferedInputStream(
              new ProxyInputStream(source) {
                @Override
                protected void afterRead(int bytes) {
                  packedEnded |= bytes < 0;
                  packedBytes += Math.max(bytes, 0);
                }

                /** Java 17 fails when a pipe that was opened by name is asked this. */
                @Override
                public int available() {
                  return 0;
                }
              },
              1 << 16);
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int at, int length) {
      try {
        if (unpacked == null) {
          unpacked =
              new CompressorStreamFactory(true, MEMORY_KB)
                  .createCompressorInputStream(format, packed);
        } else if (unpackedBytes > Math.max(FREE_BYTES, MAX_RATIO * packedBytes)) {
          throw new InputException(
              name,
              String.format(
                  "it unpacks to over %s MB and to more than the limit of %s times its size, as no"
                      + " program's output does; if it is sound, unpack it first",
                  FREE_BYTES >> 20, MAX_RATIO));
        }
        int count = cut ? -1 : unpacked.read(into, at, Math.min(length, STEP));
        unpackedBytes += Math.max(count, 0);
        return count;
      } catch (IOException e) {
        cut = packedEnded;
        if (cut) {
          return -1;
        }
        throw new InputException(
            name,
            "its %1$s data cannot be unpacked (%2$s); test it with %1$s -t"
                .formatted(FORMATS.get(format), e.getMessage()));
      }
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(unpacked, packed);
    }
  }
}
