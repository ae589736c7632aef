package org.gamessrdm.analysis.ci;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gamessrdm.analysis.strings.ExcitationLists;

/**
 * Where all the lists between two patterns reach some number of L. Every H·c asks the same again,
 * so the answers are kept, as long as they take less room than the lists.
 */
final class Cuts {
  private final ExcitationLists lists;
  private final Map<Integer, int[]> known = new ConcurrentHashMap<>();

  Cuts(ExcitationLists lists) {
    this.lists = lists;
  }

  ExcitationLists lists() {
    return lists;
  }

  /** For each list, where the entries begin whose L has at least this number. */
  int[] at(int number) {
    int[] start = lists.start();
    int[] cut = number == 0 ? start : known.get(number);
    if (cut == null) {
      cut = new int[start.length - 1];
      for (int list = 0; list < cut.length; list++) {
        cut[list] = lists.firstFrom(start[list], start[list + 1], number);
      }
      if ((long) known.size() * cut.length < lists.entries().length) {
        known.put(number, cut);
      }
    }
    return cut;
  }
}
