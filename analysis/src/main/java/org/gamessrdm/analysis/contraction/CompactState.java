package org.gamessrdm.analysis.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.StringTable;

/**
 * A state over orbitals of which as many as possible are empty.
 *
 * <p>Where no determinant has two electrons in the last, external orbitals, the state is Σ c(K,a)
 * |K a⟩, with K all the other electrons. Only as many mixtures of the external orbitals a occur as
 * the matrix c has singular values, however large the basis. For CIS they are the natural
 * transition orbitals.
 *
 * @param vector over as many orbitals as before, of which it leaves all but the first few empty
 * @param orbitals those few, each over the old ones; no internal one is mixed with an external one
 */
record CompactState(CiVector vector, double[][] orbitals, int internal) {
  /** Fewer orbitals are contracted in no time as they are. */
  private static final int FROM_ORBITALS = 32;

  /** A singular value that is smaller, beside the largest, is round-off. */
  private static final double NEGLIGIBLE = 1e-14;

  /** What a determinant leaves when its external electron is taken away. */
  private record Remainder(List<Integer> alpha, List<Integer> beta) {}

  /** The most orbitals that the density matrices of a vector will be stored over. */
  static int size(CiVector vector) {
    int support = Support.of(vector).size();
    int internal = internal(vector, support);
    if (internal >= support) {
      return support;
    }
    int remainders = rows(vector, internal).size();
    return Math.min(
        support, internal + (isSingles(vector, internal) ? remainders / 2 : remainders));
  }

  private static int internal(CiVector vector, int support) {
    return support < FROM_ORBITALS ? support : vector.internalOrbitals();
  }

  /** Empty if nothing is gained. */
  static Optional<CompactState> of(CiVector vector) {
    int support = Support.of(vector).size();
    int internal = internal(vector, support);
    if (internal >= support) {
      return Optional.empty();
    } else if (isSingles(vector, internal)) {
      return Optional.of(ofSingles(vector, internal));
    }
    Map<Remainder, double[]> rows = rows(vector, internal);
    return internal + rows.size() < support
        ? Optional.of(ofAny(vector, internal, rows))
        : Optional.empty();
  }

  /** The rows of c(K,a). An external electron is the last of its string, whichever a it is in. */
  private static Map<Remainder, double[]> rows(CiVector vector, int internal) {
    Map<Remainder, double[]> rows = new HashMap<>();
    vector.forEach(
        (a, b, c) -> {
          int[] alpha = vector.alpha().occupied(a);
          int[] beta = vector.beta().occupied(b);
          int top = Math.max(last(alpha), last(beta));
          if (top >= internal) {
            rows.computeIfAbsent(
                        new Remainder(below(alpha, internal), below(beta, internal)),
                        key -> new double[vector.orbitals() - internal])[top - internal] =
                c;
          }
        });
    return rows;
  }

  private static int last(int[] occupied) {
    return occupied.length == 0 ? -1 : occupied[occupied.length - 1];
  }

  private static List<Integer> below(int[] occupied, int internal) {
    return Arrays.stream(occupied).filter(orbital -> orbital < internal).boxed().toList();
  }

  private static CompactState ofAny(CiVector vector, int internal, Map<Remainder, double[]> rows) {
    List<Remainder> remainders = new ArrayList<>(rows.keySet());
    Svd svd = Svd.of(new DMatrixRMaj(remainders.stream().map(rows::get).toArray(double[][]::new)));
    CiVectorBuilder compact = builder(vector);
    vector.forEach(
        (a, b, c) -> {
          if (Math.max(last(vector.alpha().occupied(a)), last(vector.beta().occupied(b)))
              < internal) {
            compact.add(vector.alpha().string(a), vector.beta().string(b), c);
          }
        });
    for (int row = 0; row < remainders.size(); row++) {
      Remainder rest = remainders.get(row);
      for (int r = 0; r < svd.rank(); r++) {
        compact.add(
            string(vector.alpha(), rest.alpha(), internal + r),
            string(vector.beta(), rest.beta(), internal + r),
            svd.left().get(row, r) * svd.values()[r]);
      }
    }
    return new CompactState(
        compact.build(), svd.orbitals(CommonOps_DDRM.identity(internal)), internal);
  }

