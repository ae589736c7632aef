package org.gamessrdm.parsers.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Numbers as Fortran prints them. Blanks around a number are ignored. */
public final class FortranNumbers {
  /** What {@link #integer} gives for text that is no integer. */
  public static final long NO_INTEGER = Long.MIN_VALUE;

  /** So many digits, and their power of ten, are exact doubles: one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  private static final int MAX_LENGTH = 100;
  private static final double[] TENS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long BLANKS = 0x2020202020202020L;
  private static final long ZEROS = 0x3030303030303030L;

  private FortranNumbers() {}

  /** Eight bytes at once, the first in the lowest bits; zeros past the end of the array. */
  public static long eightBytes(byte[] bytes, int at) {
    return at + Long.BYTES <= bytes.length
        ? (long) WORDS.get(bytes, at)
        : (long) WORDS.get(Arrays.copyOfRange(bytes, at, at + Long.BYTES), 0);
  }

  /** A finite decimal number; NaN for any other text. */
  public static double real(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return real(bytes, 0, bytes.length);
  }

  /**
   * A finite decimal number such as {@code -.5}, {@code 1.0D-03} or {@code 0.1-100}. Anything else,
   * the words NaN and Infinity and hexadecimal included, gives NaN: the caller words the error.
   */
  public static double real(byte[] bytes, int from, int to) {
    int start = skipBlanks(bytes, from, to);
    int end = trimmed(bytes, start, to);
    int at = skipSign(bytes, start, end);
    int decimals = end - at - 2;
    if (decimals >= 6 && decimals < EXACT_DIGITS && bytes[at + 1] == '.') {
      long scaled = oneDigitAndDecimals(bytes, at, end);
      if (scaled >= 0) {
        double value = (double) scaled / TENS[decimals];
        return bytes[start] == '-' ? -value : value;
      }
    }
    return anyReal(bytes, start, at, end);
  }

  /** The digits of {@code d.dddddd…}, the form of a coefficient, as an integer; -1 for others. */
  private static long oneDigitAndDecimals(byte[] bytes, int at, int end) {
    // The leading digit moves over the point, which leaves eight digits in a row.
    long word = eightBytes(bytes, at);
    word = ((word & ~0xFFFFL) | ((word & 0xFF) << 8) | '0') ^ ZEROS;
    if ((((word + 0x7676767676767676L) | word) & 0x8080808080808080L) != 0) {
      return -1;
    }
    word = (10 * word + (word >>> 8)) & 0x00FF00FF00FF00FFL;
    word = (100 * word + (word >>> 16)) & 0x0000FFFF0000FFFFL;
    long value = (10_000 * word + (word >>> 32)) & 0xFFFFFFFFL;
    for (int i = at + Long.BYTES; i < end; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  private static double anyReal(byte[] bytes, int start, int firstDigit, int end) {
    int at = firstDigit;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = 10 * mantissa + digit;
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || end - start > MAX_LENGTH) {
      return Double.NaN;
    } else if (at == end && digits <= EXACT_DIGITS) {
      double value = (double) mantissa / TENS[point < 0 ? 0 : digits - point];
      return bytes[start] == '-' ? -value : value;
    }
    double value = general(bytes, start, at, end, point >= 0);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A signed integer; {@link #NO_INTEGER} for any other text. */
  public static long integer(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return integer(bytes, 0, bytes.length);
  }

  /** A signed integer of up to 18 digits, or {@link #NO_INTEGER}. */
  public static long integer(byte[] bytes, int from, int to) {
    int start = skipBlanks(bytes, from, to);
    int end = trimmed(bytes, start, to);
    int at = skipSign(bytes, start, end);
    if (end - at > 18 || !allDigits(bytes, at, end)) {
      return NO_INTEGER;
    }
    long value = 0;
    for (; at < end; at++) {
      value = 10 * value + (bytes[at] - '0');
    }
    return bytes[start] == '-' ? -value : value;
  }

  private static double general(byte[] bytes, int start, int exponent, int end, boolean point) {
    if (exponent == end) {
      return JavaDoubleParser.parseDouble(bytes, start, end - start);
    }
    int letter = bytes[exponent] | 0x20;
    boolean lettered = letter == 'e' || letter == 'd';
    int sign = lettered ? exponent + 1 : exponent;
    int digits = skipSign(bytes, sign, end);
    // Fortran drops the letter only to make room for a third digit.
    if (!allDigits(bytes, digits, end) || !(lettered || (point && end - digits == 3))) {
      return Double.NaN;
    } else if (letter == 'e') {
      return JavaDoubleParser.parseDouble(bytes, start, end - start);
    }
    byte[] copy = Arrays.copyOfRange(bytes, start, start + (exponent - start) + 1 + (end - sign));
    copy[exponent - start] = 'E';
    System.arraycopy(bytes, sign, copy, exponent - start + 1, end - sign);
    return JavaDoubleParser.parseDouble(copy);
  }

  private static boolean allDigits(byte[] bytes, int from, int to) {
    return from < to && digitsEnd(bytes, from, to) == to;
  }

  private static int skipSign(byte[] bytes, int at, int end) {
    return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  /** The first place from {@code from} on that holds no blank or tab; {@code to} if none does. */
  public static int skipBlanks(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at += Math.max(1, Long.numberOfTrailingZeros(eightBytes(bytes, at) ^ BLANKS) >> 3);
    }
    return Math.max(from, Math.min(at, to));
  }

  static int trimmed(byte[] bytes, int from, int to) {
    int end = to;
    while (end > from && (bytes[end - 1] == ' ' || bytes[end - 1] == '\t')) {
      end--;
    }
    return end;
  }

  public static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  /** The first place from {@code from} on that holds no digit; {@code to} if none does. */
  public static int digitsEnd(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isDigit(bytes[at])) {
      at++;
    }
    return at;
  }
}
