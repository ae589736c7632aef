package org.gamessrdm.analysis.conditions;

import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;

/** Builds density matrices from their two-electron elements. */
public final class PairElements {
  /** Gives the αα and ββ elements. It is asked only for i &lt; j and k &lt; l. */
  public interface SameSpin {
    double get(boolean beta, int i, int j, int k, int l);
  }

  private PairElements() {}

  /** The matrices over m orbitals with these elements ⟨a†_i a†_j a_l a_k⟩; in αβ, i and k are α. */
  public static DensityMatrices density(
      int m, int alpha, int beta, SameSpin same, Tensor opposite) {
    SymmetricMatrix alphaBeta =
        SymmetricMatrix.of(m * m, (r, s) -> opposite.get(r % m, r / m, s % m, s / m));
    return new DensityMatrices(
        alpha,
        beta,
        DensityMatrices.Blocks.ofPairs(
            m, alpha + beta, block(m, false, same), block(m, true, same), alphaBeta));
  }

  private static SymmetricMatrix block(int m, boolean beta, SameSpin same) {
    int[] low = new int[DensityMatrices.sameSpinPairs(m)];
    int[] high = new int[low.length];
    for (int j = 0; j < m; j++) {
      for (int i = 0; i < j; i++) {
        low[DensityMatrices.sameSpinPair(i, j)] = i;
        high[DensityMatrices.sameSpinPair(i, j)] = j;
      }
    }
    return SymmetricMatrix.of(
        low.length, (r, s) -> same.get(beta, low[r], high[r], low[s], high[s]));
  }
}
