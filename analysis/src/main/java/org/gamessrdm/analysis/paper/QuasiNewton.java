package org.gamessrdm.analysis.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;

/** Unconstrained minimisation by limited-memory BFGS. */
final class QuasiNewton {
  static final int MEMORY = 12;
  private static final int MOST_TRIALS = 30;

  /** A smooth function. */
  interface Objective {
    /** Gives the value, and sets the gradient. */
    double at(double[] point, double[] gradient);

    /** Applies an estimate of the inverse Hessian, up to a factor. */
    double[] precondition(double[] gradient);

    /** Whether to stop at the point that was last evaluated. */
    boolean suffices(double value, double gradientNorm);
  }

  /** A step, the change of the gradient over it, and their product. */
  private record Secant(double[] step, double[] change, double curvature) {}

  private final Objective objective;
  private final double[] point;
  private final Deque<Secant> secants = new ArrayDeque<>();
  private double[] gradient;
  private double value;
  private double scale = 1;

  private QuasiNewton(Objective objective, double[] point) {
    this.objective = objective;
    this.point = point;
    gradient = new double[point.length];
    value = objective.at(point, gradient);
  }

  /** Moves {@code point} downhill, and gives the number of steps taken. */
  static int minimise(Objective objective, double[] point, int mostSteps) {
    QuasiNewton search = new QuasiNewton(objective, point);
    int steps = 0;
    while (steps < mostSteps
        && !objective.suffices(search.value, Dot.norm(search.gradient))
        && search.advance(search.direction())) {
      steps++;
    }
    return steps;
  }

  private double[] direction() {
    double[] rest = gradient.clone();
    double[] weights = new double[secants.size()];
    int n = 0;
    for (Secant secant : secants) {
      weights[n] = Dot.of(secant.step(), rest) / secant.curvature();
      Multiples.add(-weights[n++], secant.change(), rest);
    }
    double[] direction = objective.precondition(rest);
    for (int at = 0; at < direction.length; at++) {
      direction[at] *= -scale;
    }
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
      double[] trial = point.clone();
      Multiples.add(length, direction, trial);
      double found = objective.at(trial, next);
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
    double[] step = reached.clone();
    Multiples.add(-1, point, step);
    double[] change = next.clone();
    Multiples.add(-1, gradient, change);
    double curvature = Dot.of(step, change);
    if (curvature > 0) {
      secants.addFirst(new Secant(step, change, curvature));
      scale = curvature / Dot.of(change, objective.precondition(change));
      if (secants.size() > MEMORY) {
        secants.removeLast();
      }
    }
    System.arraycopy(reached, 0, point, 0, point.length);
    gradient = next;
  }
}
