package org.gamessrdm.parsers.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gamessrdm.model.InputException;

/** Opens files, undoing gzip, bzip2 or xz, which are told by content and not by name. */
public final class Inputs {
  /** To follow "found". */
  public static final String EMPTY =
      "an empty file; whatever was to write it has not started, has failed or had a full disk, so"
          + " write or copy it again";

  private static final int MAGIC_BYTES = 10;

  private Inputs() {}

  /** The file's bytes, decompressed. The stream is not buffered. */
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
    try {
      PushbackInputStream source = new PushbackInputStream(in, MAGIC_BYTES);
      byte[] head = source.readNBytes(MAGIC_BYTES);
      source.unread(head);
      Compression kind = Compression.of(head);
      return kind == null ? source : new Decompressed(source, kind, name);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** The error for a file that the system would not let us read. */
  public static InputException unreadable(String name, IOException cause) {
    String problem;
    if (cause instanceof NoSuchFileException) {
      problem = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      problem = "no permission to read it";
    } else {
      problem = "cannot be read: " + cause.getMessage();
    }
    InputException error = new InputException(name, problem);
    error.initCause(cause);
    return error;
  }
}
