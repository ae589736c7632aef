package org.gamessrdm.analysis.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.StringTable;
import org.jspecify.annotations.Nullable;

/**
 * An orthogonal change of the active orbitals, and what it does to all that is expressed in them.
 * It is held as rotations of two orbitals at a time (Givens), followed by a change of signs.
 */
public final class OrbitalRotation {
  /** A rotation by less than this is round-off, and would only fill the vector with noise. */
  private static final double NEGLIGIBLE = 1e-13;

  /** The strings of the other spin that go through all steps together, while they are cached. */
  public static final int SLAB = 64;

  private static final Workers ONE_THREAD = new Workers(1);

  /** New p = cos p + sin q, and new q = cos q − sin p, for p &lt; q. */
  private record Givens(int p, int q, double cos, double sin) {}

  private final DMatrixRMaj matrix;
  private final List<Givens> steps = new ArrayList<>();
  private final BitSet flipped = new BitSet();

  /** Column j of the orthogonal matrix gives new orbital j in terms of the old ones. */
  private OrbitalRotation(DMatrixRMaj matrix) {
    this.matrix = matrix;
    int m = matrix.numRows;
    double[][] rest = matrix.get2DData();
    for (int p = 0; p < m; p++) {
      for (int q = p + 1; q < m; q++) {
        if (Math.abs(rest[q][p]) > NEGLIGIBLE) {
          double length = Math.hypot(rest[p][p], rest[q][p]);
          Givens step = new Givens(p, q, rest[p][p] / length, rest[q][p] / length);
          mix(rest[p], rest[q], step.cos(), step.sin());
          steps.add(step);
        }
      }
      flipped.set(p, rest[p][p] < 0);
    }
  }

  /** The rotation whose new orbital j has the share {@code matrix[i * orbitals + j]} of old i. */
  public static OrbitalRotation of(int orbitals, double[] matrix) {
    return new OrbitalRotation(DMatrixRMaj.wrap(orbitals, orbitals, matrix.clone()));
  }

  /** A change of signs alone. */
  public static OrbitalRotation of(int orbitals, BitSet flipped) {
    DMatrixRMaj matrix = CommonOps_DDRM.identity(orbitals);
    flipped.stream().forEach(i -> matrix.set(i, i, -1));
    return new OrbitalRotation(matrix);
  }

  /** The sign that a determinant with these singly occupied orbitals takes, if some are flipped. */
  public static int sign(BitSet flipped, BitSet openShells) {
    int sign = 1;
    for (int i = openShells.nextSetBit(0); i >= 0; i = openShells.nextSetBit(i + 1)) {
      sign = flipped.get(i) ? -sign : sign;
    }
    return sign;
  }

  /** Whether the heap has room to rotate a vector. */
  public static boolean fits(CiVector vector) {
    double matrix = (double) vector.alpha().size() * vector.beta().size();
    return matrix < Integer.MAX_VALUE / 2.0 && Memory.fits(8 * (matrix + 5.0 * vector.size()));
  }

  /** This change, and after it another. */
  public OrbitalRotation then(OrbitalRotation next) {
    return new OrbitalRotation(CommonOps_DDRM.mult(matrix, next.matrix, null));
  }

  public OrbitalRotation inverse() {
    return new OrbitalRotation(CommonOps_DDRM.transpose(matrix, null));
  }

  /** Whether it does more than flip signs. */
  public boolean mixes() {
    return !steps.isEmpty();
  }

  public boolean isIdentity() {
    return !mixes() && flipped.isEmpty();
  }

  /**
   * Rewrites a state over the new orbitals. It keeps its list of determinants if it still fits
   * there.
   *
   * @throws TooLargeException if the matrix of all α strings by all β strings does not fit
   */
  public CiVector apply(CiVector vector) {
    if (isIdentity()) {
      return vector;
    }
    Moves alpha = moves(vector.alpha());
    Moves beta = moves(vector.beta());
    double[] kept = new double[vector.size()];
    int[] at = {0};
    if (!mixes()) {
      vector.forEach((a, b, c) -> kept[at[0]++] = alpha.signs[a] * beta.signs[b] * c);
      return vector.withCoefficients(kept);
    }
    double[] dense = rotated(vector, alpha, beta, ONE_THREAD);
    int width = beta.strings.size();
    int[] row = alpha.strings.placesOf(vector.alpha());
    int[] column = beta.strings.placesOf(vector.beta());
    vector.forEach((a, b, c) -> kept[at[0]++] = dense[row[a] * width + column[b]]);
    return sizeable(kept) == sizeable(dense)
        ? vector.withCoefficients(kept)
        : CiVector.ofMatrix(alpha.strings, beta.strings, dense);
  }

  private static long sizeable(double[] coefficients) {
    return Arrays.stream(coefficients).filter(c -> Math.abs(c) > NEGLIGIBLE).count();
  }

  /** Transforms the integrals to the new orbitals. */
  public Hamiltonian apply(Hamiltonian hamiltonian, Workers workers) {
    return mixes()
        ? AoTransform.rotated(hamiltonian, CommonOps_DDRM.transpose(matrix, null).data, workers)
        : hamiltonian.flipping(flipped::get);
  }

