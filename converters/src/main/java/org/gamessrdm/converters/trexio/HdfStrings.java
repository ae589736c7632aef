package org.gamessrdm.converters.trexio;

import io.jhdf.ObjectHeader;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.api.WritableAttributeImpl;
import io.jhdf.api.WritableGroup;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The two kinds of string that libtrexio reads: ASCII attributes of fixed length, and ASCII arrays
 * of variable length. jhdf writes only fixed UTF-8, which HDF5 converts to neither.
 */
final class HdfStrings {
  /** Version 1 of class 3: a string, ASCII and ended by a zero byte. */
  private static final int FIXED = 0x13;

  /** Version 1 of class 9, with the bit that makes the sequence a string. */
  private static final int VARIABLE = 0x119;

  /** Version 1 of class 0: an unsigned integer. */
  private static final int UNSIGNED = 0x10;

  /** The size of a reference into the heap, and of the heap's and each object's header. */
  private static final int ENTRY = 16;

  private static final int MIN_HEAP = 4096;

  /** An attribute must fit in a header message of 64 kB. */
  private static final int MAX_ATTRIBUTE = 16_000;

  private HdfStrings() {}

  static void putAttribute(WritableGroup group, String name, String ascii) {
    String text = ascii.substring(0, Math.min(ascii.length(), MAX_ATTRIBUTE));
    DataType type = new Type(buffer(8).putInt(FIXED).putInt(text.length() + 1));
    group
        .getAttributes()
        .put(
            name,
            new WritableAttributeImpl(name, group, text) {
              @Override
              public DataType getDataType() {
                return type;
              }
            });
  }

  static void putDataset(WritableGroup group, String name, List<String> ascii) {
    String[] strings = ascii.toArray(String[]::new);
    group.putDataset(
        name,
        new WritableDatasetImpl(strings, name, group) {
          @Override
          public long write(HdfFileChannel channel, long position) {
            long references = position + header(strings, position, 0).limit();
            channel.position(position);
            channel.write(header(strings, position, references));
            ByteBuffer data = data(strings, references);
            channel.write(data);
            return references + data.limit();
          }
        });
  }

  private static ByteBuffer header(String[] strings, long position, long references) {
    ByteBuffer type = buffer(20).putInt(VARIABLE).putInt(ENTRY);
    type.putInt(UNSIGNED).putInt(1).putShort((short) 0).putShort((short) Byte.SIZE);
    return new ObjectHeader.ObjectHeaderV2(
            position,
            List.of(
                DataTypeMessage.create(new Type(type)),
                DataSpaceMessage.create(DataSpace.fromObject(strings)),
                FillValueMessage.NO_FILL,
                ContiguousDataLayoutMessage.create(references, (long) ENTRY * strings.length)))
        .toBuffer();
  }

  /** A reference for each string, then the global heap that holds them. */
  private static ByteBuffer data(String[] strings, long address) {
    int references = ENTRY * strings.length;
    int heap =
        Math.max(
            MIN_HEAP,
            2 * ENTRY + Arrays.stream(strings).mapToInt(text -> ENTRY + padded(text)).sum());
    ByteBuffer data = buffer(references + heap);
    for (int at = 0; at < strings.length; at++) {
      data.putInt(strings[at].length()).putLong(address + references).putInt(at + 1);
    }
    data.put(ascii("GCOL", 4)).putInt(1).putLong(heap);
    for (int at = 0; at < strings.length; at++) {
      data.putLong(at + 1L)
          .putLong(strings[at].length())
          .put(ascii(strings[at], padded(strings[at])));
    }
    // Object 0 is the free space.
    int free = data.remaining();
    return data.putLong(0).putLong(free).rewind();
  }

  private static int padded(String text) {
    return (text.length() + 7) & -8;
  }

  private static byte[] ascii(String text, int length) {
    return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length);
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A type given by the bytes of its datatype message. It can only be written. */
  private static final class Type extends DataType {
    private final ByteBuffer message;

    Type(ByteBuffer message) {
      super(message.rewind());
      this.message = message;
    }

    @Override
    public ByteBuffer toBuffer() {
      return message.duplicate().rewind();
    }

    @Override
    public ByteBuffer encodeData(Object text) {
      return ByteBuffer.wrap(ascii((String) text, getSize()));
    }

    @Override
    public Class<?> getJavaType() {
      return String.class;
    }

    @Override
    public Object fillData(ByteBuffer buffer, int[] dimensions, HdfBackingStorage storage) {
      throw new UnsupportedOperationException("this type is for writing");
    }
  }
}
