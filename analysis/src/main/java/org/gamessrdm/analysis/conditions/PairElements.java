package org.gamessrdm.analysis.conditions;

import java.util.stream.IntStream;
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

  /** The orbitals i &lt; j of each row of a same-spin block over m orbitals. */
  public static int[][] sameSpinRows(int m) {
    return IntStream.range(0, m)
        .boxed()
        .flatMap(j -> IntStream.range(0, j).mapToObj(i -> new int[] {i, j}))
        .toArray(int[][]::new);
  }

  private static SymmetricMatrix block(int m, boolean beta, SameSpin same) {
    int[][] rows = sameSpinRows(m);
    return SymmetricMatrix.of(
        rows.length, (r, s) -> same.get(beta, rows[r][0], rows[r][1], rows[s][0], rows[s][1]));
  }
}
