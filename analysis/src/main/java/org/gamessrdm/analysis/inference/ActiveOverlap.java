package org.gamessrdm.analysis.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.recovery.NaturalFrame;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.Tolerances;

/**
 * The active orbitals of a printed set, in terms of ours.
 *
 * @param matrix element (n,p) is the overlap of printed orbital n with our orbital p
 */
public record ActiveOverlap(Matrix matrix) {
  /** The overlap of the active orbitals of two orthonormal sets. */
  public static ActiveOverlap of(
      OrbitalSet printed, OrbitalSet ours, ActiveSpace space, SymmetricMatrix overlap) {
    int core = space.core();
    int m = space.orbitals();
    return new ActiveOverlap(
        Matrix.of(overlap).overlaps(Matrix.of(printed, core, m), Matrix.of(ours, core, m)));
  }

  int orbitals() {
    return matrix.rows();
  }

  /** Whether both sets span one space, to the digits of printed orbitals. */
  public boolean spansOurs() {
    return keepsApart(new int[orbitals()]);
  }

  /** Whether each printed orbital lies within one of these groups of our orbitals. */
  public boolean keepsApart(int[] groups) {
    int[] own = groups(groups);
    return IntStream.range(0, orbitals())
        .allMatch(n -> 1 - weight(n, own[n], groups) <= Tolerances.SAME_SPAN);
  }

  /** For each printed orbital, the group of our orbitals that holds most of it. */
  int[] groups(int[] groups) {
    return IntStream.range(0, orbitals())
        .map(
            n ->
                Arrays.stream(groups)
                    .distinct()
                    .reduce((a, b) -> weight(n, a, groups) >= weight(n, b, groups) ? a : b)
                    .orElseThrow())
        .toArray();
  }

  /**
   * The occupations of natural orbitals that come by falling occupation within each group.
   *
   * @param density over any orbitals that are in the same groups as ours
   */
  public double[] occupations(SymmetricMatrix density, int[] groups) {
    int last = orbitals() - 1;
    int[] own = groups(groups);
    int[] reversed = IntStream.rangeClosed(0, last).map(n -> own[last - n]).toArray();
    double[] rising = NaturalFrame.of(density, groups, reversed).occupations();
    return IntStream.rangeClosed(0, last).mapToDouble(n -> rising[last - n]).toArray();
  }

  private double weight(int n, int group, int[] groups) {
    return IntStream.range(0, orbitals())
        .filter(p -> groups[p] == group)
        .mapToDouble(p -> matrix.get(n, p) * matrix.get(n, p))
        .sum();
  }

  /** What each element of a packed triangle over our orbitals adds to (i,j) over the printed. */
  double[] factors(int i, int j) {
    return SymmetricMatrix.of(
            orbitals(),
            (p, q) ->
                matrix.get(i, p) * matrix.get(j, q)
                    + (p == q ? 0 : matrix.get(i, q) * matrix.get(j, p)))
        .packed();
  }

  /** Over our orbitals, the matrix that is diagonal over the printed ones. */
  SymmetricMatrix withEigenvalues(double[] values) {
    return SymmetricMatrix.of(
        orbitals(), matrix.transposed().times(matrix.scaleRows(n -> values[n]))::get);
  }
}
