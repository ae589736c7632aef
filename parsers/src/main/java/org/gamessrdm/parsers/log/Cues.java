package org.gamessrdm.parsers.log;

import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * Tells from the first bytes of a line what to do with it.
 *
 * <p>A phrase matches the start of a line, whatever the blanks and any leading {@code - * .}. In a
 * phrase, {@code %} stands for digits and a final {@code ~} for the end of the line.
 */
final class Cues {
  private static final int BUCKETS = 1 << 9;

  /** What a line tells of the table before it. */
  enum Role {
    /** The program went on, so the table is whole. */
    PROGRESS,
    /** The run failed or another began: the table may have been cut. */
    BREAK,
    /** A remark on the next state, which does not end the block. */
    REMARK,
    /** The heading of a state. */
    STATE
  }

  /** A phrase and its action; {@code next} is the next cue of its bucket. */
  record Cue(String phrase, Role role, Runnable action, @Nullable Cue next) {}

  private final @Nullable Cue[] buckets = new Cue[BUCKETS];

  /** Most lines are rows of numbers, and are dismissed by their first byte. */
  private final boolean[] initials = new boolean[1 << Byte.SIZE];

  void on(Role role, Runnable action, String... phrases) {
    for (String phrase : phrases) {
      int bucket = bucket(phrase.charAt(0), phrase.charAt(phrase.charAt(1) == ' ' ? 2 : 1));
      initials[phrase.charAt(0)] = true;
      buckets[bucket] = new Cue(phrase, role, action, buckets[bucket]);
    }
  }

  /** The cue of the cursor's line, if it has one. */
  @Nullable Cue of(LineCursor line) {
    byte[] bytes = line.bytes();
    int end = line.end();
    int at = line.first();
    while (at < end && isDecoration(bytes[at])) {
      at++;
    }
    if (end - at < 2 || !initials[bytes[at] & 0xFF]) {
      return null;
    }
    byte second = bytes[FortranNumbers.skipBlanks(bytes, at + 1, end)];
    for (Cue cue = buckets[bucket(bytes[at], second)]; cue != null; cue = cue.next) {
      if (matches(cue.phrase, bytes, at, end)) {
        return cue;
      }
    }
    return null;
  }

  private static boolean matches(String phrase, byte[] bytes, int from, int end) {
    int at = from;
    for (int i = 0; i < phrase.length(); i++) {
      char expected = phrase.charAt(i);
      if (expected == ' ') {
        continue;
      } else if (at < end && bytes[at] == expected) {
        at++;
        continue;
      }
      at = FortranNumbers.skipBlanks(bytes, at, end);
      if (at == end) {
        return expected == '~';
      } else if (expected == '%' && FortranNumbers.isDigit(bytes[at])) {
        at = FortranNumbers.digitsEnd(bytes, at, end);
      } else if (bytes[at++] != expected) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDecoration(byte b) {
    return b == '-' || b == '*' || b == '.' || b == ' ';
  }

  private static int bucket(int first, int second) {
    return (31 * first + second) & (BUCKETS - 1);
  }
}
