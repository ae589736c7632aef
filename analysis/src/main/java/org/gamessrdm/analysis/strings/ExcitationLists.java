package org.gamessrdm.analysis.strings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/**
 * The single excitations L + j → L + l, with j = l among them, that lead from one set of strings to
 * another.
 *
 * @param orbitalPairs triangle(j,l) for each pair of orbitals that has some, ascending
 * @param start for each orbital pair, where its excitations of phase +1 begin in {@code entries},
 *     and where those of phase −1 do
 * @param entries {@link #ENTRY} numbers an excitation: the place of each string in its set, and
 *     twice the number of L, plus 1 if j &lt; l. In each list L ascends
 */
public record ExcitationLists(int[] orbitalPairs, int[] start, int[] entries) {
  public static final int LISTS = 2;
  public static final int ENTRY = 3;

  /** Where the two lists of two orbitals are in {@code start}; negative if they have none. */
  public int listsOf(int j, int l) {
    return LISTS * Arrays.binarySearch(orbitalPairs, Combinatorics.triangle(j, l));
  }

  /** Where the entries begin, in a stretch of one list, whose L has at least this number. */
  public int firstFrom(int from, int to, int number) {
    if (from == to || entries[to - 1] < 2 * number) {
      return to;
    }
    int low = from;
    for (int count = (to - from) / ENTRY; count > 1; count -= count / 2) {
      int step = ENTRY * (count / 2);
      // The sign bit takes the place of a branch, which the processor could not foresee.
      low += step & ((entries[low + step - 1] - 2 * number) >> 31);
    }
    return low;
  }

  /** Finds the lists between sets of the strings of one table. */
  public static final class Finder {
    private final Annihilations singles;
    private final int electrons;
    private final int[] placeOfString;
    private int[] numberOfGroup;

    /** For each list of each orbital pair, its length and then its end; zero between searches. */
    private final int[] ends;

    private final int[] pairsMet;
    private int pairs;
    private double bytes;

    /** Orbital i counts as number {@code place[i]}. */
    public Finder(StringTable strings, int[] place) {
      singles = Annihilations.of(strings, place, 1);
      electrons = strings.electrons();
      numberOfGroup = IntStream.range(0, singles.groups()).toArray();
      placeOfString = new int[strings.size()];
      Arrays.fill(placeOfString, -1);
      pairsMet = new int[Combinatorics.triangle(Arrays.stream(place).max().orElse(0) + 1, 0)];
      ends = new int[LISTS * pairsMet.length];
    }

    /** The number of the string L that is left when this orbital is emptied. */
    public int numberWithout(int string, int orbital) {
      int way = string * electrons;
      while (singles.labelOfWay(way) != orbital) {
        way++;
      }
      return singles.groupOfWay(way);
    }

    /** How many strings L there are. */
    public int numbers() {
      return singles.groups();
    }

    /** In the lists that are found from now on, string L has {@code numbers[L]} as its number. */
    public void renumber(int[] numbers) {
      numberOfGroup = numbers;
    }

    /** From one set of strings to another. */
    public ExcitationLists between(int[] source, int[] target) {
      return find(source, target, true);
    }

    /** Those with j ≥ l among all strings. The others are the same, read backwards. */
    public ExcitationLists downwards() {
      int[] all = IntStream.range(0, placeOfString.length).toArray();
      return find(all, all, false);
    }

    private ExcitationLists find(int[] source, int[] target, boolean upwardsToo) {
      boolean backwards = source.length > target.length;
      int[] few = backwards ? target : source;
      int[] many = backwards ? source : target;
      for (int n = 0; n < many.length; n++) {
        placeOfString[many[n]] = n;
      }
      long[] ways = waysByGroup(few);
      pairs = 0;
      for (long way : ways) {
        visit(few, (int) way, backwards, upwardsToo, pairsMet);
      }
      ExcitationLists lists = layOut();
      for (long way : ways) {
        visit(few, (int) way, backwards, upwardsToo, lists.entries);
      }
      for (int pair : lists.orbitalPairs) {
        Arrays.fill(ends, LISTS * pair, LISTS * (pair + 1), 0);
      }
      for (int string : many) {
        placeOfString[string] = -1;
      }
      return lists;
    }

    /** For each electron of these strings, its L in the high half and its number in the low. */
    private long[] waysByGroup(int[] strings) {
      long[] ways = new long[strings.length * electrons];
      for (int n = 0; n < ways.length; n++) {
        int way = strings[n / electrons] * electrons + n % electrons;
        ways[n] = (long) numberOfGroup[singles.groupOfWay(way)] << Integer.SIZE | n;
      }
      Arrays.sort(ways);
      return ways;
    }

    /** Stores the excitations of one electron, or only counts them if given {@code pairsMet}. */
    private void visit(
        int[] strings, int electron, boolean backwards, boolean upwardsToo, int[] entries) {
      int own = electron / electrons;
      int way = strings[own] * electrons + electron % electrons;
      int group = singles.groupOfWay(way);
      int j = singles.labelOfWay(way);
      for (int v = singles.start(group); v < singles.start(group + 1); v++) {
        int other = placeOfString[singles.tag(v)];
        int l = singles.label(v);
        boolean upwards = backwards ? l < j : j < l;
        if (other < 0 || (upwards && !upwardsToo)) {
          continue;
        }
        int first = LISTS * Combinatorics.triangle(j, l);
        int list = first + (singles.signOfWay(way) == singles.sign(v) ? 0 : 1);
        if (entries != pairsMet) {
          entries[ends[list]] = backwards ? other : own;
          entries[ends[list] + 1] = backwards ? own : other;
          entries[ends[list] + 2] = 2 * numberOfGroup[group] + (upwards ? 1 : 0);
        } else if ((ends[first] | ends[first + 1]) == 0) {
          pairsMet[pairs++] = first / LISTS;
        }
        ends[list] += ENTRY;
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
