package org.gamessrdm.converters.npz;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;

/** Streams arrays into an npz archive. The same arrays give the same bytes. */
public final class NpzWriter implements Closeable {
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final int SAMPLED_ROWS = 61;

  /** Gives an array by its rows along the last axis, numbered in C order. */
  @FunctionalInterface
  public interface Rows {
    /** Sets the non-zero elements of one row. Rows may be asked for twice. */
    void fill(long row, double[] zeros);
  }

  private final ZipOutputStream zip;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

  /** Closing ends the archive and leaves {@code out} open. */
  public NpzWriter(OutputStream out) {
    zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out));
  }

  /** A float64 array, of which only one row is ever held. */
  public void doubles(String name, int[] shape, Rows rows) throws IOException {
    NpyHeader header = new NpyHeader("<f8", false, shape);
    double[] row = new double[shape.length == 0 ? 1 : shape[shape.length - 1]];
    long count = row.length == 0 ? 0 : (long) header.count() / row.length;
    start(name, header, isSparse(rows, count, row));
    for (long at = 0; at < count; at++) {
      Arrays.fill(row, 0);
      rows.fill(at, row);
      for (double value : row) {
        // Adding zero turns -0.0, which would compress badly, into 0.0.
        put(Double.doubleToRawLongBits(value + 0.0));
      }
    }
    end();
  }

  /** Arrays of one shape along a new first axis; a lone one gets no such axis. */
  void stack(String name, int[] shape, List<Rows> arrays) throws IOException {
    if (arrays.size() == 1) {
      doubles(name, shape, arrays.get(0));
      return;
    }
    long rows = Arrays.stream(shape, 0, shape.length - 1).asLongStream().reduce(1, (a, b) -> a * b);
    doubles(
        name,
        IntStream.concat(IntStream.of(arrays.size()), Arrays.stream(shape)).toArray(),
        (row, into) -> arrays.get((int) (row / rows)).fill(row % rows, into));
  }

  /** A float64 array with one axis. */
  public void doubles(String name, double... values) throws IOException {
    words(
        name, "<f8", new int[] {values.length}, at -> Double.doubleToRawLongBits(values[(int) at]));
  }

  /** A float64 array without axes. */
  public void number(String name, double value) throws IOException {
    doubles(name, new int[0], (row, into) -> into[0] = value);
  }

  /** A symmetric float64 matrix, in full. */
  public void matrix(String name, int order, SymmetricMatrix.Entries entries) throws IOException {
    doubles(name, new int[] {order, order}, matrixRows(entries));
  }

  static Rows matrixRows(SymmetricMatrix.Entries entries) {
    return (row, into) -> Arrays.setAll(into, column -> entries.get((int) row, column));
  }

  /** A float64 array with four axes of one length. */
  public void tensor(String name, int order, Tensor tensor) throws IOException {
    doubles(name, new int[] {order, order, order, order}, tensorRows(tensor));
  }

  static Rows tensorRows(Tensor tensor) {
    return (row, into) -> {
      int order = into.length;
      int p = (int) (row / order / order);
      int q = (int) (row / order % order);
      int r = (int) (row % order);
      for (int s = 0; s < order; s++) {
        into[s] = tensor.get(p, q, r, s);
      }
    };
  }

  /** An int64 array without axes. */
  public void integer(String name, long value) throws IOException {
    words(name, "<i8", new int[0], at -> value);
  }

  /** An int64 array with one axis. */
  public void integers(String name, int... values) throws IOException {
    words(name, "<i8", new int[] {values.length}, at -> values[(int) at]);
  }

  /** A string, which {@code str()} gives back in Python. */
  public void text(String name, String text) throws IOException {
    texts(name, new int[0], List.of(text));
  }

  /** An array of strings, in C order. */
  void texts(String name, int[] shape, List<String> texts) throws IOException {
    List<int[]> all = texts.stream().map(text -> text.codePoints().toArray()).toList();
    int width = all.stream().mapToInt(letters -> letters.length).reduce(1, Math::max);
    start(name, new NpyHeader("<U" + width, false, shape), true);
    for (int[] letters : all) {
      ByteBuffer bytes = ByteBuffer.allocate(4 * width).order(ByteOrder.LITTLE_ENDIAN);
      bytes.asIntBuffer().put(letters);
      zip.write(bytes.array());
    }
    end();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** An array of a type of 8 bytes, whose elements are asked for by their place in C order. */
  void words(String name, String type, int[] shape, LongUnaryOperator words) throws IOException {
    NpyHeader header = new NpyHeader(type, false, shape);
    start(name, header, !type.equals("<f8"));
    long count = (long) header.count();
    for (long at = 0; at < count; at++) {
      put(words.applyAsLong(at));
    }
    end();
  }

  /** Deflating numbers that are not zero is slow and gains nothing. */
  private static boolean isSparse(Rows rows, long count, double[] row) {
    long zeros = 0;
    long samples = Math.min(count, SAMPLED_ROWS);
    for (long n = 0; n < samples; n++) {
      Arrays.fill(row, 0);
      rows.fill(n * count / samples, row);
      zeros += Arrays.stream(row).filter(value -> value == 0).count();
    }
    return 3 * zeros > samples * row.length;
  }

  private void start(String name, NpyHeader header, boolean compress) throws IOException {
    ZipEntry entry = new ZipEntry(name + NpzFile.SUFFIX);
    entry.setTimeLocal(NO_DATE);
    zip.setLevel(compress ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
    zip.putNextEntry(entry);
    zip.write(header.bytes());
  }

  private void put(long word) throws IOException {
    if (!buffer.putLong(word).hasRemaining()) {
      drain();
    }
  }

  private void drain() throws IOException {
    zip.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }

  private void end() throws IOException {
    drain();
    zip.closeEntry();
  }
}
