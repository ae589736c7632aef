package org.gamessrdm.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups of atoms as a user lists them, numbered from 1 as in the log. Commas part the groups, and
 * plus signs join the pieces of one: {@code 1-3+7,4-6}.
 */
public record Fragments(List<Numbers> groups) {
  public static final Fragments NONE = new Fragments(List.of());

  /** Reads a list in which no atom is in two groups. */
  public static Fragments parse(String text) {
    List<Numbers> groups = new ArrayList<>();
    for (String part : text.replace('–', '-').split(",", -1)) {
      if (!part.matches("(?: *\\d{1,9} *(?:- *\\d{1,9} *)?(?:\\+(?!$)|$))+")) {
        throw new IllegalArgumentException(
            "expected groups of atoms such as 1-6,7-12 or 1+3-5,2, found '" + text + "'");
      }
      Numbers group = Numbers.parse(part.replace('+', ','));
      groups.forEach(earlier -> requireApart(earlier, group));
      groups.add(group);
    }
    return new Fragments(List.copyOf(groups));
  }

  private static void requireApart(Numbers one, Numbers other) {
    for (Numbers.Range a : one.ranges()) {
      for (Numbers.Range b : other.ranges()) {
        int atom = Math.max(a.first(), b.first());
        if (atom <= Math.min(a.last(), b.last())) {
          throw new IllegalArgumentException(
              "expected each atom in one group, found atom " + atom + " in two");
        }
      }
    }
  }

  /** The highest number of an atom; 0 if there are no groups. */
  public int lastAtom() {
    return groups.stream().mapToInt(Numbers::last).max().orElse(0);
  }

  /** Each group's atoms from 0. Those of so many atoms that are in none make one more group. */
  public List<int[]> members(int atoms) {
    List<int[]> members = new ArrayList<>();
    for (Numbers group : groups) {
      members.add(IntStream.range(0, atoms).filter(atom -> group.contains(atom + 1)).toArray());
    }
    int[] rest =
        IntStream.range(0, atoms)
            .filter(atom -> groups.stream().noneMatch(group -> group.contains(atom + 1)))
            .toArray();
    if (!groups.isEmpty() && rest.length > 0) {
      members.add(rest);
    }
    return members;
  }
}
