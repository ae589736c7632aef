package org.gamessrdm.reports.figures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;

/** One frame of a figure: descending values against their number, or curves along a coordinate. */
public final class PlotFrame {
  static final int GREY = 0xb4b4b4;

  private static final int BAND_COLOUR = 0xececec;
  private static final double BAND = 12;
  private static final double TICK = 2.5;
  private static final int MAX_DOTS = 40;

  /** In points: how far a thinned curve may stray from the whole one. */
  private static final double TOLERANCE = 0.25;

  /** Descending values, of which those under {@code floor} cannot be told from zero. */
  record Series(double[] values, double floor, int colour) {
    /** How many values are above the floor. */
    int resolved() {
      int count = 0;
      while (count < values.length && values[count] >= floor) {
        count++;
      }
      return count;
    }
  }

  /** Points in the order of x. On a logarithmic axis, a y of 0 cannot be told from zero. */
  public record Curve(double[] x, double[] y, int colour) {}

  private final List<Figure.Shape> shapes;
  private final double left;
  private final double bottom;
  private final double width;
  private final double height;
  private boolean logarithmic;
  private double low;
  private double high;
  private int count;

  public PlotFrame(
      List<Figure.Shape> shapes, double left, double bottom, double width, double height) {
    this.shapes = shapes;
    this.left = left;
    this.bottom = bottom;
    this.width = width;
    this.height = height;
  }

  /** An axis over the decades that {@code range} fills, above a band for what is not resolved. */
  void logAxis(List<Series> range, boolean labelled) {
    double least = 0.1;
    double most = 1;
    for (Series series : range) {
      int resolved = series.resolved();
      if (resolved > 0) {
        least = Math.min(least, series.values()[resolved - 1]);
        most = Math.max(most, series.values()[0]);
      }
    }
    logAxis(least, most, labelled);
  }

  public void logAxis(double least, double most, boolean labelled) {
    logarithmic = true;
    low = Math.floor(Math.log10(least));
    high = Math.log10(most);
    shapes.add(
        new Figure.Polyline(
            BAND_COLOUR,
            BAND,
            new double[] {left, bottom + BAND / 2, left + width, bottom + BAND / 2}));
    int top = (int) Math.floor(high + 1e-9);
    int step = Math.max(1, (int) Math.ceil((top - low) / 6));
    for (int power = top; power >= low; power -= step) {
      Text label =
          power == 0
              ? Text.plain("1")
              : Text.marked("10^{" + Cell.of(power).text().characters() + "}");
      tick(y(Math.pow(10, power)), labelled ? label : Text.EMPTY);
    }
    if (labelled) {
      shapes.add(new Figure.Label(Text.plain("≈0"), left - 3, bottom + BAND / 2, Anchor.END));
    }
  }

  /** An axis from 0 to 2. */
  public void occupationAxis() {
    linearAxis(0, 2);
  }

  public void linearAxis(double least, double most) {
    Ticks ticks = new Ticks(least, most);
    low = ticks.low();
    high = ticks.high();
    for (double value : ticks.values()) {
      tick(y(value), ticks.label(value));
    }
  }

  /** Draws the frame and the curves, the first on top. */
  public void drawAlong(Text title, Ticks across, List<Curve> curves) {
    frame(title);
    for (double value : across.values()) {
      tickBelow(x(across, value), across.label(value));
    }
    for (int i = curves.size() - 1; i >= 0; i--) {
      curve(across, curves.get(i));
    }
  }

  private void curve(Ticks across, Curve curve) {
    double[] points = new double[2 * curve.x().length];
    int filled = 0;
    for (int at = 0; at < curve.x().length; at++) {
      double x = x(across, curve.x()[at]);
      double y = logarithmic && curve.y()[at] <= 0 ? bottom + BAND / 2 : y(curve.y()[at]);
      if (filled == 0 || Math.hypot(x - points[filled - 2], y - points[filled - 1]) > TOLERANCE) {
        points[filled++] = x;
        points[filled++] = y;
      }
    }
    if (filled > 2) {
      shapes.add(new Figure.Polyline(curve.colour(), 0.7, Arrays.copyOf(points, filled)));
    }
    for (int at = 0; at < filled && filled <= 2 * MAX_DOTS; at += 2) {
      shapes.add(new Figure.Dot(curve.colour(), points[at], points[at + 1], 2.4));
    }
  }

