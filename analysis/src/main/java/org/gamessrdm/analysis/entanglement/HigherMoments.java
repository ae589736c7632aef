package org.gamessrdm.analysis.entanglement;

import java.util.List;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.DensityMatrices;

/**
 * What the β electrons do in orbitals i &lt; j while both hold an α electron. With N = n_iα n_jα,
 * each array has one number a pair, at {@link DensityMatrices#sameSpinPair}.
 *
 * @param first ⟨N n_iβ⟩
 * @param hopping ⟨N a†_iβ a_jβ⟩
 * @param second ⟨N n_jβ⟩
 * @param both ⟨N n_iβ n_jβ⟩
 */
record HigherMoments(double[] first, double[] hopping, double[] second, double[] both) {
  /** Sums are split into so many shares whatever the threads, so that the bits are the same. */
  static final int SHARES = 8;

  static HigherMoments zero(int orbitals) {
    int pairs = DensityMatrices.sameSpinPairs(orbitals);
    return new HigherMoments(
        new double[pairs], new double[pairs], new double[pairs], new double[pairs]);
  }

  static HigherMoments sum(int orbitals, List<HigherMoments> shares, double scale) {
    HigherMoments sum = zero(orbitals);
    for (HigherMoments share : shares) {
      Multiples.add(scale, share.first, sum.first);
      Multiples.add(scale, share.hopping, sum.hopping);
      Multiples.add(scale, share.second, sum.second);
      Multiples.add(scale, share.both, sum.both);
    }
    return sum;
  }

  /** ⟨N a†_qβ a_sβ⟩, where 0 stands for orbital i and 1 for j. */
  double get(int pair, int q, int s) {
    return q != s ? hopping[pair] : q == 0 ? first[pair] : second[pair];
  }
}
