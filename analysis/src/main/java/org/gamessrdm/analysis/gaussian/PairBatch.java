package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Pairs of one class, one in each lane.
 *
 * @param pairs at most {@link IntegralKernels#WIDTH}, by falling number of primitive pairs
 */
record PairBatch(PairClass type, List<ShellPair> pairs) {
  /**
   * All pairs that have a primitive pair above the cutoff. High angular momenta come first: the
   * kets of a batch are the later pairs, whose longer contractions are then summed in the cheaper,
   * inner step.
   *
   * @param weight a group's factor in the bounds of its primitive pairs
   */
  static List<PairBatch> of(
      List<ShellGroup> groups, ToDoubleFunction<ShellGroup> weight, double cutoff) {
    List<PairBatch> batches = new ArrayList<>();
    GaussianProduct product = new GaussianProduct();
    List<List<ShellGroup>> types = ShellGroup.byType(groups);
    for (int m = 0; m < types.size(); m++) {
      List<ShellGroup> firsts = types.get(m);
      for (int n = 0; n <= m; n++) {
        List<ShellGroup> seconds = types.get(n);
        PairClass type =
            new PairClass(
                firsts.get(0).powers,
                seconds.get(0).powers,
                firsts.get(0).momentum + seconds.get(0).momentum);
        List<ShellPair> pairs = new ArrayList<>();
        for (int a = 0; a < firsts.size(); a++) {
          for (ShellGroup second : m == n ? seconds.subList(0, a + 1) : seconds) {
            double both = weight.applyAsDouble(firsts.get(a)) * weight.applyAsDouble(second);
            ShellPair pair = ShellPair.of(firsts.get(a), second, type, both, cutoff, product);
            if (!pair.primitives().isEmpty()) {
              pairs.add(pair);
            }
          }
        }
        pairs.sort(PairBatch::alikeTogether);
        for (int from = 0; from < pairs.size(); from += IntegralKernels.WIDTH) {
          batches.add(
              new PairBatch(
                  type, pairs.subList(from, Math.min(pairs.size(), from + IntegralKernels.WIDTH))));
        }
      }
    }
    batches.sort((a, b) -> b.type.order - a.type.order);
    return batches;
  }

  private static int alikeTogether(ShellPair a, ShellPair b) {
    int longer = b.primitives().size() - a.primitives().size();
    return longer != 0 ? longer : Double.compare(b.bound(), a.bound());
  }

  /** The length of a row: one slot of lanes for each component. */
  int row() {
    return type.components * IntegralKernels.WIDTH;
  }

  /** Adds a row of values to elements ab and ba of a matrix over the basis. */
  void addTo(SymmetricMatrix matrix, double[] values, int from) {
    double[] packed = matrix.packed();
    for (int lane = 0; lane < pairs.size(); lane++) {
      int at = from + lane;
      for (int b : pairs.get(lane).second().functions) {
        for (int a : pairs.get(lane).first().functions) {
          packed[Combinatorics.triangle(a, b)] += a == b ? 2 * values[at] : values[at];
          at += IntegralKernels.WIDTH;
        }
      }
    }
  }
}
