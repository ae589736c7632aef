package org.gamessrdm.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A file's size and checksum, which show whether it is still as it was written. Two CRCs give 64
 * bits at the speed of the disk; they guard against accidents, not against forgery.
 */
public record Digest(String text) {
  private static final int BUFFER = 1 << 14;

  public static Digest of(Path file) throws IOException {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    long size = 0;
    byte[] buffer = new byte[BUFFER];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        first.update(buffer, 0, count);
        second.update(buffer, 0, count);
        size += count;
      }
    }
    return new Digest(size + ":" + Long.toHexString(first.getValue() << 32 | second.getValue()));
  }

  /** Whether there is a plain file with this content. A link is never a file of ours. */
  public boolean matches(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && text.startsWith(Files.size(file) + ":")
          && text.equals(of(file).text);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
