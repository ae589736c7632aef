package org.gamessrdm.reports.figures;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;

/** One frame of a figure, with its axes and curves. The vertical axis is set first. */
public final class PlotFrame {
  private static final int BAND_COLOUR = 0xececec;
  private static final double BAND = 12;
  private static final double TICK = 2.5;
  private static final int MAX_DOTS = 40;

  /** In points: how far a thinned curve may stray from the whole one. */
  private static final double TOLERANCE = 0.25;

  /** Points in the order of x. On a logarithmic axis, a y of 0 cannot be told from zero. */
  public record Curve(double[] x, double[] y, int colour) {
    /** Values against their numbers from 1. Those under {@code floor} are taken as 0. */
    static Curve numbered(double[] values, double floor, int colour) {
      return new Curve(
          IntStream.rangeClosed(1, values.length).asDoubleStream().toArray(),
          Arrays.stream(values).map(value -> value < floor ? 0 : value).toArray(),
          colour);
    }

    public static DoubleStream heights(List<Curve> curves) {
      return curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.y));
    }
  }

  private final Canvas canvas;
  private final double left;
  private final double bottom;
  private final double width;
  private final double height;
  private boolean logarithmic;
  private double low;
  private double high;

  public PlotFrame(Canvas canvas, double left, double bottom, double width, double height) {
    this.canvas = canvas;
    this.left = left;
    this.bottom = bottom;
    this.width = width;
    this.height = height;
  }

  /** An axis over the decades that some curves fill, above a band for what is not resolved. */
  public void logAxis(List<Curve> range, boolean labelled) {
    logarithmic = true;
    low = Math.floor(Math.log10(Curve.heights(range).filter(y -> y > 0).min().orElse(1e-9)));
    high = Math.max(low + 1, Math.log10(Curve.heights(range).max().orElse(0)));
    double middle = bottom + BAND / 2;
    canvas.line(BAND_COLOUR, BAND, left, middle, left + width, middle);
    int top = (int) Math.floor(high + 1e-9);
    int step = Math.max(1, (int) Math.ceil((top - low) / 6));
    for (int power = top; power >= low; power -= step) {
      String label = power == 0 ? "1" : "10^{" + Cell.of(power).text().characters() + "}";
      tick(y(Math.pow(10, power)), Text.marked(labelled ? label : ""));
    }
    canvas.label(Text.plain(labelled ? "≈0" : ""), left - 3, middle, Anchor.END);
  }

  public void linearAxis(double least, double most) {
    Ticks ticks = new Ticks(least, most, false);
    low = ticks.low();
    high = ticks.high();
    for (double value : ticks.values()) {
      tick(y(value), ticks.label(value));
    }
  }

  /** Draws the frame and curves that are {@link Curve#numbered}. */
  void draw(Text title, List<Curve> curves) {
    int count = curves.stream().mapToInt(curve -> curve.x().length).max().orElse(0);
    if (count > 0) {
      draw(title, new Ticks(0.75, count + 0.25, true), curves);
    } else {
      frame(title);
      canvas.label("does not exist", left + width / 2, bottom + height / 2);
    }
  }

  /** Draws the frame and the curves, the first on top. */
  public void draw(Text title, Ticks across, List<Curve> curves) {
    frame(title);
    for (double value : across.values()) {
      double x = x(across, value);
      stroke(x, bottom, x, bottom - TICK);
      canvas.label(across.label(value), x, bottom - 9, Anchor.MIDDLE);
    }
    for (int i = curves.size() - 1; i >= 0; i--) {
      curve(across, curves.get(i));
    }
  }

  private void curve(Ticks across, Curve curve) {
    double[] x = Arrays.stream(curve.x()).map(value -> x(across, value)).toArray();
    double[] y = Arrays.stream(curve.y()).map(this::y).toArray();
    boolean grey = curve.colour() == Canvas.GREY;
    if (x.length > 1) {
      DoubleStream.Builder points = DoubleStream.builder();
      thinned(x, y).stream().forEach(at -> points.add(x[at]).add(y[at]));
      canvas.line(curve.colour(), grey ? 0.3 : 0.7, points.build().toArray());
    }
    for (int at = 0; at < x.length && x.length <= (grey ? 1 : MAX_DOTS); at++) {
      canvas.dot(curve.colour(), x[at], y[at]);
    }
  }

  /** The points that give a curve its shape, by Douglas and Peucker. */
  static BitSet thinned(double[] x, double[] y) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(x.length - 1);
    int from = 0;
    while (from < x.length - 1) {
      int to = kept.nextSetBit(from + 1);
      double run = x[to] - x[from];
      double rise = y[to] - y[from];
      double worst = TOLERANCE * Math.hypot(run, rise);
      int split = -1;
      for (int at = from + 1; at < to; at++) {
        // The distance from the chord, times the chord's length.
        double off = Math.abs(run * (y[at] - y[from]) - rise * (x[at] - x[from]));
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

  void frame(Text title) {
    double right = left + width;
    double top = bottom + height;
    stroke(left, bottom, right, bottom, right, top, left, top, left, bottom);
    canvas.label(title, left + width / 2, top + 8, Anchor.MIDDLE);
  }

  private void tick(double y, Text label) {
    stroke(left, y, left + TICK, y);
    canvas.label(label, left - 3, y, Anchor.END);
  }

  void stroke(double... points) {
    canvas.line(0, 0.4, points);
  }

  double x(Ticks across, double value) {
    return left + 8 + (width - 16) * across.share(value);
  }

  double y(double value) {
    if (logarithmic && value <= 0) {
      return bottom + BAND / 2;
    }
    double start = logarithmic ? BAND + 5 : 5;
    double share = ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    return bottom + start + share * (height - start - 5);
  }
}
