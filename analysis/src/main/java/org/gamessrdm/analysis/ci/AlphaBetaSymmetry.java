package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.Optional;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;

/**
 * The symmetry c(B,A) = (−1)^S c(A,B) of a state with M = 0. Such a state is held as the half B ≥ A
 * of its coefficients, those with B &gt; A times √2 so that dot products stay as they are.
 *
 * @param parity (−1)^S, or 0 where the symmetry is not used and all determinants are unique
 * @param unique the determinants of that half, which are the ends of the rows of {@code list}
 * @param mirrors for each of them, the number of (B,A) in the list
 */
record AlphaBetaSymmetry(
    CiVector list, int parity, CiVector unique, int[] mirrors, Workers workers) {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** The rows of one task. Their mirror images lie side by side, in the same cache lines. */
  private static final int BAND = 32;

  /** A guess that has less of its length in a symmetry is not meant for it. */
  private static final double LEAST_SHARE = 0.05;

  static AlphaBetaSymmetry of(CiVector list, int parity, Workers workers) {
    if (parity == 0) {
      return new AlphaBetaSymmetry(list, 0, list, new int[0], workers);
    }
    int[] rowStart = list.rowStart();
    int[] betaIndex = list.betaIndex();
    int[] start = new int[rowStart.length];
    for (int a = 0; a + 1 < start.length; a++) {
      int at = Arrays.binarySearch(betaIndex, rowStart[a], rowStart[a + 1], a);
      start[a + 1] = start[a] + rowStart[a + 1] - (at < 0 ? ~at : parity < 0 ? at + 1 : at);
    }
    int[] betas = new int[start[start.length - 1]];
    int[] mirrors = new int[betas.length];
    int[] next = rowStart.clone();
    for (int a = 0; a + 1 < start.length; a++) {
      int length = start[a + 1] - start[a];
      System.arraycopy(betaIndex, rowStart[a + 1] - length, betas, start[a], length);
      for (int n = start[a]; n < start[a + 1]; n++) {
        mirrors[n] = next[betas[n]]++;
      }
    }
    CiVector unique =
        new CiVector(list.alpha(), list.beta(), start, betas, new double[betas.length]);
    return new AlphaBetaSymmetry(list, parity, unique, mirrors, workers);
  }

  /** The coefficients of all determinants of the list. */
  double[] expanded(double[] half) {
    if (parity == 0) {
      return half;
    }
    double[] whole = new double[list.size()];
    expand(half, whole);
    return whole;
  }

  /** Fills in all coefficients from their half, whose c(A,A) must be zero if the parity is odd. */
  void expand(double[] half, double[] whole) {
    forEachRow(
        (from, to, shift) -> {
          for (int n = from; n < to; n++) {
            double value = mirrors[n] == n + shift ? half[n] : ROOT_HALF * half[n];
            whole[n + shift] = value;
            whole[mirrors[n]] = parity * value;
          }
        });
  }

  /** Adds the vector c(A,B) + parity · c(B,A). */
  void addHalf(double[] whole, double[] half) {
    forEachRow(
        (from, to, shift) -> {
          for (int n = from; n < to; n++) {
            double value = whole[n + shift] + parity * whole[mirrors[n]];
            half[n] += mirrors[n] == n + shift ? value : 2 * ROOT_HALF * value;
          }
        });
  }

  /** Unique determinant n, from {@code from} up to {@code to}, is number n + shift of the list. */
  private interface RowTask {
    void run(int from, int to, int shift);
  }

  private void forEachRow(RowTask task) {
    int[] start = unique.rowStart();
    int rows = start.length - 1;
    workers.forEach(
        (rows + BAND - 1) / BAND,
        band -> {
          for (int a = band * BAND; a < Math.min(rows, (band + 1) * BAND); a++) {
            task.run(start[a], start[a + 1], list.rowStart()[a + 1] - start[a + 1]);
          }
        });
  }

  /** The part of a vector that lies in the list and has the symmetry, normalised. */
  Optional<double[]> share(CiVector guess) {
    int[] alphas = list.alpha().placesOf(guess.alpha());
    int[] betas = list.beta().placesOf(guess.beta());
    int[] start = unique.rowStart();
    double[] half = new double[unique.size()];
    guess.forEach(
        (alpha, beta, coefficient) -> {
          boolean mirrored = parity != 0 && betas[beta] < alphas[alpha];
          int a = mirrored ? betas[beta] : alphas[alpha];
          int b = mirrored ? alphas[alpha] : betas[beta];
          int at = a < 0 ? -1 : Arrays.binarySearch(unique.betaIndex(), start[a], start[a + 1], b);
          if (at >= 0) {
            half[at] +=
                coefficient * (parity == 0 || a == b ? 1 : ROOT_HALF) * (mirrored ? parity : 1);
          }
        });
    double norm = Math.sqrt(unique.withCoefficients(half).weight());
    if (!(norm > LEAST_SHARE * Math.sqrt(guess.weight()) && Double.isFinite(norm))) {
      return Optional.empty();
    }
    Multiples.scale(half, 1 / norm, half);
    return Optional.of(half);
  }
}
