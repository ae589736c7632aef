package org.gamessrdm.analysis.grid;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The quadrature from −1 to 1 whose n points are exact for polynomials below degree 2n. */
public record GaussLegendre(double[] nodes, double[] weights) {
  private static final Map<Integer, GaussLegendre> KNOWN = new ConcurrentHashMap<>();

  /** The rule of so many points, with rising nodes. All callers share it, so none may change it. */
  public static GaussLegendre of(int points) {
    return KNOWN.computeIfAbsent(points, GaussLegendre::compute);
  }

  private static GaussLegendre compute(int points) {
    GaussLegendre rule = new GaussLegendre(new double[points], new double[points]);
    for (int i = 0; i < points; i++) {
      double x = -StrictMath.cos(Math.PI * (i + 0.75) / (points + 0.5));
      double slope = 1;
      for (int newton = 0; newton < 6; newton++) {
        double value = 1;
        double below = 0;
        for (int n = 1; n <= points; n++) {
          double next = ((2 * n - 1) * x * value - (n - 1) * below) / n;
          below = value;
          value = next;
        }
        slope = points * (x * value - below) / (x * x - 1);
        x -= value / slope;
      }
      rule.nodes[i] = x;
      rule.weights[i] = 2 / ((1 - x * x) * slope * slope);
    }
    return rule;
  }
}
