package org.gamessrdm.analysis.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.model.Condition;

/**
 * The conditions of a singlet, whose matrices couple only operators of one spin rank and repeat for
 * each of its components. The component of highest M stands for them all.
 */
public final class SingletBlocks {
  private SingletBlocks() {}

  /** One block for each spin rank that has rows, over m orbitals. */
  public static List<SpinBlock> of(Condition condition, int m) {
    List<SpinBlock> blocks = new ArrayList<>();
    for (var entry : SpinBlock.products(condition, m).tailMap(0).entrySet()) {
      Map<List<Integer>, List<int[]>> bySpace = new LinkedHashMap<>();
      for (int[] product : entry.getValue()) {
        List<Integer> orbitals = Arrays.stream(product).mapToObj(Ladder::orbital).toList();
        bySpace.computeIfAbsent(orbitals, key -> new ArrayList<>()).add(product);
      }
      List<RowOperator> rows = new ArrayList<>();
      bySpace.values().forEach(products -> addHighest(products, rows));
      if (!rows.isEmpty()) {
        blocks.add(new SpinBlock(condition, entry.getKey(), rows));
      }
    }
    return blocks;
  }

  /** Adds an orthonormal basis of the combinations that commute with S₊. */
  private static void addHighest(List<int[]> products, List<RowOperator> rows) {
    int n = products.size();
    List<Map<List<Integer>, Integer>> raised = products.stream().map(SingletBlocks::raise).toList();
    double[] overlaps = new double[n * n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        for (var term : raised.get(a).entrySet()) {
          overlaps[a * n + b] += term.getValue() * raised.get(b).getOrDefault(term.getKey(), 0);
        }
      }
    }
    Eigensystem system = Eigensolver.forOrder(n).solve(n, overlaps);
    // The eigenvalues of S₋S₊ are whole numbers.
    for (int k = 0; k < n && system.values()[k] < 0.5; k++) {
      double[] weights = Arrays.copyOfRange(system.vectors(), k * n, k * n + n);
      rows.add(new RowOperator(products.toArray(int[][]::new), weights));
    }
  }

  /** [S₊, product], from [S₊, a†_β] = a†_α and [S₊, a_α] = −a_β. */
  private static Map<List<Integer>, Integer> raise(int[] product) {
    Map<List<Integer>, Integer> sum = new HashMap<>();
    for (int n = 0; n < product.length; n++) {
      int raised = Ladder.otherSpin(product[n]);
      // The two spins of an orbital are neighbours in a product, so its order is kept.
      if (Ladder.twiceM(product[n]) < 0 && Arrays.stream(product).noneMatch(l -> l == raised)) {
        List<Integer> term = new ArrayList<>(Arrays.stream(product).boxed().toList());
        term.set(n, raised);
        sum.merge(term, Ladder.creates(raised) ? 1 : -1, Integer::sum);
      }
    }
    return sum;
  }
}
