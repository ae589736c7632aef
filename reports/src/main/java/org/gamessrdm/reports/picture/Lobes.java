package org.gamessrdm.reports.picture;

import java.util.Arrays;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.Lattice;
import org.gamessrdm.model.Vector3;
import org.jspecify.annotations.Nullable;

/** The surface of a field, made smooth by a cubic B-spline through its values. For one thread. */
final class Lobes {
  /** Dark blue and light orange differ in grey too, and for every kind of colour blindness. */
  static final int POSITIVE = 0x2A6BD0;

  static final int NEGATIVE = 0xFFD566;

  private static final double POLE = Math.sqrt(3) - 2;

  private final Lattice lattice;

  /** The spline's coefficients, scaled so that the surface is at ±1. */
  private final float[] spline;

  /** For each cell (i,j) of the view, the depths between which the surface may lie. */
  private final int[] front;

  private final int[] back;

  private final double[] across = new double[4];
  private final double[] upward = new double[4];
  private final double[] inward = new double[4];
  private final double[][] slopes = new double[3][4];

  /** The spline's coefficients along the present ray. */
  private final double[] ray;

  Lobes(Isosurface surface) {
    lattice = surface.lattice();
    int[] n = lattice.counts();
    spline = new float[lattice.size()];
    front = new int[n[0] * n[1]];
    back = new int[front.length];
    Arrays.fill(back, n[2]);
    ray = new double[n[2]];
    for (int column = 0; column < front.length; column++) {
      load(surface, column / n[1], column % n[1]);
    }
    interpolate(n[2], 1);
    interpolate(n[1], n[2]);
    interpolate(n[0], n[1] * n[2]);
  }

  /** Takes the values behind point (i,j), and notes their depths in the four cells around it. */
  private void load(Isosurface surface, int i, int j) {
    int[] n = lattice.counts();
    int first = lattice.index(i, j, 0);
    int nearest = -1;
    int farthest = n[2];
    for (int k = 0; k < n[2]; k++) {
      double value = surface.values()[first + k] / surface.isovalue();
      // Peaks at the nuclei would make the spline ring. Flattening them moves no surface.
      spline[first + k] = (float) (value * Math.sqrt(37 / (36 + value * value)));
      if (Math.abs(value) > 0.7) {
        nearest = k;
        farthest = Math.min(farthest, k);
      }
    }
    for (int a = Math.max(1, i - 1); nearest >= 0 && a <= Math.min(i, n[0] - 3); a++) {
      for (int b = Math.max(1, j - 1); b <= Math.min(j, n[1] - 3); b++) {
        int cell = a * n[1] + b;
        front[cell] = Math.max(front[cell], Math.min(nearest + 1, n[2] - 2));
        back[cell] = Math.min(back[cell], Math.max(farthest - 1, 1));
      }
    }
  }

  /** Turns values into coefficients along one axis, by Unser's two recursive filters. */
  private void interpolate(int count, int stride) {
    for (int start = 0; start < spline.length; start += count * stride) {
      filter(start, start + count * stride, stride);
    }
  }

  private void filter(int start, int end, int stride) {
    for (int at = start + stride; at < end; at++) {
      spline[at] += (float) POLE * spline[at - stride];
    }
    for (int at = end - 1; at >= start; at--) {
      spline[at] = (float) POLE * ((at + stride < end ? spline[at + stride] : 0) - 6 * spline[at]);
    }
  }

  /** The first surface that the ray through (x,y) meets, in steps of the lattice. */
  @Nullable Hit hit(double x, double y) {
    int[] n = lattice.counts();
    int i = (int) x;
    int j = (int) y;
    if (x < 0 || y < 0 || i >= n[0] || j >= n[1] || front[i * n[1] + j] == 0) {
      return null;
    }
    weigh(x - i, across);
    weigh(y - j, upward);
    int top = front[i * n[1] + j];
    for (int k = top + 1; k >= top - 1; k--) {
      ray[k] = coefficient(i, j, k);
    }
    for (int k = top - 1; k >= back[i * n[1] + j]; k--) {
      ray[k - 1] = coefficient(i, j, k - 1);
      // A spline stays within its coefficients, so most cells need no closer look.
      if (Math.abs(ray[k]) > 1 || Math.abs(ray[k + 1]) > 1 || Math.abs(ray[k - 1]) > 1) {
        for (double inside = 0.75; inside >= 0; inside -= 0.25) {
          if (Math.abs(along(k, inside)) > 1) {
            return refine(x, y, k, inside);
          }
        }
      }
    }
    return null;
  }

  private Hit refine(double x, double y, int k, double start) {
    double sign = Math.signum(along(k, start));
    double inside = start;
    for (double step = 0.125; step > 0.003; step /= 2) {
      inside += sign * along(k, inside + step) > 1 ? step : 0;
    }
    weigh(inside, inward);
    slope(x - (int) x, slopes[0]);
    slope(y - (int) y, slopes[1]);
    slope(inside, slopes[2]);
    double[] gradient = new double[3];
    for (int a = 0; a < 4; a++) {
      for (int b = 0; b < 4; b++) {
        int at = lattice.index((int) x - 1 + a, (int) y - 1 + b, k - 1);
        double value = sum(inward, at);
        gradient[0] += slopes[0][a] * upward[b] * value;
        gradient[1] += across[a] * slopes[1][b] * value;
        gradient[2] += across[a] * upward[b] * sum(slopes[2], at);
      }
    }
    double[] normal = Vector3.scaled(gradient, -sign / Vector3.length(gradient));
    return new Hit(k + inside, normal, sign > 0 ? POSITIVE : NEGATIVE);
  }

  private double sum(double[] weights, int at) {
    return weights[0] * spline[at]
        + weights[1] * spline[at + 1]
        + weights[2] * spline[at + 2]
        + weights[3] * spline[at + 3];
  }

  private double coefficient(int i, int j, int k) {
    int step = lattice.counts()[2];
    double sum = 0;
    for (int a = 0; a < 4; a++) {
      int at = lattice.index(i - 1 + a, j - 1, k);
      sum +=
          across[a]
              * (upward[0] * spline[at]
                  + upward[1] * spline[at + step]
                  + upward[2] * spline[at + 2 * step]
                  + upward[3] * spline[at + 3 * step]);
    }
    return sum;
  }

  private double along(int k, double t) {
    weigh(t, inward);
    return inward[0] * ray[k - 1]
        + inward[1] * ray[k]
        + inward[2] * ray[k + 1]
        + inward[3] * ray[k + 2];
  }

  /** The weights of four coefficients, a share t of the way from the second to the third. */
  private static void weigh(double t, double[] weights) {
    double s = 1 - t;
    weights[0] = s * s * s * (1.0 / 6);
    weights[1] = 2.0 / 3 - t * t * (1 - 0.5 * t);
    weights[2] = 2.0 / 3 - s * s * (1 - 0.5 * s);
    weights[3] = t * t * t * (1.0 / 6);
  }

  private static void slope(double t, double[] weights) {
    double s = 1 - t;
    weights[0] = -0.5 * s * s;
    weights[1] = t * (1.5 * t - 2);
    weights[2] = s * (2 - 1.5 * s);
    weights[3] = 0.5 * t * t;
  }
}
