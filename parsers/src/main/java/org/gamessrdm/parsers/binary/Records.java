package org.gamessrdm.parsers.binary;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.IOUtils;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Memory;
import org.gamessrdm.parsers.text.Inputs;

/** Fortran's sequential records, each between two copies of its length in bytes. */
final class Records implements AutoCloseable {
  private static final int CHUNK = 1 << 16;

  private final InputStream in;
  private final String name;
  private int number;
  private int length;

  Records(Path file) {
    in = Inputs.open(file);
    name = file.toString();
  }

  /** Opens a file of the given kind, or says what it is instead. */
  static Records open(Path file, ScratchKind expected) {
    Signature.require(file, expected);
    return new Records(file);
  }

  /** The side of the packed triangle of doubles that has so many bytes, or 0. */
  static int triangleOrder(long bytes) {
    long order = (long) Math.sqrt((double) Math.max(bytes, 0) / 4);
    return 4 * order * (order + 1) == bytes && order <= ActiveSpace.MAX_ORBITALS ? (int) order : 0;
  }

  /** Starts the next record and gives its length; -1 at the end of the file. */
  int next() {
    byte[] marker = upTo(Integer.BYTES);
    if (marker.length == 0) {
      return -1;
    }
    number++;
    length = whole(marker, Integer.BYTES).getInt();
    if (length < 0) {
      throw error("is damaged, or is over 2 GB and split into parts, which is not read");
    }
    return length;
  }

  /** Starts a record that must be there. */
  int next(String what) {
    if (next() < 0) {
      throw refusal(
          String.format(
              "expected %s after record %s, found the end of the file; it is cut short, so copy it"
                  + " again",
              what, number));
    }
    return length;
  }

  /** The whole of the current record. */
  ByteBuffer bytes() {
    Memory.require(2.0 * length, "record " + number + " of " + name);
    ByteBuffer bytes = whole(upTo(length), length);
    finish();
    return bytes;
  }

  /** The whole of the current record, as finite numbers. */
  double[] doubles() {
    double[] values = doubles(length / Double.BYTES);
    finish();
    return values;
  }

  /**
   * Finite numbers from the current place. The array grows only as the file proves to hold them.
   */
  double[] doubles(int count) {
    double[] values = new double[0];
    for (int at = 0; at < count; at += CHUNK) {
      int step = Math.min(CHUNK, count - at);
      ByteBuffer bytes = whole(upTo(Double.BYTES * step), Double.BYTES * step);
      if (values.length < at + step) {
        values =
            Arrays.copyOf(
                values, Memory.doubles(Math.min(count, 4.0 * (at + step)), "reading " + name));
      }
      bytes.asDoubleBuffer().get(values, at, step);
    }
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw damaged("holds a value that is no number");
      }
    }
    return values;
  }

  /** Passes over the current record, of which {@code read} bytes have been taken. */
  void skipRecord(int read) {
    skip((long) length - read);
    finish();
  }

  void skip(long bytes) {
    try {
      in.skipNBytes(bytes);
    } catch (EOFException e) {
      throw cut();
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }

  /** So many bytes from the current place, or fewer at the end of the file. */
  byte[] upTo(int count) {
    try {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }

  /** A fault of the current record; {@code problem} starts with a verb. */
  InputException error(String problem) {
    return refusal((number == 0 ? "it " : "record " + number + " ") + problem);
  }

  /** A fault of the current record that only damage explains. */
  InputException damaged(String problem) {
    return error(problem + "; the file is damaged");
  }

  /** A fault of the whole file. */
  InputException refusal(String problem) {
    return new InputException(name, problem);
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(in);
  }

  private void finish() {
    int closing = whole(upTo(Integer.BYTES), Integer.BYTES).getInt();
    if (closing != length) {
      throw damaged("should end with its length, " + length + ", but ends with " + closing);
    }
  }

  private ByteBuffer whole(byte[] bytes, int count) {
    if (bytes.length < count) {
      throw cut();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private InputException cut() {
    return error("is cut short; copy the file again, after GAMESS has ended");
  }
}
