package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.CiResult.IdleOrbitals;

/**
 * Finds the orbitals that no state uses. Each state has natural orbitals of its own, and one that
 * is full in one state may be half empty in another, so all are judged over those of their mean. A
 * small entropy would not do: an orbital that always holds one α electron has none.
 */
public final class ActiveSpaceUse {
  private final int orbitals;
  private final List<int[]> supports = new ArrayList<>();
  private final List<SymmetricMatrix> densities = new ArrayList<>();

  public ActiveSpaceUse(int orbitals) {
    this.orbitals = orbitals;
  }

  /** Keeps the 1-RDM of one more state. */
  public void add(DensityMatrices density) {
    int[] support = density.support();
    supports.add(support);
    densities.add(
        SymmetricMatrix.of(
            support.length,
            (i, k) ->
                density.alpha(support[i], support[k]) + density.beta(support[i], support[k])));
  }

  public IdleOrbitals idle() {
    int[] used = supports.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    int[] place = DensityMatrices.places(orbitals, used);
    int m = used.length;
    List<double[]> squares = new ArrayList<>();
    double[] sum = new double[m * m];
    for (int state = 0; state < densities.size(); state++) {
      int[] support = supports.get(state);
      double[] square = new double[m * m];
      for (int i = 0; i < support.length; i++) {
        for (int k = 0; k < support.length; k++) {
          int at = place[support[i]] * m + place[support[k]];
          square[at] = densities.get(state).get(i, k);
          sum[at] += square[at];
        }
      }
      squares.add(square);
    }
    double[] natural = m == 0 ? sum : Eigensolver.forOrder(m).solve(m, sum).vectors();
    List<Integer> full = new ArrayList<>();
    List<Integer> empty = new ArrayList<>();
    for (int n = 0; n < m; n++) {
      double least = 2;
      double most = 0;
      for (double[] square : squares) {
        double occupation = 0;
        for (int i = 0, at = (m - 1 - n) * m; i < m; i++) {
          occupation += natural[at + i] * Dot.of(square, i * m, natural, at, m);
        }
        least = Math.min(least, occupation);
        most = Math.max(most, occupation);
      }
      if (least > 2 - IdleOrbitals.MARGIN) {
        full.add(n);
      } else if (most < IdleOrbitals.MARGIN) {
        empty.add(n);
      }
    }
    IntStream.range(m, orbitals).forEach(empty::add);
    return new IdleOrbitals(full, empty);
  }
}
