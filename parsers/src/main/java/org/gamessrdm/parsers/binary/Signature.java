package org.gamessrdm.parsers.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What the first bytes of a scratch file say that it is.
 *
 * @param kind {@code AO_INTEGRALS} for any file that starts with an integral buffer
 * @param variant the unreadable sort of build that wrote it, if that is so
 */
public record Signature(ScratchKind kind, @Nullable String variant) {
  private static final int HEAD_BYTES = 8 * (1 + 2 * DictionaryFile.RECORDS);
  private static final int MAX_STATES = 100_000;

  /** The kind of a scratch file, of any build; {@code OTHER} if it is none. */
  public static ScratchKind kindOf(Path file) {
    Signature signature = of(file);
    boolean buffers = signature.kind == ScratchKind.AO_INTEGRALS && signature.variant == null;
    return buffers && DensityFile.orbitals(file) > 0 ? ScratchKind.DENSITY : signature.kind;
  }

  /** Whether the file is an F08 or an F15, which only its end tells apart. */
  public static boolean startsWithIntegrals(Path file) {
    return of(file).kind == ScratchKind.AO_INTEGRALS;
  }

  static void require(Path file, ScratchKind expected) {
    Signature found = of(file);
    if (found.kind != (expected == ScratchKind.DENSITY ? ScratchKind.AO_INTEGRALS : expected)) {
      throw new InputException(
          file.toString(),
          "expected " + expected.description() + ", found " + found.kind.description());
    } else if (found.variant != null) {
      String remedy = "rerun with a 64-bit little-endian GAMESS, or use the log alone";
      throw new InputException(
          file.toString(),
          "it was written with " + found.variant + ", which is not read; " + remedy);
    }
  }

  private static Signature of(Path file) {
    ByteBuffer head;
    try (Records records = new Records(file)) {
      head = ByteBuffer.wrap(records.upTo(HEAD_BYTES));
    }
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      head.order(order);
      for (int integer : new int[] {8, 4}) {
        for (int marker : new int[] {4, 8}) {
          ScratchKind kind =
              isDictionary(head, integer)
                  ? ScratchKind.DICTIONARY
                  : sequential(head, marker, integer);
          if (kind != ScratchKind.OTHER) {
            return new Signature(
                kind,
                order.equals(ByteOrder.BIG_ENDIAN)
                    ? "big-endian numbers"
                    : integer == 4
                        ? "4-byte integers"
                        : marker == 8 ? "8-byte record markers" : null);
          }
        }
      }
    }
    return new Signature(ScratchKind.OTHER, null);
  }

  private static boolean isDictionary(ByteBuffer head, int integer) {
    if (head.limit() < HEAD_BYTES) {
      return false;
    }
    long free = word(head, 0, integer);
    // No job fills every record; text in UTF-16 can pass the other tests.
    boolean unused = false;
    for (int record = 1; record <= DictionaryFile.RECORDS; record++) {
      long start = word(head, record * integer, integer);
      if (start != -1 && (start < 2 || start >= free)) {
        return false;
      }
      unused |= start == -1;
    }
    return unused && free >= 2 && free < Integer.MAX_VALUE;
  }

  private static ScratchKind sequential(ByteBuffer head, int marker, int integer) {
    if (head.limit() < marker + 2 * integer) {
      return ScratchKind.OTHER;
    }
    long length = word(head, 0, marker);
    if (length <= 0
        || (length <= head.limit() - 2 * marker
            && word(head, marker + (int) length, marker) != length)) {
      return ScratchKind.OTHER;
    }
    long first = word(head, marker, integer);
    if ((length == 2L * integer || length == 2L * integer + CiVectorFile.TITLE_BYTES)
        && first > 0
        && first <= MAX_STATES
        && word(head, marker + integer, integer) > 0) {
      return ScratchKind.CI_VECTOR;
    }
    long room = length - integer;
    if (room > 0
        && length <= IntegralBuffers.MAX_BYTES
        && (room % 12 == 0 || room % 16 == 0)
        && first != 0
        && first >= -room / 12
        && (first < 0 || first == room / 12 || first == room / 16)) {
      return ScratchKind.AO_INTEGRALS;
    }
    double energy = integer == 8 ? Math.abs(Double.longBitsToDouble(first)) : 0;
    return Records.triangleOrder(length) > 0 && energy > 1e-6 && energy < 1e6
        ? ScratchKind.MO_INTEGRALS
        : ScratchKind.OTHER;
  }

  private static long word(ByteBuffer bytes, int at, int size) {
    return size == 8 ? bytes.getLong(at) : bytes.getInt(at);
  }
}
