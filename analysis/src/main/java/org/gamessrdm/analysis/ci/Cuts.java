package org.gamessrdm.analysis.ci;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.jspecify.annotations.Nullable;

/**
 * Each list of excitations between two patterns of strings is sorted by the number of the string L
 * that is left when the electron is taken out. This finds where each list reaches a given number,
 * so that a task can work on one range of L. Every H·c asks for the same numbers, so the answers
 * for long lists are kept, while they take less room than the lists.
 */
final class Cuts {
  /** An irregular space has a great many short lists, which are soon searched. */
  private static final int LONG = 256 * ExcitationLists.ENTRY;

  private final ExcitationLists lists;
  private final @Nullable Map<Integer, int[]> known;

  Cuts(ExcitationLists lists) {
    this.lists = lists;
    known = lists.entries().length < LONG ? null : new ConcurrentHashMap<>();
  }

  ExcitationLists lists() {
    return lists;
  }

  /** For each list, where the entries begin whose L has at least this number. */
  int[] at(int number) {
    int[] start = lists.start();
    int[] cut = number == 0 ? start : known == null ? null : known.get(number);
    if (cut == null) {
      cut = new int[start.length - 1];
      for (int list = 0; list < cut.length; list++) {
        cut[list] = lists.firstFrom(start[list], start[list + 1], number);
      }
      if (known != null && (long) known.size() * cut.length < lists.entries().length) {
        known.put(number, cut);
      }
    }
    return cut;
  }
}
