package org.gamessrdm.analysis.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.CiVector;

/** The leading printed coefficients of one state beside those of the roots of its level. */
record Comparison(Level level, List<Determinant> rows) {
  private static final int MAX_ROWS = 2000;

  /** Keeps the rounding of the rows from bringing in a root that they hardly see. */
  private static final double RIDGE = 1e-9;

  /**
   * One printed determinant.
   *
   * @param roots its coefficient in each root
   */
  record Determinant(
      long[] alpha, long[] beta, BitSet openShells, double printed, double[] roots) {}

  /**
   * The member of the level that is nearest to the printed rows.
   *
   * @param mixture of the roots, normalised
   * @param differences ours less the printed, for each row
   * @param open the share of the member that the rows do not fix
   */
  record Fit(double[] mixture, double[] differences, double open) {
    double worst() {
      double worst = 0;
      for (double difference : differences) {
        worst = Math.max(worst, Math.abs(difference));
      }
      return worst;
    }

    double squares() {
      return Dot.of(differences, differences);
    }
  }

  /** The largest rows of a printed table, the largest first. */
  static Comparison of(Level level) {
    CiVector printed = requireNonNull(level.state().rows());
    double[] sizes = Arrays.stream(printed.coefficients()).map(Math::abs).sorted().toArray();
    double least = sizes[Math.max(0, sizes.length - MAX_ROWS)];
    List<Determinant> rows = new ArrayList<>();
    printed.forEach(
        (a, b, c) -> {
          if (Math.abs(c) > least || (Math.abs(c) == least && rows.size() < 2 * MAX_ROWS)) {
            long[] alpha = printed.alpha().string(a);
            long[] beta = printed.beta().string(b);
            BitSet open = BitSet.valueOf(alpha);
            open.xor(BitSet.valueOf(beta));
            rows.add(new Determinant(alpha, beta, open, c, new double[0]));
          }
        });
    rows.sort(Comparator.comparingDouble(row -> -Math.abs(row.printed())));
    return new Comparison(level, rows).with(level.vectors());
  }

  /** Compares these printed rows with other vectors, such as the roots over rotated orbitals. */
  Comparison with(List<CiVector> vectors) {
    List<Determinant> others = new ArrayList<>();
    for (Determinant row : rows) {
      double[] roots = new double[vectors.size()];
      Arrays.setAll(roots, i -> vectors.get(i).coefficient(row.alpha(), row.beta()));
      others.add(new Determinant(row.alpha(), row.beta(), row.openShells(), row.printed(), roots));
    }
    return new Comparison(level, others);
  }

  /** How many printed coefficients the level's first root has too, if signs are ignored. */
  long sameSizes() {
    return rows.stream()
        .filter(
            row ->
                Math.abs(Math.abs(row.printed()) - Math.abs(row.roots()[0])) <= level.tolerance())
        .count();
  }

  boolean agrees(Fit fit) {
    return fit.worst() <= level.tolerance();
  }

  /** The fit with these orbitals flipped. */
  Fit fit(BitSet flipped) {
    double[] printed =
        rows.stream()
            .mapToDouble(row -> OrbitalRotation.sign(flipped, row.openShells) * row.printed)
            .toArray();
    return fit(printed, rows.stream().map(Determinant::roots).toArray(double[][]::new));
  }

  /** Fits by least squares, since the printed rows are only a part of the vector. */
  static Fit fit(double[] printed, double[][] ours) {
    int roots = ours[0].length;
    DMatrixRMaj normal = new DMatrixRMaj(roots, roots);
    DMatrixRMaj solution = new DMatrixRMaj(roots, 1);
    for (int i = 0; i < roots; i++) {
      normal.set(i, i, RIDGE);
      for (int r = 0; r < printed.length; r++) {
        solution.add(i, 0, ours[r][i] * printed[r]);
        for (int j = 0; j < roots; j++) {
          normal.add(i, j, ours[r][i] * ours[r][j]);
        }
      }
    }
    if (roots > 1) {
      CommonOps_DDRM.solve(normal, solution.copy(), solution);
    }
    double length = Dot.norm(solution.data);
    double[] mixture = new double[roots];
    Arrays.setAll(mixture, i -> length > 0 ? solution.get(i) / length : i == 0 ? 1 : 0);
    double[] differences = new double[printed.length];
    Arrays.setAll(differences, r -> Dot.of(mixture, ours[r]) - printed[r]);
    return new Fit(mixture, differences, roots > 1 ? Math.max(0, 1 - length * length) : 0);
  }
}
