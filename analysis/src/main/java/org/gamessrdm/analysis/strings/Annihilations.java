package org.gamessrdm.analysis.strings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Every way to take k electrons from some strings, grouped by the (N−k)-electron string that is
 * left. With k = 1, the strings 110 and 101 (first orbital leftmost) give the groups 010: {+a₀
 * 110}, 100: {−a₁ 110, −a₂ 101} and 001: {+a₀ 101}.
 *
 * <p>Add strings, call {@link #group}, then read the members {@code start(g)} to {@code start(g +
 * 1) - 1} of each group g, which keep the order of their strings. Or read string by string: the nth
 * that was added has the {@link #ways} that are numbered from {@code n * ways()}.
 */
public final class Annihilations {
  /** About the most memory that one member takes. */
  public static final int BYTES_EACH = 48;

  private final StringTable table;
  private final int taken;

  /** What an orbital adds to a label, if it is the lowest, second lowest, ... of those taken. */
  private final int[][] labels;

  private final int labelCount;
  private final long[] scratch;
  private final int[] occupied;
  private final StringPool pool;
  private long[] fetched = new long[0];
  private int size;
  private int[] groupOf = new int[16];
  private long[] added = new long[16];
  private long[] members = new long[0];
  private int[] start = new int[0];

  /** For strings of this table, in whose labels orbital i counts as number {@code place[i]}. */
  public Annihilations(StringTable table, int[] place, int taken) {
    this.table = table;
    this.taken = taken;
    labels = new int[taken][place.length];
    for (int n = 0; n < taken; n++) {
      for (int orbital = 0; orbital < place.length; orbital++) {
        labels[n][orbital] = (int) Combinatorics.binomial(Math.max(0, place[orbital]), n + 1);
      }
    }
    labelCount = (int) Combinatorics.binomial(Arrays.stream(place).max().orElse(-1) + 1, taken);
    scratch = new long[table.words()];
    occupied = new int[table.electrons()];
    pool = new StringPool(table.orbitals());
  }

  /**
   * Prepares to take electrons from the strings of a table, with the orbitals in their own order.
   */
  public Annihilations(StringTable table, int taken) {
    this(table, IntStream.range(0, table.orbitals()).toArray(), taken);
  }

  /** Those of a whole table, in which a member's tag is the number of its string. */
  public static Annihilations of(StringTable table, int[] place, int taken) {
    Annihilations all = new Annihilations(table, place, taken);
    for (int s = 0; s < table.size(); s++) {
      all.add(s, s);
    }
    all.group();
    return all;
  }

  /** Forgets all strings. */
  public void clear() {
    pool.clear();
    size = 0;
  }

  /** Adds one string, marked with a tag of the caller's. */
  public void add(int string, int tag) {
    for (int w = 0; w < scratch.length; w++) {
      scratch[w] = table.word(string, w);
    }
    addScratch(tag);
  }

  /** Adds strings, tagged from 0. All are fetched first, so that their cache misses overlap. */
  public void addAll(int[] strings, int count) {
    int words = scratch.length;
    if (fetched.length < count * words) {
      fetched = new long[strings.length * words];
    }
    for (int w = 0; w < words; w++) {
      for (int n = 0; n < count; n++) {
        fetched[n * words + w] = table.word(strings[n], w);
      }
    }
    for (int n = 0; n < count; n++) {
      for (int w = 0; w < words; w++) {
        scratch[w] = fetched[n * words + w];
      }
      addScratch(n);
    }
  }

  private void addScratch(int tag) {
    int count = 0;
    for (int w = 0; w < scratch.length; w++) {
      for (long rest = scratch[w]; rest != 0; rest &= rest - 1) {
        occupied[count++] = 64 * w + Long.numberOfTrailingZeros(rest);
      }
    }
    if (taken == 0) {
      note(tag, 0, 0);
    } else {
      // Bringing electrons e < f < ... to the front takes e + (f − 1) + ... swaps.
      take(taken - 1, count, tag, 0, taken * (taken - 1) / 2);
    }
  }

  /** Takes one of the lowest {@code below} electrons, and then {@code more} of those under it. */
  private void take(int more, int below, int tag, int label, int swaps) {
    for (int e = more; e < below; e++) {
      int orbital = occupied[e];
      scratch[orbital >> 6] ^= 1L << orbital;
      if (more == 0) {
        note(tag, label + labels[0][orbital], swaps + e);
      } else {
        take(more - 1, e, tag, label + labels[more][orbital], swaps + e);
      }
      scratch[orbital >> 6] ^= 1L << orbital;
    }
  }

  private void note(int tag, int label, int swaps) {
    if (size == added.length) {
      int room = Memory.doubles(2.0 * size, "grouping the determinants");
      added = Arrays.copyOf(added, room);
      groupOf = Arrays.copyOf(groupOf, room);
    }
    groupOf[size] = pool.intern(scratch);
    added[size++] = (long) tag << 32 | (long) label << 1 | (swaps & 1);
  }

  /** Sorts what was added into its groups. */
  public void group() {
    int groups = groups();
    if (members.length < size) {
      members = new long[size];
    }
    if (start.length < groups + 2) {
      start = new int[groups + 2];
    }
    Arrays.fill(start, 0, groups + 2, 0);
    for (int n = 0; n < size; n++) {
      start[groupOf[n] + 2]++;
    }
    for (int g = 0; g < groups; g++) {
      start[g + 2] += start[g + 1];
    }
    for (int n = 0; n < size; n++) {
      members[start[groupOf[n] + 1]++] = added[n];
    }
  }

  public int groups() {
    return pool.size();
  }

  /** How many pairs of members share a group, each member with itself included. */
  public double pairs() {
    double pairs = 0;
    for (int g = 0; g < groups(); g++) {
      pairs += SymmetricMatrix.length(size(g));
    }
    return pairs;
  }

  public int start(int group) {
    return start[group];
  }

  public int size(int group) {
    return start[group + 1] - start[group];
  }

  public int tag(int member) {
    return (int) (members[member] >> 32);
  }

  /**
   * What was taken: orbital i has label i, and the orbitals i &lt; j have C(j,2) + i, and so on.
   */
  public int label(int member) {
    return (int) members[member] >> 1;
  }

  /** All labels are below this. */
  public int labels() {
    return labelCount;
  }

  /** The phase of taking it, ±1. */
  public int sign(int member) {
    return 1 - 2 * ((int) members[member] & 1);
  }

  /** How many members each string gives. */
  public int ways() {
    return (int) Combinatorics.binomial(occupied.length, taken);
  }

  public int groupOfWay(int way) {
    return groupOf[way];
  }

  public int labelOfWay(int way) {
    return (int) added[way] >> 1;
  }

  public int signOfWay(int way) {
    return 1 - 2 * ((int) added[way] & 1);
  }
}
