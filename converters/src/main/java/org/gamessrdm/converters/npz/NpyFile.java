package org.gamessrdm.converters.npz;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** A file of one array, as {@code numpy.save} writes it. Unlike an npz, it has no checksum. */
public final class NpyFile {
  /** Bytes that can be read more than once. */
  @FunctionalInterface
  public interface Bytes {
    InputStream open() throws IOException;
  }

  private NpyFile() {}

  public static boolean isNpy(Bytes bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      return NpyHeader.readMagic(in);
    }
  }

  /** Writes float64 numbers, which the parts give one after the other in C order. */
  public static void write(int[] shape, List<double[]> parts, OutputStream out) throws IOException {
    DataOutputStream data = new DataOutputStream(out);
    data.write(new NpyHeader("<f8", false, shape).bytes());
    for (double[] part : parts) {
      for (double value : part) {
        data.writeLong(Long.reverseBytes(Double.doubleToLongBits(value)));
      }
    }
  }
}
