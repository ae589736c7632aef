package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.io.EndianUtils;
import org.apache.commons.io.function.IOSupplier;

/** A file of one array, as {@code numpy.save} writes it. Unlike an npz, it has no checksum. */
public final class NpyFile {
  private NpyFile() {}

  public static boolean isNpy(IOSupplier<InputStream> bytes) throws IOException {
    try (InputStream in = bytes.get()) {
      return NpyHeader.readMagic(in);
    }
  }

  /** Writes float64 numbers, which the parts give one after the other in C order. */
  public static void write(int[] shape, List<double[]> parts, OutputStream out) throws IOException {
    out.write(new NpyHeader("<f8", false, shape).bytes());
    for (double[] part : parts) {
      for (double value : part) {
        EndianUtils.writeSwappedDouble(out, value);
      }
    }
  }
}
