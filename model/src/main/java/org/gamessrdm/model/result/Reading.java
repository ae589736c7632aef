package org.gamessrdm.model.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A small figure as far as it can be known.
 *
 * @param magnitude its absolute value, or the bound that it lies below
 * @param below whether it cannot be told from zero
 * @param digits how many significant digits to show
 */
public record Reading(double magnitude, boolean below, int digits) {
  /** The magnitude's digits, such as {@code 7.3}. */
  public String mantissa() {
    BigDecimal rounded = rounded();
    return new BigDecimal(rounded.unscaledValue(), rounded.precision() - 1)
        .setScale(digits - 1, RoundingMode.UNNECESSARY)
        .toPlainString();
  }

  /** The power of ten that goes with the mantissa. */
  public int exponent() {
    BigDecimal rounded = rounded();
    return rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
  }

  /** A bound is rounded up, so that it stays one. */
  private BigDecimal rounded() {
    return BigDecimal.valueOf(magnitude)
        .round(new MathContext(digits, below ? RoundingMode.UP : RoundingMode.HALF_EVEN));
  }

  /** Such as {@code 7.3e-8} or {@code <2e-13}. */
  @Override
  public String toString() {
    return (below ? "<" : "") + mantissa() + "e" + exponent();
  }
}