  void frame(Text title) {
    double right = left + width;
    double top = bottom + height;
    stroke(left, bottom, right, bottom, right, top, left, top, left, bottom);
    if (!title.isEmpty()) {
      shapes.add(new Figure.Label(title, left + width / 2, top + 8, Anchor.MIDDLE));
    }
  }

  /** Draws the frame and the curves, the first on top. */
  void draw(Text title, List<Series> curves) {
    for (Series series : curves) {
      count = Math.max(count, series.values().length);
    }
    frame(title);
    if (count == 0) {
      shapes.add(
          new Figure.Label(
              Text.plain("does not exist"), left + width / 2, bottom + height / 2, Anchor.MIDDLE));
    }
    int step = 1;
    for (int i = 0; count > 5 * step; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    for (int number = step; number <= count; number += step) {
      tickBelow(x(number - 1), Text.plain("" + number));
    }
    for (int i = curves.size() - 1; i >= 0; i--) {
      Series series = curves.get(i);
      int resolved = logarithmic ? series.resolved() : series.values().length;
      double[] heights = new double[series.values().length];
      for (int at = 0; at < heights.length; at++) {
        heights[at] = at < resolved ? y(series.values()[at]) : bottom + BAND / 2;
      }
      curve(heights, 0, resolved, series.colour());
      curve(heights, resolved, heights.length, series.colour());
    }
  }

  private void curve(double[] heights, int from, int end, int colour) {
    if (end - from > 1) {
      BitSet kept = thinned(heights, from, end - 1, x(1) - x(0));
      double[] points = new double[2 * kept.cardinality()];
      int filled = 0;
      for (int at = kept.nextSetBit(0); at >= 0; at = kept.nextSetBit(at + 1)) {
        points[filled++] = x(at);
        points[filled++] = heights[at];
      }
      shapes.add(
          new Figure.Polyline(
              colour, colour == GREY ? 0.3 : count <= MAX_DOTS ? 0.5 : 0.9, points));
    }
    if (end - from == 1 || (count <= MAX_DOTS && colour != GREY)) {
      for (int at = from; at < end; at++) {
        shapes.add(new Figure.Dot(colour, x(at), heights[at], 2.4));
      }
    }
  }

  /**
   * The points that give a curve its shape, by Douglas and Peucker; they are {@code spacing} apart.
   */
  static BitSet thinned(double[] heights, int first, int last, double spacing) {
    BitSet kept = new BitSet();
    kept.set(first);
    kept.set(last);
    int from = first;
    while (from < last) {
      int to = kept.nextSetBit(from + 1);
      double rise = (heights[to] - heights[from]) / (to - from);
      double worst = TOLERANCE * Math.hypot(1, rise / spacing);
      int split = -1;
      for (int at = from + 1; at < to; at++) {
        double off = Math.abs(heights[at] - heights[from] - rise * (at - from));
        if (off > worst) {
          worst = off;
          split = at;
        }
      }
      if (split < 0) {
        from = to;
      } else {
        kept.set(split);
      }
    }
    return kept;
  }

  private void tick(double y, Text label) {
    stroke(left, y, left + TICK, y);
    if (!label.isEmpty()) {
      shapes.add(new Figure.Label(label, left - 3, y, Anchor.END));
    }
  }

  private void tickBelow(double x, Text label) {
    stroke(x, bottom, x, bottom - TICK);
    shapes.add(new Figure.Label(label, x, bottom - 9, Anchor.MIDDLE));
  }

  private double x(Ticks across, double value) {
    return left + 8 + (width - 16) * across.share(value);
  }

  private void stroke(double... points) {
    shapes.add(new Figure.Polyline(0, 0.4, points));
  }

  private double x(int index) {
    return left + 4 + (width - 8) * (index + 0.5) / count;
  }

  private double y(double value) {
    double start = logarithmic ? BAND + 5 : 5;
    double share = ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    return bottom + start + share * (height - start - 5);
  }
}
