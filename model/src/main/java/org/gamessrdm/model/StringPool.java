package org.gamessrdm.model;

import java.util.Arrays;

/** Numbers distinct occupation strings in the order met: an open-addressing hash set. */
public final class StringPool {
  private final int words;
  private long[] bits;
  private int[] slots = new int[64];
  private int size;

  public StringPool(int orbitals) {
    words = StringTable.wordsFor(orbitals);
    bits = new long[16 * words];
  }

  public int size() {
    return size;
  }

  /** Forgets all strings, in time that follows their number. */
  public void clear() {
    if (slots.length > 64 + 32 * size) {
      slots = new int[64];
    } else {
      Arrays.fill(slots, 0);
    }
    size = 0;
  }

  /** The number of this string, which is copied if it is new. */
  public int intern(long[] string) {
    int mask = slots.length - 1;
    int slot = hash(string, 0) & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if (holds((slots[slot] - 1) * words, string)) {
        return slots[slot] - 1;
      }
    }
    if (size * words == bits.length) {
      bits = Arrays.copyOf(bits, Memory.doubles(2.0 * bits.length, "the list of strings"));
    }
    System.arraycopy(string, 0, bits, size * words, words);
    slots[slot] = ++size;
    if (4 * size > slots.length) {
      rehash();
    }
    return size - 1;
  }

  /** Few strings have more than two words, and a loop over so few is slow to start. */
  private boolean holds(int at, long[] string) {
    return bits[at] == string[0]
        && bits[at + words - 1] == string[words - 1]
        && (words <= 2 || Arrays.equals(bits, at, at + words, string, 0, words));
  }

  /** The strings in canonical order; {@code rank[n]} is set to the place of string number n. */
  public StringTable sorted(int orbitals, int electrons, int[] rank) {
    Integer[] order = new Integer[size];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (a, b) -> StringTable.compare(bits, a * words, bits, b * words, words));
    long[] sorted = new long[size * words];
    for (int i = 0; i < size; i++) {
      rank[order[i]] = i;
      System.arraycopy(bits, order[i] * words, sorted, i * words, words);
    }
    return new StringTable(orbitals, electrons, sorted);
  }

  private void rehash() {
    slots = new int[2 * slots.length];
    int mask = slots.length - 1;
    for (int i = 0; i < size; i++) {
      int slot = hash(bits, i * words) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = i + 1;
    }
  }

  private int hash(long[] source, int at) {
    long hash = mixed(source[at]) + source[at + words - 1];
    for (int w = 1; w < words - 1; w++) {
      hash = mixed(hash) + source[at + w];
    }
    return (int) mixed(mixed(hash));
  }

  private static long mixed(long bits) {
    long product = bits * 0x9E3779B97F4A7C15L;
    return product ^ product >>> 32;
  }

  /** A copy of the string of this number. */
  public long[] string(int number) {
    return Arrays.copyOfRange(bits, number * words, (number + 1) * words);
  }
}
