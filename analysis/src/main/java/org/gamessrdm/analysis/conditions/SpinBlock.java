package org.gamessrdm.analysis.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Condition;

/**
 * The rows of a condition whose operators C change M alike. The elements are ⟨C†_r C_s⟩ for P, Q
 * and G, and ⟨C†_r C_s + C_s C†_r⟩ for T1 and T2.
 *
 * <pre>
 * P: a_q a_p    Q: a†_q a†_p    G: a†_q a_p    T1: a_r a_q a_p    T2: a†_r a_q a_p
 * </pre>
 *
 * <p>Operators of one kind have p &lt; q &lt; r, so each product comes once.
 */
public record SpinBlock(Condition condition, List<RowOperator> rows) {
  /** The blocks that have rows, over m orbitals, by ascending change of M. */
  public static List<SpinBlock> of(Condition condition, int m) {
    return products(condition, m).entrySet().stream()
        .map(
            block ->
                new SpinBlock(condition, block.getValue().stream().map(RowOperator::of).toList()))
        .toList();
  }

  /** The order of the largest block. */
  public static double largestOrder(Condition condition, double m) {
    double pairs = m * (m - 1) / 2;
    return switch (condition) {
      case P, Q -> m * m;
      case G -> 2 * m * m;
      case T1 -> m * pairs;
      case T2 -> m * (pairs + m * m);
    };
  }

  /** Hands on the terms of one element. */
  public void element(int row, int column, Terms terms) {
    boolean anticommutator = condition == Condition.T1 || condition == Condition.T2;
    rows.get(row).overlap(rows.get(column), anticommutator, terms);
  }

  /** All products of a condition, by twice their change of M. */
  static SortedMap<Integer, List<int[]>> products(Condition condition, int m) {
    boolean[] creates =
        switch (condition) {
          case P -> new boolean[] {false, false};
          case Q -> new boolean[] {true, true};
          case G -> new boolean[] {true, false};
          case T1 -> new boolean[] {false, false, false};
          case T2 -> new boolean[] {true, false, false};
        };
    SortedMap<Integer, List<int[]>> products = new TreeMap<>();
    extend(new int[creates.length], 0, creates, m, products);
    return products;
  }

  private static void extend(
      int[] product, int at, boolean[] creates, int m, Map<Integer, List<int[]>> products) {
    if (at == product.length) {
      int twiceM = Arrays.stream(product).map(Ladder::twiceM).sum();
      products.computeIfAbsent(twiceM, key -> new ArrayList<>()).add(product.clone());
      return;
    }
    for (int spinOrbital = 0; spinOrbital < 2 * m; spinOrbital++) {
      product[at] = Ladder.of(spinOrbital, creates[at]);
      if (at == 0 || creates[at] != creates[at - 1] || product[at] < product[at - 1]) {
        extend(product, at + 1, creates, m, products);
      }
    }
  }

  /**
   * The blocks of a singlet, one for each spin rank that has rows. Its matrices couple only
   * operators of one rank, and repeat for each of its components; that of highest M stands for them
   * all.
   */
  public static List<SpinBlock> ofSinglet(Condition condition, int m) {
    List<SpinBlock> blocks = new ArrayList<>();
    for (List<int[]> ofRank : products(condition, m).tailMap(0).values()) {
      Map<List<Integer>, List<int[]>> bySpace = new LinkedHashMap<>();
      for (int[] product : ofRank) {
        List<Integer> orbitals = Arrays.stream(product).mapToObj(Ladder::orbital).toList();
        bySpace.computeIfAbsent(orbitals, key -> new ArrayList<>()).add(product);
      }
      List<RowOperator> rows = new ArrayList<>();
      bySpace.values().forEach(products -> addHighest(products, rows));
      if (!rows.isEmpty()) {
        blocks.add(new SpinBlock(condition, rows));
      }
    }
    return blocks;
  }

  /** Adds an orthonormal basis of the combinations that commute with S₊. */
  private static void addHighest(List<int[]> products, List<RowOperator> rows) {
    int n = products.size();
    List<Map<List<Integer>, Integer>> raised = products.stream().map(SpinBlock::raise).toList();
    Matrix overlaps =
        Matrix.of(
            n,
            n,
            (a, b) ->
                raised.get(a).entrySet().stream()
                    .mapToInt(
                        term -> term.getValue() * raised.get(b).getOrDefault(term.getKey(), 0))
                    .sum());
    Matrix.Spectrum spectrum = overlaps.spectrum();
    // The eigenvalues of S₋S₊ are whole numbers.
    for (int k = 0; k < n && spectrum.values()[k] < 0.5; k++) {
      rows.add(new RowOperator(products.toArray(int[][]::new), spectrum.vectors().column(k)));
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
