package org.gamessrdm.analysis.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.AoTransform;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.StringTable;

/**
 * An orthogonal change of the active orbitals, and what it does to all that is expressed in them.
 * It is held as rotations of two orbitals at a time (Givens), followed by a change of signs.
 */
public final class OrbitalRotation {
  /** A rotation by less than this is round-off, and would only fill the vector with noise. */
  private static final double NEGLIGIBLE = 1e-13;

  /** The strings of the other spin that go through all steps together, while they are cached. */
  private static final int SLAB = 128;

  /** New p = cos p + sin q, and new q = cos q − sin p, for p &lt; q. */
  private record Givens(int p, int q, double cos, double sin) {}

  private final DMatrixRMaj matrix;
  private final List<Givens> steps = new ArrayList<>();
  private final OrbitalSigns signs;

  /** Column j of the orthogonal matrix gives new orbital j in terms of the old ones. */
  OrbitalRotation(DMatrixRMaj matrix) {
    this.matrix = matrix;
    int m = matrix.numRows;
    double[] rest = matrix.data.clone();
    BitSet flipped = new BitSet();
    for (int p = 0; p < m; p++) {
      for (int q = p + 1; q < m; q++) {
        if (Math.abs(rest[q * m + p]) > NEGLIGIBLE) {
          double length = Math.hypot(rest[p * m + p], rest[q * m + p]);
          Givens step = new Givens(p, q, rest[p * m + p] / length, rest[q * m + p] / length);
          mix(rest, p * m, rest, q * m, m, step.cos(), step.sin());
          steps.add(step);
        }
      }
      flipped.set(p, rest[p * m + p] < 0);
    }
    signs = new OrbitalSigns(flipped);
  }

  /** The rotation whose new orbital j has the share {@code matrix[i * orbitals + j]} of old i. */
  public static OrbitalRotation of(int orbitals, double[] matrix) {
    return new OrbitalRotation(DMatrixRMaj.wrap(orbitals, orbitals, matrix.clone()));
  }

