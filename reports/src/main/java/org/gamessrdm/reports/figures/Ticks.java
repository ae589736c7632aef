package org.gamessrdm.reports.figures;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Text;

/**
 * Round numbers along a linear axis, 1, 2 or 5 times a power of ten apart.
 *
 * @param whole whether the axis counts things, so that it has no tick between two numbers
 */
public record Ticks(double low, double high, boolean whole) {
  private static final int MOST_STEPS = 6;

  /** Values that differ by less are drawn as one. */
  private static final double LEAST_SPAN = 1e-6;

  /** An axis needs a length, even for a single point. */
  public Ticks {
    if (high - low < LEAST_SPAN) {
      low -= 0.01;
      high += 0.01;
    }
  }

  List<Double> values() {
    double step = step();
    List<Double> values = new ArrayList<>();
    for (long at = (long) Math.ceil(low / step - 1e-3); at <= high / step + 1e-3; at++) {
      values.add(at * step);
    }
    return values;
  }

  Text label(double value) {
    return Cell.of(value, Math.max(0, (int) Math.ceil(-Math.log10(step()) - 1e-9))).text();
  }

  /** From 0 at the low end to 1 at the high one. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  private double step() {
    double least = Math.max(whole ? 1 : 0, (high - low) / (whole ? MOST_STEPS - 1 : MOST_STEPS));
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }
}
