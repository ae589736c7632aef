package org.gamessrdm.analysis.symmetry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;

/**
 * A state's leading determinants. Their coefficients in the image of the whole state show what an
 * operation does to it, at a small part of the cost of transforming the vector.
 */
final class Probe {
  private static final int LEADING = 16;

  private record Determinant(int alpha, int beta, double coefficient) {}

  private final CiVector vector;
  private final List<Determinant> leading;

  Probe(CiVector vector) {
    this.vector = vector;
    var largest =
        new PriorityQueue<Determinant>(Comparator.comparingDouble(d -> Math.abs(d.coefficient())));
    double[] least = {0};
    vector.forEach(
        (a, b, c) -> {
          if (Math.abs(c) > least[0]) {
            largest.add(new Determinant(a, b, c));
            least[0] = largest.size() > LEADING ? Math.abs(largest.remove().coefficient()) : 0;
          }
        });
    leading = new ArrayList<>(largest);
  }

  /**
   * The leading determinants' coefficients in the state's image.
   *
   * @param negligible a smaller overlap of an orbital with another's image counts as zero
   */
  double[] image(OrbitalImages.Image operation, double negligible) {
    Map<Integer, double[]> alphas = new HashMap<>();
    Map<Integer, double[]> betas = new HashMap<>();
    double[] image = new double[leading.size()];
    for (int n = 0; n < image.length; n++) {
      double[] alpha =
          alphas.computeIfAbsent(
              leading.get(n).alpha(),
              a -> minors(vector.alpha(), a, operation.active(), negligible));
      double[] beta =
          betas.computeIfAbsent(
              leading.get(n).beta(), b -> minors(vector.beta(), b, operation.active(), negligible));
      for (int a = 0; a < alpha.length; a++) {
        if (Math.abs(alpha[a]) > negligible) {
          image[n] += operation.core() * alpha[a] * row(a, beta);
        }
      }
    }
    return image;
  }

  private double row(int a, double[] beta) {
    double sum = 0;
    for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
      sum += vector.coefficients()[at] * beta[vector.betaIndex()[at]];
    }
    return sum;
  }

  /** The overlap of one string with the image of each: a determinant of orbitals' overlaps. */
  private static double[] minors(
      StringTable strings, int string, DMatrixRMaj overlaps, double negligible) {
    int[] rows = strings.occupied(string);
    long[] reached = new long[strings.words()];
    for (int p : rows) {
      for (int q = 0; q < overlaps.numCols; q++) {
        reached[q >> 6] |= Math.abs(overlaps.unsafe_get(p, q)) > negligible ? 1L << q : 0;
      }
    }
    double[] minors = new double[strings.size()];
    DMatrixRMaj minor = new DMatrixRMaj(rows.length, rows.length);
    var decomposition = new LUDecompositionAlt_DDRM();
    for (int other = 0; other < minors.length; other++) {
      long outside = 0;
      for (int word = 0; word < reached.length; word++) {
        outside |= strings.word(other, word) & ~reached[word];
      }
      if (outside == 0) {
        int[] columns = strings.occupied(other);
        for (int at = 0; at < minor.data.length; at++) {
          minor.data[at] = overlaps.unsafe_get(rows[at / rows.length], columns[at % rows.length]);
        }
        minors[other] =
            rows.length == 0
                ? 1
                : decomposition.decompose(minor) ? decomposition.computeDeterminant().real : 0;
      }
    }
    return minors;
  }

  /**
   * The factor by which an image is the state itself.
   *
   * @param slack how far, as a share of the state, the image may point elsewhere
   * @return NaN if it is no multiple of the state
   */
  double eigenvalue(double[] image, double slack) {
    double weight = 0;
    double overlap = 0;
    double squared = 0;
    for (int n = 0; n < image.length; n++) {
      weight += leading.get(n).coefficient() * leading.get(n).coefficient();
      overlap += leading.get(n).coefficient() * image[n];
      squared += image[n] * image[n];
    }
    double factor = overlap / weight;
    return squared / weight - factor * factor < slack * slack ? factor : Double.NaN;
  }
}
