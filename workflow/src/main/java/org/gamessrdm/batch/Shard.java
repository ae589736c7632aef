package org.gamessrdm.batch;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.gamessrdm.batch.Archive.Entry;

/** One of {@code count} parts of an archive, from 1. A job's part depends on its name alone. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher match = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    if (match.matches()) {
      Shard shard = new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new IllegalArgumentException(
        "expected I/N with I from 1 to N, such as 3/16, found '" + text + "'");
  }

  /** Whether a job falls to this part. */
  public boolean holds(Entry entry) {
    CRC32 hash = new CRC32();
    hash.update(entry.place().toString().getBytes(StandardCharsets.UTF_8));
    // A checksum is linear, so names that differ in a digit or two need mixing.
    return ((hash.getValue() * 0x9E3779B97F4A7C15L) >>> 33) % count == index - 1;
  }
}
