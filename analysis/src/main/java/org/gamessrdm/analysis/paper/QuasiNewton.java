package org.gamessrdm.analysis.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.ToDoubleBiFunction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;

/** Unconstrained minimisation by limited-memory BFGS. */
final class QuasiNewton {
  static final int MEMORY = 12;
  private static final int MOST_TRIALS = 30;

  /** A step, the change of the gradient over it, and their product. */
  private record Secant(double[] step, double[] change, double curvature) {}

  private final ToDoubleBiFunction<double[], double[]> function;
  private final double[] inverseCurvatures;
  private final double[] point;
  private final Deque<Secant> secants = new ArrayDeque<>();
  private double[] gradient;
  private double value;
  private double scale = 1;

  /**
   * A search that moves {@code point}.
   *
   * @param function gives the value at a point, and sets its second argument to the gradient
   * @param inverseCurvatures an estimate of the inverse Hessian's diagonal, up to a factor
   */
  QuasiNewton(
      ToDoubleBiFunction<double[], double[]> function, double[] inverseCurvatures, double[] point) {
    this.function = function;
    this.inverseCurvatures = inverseCurvatures;
    this.point = point;
    gradient = new double[point.length];
    value = function.applyAsDouble(point, gradient);
  }

  /** Goes downhill until the gradient is no longer than {@code enough}, and counts the steps. */
  int minimise(double enough, int mostSteps) {
    int steps = 0;
    while (steps < mostSteps && Dot.norm(gradient) > enough && advance(direction())) {
      steps++;
    }
    return steps;
  }

  private double[] preconditioned(double[] vector, double factor) {
    double[] scaled = new double[vector.length];
    for (int at = 0; at < scaled.length; at++) {
      scaled[at] = inverseCurvatures[at] * vector[at] * factor;
    }
    return scaled;
  }

  private double[] direction() {
    double[] rest = gradient.clone();
    double[] weights = new double[secants.size()];
    int n = 0;
    for (Secant secant : secants) {
      weights[n] = Dot.of(secant.step(), rest) / secant.curvature();
      Multiples.add(-weights[n++], secant.change(), rest);
    }
    double[] direction = preconditioned(rest, -scale);
    for (Iterator<Secant> oldestFirst = secants.descendingIterator(); oldestFirst.hasNext(); ) {
      Secant secant = oldestFirst.next();
      double weight = Dot.of(secant.change(), direction) / secant.curvature();
      Multiples.add(-weights[--n] - weight, secant.step(), direction);
    }
    return direction;
  }

  /** Takes a step that meets Wolfe's conditions, if there is one. */
  private boolean advance(double[] direction) {
    double slope = Dot.of(gradient, direction);
    // Near the minimum, values differ by round-off and only slopes can tell steps apart.
    double noise = 1e-13 * Math.abs(value);
    double[] next = new double[point.length];
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int n = 0; slope < 0 && n < MOST_TRIALS; n++) {
      double[] trial = PairBlocks.plus(point, length, direction);
      double found = function.applyAsDouble(trial, next);
      double there = Dot.of(next, direction);
      if (!(found <= value + noise && there <= -0.9 * slope)) {
        tooLong = length;
        double linear = slope / (slope - there);
        length =
            tooShort
                + (tooLong - tooShort)
                    * (tooShort == 0 && there > 0 ? Math.max(0.1, Math.min(0.6, linear)) : 0.5);
      } else if (there < 0.9 * slope) {
        tooShort = length;
        length = Math.min(4 * length, (tooShort + tooLong) / 2);
      } else {
        remember(trial, next);
        value = found;
        return true;
      }
    }
    return false;
  }

  private void remember(double[] reached, double[] next) {
    double[] step = PairBlocks.plus(reached, -1, point);
    double[] change = PairBlocks.plus(next, -1, gradient);
    double curvature = Dot.of(step, change);
    if (curvature > 0) {
      secants.addFirst(new Secant(step, change, curvature));
      scale = curvature / Dot.of(change, preconditioned(change, 1));
      if (secants.size() > MEMORY) {
        secants.removeLast();
      }
    }
    System.arraycopy(reached, 0, point, 0, point.length);
    gradient = next;
  }
}
