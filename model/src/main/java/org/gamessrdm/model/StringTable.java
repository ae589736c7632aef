package org.gamessrdm.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Distinct occupation strings of one spin, in ascending order as integers. A string is {@link
 * #words()} longs, and orbital i (from 0) is bit i % 64 of word i / 64.
 */
public final class StringTable {
  private final int orbitals;
  private final int electrons;
  private final int words;
  private final long[] bits;

  /** Takes strings, one after another, that are already distinct and ascending. */
  public StringTable(int orbitals, int electrons, long[] bits) {
    this.orbitals = orbitals;
    this.electrons = electrons;
    this.words = wordsFor(orbitals);
    this.bits = bits;
  }

  /** All C(orbitals, electrons) strings. */
  public static StringTable complete(int orbitals, int electrons) {
    int words = wordsFor(orbitals);
    double count = Combinatorics.binomial(orbitals, electrons);
    long[] bits = new long[Memory.doubles(count * words, "the list of all strings")];
    int[] occupied = new int[electrons];
    Arrays.setAll(occupied, i -> i);
    for (int at = 0; at < bits.length; at += words) {
      for (int orbital : occupied) {
        bits[at + (orbital >> 6)] |= 1L << orbital;
      }
      int e = 0;
      for (; e + 1 < electrons && occupied[e] + 1 == occupied[e + 1]; e++) {
        occupied[e] = e;
      }
      if (electrons > 0) {
        occupied[e]++;
      }
    }
    return new StringTable(orbitals, electrons, bits);
  }

  /** Longs in one string. */
  public static int wordsFor(int orbitals) {
    return (orbitals + 63) >> 6;
  }

  /** The string with these orbitals occupied. */
  public static long[] stringOf(int orbitals, int... occupied) {
    long[] string = new long[wordsFor(orbitals)];
    for (int orbital : occupied) {
      string[orbital >> 6] |= 1L << orbital;
    }
    return string;
  }

  static int compare(long[] left, int leftAt, long[] right, int rightAt, int words) {
    for (int w = words - 1; w >= 0; w--) {
      if (left[leftAt + w] != right[rightAt + w]) {
        return Long.compareUnsigned(left[leftAt + w], right[rightAt + w]);
      }
    }
    return 0;
  }

  public int orbitals() {
    return orbitals;
  }

  public int electrons() {
    return electrons;
  }

  public int words() {
    return words;
  }

  public int size() {
    return bits.length / words;
  }

  public long word(int index, int word) {
    return bits[index * words + word];
  }

  /** A copy of one string. */
  public long[] string(int index) {
    return Arrays.copyOfRange(bits, index * words, (index + 1) * words);
  }

  public boolean hasSameStrings(StringTable other) {
    return orbitals == other.orbitals && Arrays.equals(bits, other.bits);
  }

  public boolean isOccupied(int index, int orbital) {
    return (word(index, orbital >> 6) >>> orbital & 1) != 0;
  }

  /** The occupied orbitals of one string, ascending. */
  public int[] occupied(int index) {
    int[] occupied = new int[electrons];
    int count = 0;
    for (int w = 0; w < words; w++) {
      for (long rest = word(index, w); rest != 0; rest &= rest - 1) {
        occupied[count++] = 64 * w + Long.numberOfTrailingZeros(rest);
      }
    }
    return occupied;
  }

  /** For each string, its highest occupied orbital and the one below that; -1 if it has none. */
  int[][] highestTwo() {
    int[][] highest = new int[size()][];
    for (int index = 0; index < highest.length; index++) {
      BitSet string = BitSet.valueOf(string(index));
      int top = string.length() - 1;
      highest[index] = new int[] {top, top < 0 ? -1 : string.previousSetBit(top - 1)};
    }
    return highest;
  }

  /** One string as 0s and 1s, first orbital leftmost. */
  public String text(int index) {
    char[] text = new char[orbitals];
    for (int orbital = 0; orbital < orbitals; orbital++) {
      text[orbital] = isOccupied(index, orbital) ? '1' : '0';
    }
    return new String(text);
  }

  /** The place of a string, or -1. */
  public int indexOf(long[] string) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compare(bits, middle * words, string, 0, words);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** The place here of each string of another table, or -1. */
  public int[] placesOf(StringTable other) {
    return IntStream.range(0, other.size()).map(s -> indexOf(other.string(s))).toArray();
  }
}
