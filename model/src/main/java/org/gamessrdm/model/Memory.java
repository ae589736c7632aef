package org.gamessrdm.model;

import java.util.Locale;

/** Refuses work that the heap cannot hold, before anything is allocated. */
public final class Memory {
  /** The longest array that every JVM allows. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private static final double GIB = 1 << 30;

  /** The share of the heap that long-lived arrays can fill. */
  private static final double USABLE = 0.75;

  /** Past 16 TB, advice to raise the heap helps nobody. */
  private static final double LARGEST_MACHINE = 16_384 * GIB;

  private Memory() {}

  /** Whether the heap can hold this much. */
  public static boolean fits(double bytes) {
    double heap = USABLE * (double) Runtime.getRuntime().maxMemory();
    HeapShare.book(bytes, heap);
    return bytes <= heap;
  }

  /** Throws unless {@code bytes} fit; {@code what} is the subject of the message. */
  public static void require(double bytes, String what) {
    if (bytes > LARGEST_MACHINE) {
      throw outOfReach(bytes, what);
    } else if (!fits(bytes)) {
      HeapShare.refuse();
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s needs %.3g GB of memory and the heap is %.3g GB; set GAMESS_RDM_HEAP=%.0fg on a"
                  + " machine that has it",
              what,
              bytes / GIB,
              (double) Runtime.getRuntime().maxMemory() / GIB,
              Math.ceil(bytes / USABLE / GIB)));
    }
  }

  /** The length of an array of doubles, if one that long can be made. */
  public static int doubles(double count, String what) {
    if (8 * count > LARGEST_MACHINE) {
      throw outOfReach(8 * count, what);
    } else if (count > MAX_ARRAY) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "%s needs %.3g GB of memory in one array, and the limit is 16 GB",
              what,
              8 * count / GIB));
    }
    require(8 * count, what);
    return (int) count;
  }

  private static TooLargeException outOfReach(double bytes, String what) {
    return new TooLargeException(
        String.format(
            Locale.ROOT,
            "%s needs %.1e GB of memory, which is out of reach of any machine; take fewer active"
                + " orbitals",
            what,
            bytes / GIB));
  }
}
