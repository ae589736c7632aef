package org.gamessrdm.analysis.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.SymmetricMatrix;

/** The quadrature from −1 to 1 whose n points are exact for polynomials below degree 2n. */
public record GaussLegendre(double[] nodes, double[] weights) {
  private static final Map<Integer, GaussLegendre> KNOWN = new ConcurrentHashMap<>();

  /** The rule of so many points, with rising nodes. All callers share it, so none may change it. */
  public static GaussLegendre of(int points) {
    return KNOWN.computeIfAbsent(points, GaussLegendre::compute);
  }

  /** By Golub and Welsch, from the matrix of x between the normalised Legendre polynomials. */
  private static GaussLegendre compute(int points) {
    Matrix.Spectrum x =
        Matrix.of(
                SymmetricMatrix.of(
                    points, (i, j) -> i == j + 1 ? i / Math.sqrt(4.0 * i * i - 1) : 0))
            .spectrum();
    double[] first = x.vectors().transposed().column(0);
    return new GaussLegendre(x.values(), Arrays.stream(first).map(c -> 2 * c * c).toArray());
  }
}
