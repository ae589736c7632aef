package org.gamessrdm.analysis.recovery;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.CiVector;

/**
 * Tries every choice of signs for the natural orbitals. A printed coefficient is Σ_D ± p_D c_D over
 * the determinants D of those orbitals, where p is its own determinant expanded in them, and the
 * sign is the product of those of D's open shells. Summed by open shells, that is a Walsh–Hadamard
 * transform, which gives all 2^m choices at once.
 */
final class NaturalSigns {
  static final int MAX_ORBITALS = 18;

  /**
   * The orbitals that the best choice flips, and whether the rows that were used agree under it.
   */
  record Best(BitSet signs, boolean agrees) {}

  /** Some rows of a state, and the roots of its level over the natural orbitals. */
  record Sample(List<Comparison.Determinant> rows, List<CiVector> roots, double tolerance) {}

  private NaturalSigns() {}

  /** {@code toNatural} leads from the orbitals of the printed rows to the natural ones. */
  static Best of(List<Sample> samples, OrbitalRotation toNatural) {
    int choices = 1 << samples.get(0).roots().get(0).orbitals();
    double[] misfit = new double[choices];
    BitSet failed = new BitSet();
    for (Sample sample : samples) {
      double[][][] values = values(sample, toNatural, choices);
      double[] printed =
          sample.rows().stream().mapToDouble(Comparison.Determinant::printed).toArray();
      double[][] ours = new double[printed.length][values.length];
      // Flipping all orbitals changes at most the sign of a state.
      for (int choice = 0; choice < choices / 2; choice++) {
        for (int r = 0; r < printed.length; r++) {
          for (int root = 0; root < values.length; root++) {
            ours[r][root] = values[root][r][choice];
          }
        }
        Comparison.Fit fit = Comparison.fit(printed, ours);
        misfit[choice] += fit.squares();
        failed.set(choice, failed.get(choice) || fit.worst() > sample.tolerance());
      }
    }
    int best = 0;
    for (int choice = 0; choice < choices / 2; choice++) {
      best = misfit[choice] < misfit[best] ? choice : best;
    }
    return new Best(BitSet.valueOf(new long[] {best}), !failed.get(best));
  }

  /** Our coefficient for each root, printed row and choice of signs. */
  private static double[][][] values(Sample sample, OrbitalRotation toNatural, int choices) {
    double[][][] values = new double[sample.roots().size()][sample.rows().size()][choices];
    for (int k = 0; k < values.length; k++) {
      CiVector root = sample.roots().get(k);
      Function<long[], double[]> alpha = toNatural.expander(root.alpha());
      Function<long[], double[]> beta = toNatural.expander(root.beta());
      for (int r = 0; r < values[k].length; r++) {
        Comparison.Determinant row = sample.rows().get(r);
        sumByOpenShells(root, alpha.apply(row.alpha()), beta.apply(row.beta()), values[k][r]);
        walshHadamard(values[k][r]);
      }
    }
    return values;
  }

  private static void sumByOpenShells(CiVector root, double[] alpha, double[] beta, double[] sums) {
    for (int a = 0; a < alpha.length; a++) {
      long string = root.alpha().word(a, 0);
      for (int at = root.rowStart()[a]; alpha[a] != 0 && at < root.rowStart()[a + 1]; at++) {
        int b = root.betaIndex()[at];
        sums[(int) (string ^ root.beta().word(b, 0))] +=
            alpha[a] * beta[b] * root.coefficients()[at];
      }
    }
  }

  private static void walshHadamard(double[] values) {
    for (int bit = 1; bit < values.length; bit *= 2) {
      for (int at = bit; at < values.length; at = (at + 1) | bit) {
        double without = values[at - bit];
        values[at - bit] = without + values[at];
        values[at] = without - values[at];
      }
    }
  }
}
