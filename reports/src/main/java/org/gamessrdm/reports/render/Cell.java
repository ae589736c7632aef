package org.gamessrdm.reports.render;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gamessrdm.model.result.Reading;
import org.jspecify.annotations.Nullable;

/** What one place in a table holds. */
public sealed interface Cell permits Text, Cell.Decimal, Cell.Power {
  /** The cell as running text. */
  Text text();

  /** A number with a fixed count of decimals. */
  record Decimal(String digits) implements Cell {
    @Override
    public Text text() {
      return Text.plain(digits.replace('-', '−'));
    }
  }

  /** A magnitude with a power of ten, or a bound. */
  record Power(boolean below, String mantissa, int exponent) implements Cell {
    @Override
    public Text text() {
      return Text.plain((below ? "<" : "") + mantissa + "×10")
          .and(Text.Style.SUPERSCRIPT, Integer.toString(exponent).replace('-', '−'));
    }
  }

  static Cell of(@Nullable Double value, int decimals) {
    return value == null ? Text.UNKNOWN : new Decimal(digits(value, decimals));
  }

  static Cell of(@Nullable Integer value) {
    return value == null ? Text.UNKNOWN : new Decimal(value.toString());
  }

  static Cell of(@Nullable Reading reading) {
    return reading == null
        ? Text.UNKNOWN
        : new Power(reading.below(), reading.mantissa(), reading.exponent());
  }

  /** An error or a tolerance, of which one digit tells enough. */
  static Cell size(double value) {
    return value == 0 ? of(0) : of(new Reading(Math.abs(value), false, 1));
  }

  /** Never a negative zero, and far cheaper than a Formatter in a cold JVM. */
  static String digits(double value, int decimals) {
    double scaled = value * Math.pow(10, decimals);
    // Only near a tie, or with very many digits, can the product's rounding change the result.
    boolean isClear = Math.abs(scaled) < 1e12 && Math.abs(scaled - Math.rint(scaled)) < 0.499;
    return (isClear
            ? BigDecimal.valueOf(Math.round(scaled), decimals)
            : new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN))
        .toPlainString();
  }
}