  /** Whether it is a singlet or a triplet of single excitations from the closed internal shell. */
  private static boolean isSingles(CiVector vector, int internal) {
    if (vector.alpha().electrons() != internal
        || vector.beta().electrons() != internal
        || 2 * internal > vector.orbitals()) {
      return false;
    }
    long[] closed = string(vector.alpha(), IntStream.range(0, internal).boxed().toList(), 0);
    return vector.indexOf(closed, closed) < 0 && parity(vector) != 0;
  }

  /** The ±1 in c(B,A) = ±c(A,B), or 0 if neither holds. */
  private static int parity(CiVector vector) {
    double[] misses = new double[2];
    vector.forEach(
        (a, b, c) -> {
          double mirror = vector.coefficient(vector.beta().string(b), vector.alpha().string(a));
          misses[0] = Math.max(misses[0], Math.abs(c - mirror));
          misses[1] = Math.max(misses[1], Math.abs(c + mirror));
        });
    return misses[0] < NEGLIGIBLE ? 1 : misses[1] < NEGLIGIBLE ? -1 : 0;
  }

  /**
   * The holes are rotated too, so that each goes with one particle. The density matrices then fall
   * into tiny blocks.
   */
  private static CompactState ofSingles(CiVector vector, int internal) {
    List<Integer> closed = IntStream.range(0, internal).boxed().toList();
    Map<Remainder, double[]> rows = rows(vector, internal);
    DMatrixRMaj amplitudes = new DMatrixRMaj(internal, vector.orbitals() - internal);
    for (int hole = 0; hole < internal; hole++) {
      double[] row =
          rows.getOrDefault(
              new Remainder(without(closed, hole), closed), new double[amplitudes.numCols]);
      for (int a = 0; a < row.length; a++) {
        // The particle moves from the hole's place to the end of the string.
        amplitudes.set(hole, a, hole % 2 == 0 ? row[a] : -row[a]);
      }
    }
    Svd svd = Svd.of(amplitudes);
    int parity = parity(vector);
    long[] reference = string(vector.alpha(), closed, 0);
    CiVectorBuilder compact = builder(vector);
    for (int r = 0; r < svd.rank(); r++) {
      long[] excited = string(vector.alpha(), without(closed, r), internal + r);
      double c = r % 2 == 0 ? svd.values()[r] : -svd.values()[r];
      compact.add(excited, reference, c);
      compact.add(reference, excited, parity * c);
    }
    return new CompactState(compact.build(), svd.orbitals(svd.left()), internal);
  }

  private static List<Integer> without(List<Integer> orbitals, int hole) {
    return orbitals.stream().filter(orbital -> orbital != hole).toList();
  }

  /** The string of these orbitals, and of one more if it lacks an electron. */
  private static long[] string(StringTable like, List<Integer> occupied, int further) {
    return StringTable.stringOf(
        like.orbitals(),
        IntStream.concat(occupied.stream().mapToInt(i -> i), IntStream.of(further))
            .limit(like.electrons())
            .toArray());
  }

  private static CiVectorBuilder builder(CiVector like) {
    return new CiVectorBuilder(
        new ActiveSpace(0, like.orbitals(), like.alpha().electrons(), like.beta().electrons()));
  }

  /** Singular values, falling, with their vectors as columns. */
  private record Svd(DMatrixRMaj left, double[] values, DMatrixRMaj right, int rank) {
    static Svd of(DMatrixRMaj matrix) {
      var svd = DecompositionFactory_DDRM.svd(true, true, true);
      if (!svd.decompose(matrix)) {
        throw new IllegalStateException("a singular value decomposition did not converge");
      }
      DMatrixRMaj left = svd.getU(null, false);
      DMatrixRMaj right = svd.getV(null, false);
      double[] values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
      SingularOps_DDRM.descendingOrder(left, false, values, values.length, right, false);
      return new Svd(
          left,
          values,
          right,
          (int) Arrays.stream(values).filter(value -> value > NEGLIGIBLE * values[0]).count());
    }

    /** The columns of a rotation of the internal orbitals, and then the right vectors. */
    double[][] orbitals(DMatrixRMaj rotation) {
      Matrix internal = Matrix.of(rotation.numRows, rotation.numRows, rotation::get);
      Matrix external = Matrix.of(right.numRows, rank, right::get);
      return Matrix.ofBlocks(List.of(internal, external)).transposed().toRows();
    }
  }
}
