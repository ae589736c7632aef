package org.gamessrdm.analysis.entanglement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.NaturalOrbital;

/**
 * Chooses among natural orbitals of equal occupation. Any rotation of them is natural too, but the
 * entropies change with it. So the choice follows from the state alone, and not from the orbitals
 * or the point group that it was computed in.
 *
 * <p>Orbitals are fixed one at a time, the most open sets first. With the spin-summed 2-RDM Γ in
 * chemists' order, the next orbital u of a set has the greatest
 *
 * <pre>
 * Γ(uu|uu) + Σ_j w_j [Γ(uu|uj)² − Γ(uu|jj)]
 * </pre>
 *
 * where j runs over the other natural orbitals and w_j = 1/(j + 2). Members of a set that is still
 * open share one weight, so their rotation does not matter. In O₂ the first π orbital is free, by
 * symmetry, and the sum then lines up all other π orbitals with it.
 */
final class EqualOccupations {
  /** Orbitals that are this near to empty or full have no entropy that a rotation could change. */
  private static final double INERT = 1e-7;

  /** A rotation that gains less is round-off. */
  private static final double LEAST_GAIN = 1e-14;

  private static final int MOST_SWEEPS = 60;
  private static final int MOST_STARTS = 4;

  /** In a plane the score is a sum of waves in 2θ, 4θ and 6θ, which seven angles determine. */
  private static final int WAVES = 3;

  private final int first;
  private final int size;
  private final double[] weights;

  /** Γ(ab|cj) at {@code [a * size + b][c * m + j]}, for a, b and c in the set. */
  private final double[][] withSet;

  /** The part of the score that is quadratic in u, over the set. */
  private final double[] quadratic;

  /** The coefficients of each natural orbital, by falling occupation. */
  static double[][] settled(DensityMatrices density, List<NaturalOrbital> orbitals) {
    record Span(int first, int size, double openness) {}

    double[][] natural = orbitals.stream().map(NaturalOrbital::rotation).toArray(double[][]::new);
    double[] weights = new double[natural.length];
    List<Span> open = new ArrayList<>();
    int first = 0;
    for (List<NaturalOrbital> set : NaturalOrbitals.equalSets(orbitals)) {
      double n = set.get(0).occupation();
      Arrays.fill(weights, first, first + set.size(), weight(first));
      if (set.size() > 1 && Math.min(n, 2 - n) > INERT) {
        // Two sets with n and 2 − n are equally open, and the fuller one goes first.
        open.add(new Span(first, set.size(), Math.min(n, 1.01 * (2 - n))));
      }
      first += set.size();
    }
    open.sort(Comparator.comparingDouble(span -> -span.openness()));
    List<double[][]> pairs = new ArrayList<>();
    for (Span span : open) {
      for (int a = 0; a < span.size(); a++) {
        for (int b = 0; b <= a; b++) {
          pairs.add(new double[][] {natural[span.first() + a], natural[span.first() + b]});
        }
      }
    }
    Iterator<SymmetricMatrix> half = halfTransformed(density, pairs).iterator();
    for (Span span : open) {
      new EqualOccupations(half, natural, weights, span.first(), span.size()).settle(natural);
    }
    return natural;
  }

  private static double weight(int orbital) {
    return 1.0 / (orbital + 2);
  }

