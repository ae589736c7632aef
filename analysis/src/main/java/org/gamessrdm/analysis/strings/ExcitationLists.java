package org.gamessrdm.analysis.strings;

import java.util.Arrays;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/**
 * The single excitations j → l, with j = l among them, that lead from one set of strings to
 * another.
 *
 * @param orbitalPairs triangle(j,l) for each pair of orbitals that has some, ascending
 * @param start for each orbital pair, where its four {@link #list}s begin in {@code places}
 * @param places two numbers an excitation: the place of each string in its set, times {@link #STEP}
 */
public record ExcitationLists(int[] orbitalPairs, int[] start, int[] places) {
  public static final int LISTS = 4;

  /** The kernels lay so many coefficients side by side for each string. */
  public static final int STEP = 8;

  /** Which of the four lists of its orbital pair holds an excitation j → l of this phase. */
  public static int list(int j, int l, boolean negative) {
    return (negative ? 2 : 0) + (j < l ? 1 : 0);
  }

  /** Where the four lists of two orbitals are in {@code start}; negative if they have none. */
  public int listsOf(int j, int l) {
    return LISTS * Arrays.binarySearch(orbitalPairs, Combinatorics.triangle(j, l));
  }

  /** Where a list's excitations begin that lead to this place or a later one. Each list ascends. */
  public int firstFrom(int list, int place) {
    int low = start[list] / 2;
    int high = place == 0 ? low : start[list + 1] / 2;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (places[2 * middle + 1] < place * STEP) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }

  /** Finds the lists between sets of the strings of one table. */
  public static final class Finder {
    private final Annihilations singles;
    private final int electrons;
    private final int[] placeOfString;

    /** For each list of each orbital pair, its length and then its end; zero between searches. */
    private final int[] ends;

    private final int[] pairsMet;
    private int pairs;
    private double bytes;

    /** Orbital i counts as number {@code place[i]}. */
    public Finder(StringTable strings, int[] place) {
      singles = Annihilations.of(strings, place, 1);
      electrons = strings.electrons();
      placeOfString = new int[strings.size()];
      Arrays.fill(placeOfString, -1);
      pairsMet = new int[Combinatorics.triangle(Arrays.stream(place).max().orElse(0) + 1, 0)];
      ends = new int[LISTS * pairsMet.length];
    }

    /** From one ascending set of strings to another. */
    public ExcitationLists between(int[] source, int[] target) {
      boolean backwards = source.length > target.length;
      int[] few = backwards ? target : source;
      int[] many = backwards ? source : target;
      for (int n = 0; n < many.length; n++) {
        placeOfString[many[n]] = n;
      }
      pairs = 0;
      for (int n = 0; n < few.length; n++) {
        visit(few[n], n, backwards, pairsMet);
      }
      ExcitationLists lists = layOut();
      for (int n = 0; n < few.length; n++) {
        visit(few[n], n, backwards, lists.places);
      }
      for (int pair : lists.orbitalPairs) {
        Arrays.fill(ends, LISTS * pair, LISTS * (pair + 1), 0);
      }
      for (int string : many) {
        placeOfString[string] = -1;
      }
      return lists;
    }

    /** Stores the excitations of one string, or only counts them if given {@code pairsMet}. */
    private void visit(int string, int own, boolean backwards, int[] places) {
      for (int way = string * electrons; way < (string + 1) * electrons; way++) {
        int group = singles.groupOfWay(way);
        int j = singles.labelOfWay(way);
        for (int v = singles.start(group); v < singles.start(group + 1); v++) {
          int other = placeOfString[singles.tag(v)];
          if (other < 0) {
            continue;
          }
          int l = singles.label(v);
          int first = LISTS * Combinatorics.triangle(j, l);
          boolean negative = singles.signOfWay(way) != singles.sign(v);
          int list = first + (backwards ? list(l, j, negative) : list(j, l, negative));
          if (places != pairsMet) {
            places[ends[list] + (backwards ? 1 : 0)] = own * STEP;
            places[ends[list] + (backwards ? 0 : 1)] = other * STEP;
          } else if ((ends[first] | ends[first + 1] | ends[first + 2] | ends[first + 3]) == 0) {
            pairsMet[pairs++] = first / LISTS;
          }
          ends[list] += 2;
        }
      }
    }

    /** Makes room for the lists that were counted, and sets the end of each to its start. */
    private ExcitationLists layOut() {
      int[] orbitalPairs = Arrays.copyOf(pairsMet, pairs);
      Arrays.sort(orbitalPairs);
      int[] start = new int[LISTS * pairs + 1];
      double length = 0;
      for (int n = 0; n < LISTS * pairs; n++) {
        int list = LISTS * orbitalPairs[n / LISTS] + n % LISTS;
        length += ends[list];
        start[n + 1] = start[n] + ends[list];
        ends[list] = start[n];
      }
      String what = "the table of excitations among these determinants";
      bytes += 128 + 4 * (start.length + length);
      Memory.require(bytes, what);
      return new ExcitationLists(orbitalPairs, start, new int[Memory.doubles(length, what)]);
    }
  }
}
