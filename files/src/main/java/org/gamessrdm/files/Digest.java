package org.gamessrdm.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.output.CountingOutputStream;

/**
 * A file's size and checksum, which show whether it is still as it was written. Two CRCs give 64
 * bits at the speed of the disk; they guard against accidents, not against forgery.
 */
record Digest(String text) {
  static Digest of(Path file) throws IOException {
    return of(bytes -> Files.copy(file, bytes), OutputStream.nullOutputStream());
  }

  /** Writes some content to a stream, and gives its digest. */
  static Digest of(OutputFolder.Content<OutputStream> content, OutputStream out)
      throws IOException {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    CountingOutputStream counted =
        new CountingOutputStream(
            new CheckedOutputStream(new CheckedOutputStream(out, first), second));
    content.writeTo(counted);
    long checksum = first.getValue() << 32 | second.getValue();
    return new Digest(counted.getByteCount() + ":" + Long.toHexString(checksum));
  }

  /** Whether there is a plain file with this content. A link is never a file of ours. */
  boolean matches(Path file) {
    try {
      BasicFileAttributes found =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return found.isRegularFile()
          && text.startsWith(found.size() + ":")
          && text.equals(of(file).text);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
