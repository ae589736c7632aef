package org.gamessrdm.converters.npz;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What stands before the data of an npy array.
 *
 * @param type NumPy's name, such as {@code <f8}
 * @param fortran whether the first index runs fastest
 */
record NpyHeader(String type, boolean fortran, int[] shape) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int ALIGNMENT = 64;
  private static final int MAX_LENGTH = 1 << 16;
  private static final int MAX_RANK = 32;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([^'\"]*)['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");

  /**
   * Reads versions 1 to 3, and leaves the stream at the data.
   *
   * @throws IllegalArgumentException with what was expected and found
   */
  static NpyHeader read(DataInputStream in) throws IOException {
    if (!readMagic(in)) {
      throw new IllegalArgumentException("expected an npy array, found other data");
    }
    int version = in.readUnsignedShort() >> 8;
    int length =
        version == 1
            ? Short.toUnsignedInt(Short.reverseBytes(in.readShort()))
            : Integer.reverseBytes(in.readInt());
    if (version < 1 || version > 3 || length < 0 || length > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "expected an npy header of version 1 to 3, found a damaged or newer one");
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(text);
    Matcher order = ORDER.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    if (!type.find() || !order.find() || !shape.find()) {
      throw new IllegalArgumentException(
          "expected a plain array, found records or a damaged header");
    }
    return new NpyHeader(type.group(1), order.group(1).equals("True"), shapeOf(shape.group(1)));
  }

  /** Whether the next bytes are those that every npy array starts with. */
  static boolean readMagic(InputStream in) throws IOException {
    return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
  }

  private static int[] shapeOf(String text) {
    List<String> lengths =
        Arrays.stream(text.replace("L", "").split(",", -1))
            .map(String::strip)
            .filter(word -> !word.isEmpty())
            .toList();
    if (lengths.size() > MAX_RANK || !lengths.stream().allMatch(word -> word.matches("\\d{1,9}"))) {
      throw new IllegalArgumentException(
          "expected a shape with lengths below 10^9, found (" + text + ")");
    }
    return lengths.stream().mapToInt(Integer::parseInt).toArray();
  }

  /** The number of elements, as a double because a damaged shape overflows a long. */
  double count() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  /** As Python prints it. */
  String shapeText() {
    return Arrays.stream(shape)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "(", shape.length == 1 ? ",)" : ")"));
  }

  /** In version 1. */
  byte[] bytes() {
    String text =
        "{'descr': '%s', 'fortran_order': %s, 'shape': %s, }"
            .formatted(type, fortran ? "True" : "False", shapeText());
    int start = MAGIC.length + 4;
    text += " ".repeat(Math.floorMod(-(start + text.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(start + text.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) 1)
        .putShort((short) text.length())
        .put(text.getBytes(StandardCharsets.US_ASCII))
        .array();
  }
}
