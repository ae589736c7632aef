package org.gamessrdm.analysis.entanglement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.model.DensityMatrices;

/**
 * The entropy of the 16 × 16 density matrix of two orbitals. It has a block for each count of α and
 * of β electrons in the two. The block of (2,2) is a moment itself, and each other is a moment less
 * what the fuller blocks add to it: ⟨a†_p a_r⟩, for one, counts one α electron and two.
 */
record TwoOrbitalEntropy(LocalDensity density, HigherMoments alphaPairs, HigherMoments betaPairs) {
  /** The entropy of the natural orbitals i &lt; j. */
  double of(int i, int j) {
    int pair = DensityMatrices.sameSpinPair(i, j);
    int[] two = {i, j};
    double full = alphaPairs.both()[pair];
    double[] oneOfEach = new double[16];
    for (int at = 0; at < 16; at++) {
      int p = at >> 3;
      int q = at >> 2 & 1;
      int r = at >> 1 & 1;
      int s = at & 1;
      oneOfEach[at] =
          density.alphaBeta(two[p], two[q], two[r], two[s])
              - (p == r ? alphaPairs.get(pair, q, s) : 0)
              - (q == s ? betaPairs.get(pair, p, r) : 0)
              + (p == r && q == s ? full : 0);
    }
    DoubleStream.Builder weights = DoubleStream.builder();
    weights.add(full);
    addFewer(true, two, oneOfEach, weights);
    addFewer(false, two, oneOfEach, weights);
    Arrays.stream(Eigensolver.forOrder(4).values(4, oneOfEach)).forEach(weights);
    double[] occupied = weights.build().toArray();
    return Entanglement.entropy(occupied) + Entanglement.entropy(1 - Arrays.stream(occupied).sum());
  }

  /** Adds the blocks of (1,2), (1,0) and (2,0) electrons, counting the named spin first. */
  private void addFewer(
      boolean isAlpha, int[] two, double[] oneOfEach, DoubleStream.Builder weights) {
    int pair = DensityMatrices.sameSpinPair(two[0], two[1]);
    HigherMoments own = isAlpha ? alphaPairs : betaPairs;
    HigherMoments other = isAlpha ? betaPairs : alphaPairs;
    double full = own.both()[pair];
    double both = density.sameSpin(isAlpha, two[0], two[1]);
    double[] three = new double[4];
    double[] one = new double[4];
    for (int at = 0; at < 4; at++) {
      int p = at >> 1;
      int r = at & 1;
      int first = isAlpha ? 8 * p + 2 * r : 4 * p + r;
      double traced = oneOfEach[first] + oneOfEach[first + (isAlpha ? 5 : 10)];
      three[at] = other.get(pair, p, r) - (p == r ? full : 0);
      one[at] = density.one(isAlpha, two[p], two[r]) - (p == r ? both : 0) - three[at] - traced;
    }
    for (double[] twoByTwo : List.of(three, one)) {
      double mean = (twoByTwo[0] + twoByTwo[3]) / 2;
      double half = Math.hypot(twoByTwo[0] - mean, twoByTwo[1]);
      weights.add(mean - half).add(mean + half);
    }
    weights.add(both - own.first()[pair] - own.second()[pair] + full);
  }
}
