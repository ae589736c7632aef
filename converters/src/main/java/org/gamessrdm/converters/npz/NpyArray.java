package org.gamessrdm.converters.npz;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import org.apache.commons.io.EndianUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;
import org.jspecify.annotations.Nullable;

/**
 * One array of an npz archive or an npy file: real, whole or boolean numbers of any width, byte
 * order and axis order, or a string. Elements are always numbered in C order, the last index
 * running fastest.
 */
public final class NpyArray {
  private static final Pattern PLAIN = Pattern.compile("[<>|=](f[48]|[iu][1248]|b1|[US]\\d{1,6})");

  /** Deflate packs nothing tighter than this. */
  private static final double MAX_COMPRESSION = 1040;

  private static final int BUFFER = 1 << 16;

  /** Hears of one element. */
  @FunctionalInterface
  public interface Visitor {
    void accept(long index, double value);
  }

  private final String name;
  private final IOSupplier<InputStream> source;
  private final @Nullable ZipEntry entry;
  private final NpyHeader header;
  private final char kind;
  private final int width;

  /** The entry is null for a file of its own. */
  NpyArray(String name, IOSupplier<InputStream> source, @Nullable ZipEntry entry) {
    this.name = name;
    this.source = source;
    this.entry = entry;
    try (DataInputStream in = new DataInputStream(source.get())) {
      header = NpyHeader.read(in);
    } catch (IllegalArgumentException wrong) {
      throw error(wrong.getMessage() + "; save it again with numpy.savez");
    } catch (IOException cut) {
      throw damaged();
    }
    String type = header.type();
    if (!PLAIN.matcher(type).matches()) {
      String found = "the type '" + type + "'; save it as float64";
      if (type.contains("c")) {
        found = "complex ones; only real states are read, so save its .real if that is all of it";
      } else if (type.contains("O")) {
        found = "pickled Python objects, which are never loaded; save a plain array";
      }
      throw error("expected real or whole numbers, found " + found);
    }
    kind = type.charAt(1);
    width = Integer.parseInt(type.substring(2)) * (kind == 'U' ? 4 : 1);
    double bytes = header.count() * width;
    if (entry != null
        && (bytes > (double) entry.getSize()
            || bytes > MAX_COMPRESSION * (double) entry.getCompressedSize())) {
      throw error(
          "expected data for the shape " + shapeText() + ", found too little; the file is damaged");
    }
  }

  public int[] shape() {
    return header.shape().clone();
  }

  /** The shape as Python prints it. */
  public String shapeText() {
    return header.shapeText();
  }

  /** The number of elements. */
  public long size() {
    return (long) header.count();
  }

  /** The relative rounding error of the stored type. */
  public double precision() {
    return kind == 'f' && width == 4 ? Math.ulp(1f) : Math.ulp(1.0);
  }

  /** Streams the elements, which must be finite, in the order in which they are stored. */
  public void forEach(Visitor visitor) {
    requireNumbers();
    stream(
        (bytes, index) -> {
          double value =
              kind != 'f'
                  ? (double) whole(bytes)
                  : width == 8 ? bytes.getDouble() : bytes.getFloat();
          if (!Double.isFinite(value)) {
            throw error("expected finite numbers, found " + value);
          }
          visitor.accept(index, value);
        });
  }

  /** All the elements. */
  public double[] doubles() {
    double[] values = new double[Memory.doubles(header.count(), name)];
    forEach((index, value) -> values[(int) index] = value);
    return values;
  }

  /** All the elements, which must be whole; a uint64 keeps its bits. */
  public long[] longs() {
    requireNumbers();
    long[] values = new long[Memory.doubles(header.count(), name)];
    if (kind == 'f') {
      forEach(
          (index, value) -> {
            if (value != Math.rint(value)) {
              throw error("expected whole numbers, found " + value);
            }
            values[(int) index] = (long) value;
          });
    } else {
      stream((bytes, index) -> values[(int) index] = whole(bytes));
    }
    return values;
  }