  /** Takes the set's pairs a ≥ b, in order, from what {@link #halfTransformed} gave. */
  private EqualOccupations(
      Iterator<SymmetricMatrix> half, double[][] natural, double[] weights, int first, int size) {
    this.first = first;
    this.size = size;
    this.weights = weights;
    int m = natural.length;
    Arrays.fill(weights, first, first + size, 0);
    withSet = new double[size * size][];
    quadratic = new double[size * size];
    double[] column = new double[m];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        double[] square = half.next().square();
        int ab = a * size + b;
        withSet[ab] = new double[size * m];
        for (int j = 0; j < m; j++) {
          double[] other = natural[j];
          Arrays.setAll(column, r -> Dot.of(square, r * m, other, 0, m));
          quadratic[ab] -= weights[j] * Dot.of(column, other);
          for (int c = 0; c < size; c++) {
            withSet[ab][c * m + j] = Dot.of(column, natural[first + c]);
          }
        }
        withSet[b * size + a] = withSet[ab];
        quadratic[b * size + a] = quadratic[ab];
      }
    }
  }

  /**
   * For each two natural orbitals a and b, the mean of Γ(ab|rs) and Γ(ba|rs) over the active r and
   * s. One pass over the 2-RDM serves them all.
   */
  private static List<SymmetricMatrix> halfTransformed(
      DensityMatrices density, List<double[][]> pairs) {
    int m = density.orbitals();
    List<SymmetricMatrix> half = pairs.stream().map(pair -> SymmetricMatrix.zero(m)).toList();
    if (pairs.isEmpty()) {
      return half;
    }
    SymmetricMatrix summed = SymmetricMatrix.zero(Combinatorics.triangle(m, 0));
    add(density.blocks().alphaAlpha(), m, true, summed.packed());
    add(density.blocks().betaBeta(), m, true, summed.packed());
    add(density.blocks().alphaBeta(), m, false, summed.packed());
    double[] slice = new double[summed.order()];
    for (int p = 0, pq = 0; p < m; p++) {
      for (int q = 0; q <= p; q++, pq++) {
        for (int r = 0, rs = 0; r < m; r++) {
          for (int s = 0; s <= r; s++, rs++) {
            slice[rs] = summed.get(pq, rs) * (r == s ? 1 : 0.5) * (pq == rs ? 1 : 0.5);
          }
        }
        for (int n = 0; n < pairs.size(); n++) {
          double[][] ab = pairs.get(n);
          Multiples.add(ab[0][p] * ab[1][q] + ab[0][q] * ab[1][p], slice, half.get(n).packed());
        }
      }
    }
    return half;
  }

  /**
   * Adds half of each Γ(pq|rs) of a spin block to the place that it shares with its permutations.
   */
  private static void add(SymmetricMatrix block, int m, boolean sameSpin, double[] sums) {
    double[] packed = block.packed();
    for (int j = 0, at = 0; j < m; j++) {
      for (int i = 0; i < (sameSpin ? j : m); i++) {
        for (int l = 0; l <= j; l++) {
          for (int k = 0, end = l == j ? i + 1 : sameSpin ? l : m; k < end; k++, at++) {
            double value = i == k && j == l ? packed[at] : 2 * packed[at];
            if (value != 0) {
              sums[Hamiltonian.index(i, k, j, l)] += value;
            }
            if (value != 0 && sameSpin) {
              sums[Hamiltonian.index(i, l, j, k)] -= value;
            }
          }
        }
      }
    }
  }

  /** Replaces the set's orbitals by the chosen ones, and gives each its own weight. */
  private void settle(double[][] natural) {
    double[][] frame = Matrix.identity(size).toRows();
    // A climb may end on a lower peak. The second pass starts from all peaks of the first.
    double[] unfixed = quadratic.clone();
    for (int pass = 0; pass < 2; pass++) {
      System.arraycopy(unfixed, 0, quadratic, 0, unfixed.length);
      for (int next = 0; next + 1 < size; next++) {
        frame = highest(frame, next);
        fix(frame[next], weight(first + next));
      }
    }
    List<double[]> old = List.of(Arrays.copyOfRange(natural, first, first + size));
    for (int n = 0; n < size; n++) {
      natural[first + n] = Multiples.sum(old, frame[n]);
      weights[first + n] = weight(first + n);
    }
  }

  /** The best of the climbs that start from the rows which are not yet fixed. */
  private double[][] highest(double[][] frame, int next) {
    double[][] best = climbed(frame, next, next);
    for (int start = next + 1; start < Math.min(size - 1, next + MOST_STARTS); start++) {
      double[][] other = climbed(frame, next, start);
      best = score(other[next]) > score(best[next]) + LEAST_GAIN ? other : best;
    }
    return best;
  }

  /** Adds the term −w Γ(uu|vv) of a chosen orbital v to the score of the set's later orbitals. */
  private void fix(double[] v, double weight) {
    for (int ab = 0; ab < quadratic.length; ab++) {
      for (int c = 0; c < size; c++) {
        quadratic[ab] -=
            weight * v[c] * Dot.of(withSet[ab], c * weights.length + first, v, 0, size);
      }
    }
  }

  /** The frame whose row {@code next} has been turned, from row {@code start}, to a maximum. */
  private double[][] climbed(double[][] given, int next, int start) {
    double[][] frame = given.clone();
    frame[next] = given[start];
    frame[start] = given[next];
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (int other = next + 1; other < size; other++) {
        double[] u = frame[next];
        double[] v = frame[other];
        double angle = bestAngle(theta -> score(turned(u, v, theta)));
        frame[next] = turned(u, v, angle);
        frame[other] = turned(v, u, -angle);
        moved |= angle != 0;
      }
    }
    return frame;
  }

  private static double[] turned(double[] from, double[] towards, double angle) {
    return Multiples.sum(List.of(from, towards), Math.cos(angle), Math.sin(angle));
  }

  /** Where the score is greatest in one plane; 0 if nothing is to be gained. */
  private static double bestAngle(DoubleUnaryOperator score) {
    int samples = 2 * WAVES + 1;
    double[] cosines = new double[WAVES + 1];
    double[] sines = new double[WAVES + 1];
    for (int n = 0; n < samples; n++) {
      double value = score.applyAsDouble(Math.PI * n / samples);
      for (int k = 1; k <= WAVES; k++) {
        cosines[k] += 2 * value * Math.cos(2 * Math.PI * k * n / samples) / samples;
        sines[k] += 2 * value * Math.sin(2 * Math.PI * k * n / samples) / samples;
      }
    }
    DoubleUnaryOperator waves =
        theta -> {
          double sum = 0;
          for (int k = 1; k <= WAVES; k++) {
            sum += cosines[k] * Math.cos(2 * k * theta) + sines[k] * Math.sin(2 * k * theta);
          }
          return sum;
        };
    // A scan of the half circle finds the highest peak, and ever finer scans find its top.
    double best = 0;
    int reach = 24;
    for (double step = Math.PI / 48; step > 1e-8; step /= 2, reach = 1) {
      double middle = best;
      for (int n = -reach; n <= reach; n++) {
        double theta = middle + n * step;
        best = waves.applyAsDouble(theta) > waves.applyAsDouble(best) ? theta : best;
      }
    }
    return waves.applyAsDouble(best) > waves.applyAsDouble(0) + LEAST_GAIN ? best : 0;
  }

  private double score(double[] u) {
    int m = weights.length;
    double score = 0;
    double[] cubic = new double[m];
    for (int ab = 0; ab < quadratic.length; ab++) {
      double pair = u[ab / size] * u[ab % size];
      score += pair * quadratic[ab];
      for (int c = 0; c < size; c++) {
        for (int j = 0; j < m; j++) {
          cubic[j] += pair * u[c] * withSet[ab][c * m + j];
        }
      }
    }
    for (int j = 0; j < m; j++) {
      score += weights[j] * cubic[j] * cubic[j];
    }
    return score + Dot.of(cubic, first, u, 0, size);
  }
}