  /** The new orbitals themselves, of a set whose active ones follow {@code core} others. */
  public OrbitalSet apply(OrbitalSet set, int core) {
    int n = set.functions();
    double[] coefficients = set.coefficients().clone();
    List<String> irreps = new ArrayList<>(set.irreps());
    for (int j = 0; j < Math.min(matrix.numRows, set.count() - core); j++) {
      double[] orbital = set.combination(core, CommonOps_DDRM.extractColumn(matrix, j, null).data);
      System.arraycopy(orbital, 0, coefficients, (core + j) * n, n);
      if (core + matrix.numRows <= irreps.size()) {
        irreps.set(core + j, set.irreps().get(core + parent(j)));
      }
    }
    return new OrbitalSet(set.source(), set.kind(), n, coefficients, irreps);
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

  /** A state over the new orbitals, as the matrix of two tables that list all strings, α by β. */
  public double[] asMatrix(CiVector vector, StringTable alpha, StringTable beta, Workers workers) {
    Moves rows = moves(alpha);
    return rotated(vector, rows, beta.hasSameStrings(alpha) ? rows : moves(beta), workers);
  }

  /** Expands strings of the old orbitals in those strings of the new that a table lists. */
  public Function<long[], double[]> expander(StringTable table) {
    Moves moves = moves(table);
    int[] places = moves.strings.placesOf(table);
    return string -> {
      double[] all = new double[moves.strings.size()];
      int at = moves.strings.indexOf(string);
      if (at >= 0) {
        all[at] = 1;
        rotateRows(moves, MatrixView.of(all, all.length, 1), ONE_THREAD);
      }
      return Arrays.stream(places).mapToDouble(place -> all[place]).toArray();
    };
  }

  /**
   * The strings that the steps lead to.
   *
   * @param pairs for each step, triples: a string with p but not q, the one with q instead, and the
   *     sign of that move
   * @param signs what the last change of signs does to each string
   */
  private record Moves(StringTable strings, List<int[]> pairs, int[] signs) {}

  /** Over all strings, if the steps lead out of this table. */
  private Moves moves(StringTable strings) {
    List<int[]> pairs = new ArrayList<>();
    for (Givens step : steps) {
      int[] triples = triples(strings, step.p, step.q);
      if (triples == null) {
        return moves(StringTable.complete(strings.orbitals(), strings.electrons()));
      }
      pairs.add(triples);
    }
    int[] signs = new int[strings.size()];
    Arrays.setAll(signs, i -> sign(flipped, BitSet.valueOf(strings.string(i))));
    return new Moves(strings, pairs, signs);
  }

  /** The moves from p to q; null if the table lacks the partner of a string. */
  private static int @Nullable [] triples(StringTable strings, int p, int q) {
    int[] triples = new int[3 * strings.size()];
    int withP = 0;
    int withQ = 0;
    // A move keeps the order of strings, so the nth with p alone goes to the nth with q alone.
    for (int i = 0; i < strings.size(); i++) {
      if (strings.isOccupied(i, p) != strings.isOccupied(i, q)) {
        triples[strings.isOccupied(i, p) ? 3 * withP++ : 3 * withQ++ + 1] = i;
      }
    }
    boolean closed = withP == withQ;
    for (int t = 0; closed && t < 3 * withP; t += 3) {
      int differences = 0;
      for (int w = 0; w < strings.words(); w++) {
        differences += Long.bitCount(strings.word(triples[t], w) ^ strings.word(triples[t + 1], w));
      }
      closed = differences == 2;
      triples[t + 2] = 1;
      for (int between = p + 1; between < q; between++) {
        triples[t + 2] *= strings.isOccupied(triples[t], between) ? -1 : 1;
      }
    }
    return closed ? Arrays.copyOf(triples, 3 * withP) : null;
  }

  private double[] rotated(CiVector vector, Moves alpha, Moves beta, Workers workers) {
    int height = alpha.strings.size();
    int width = beta.strings.size();
    double[] dense = new double[Memory.doubles((double) height * width, "rotating a CI vector")];
    int[] row = alpha.strings.placesOf(vector.alpha());
    int[] column = beta.strings.placesOf(vector.beta());
    vector.forEach((a, b, c) -> dense[row[a] * width + column[b]] = c);
    rotateRows(alpha, MatrixView.of(dense, height, width), workers);
    rotateRows(beta, MatrixView.of(dense, height, width).transposed(), workers);
    return dense;
  }

  /** Applies the steps and the signs to a matrix that has a row for each string. */
  private void rotateRows(Moves moves, MatrixView dense, Workers workers) {
    int most = Math.min(SLAB, 1 + dense.columns() / 8);
    int threads = Math.min(workers.threads(), dense.columns());
    workers.forEach(
        threads,
        thread -> {
          double[][] slab = new double[dense.rows()][most];
          for (int from = thread * most; from < dense.columns(); from += threads * most) {
            int width = Math.min(most, dense.columns() - from);
            rotateSlab(moves, dense.part(0, from, dense.rows(), width), slab);
          }
        });
  }

  private void rotateSlab(Moves moves, MatrixView part, double[][] slab) {
    for (int row = 0; row < slab.length; row++) {
      for (int n = 0; n < part.columns(); n++) {
        slab[row][n] = part.get(row, n);
      }
    }
    for (int n = 0; n < steps.size(); n++) {
      Givens step = steps.get(n);
      int[] triples = moves.pairs.get(n);
      for (int t = 0; t < triples.length; t += 3) {
        mix(slab[triples[t]], slab[triples[t + 1]], step.cos, step.sin * triples[t + 2]);
      }
    }
    for (int row = 0; row < slab.length; row++) {
      for (int n = 0; n < part.columns(); n++) {
        part.data()[part.index(row, n)] = moves.signs[row] * slab[row][n];
      }
    }
  }

  private static void mix(double[] one, double[] other, double cos, double sin) {
    for (int i = 0; i < one.length; i++) {
      double x = one[i];
      double y = other[i];
      one[i] = cos * x + sin * y;
      other[i] = cos * y - sin * x;
    }
  }
}