  /** The only element. */
  public double number() {
    requireOne();
    return doubles()[0];
  }

  /** The only element, a whole number from {@code min} to {@code max}. */
  public int integer(int min, int max) {
    requireOne();
    long value = longs()[0];
    if (value < min || value > max) {
      throw error("expected a number from " + min + " to " + max + ", found " + value);
    }
    return (int) value;
  }

  /** The only element, a string. */
  public String text() {
    if (!isText() || size() != 1) {
      throw error(
          "expected one string, found the type '%s' in the shape %s"
              .formatted(header.type(), shapeText()));
    }
    byte[] letters = new byte[width];
    stream((bytes, index) -> bytes.get(letters));
    String charset =
        kind == 'S' ? "UTF-8" : order().equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE";
    return new String(letters, Charset.forName(charset)).replace("\0", "");
  }

  /** A fault of this array. Damage can look like any fault, so a wrong checksum goes first. */
  public InputException error(String problem) {
    return entry == null || isIntact(source) ? new InputException(name, problem) : damaged(name);
  }

  static boolean isIntact(IOSupplier<InputStream> source) {
    try (InputStream in = source.get()) {
      IOUtils.consume(in);
      return true;
    } catch (IOException damaged) {
      return false;
    }
  }

  private boolean isText() {
    return kind == 'U' || kind == 'S';
  }

  private void requireNumbers() {
    if (isText()) {
      throw error("expected numbers, found text");
    }
  }

  private void requireOne() {
    if (size() != 1) {
      throw error("expected one number, found the shape " + shapeText());
    }
  }

  private ByteOrder order() {
    return header.type().startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  private long whole(ByteBuffer bytes) {
    long value =
        switch (width) {
          case 1 -> bytes.get();
          case 2 -> bytes.getShort();
          case 4 -> bytes.getInt();
          default -> bytes.getLong();
        };
    return kind == 'i' ? value : value & (-1L >>> (64 - 8 * width));
  }

  /** Has the taker read each element from a buffer, and tells it the element's place. */
  private void stream(ObjLongConsumer<ByteBuffer> taker) {
    try (DataInputStream in = new DataInputStream(source.get())) {
      NpyHeader.read(in);
      ByteBuffer bytes = ByteBuffer.allocate(Math.max(BUFFER, width)).order(order());
      long size = width == 0 ? 0 : size();
      for (long at = 0; at < size; ) {
        int count = (int) Math.min(size - at, bytes.capacity() / width);
        in.readFully(bytes.array(), 0, count * width);
        bytes.clear();
        for (int n = 0; n < count; n++, at++) {
          taker.accept(bytes, header.fortran() ? transposed(at) : at);
        }
      }
      if (in.read() >= 0) {
        throw damaged();
      }
    } catch (IOException cut) {
      throw damaged();
    }
  }

  /** The place in C order of the element at this place in Fortran order. */
  private long transposed(long place) {
    long index = 0;
    long rest = place;
    for (int length : header.shape()) {
      index = index * length + rest % length;
      rest /= length;
    }
    return index;
  }

  private InputException damaged() {
    return entry != null
        ? damaged(name)
        : new InputException(
            name,
            "expected one whole array, found a file that is cut short or goes on after it; copy or"
                + " save it again");
  }

  static InputException damaged(String name) {
    return new InputException(
        name,
        "expected data that fit their shape and checksum, found damaged ones; copy or save the file"
            + " again");
  }

  /** Whether bytes start as a file of {@code numpy.save} does. */
  public static boolean isNpy(IOSupplier<InputStream> bytes) throws IOException {
    try (InputStream in = bytes.get()) {
      return NpyHeader.readMagic(in);
    }
  }

  /** Writes an npy file of float64 numbers, which the parts give one after the other in C order. */
  public static void write(int[] shape, List<double[]> parts, OutputStream out) throws IOException {
    out.write(new NpyHeader("<f8", false, shape).bytes());
    for (double[] part : parts) {
      for (double value : part) {
        EndianUtils.writeSwappedDouble(out, value);
      }
    }
  }
}
