package org.gamessrdm.analysis.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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
 *
 * @param twiceM twice the change of M
 */
public record SpinBlock(Condition condition, int twiceM, List<RowOperator> rows) {
  /** The blocks that have rows, over m orbitals, by ascending change of M. */
  public static List<SpinBlock> of(Condition condition, int m) {
    List<SpinBlock> blocks = new ArrayList<>();
    products(condition, m)
        .forEach(
            (twiceM, products) ->
                blocks.add(
                    new SpinBlock(
                        condition, twiceM, products.stream().map(RowOperator::of).toList())));
    return blocks;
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
}