  /** A change of signs alone. */
  public static OrbitalRotation of(int orbitals, OrbitalSigns signs) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(orbitals);
    signs.flipped().stream().forEach(i -> matrix.set(i, i, -1));
    return new OrbitalRotation(matrix);
  }

  /** Whether the heap has room to rotate a vector. */
  public static boolean fits(CiVector vector) {
    double matrix = (double) vector.alpha().size() * vector.beta().size();
    return matrix < Integer.MAX_VALUE / 2.0 && Memory.fits(8 * (matrix + 5.0 * vector.size()));
  }

  /** This change, and after it another. */
  OrbitalRotation then(OrbitalRotation next) {
    return new OrbitalRotation(CommonOps_DDRM.mult(matrix, next.matrix, null));
  }

  OrbitalRotation inverse() {
    return new OrbitalRotation(CommonOps_DDRM.transpose(matrix, null));
  }

  /** Whether it does more than flip signs. */
  public boolean mixes() {
    return !steps.isEmpty();
  }

  public boolean isIdentity() {
    return !mixes() && signs.flipped().isEmpty();
  }

  /**
   * Rewrites a state over the new orbitals. It keeps its list of determinants if it still fits
   * there.
   *
   * @throws TooLargeException if the matrix of all α strings by all β strings does not fit
   */
  public CiVector apply(CiVector vector) {
    if (!mixes()) {
      return signs.apply(vector);
    }
    Moves alpha = moves(vector.alpha());
    Moves beta = moves(vector.beta());
    int width = beta.strings().size();
    double[] dense =
        new double[Memory.doubles((double) alpha.strings().size() * width, "rotating a CI vector")];
    int[] row = alpha.strings().placesOf(vector.alpha());
    int[] column = beta.strings().placesOf(vector.beta());
    vector.forEach((a, b, c) -> dense[row[a] * width + column[b]] = c);
    rotateInSlabs(alpha, dense, width, 1);
    rotateInSlabs(beta, dense, 1, width);
    double[] kept = new double[vector.size()];
    int[] at = {0};
    vector.forEach((a, b, c) -> kept[at[0]++] = dense[row[a] * width + column[b]]);
    CiVector same = vector.withCoefficients(kept);
    vector.forEach((a, b, c) -> dense[row[a] * width + column[b]] = 0);
    if (Arrays.stream(dense).allMatch(c -> Math.abs(c) <= NEGLIGIBLE)) {
      return signs.apply(same);
    }
    same.forEach((a, b, c) -> dense[row[a] * width + column[b]] = c);
    return signs.apply(CiVector.ofMatrix(alpha.strings(), beta.strings(), dense));
  }

  /** Transforms the integrals to the new orbitals. */
  public Hamiltonian apply(Hamiltonian hamiltonian, Workers workers) {
    if (!mixes()) {
      return signs.apply(hamiltonian);
    }
    return AoTransform.rotated(hamiltonian, CommonOps_DDRM.transpose(matrix, null).data, workers);
  }

  /** The new orbitals themselves, of a set whose active ones follow {@code core} others. */
  public OrbitalSet apply(OrbitalSet set, int core) {
    int n = set.functions();
    double[] coefficients = set.coefficients().clone();
    for (Givens step : steps) {
      int p = (core + step.p()) * n;
      int q = (core + step.q()) * n;
      mix(coefficients, p, coefficients, q, n, step.cos(), step.sin());
    }
    List<String> irreps = new ArrayList<>(set.irreps());
    for (int j = 0; j < matrix.numRows && core + matrix.numRows <= irreps.size(); j++) {
      irreps.set(core + j, set.irreps().get(core + parent(j)));
    }
    return signs.apply(new OrbitalSet(set.source(), set.kind(), n, coefficients, irreps), core);
  }

  /** The labels of the new orbitals, if it mixes no irreps. */
  public OrbitalSymmetry apply(OrbitalSymmetry labels) {
    int[] irreps = new int[matrix.numRows];
    Arrays.setAll(irreps, j -> labels.irreps()[parent(j)]);
    return new OrbitalSymmetry(labels.group(), irreps);
  }

  /** The old orbital that has the largest share in a new one. */
  private int parent(int j) {
    return IntStream.range(0, matrix.numRows)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(matrix.get(i, j))))
        .orElseThrow();
  }

  /** Expands strings of the old orbitals in those strings of the new that a table lists. */
  Function<long[], double[]> expander(StringTable table) {
    Moves moves = moves(table);
    int[] places = moves.strings().placesOf(table);
    int[] sign = signs.ofStrings(table);
    return string -> {
      double[][] all = new double[moves.strings().size()][1];
      int at = moves.strings().indexOf(string);
      if (at >= 0) {
        all[at][0] = 1;
        rotate(moves, all);
      }
      double[] listed = new double[places.length];
      Arrays.setAll(listed, i -> sign[i] * all[places[i]][0]);
      return listed;
    };
  }

  /**
   * The strings that the steps lead to.
   *
   * @param pairs for each step, triples: a string with p but not q, the one with q instead, and the
   *     sign of that move
   */
  private record Moves(StringTable strings, List<int[]> pairs) {}

  private Moves moves(StringTable strings) {
    List<int[]> pairs = new ArrayList<>();
    for (Givens step : steps) {
      IntStream.Builder triples = IntStream.builder();
      for (int i = 0; i < strings.size(); i++) {
        if (strings.isOccupied(i, step.p()) != strings.isOccupied(i, step.q())) {
          long[] moved = strings.string(i);
          moved[step.p() >> 6] ^= 1L << step.p();
          moved[step.q() >> 6] ^= 1L << step.q();
          int partner = strings.indexOf(moved);
          if (partner < 0) {
            return moves(StringTable.complete(strings.orbitals(), strings.electrons()));
          } else if (strings.isOccupied(i, step.p())) {
            int sign = 1;
            for (int between = step.p() + 1; between < step.q(); between++) {
              sign = strings.isOccupied(i, between) ? -sign : sign;
            }
            triples.add(i).add(partner).add(sign);
          }
        }
      }
      pairs.add(triples.build().toArray());
    }
    return new Moves(strings, pairs);
  }

  /** Applies the steps to one spin of a matrix, in which the strings of each lie so far apart. */
  private void rotateInSlabs(Moves moves, double[] dense, int stride, int otherStride) {
    int strings = moves.strings().size();
    int others = dense.length / Math.max(1, strings);
    int most = Math.min(SLAB, 1 + others / 8);
    double[][] slab = new double[strings][most];
    for (int from = 0; from < others; from += most) {
      int width = Math.min(most, others - from);
      for (int s = 0; s < strings; s++) {
        copy(dense, s * stride + from * otherStride, otherStride, slab[s], 0, 1, width);
      }
      rotate(moves, slab);
      for (int s = 0; s < strings; s++) {
        copy(slab[s], 0, 1, dense, s * stride + from * otherStride, otherStride, width);
      }
    }
  }

  private static void copy(
      double[] source, int from, int step, double[] target, int to, int targetStep, int count) {
    for (int n = 0; n < count; n++) {
      target[to + n * targetStep] = source[from + n * step];
    }
  }

  /** Applies the steps to a row of numbers for each string. */
  private void rotate(Moves moves, double[][] rows) {
    for (int n = 0; n < steps.size(); n++) {
      double cos = steps.get(n).cos();
      double sin = steps.get(n).sin();
      int[] triples = moves.pairs().get(n);
      for (int t = 0; t < triples.length; t += 3) {
        double[] first = rows[triples[t]];
        mix(first, 0, rows[triples[t + 1]], 0, first.length, cos, sin * triples[t + 2]);
      }
    }
  }

  private static void mix(
      double[] one, int first, double[] other, int second, int length, double cos, double sin) {
    for (int i = 0; i < length; i++) {
      double x = one[first + i];
      double y = other[second + i];
      one[first + i] = cos * x + sin * y;
      other[second + i] = cos * y - sin * x;
    }
  }
}
