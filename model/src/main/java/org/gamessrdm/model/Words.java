package org.gamessrdm.model;

import java.util.List;

/** Phrases for messages and captions. */
public final class Words {
  private Words() {}

  /** Such as "1 state" or "3 states". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c". */
  public static String and(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }
}
