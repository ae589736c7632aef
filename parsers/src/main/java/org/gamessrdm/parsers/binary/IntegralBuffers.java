package org.gamessrdm.parsers.binary;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.gamessrdm.model.Tensor;

/**
 * The records of labelled values in F08, F09 and F15: a count, negative in the last record, then
 * room for all the labels, then room for all the values.
 */
final class IntegralBuffers {
  /** Far above any NINTMX in use; the default makes records of 180 kB. */
  static final int MAX_BYTES = 1 << 26;

  /** No integral comes near this, even over the tightest functions. */
  private static final double MAX_VALUE = 1e7;

  private IntegralBuffers() {}

  /**
   * Visits the values up to the last buffer, whose first record has been started.
   *
   * @return whether the labels were of 16 bits an index, as for large bases, and not of 8
   */
  static boolean read(Records records, int length, int orbitals, Tensor.Visitor visitor) {
    int room = length - Long.BYTES;
    if (length > MAX_BYTES || room < 16 || room % 8 != 0) {
      throw room % 12 == 8 && room > 0
          ? records.error(
              "was written with 4-byte integers, which is not read; rerun with a 64-bit GAMESS,"
                  + " or use the log alone")
          : records.damaged("should be a buffer of integrals, but has " + length + " bytes");
    }
    ByteBuffer buffer = records.bytes();
    // The length can fit both layouts, but only a wide label starts with a zero byte.
    boolean wide = room % 16 == 0 && buffer.getLong(Long.BYTES) >>> 56 == 0;
    int capacity = room / (wide ? 16 : 12);
    int values = length - Double.BYTES * capacity;
    int bits = wide ? 16 : 8;
    int mask = (1 << bits) - 1;
    while (true) {
      long count = buffer.getLong(0);
      if (count > capacity || count < -capacity) {
        throw records.damaged("has room for " + capacity + " integrals but counts " + count);
      }
      for (int n = 0; n < Math.abs((int) count); n++) {
        // Of two narrow labels in a word, the first is in the high half.
        long label = wide ? buffer.getLong(8 + 8 * n) : buffer.getInt(8 + 4 * (n ^ 1));
        int i = (int) (label >> (3 * bits)) & mask;
        int j = (int) (label >> (2 * bits)) & mask;
        int k = (int) (label >> bits) & mask;
        int l = (int) label & mask;
        double value = buffer.getDouble(values + Double.BYTES * n);
        if (Math.min(Math.min(i, j), Math.min(k, l)) < 1
            || Math.max(Math.max(i, j), Math.max(k, l)) > orbitals
            || !(Math.abs(value) < MAX_VALUE)) {
          String found = String.format(Locale.ROOT, "(%d %d|%d %d) = %g", i, j, k, l, value);
          throw records.error(
              String.format(
                  "should hold integrals over %s orbitals, but has %s; the file is damaged or of"
                      + " another job",
                  orbitals, found));
        }
        visitor.accept(i - 1, j - 1, k - 1, l - 1, value);
      }
      if (count <= 0) {
        return wide;
      } else if (records.next("more integrals") != length) {
        throw records.damaged("should have " + length + " bytes, as the one before");
      }
      buffer = records.bytes();
    }
  }
}
