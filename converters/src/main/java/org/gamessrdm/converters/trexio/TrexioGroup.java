package org.gamessrdm.converters.trexio;

import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableGroup;
import java.nio.DoubleBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.TooLargeException;

/** One group of a TREXIO file. Scalars are attributes, and every name starts with the group's. */
final class TrexioGroup {
  /**
   * jhdf hands an array to the system in one write, of which Linux takes 2 GB less 4 kB. The end of
   * a longer array would be left as zeros, with no error.
   */
  private static final int MAX_LENGTH = 0x7ffff000 / Long.BYTES;

  /** From this order on, libtrexio wants indices of 16 bits. It converts no other width. */
  private static final int MAX_BYTE_ORDER = 255;

  /** Says whether a four-index array may have anything but zeros after these three indices. */
  @FunctionalInterface
  interface Rows {
    boolean test(int i, int j, int k);
  }

  private final WritableGroup group;
  private final String prefix;

  TrexioGroup(WritableHdfFile file, String name) {
    group = file.putGroup(name);
    prefix = name + "_";
  }

  /** The length of an array of 8-byte numbers, or a refusal. */
  static int length(double count, String what) {
    if (count > MAX_LENGTH) {
      String limit = " would take over 2 GB in a TREXIO file, which is the limit; use --to npz";
      throw new TooLargeException("the " + what + limit);
    }
    return Memory.doubles(count, "writing the " + what);
  }

  TrexioGroup integer(String field, int value) {
    group.putAttribute(prefix + field, (long) value);
    return this;
  }

  TrexioGroup number(String field, double value) {
    group.putAttribute(prefix + field, value);
    return this;
  }

  TrexioGroup text(String field, String ascii) {
    HdfStrings.putAttribute(group, prefix + field, ascii);
    return this;
  }

  TrexioGroup texts(String field, List<String> ascii) {
    HdfStrings.putDataset(group, prefix + field, ascii);
    return this;
  }

  /** Takes an array of primitives, of any rank. */
  TrexioGroup array(String field, Object values) {
    group.putDataset(prefix + field, values);
    return this;
  }

  /** Lists every non-zero element, so that a reader needs to know no symmetry. */
  TrexioGroup sparse(String field, int order, Rows rows, Tensor tensor) {
    long[] count = {0};
    forEach(order, rows, tensor, (i, j, k, l, value) -> count[0]++);
    // libtrexio has no empty lists, so a block without electrons is a single zero.
    int length = Math.max(1, length((double) count[0], prefix + field));
    Memory.require(32.0 * length, "writing the " + prefix + field);
    ShortBuffer indices = ShortBuffer.allocate(4 * length);
    DoubleBuffer values = DoubleBuffer.allocate(length);
    forEach(
        order,
        rows,
        tensor,
        (i, j, k, l, value) -> {
          indices.put((short) i).put((short) j).put((short) k).put((short) l);
          values.put(value);
        });
    group.putDataset(
        prefix + field + "_indices",
        order < MAX_BYTE_ORDER ? bytes(indices.array()) : indices.array(),
        DatasetCreationOptions.builder().unsigned().build());
    return array(field + "_values", values.array());
  }

  private static byte[] bytes(short[] indices) {
    byte[] bytes = new byte[indices.length];
    for (int at = 0; at < bytes.length; at++) {
      bytes[at] = (byte) indices[at];
    }
    return bytes;
  }

  private static void forEach(int order, Rows rows, Tensor tensor, Tensor.Visitor visitor) {
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        for (int k = 0; k < order; k++) {
          for (int l = rows.test(i, j, k) ? 0 : order; l < order; l++) {
            double value = tensor.get(i, j, k, l);
            if (value != 0) {
              visitor.accept(i, j, k, l, value);
            }
          }
        }
      }
    }
  }
}
