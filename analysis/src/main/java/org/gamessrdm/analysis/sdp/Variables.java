package org.gamessrdm.analysis.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.conditions.Terms;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Numbers the elements of the one- and two-electron matrices that symmetry leaves free.
 *
 * <p>Flipping the sign of an orbital keeps every condition, so no element of a condition and no
 * equation joins variables that differ in which orbitals they name an odd number of times. Those
 * that agree are a group, and are numbered together. Most groups have twelve members or fewer.
 */
final class Variables {
  private static final int ALPHA = 0;
  private static final int BETA = 1;
  private static final int ALPHA_ALPHA = 2;
  private static final int BETA_BETA = 3;
  private static final int ALPHA_BETA = 4;

  private record Element(int block, int at) {}

  private final Domain domain;
  private final boolean singlet;
  private final int m;
  private final int[][] numbers = new int[5][];
  private final List<Element> elements = new ArrayList<>();
  private final int[] groupStarts;
  private final int[] groups;

  Variables(Domain domain) {
    this.domain = domain;
    singlet = domain.spin() == Domain.Spin.SINGLET;
    m = domain.orbitals();
    int pairs = DensityMatrices.sameSpinPairs(m);
    int[] orders = {m, m, pairs, pairs, m * m};
    for (int block = 0; block < 5; block++) {
      numbers[block] = new int[(int) SymmetricMatrix.length(orders[block])];
      Arrays.fill(numbers[block], -1);
    }
    Collection<Set<Element>> byParity = collect();
    groupStarts = new int[byParity.size() + 1];
    groups = new int[byParity.stream().mapToInt(Set::size).sum()];
    int group = 0;
    for (Set<Element> members : byParity) {
      for (Element element : members) {
        numbers[element.block()][element.at()] = elements.size();
        groups[elements.size()] = group;
        elements.add(element);
      }
      groupStarts[++group] = elements.size();
    }
  }

  private Collection<Set<Element>> collect() {
    Map<Long, Set<Element>> byParity = new TreeMap<>();
    for (int n = 0; n < m * m * m * m; n++) {
      int i = n % m;
      int j = n / m % m;
      int k = n / m / m % m;
      int l = n / m / m / m;
      long parity = Domain.parity(i, j, k, l);
      if (domain.irrep(parity) != 0) {
        continue;
      }
      Set<Element> group = byParity.computeIfAbsent(parity, key -> new LinkedHashSet<>());
      group.add(new Element(ALPHA_BETA, oppositeSpinAt(i, j, k, l)));
      if (j == l) {
        group.add(new Element(ALPHA, Combinatorics.triangle(i, k)));
        group.add(new Element(singlet ? ALPHA : BETA, Combinatorics.triangle(i, k)));
      }
      if (!singlet && i < j && k < l) {
        group.add(new Element(ALPHA_ALPHA, sameSpinAt(i, j, k, l)));
        group.add(new Element(BETA_BETA, sameSpinAt(i, j, k, l)));
      }
    }
    return byParity.values();
  }

  private static int sameSpinAt(int i, int j, int k, int l) {
    return Combinatorics.triangle(
        DensityMatrices.sameSpinPair(i, j), DensityMatrices.sameSpinPair(k, l));
  }

  private int oppositeSpinAt(int i, int j, int k, int l) {
    int at =
        Combinatorics.triangle(
            DensityMatrices.oppositeSpinPair(m, i, j), DensityMatrices.oppositeSpinPair(m, k, l));
    int exchanged =
        Combinatorics.triangle(
            DensityMatrices.oppositeSpinPair(m, j, i), DensityMatrices.oppositeSpinPair(m, l, k));
    return singlet ? Math.min(at, exchanged) : at;
  }

  Domain domain() {
    return domain;
  }

  int count() {
    return groups.length;
  }

  int groups() {
    return groupStarts.length - 1;
  }

  int group(int variable) {
    return groups[variable];
  }

  int groupStart(int group) {
    return groupStarts[group];
  }

  int groupSize(int group) {
    return groupStarts[group + 1] - groupStarts[group];
  }

  /** Adds the terms that it receives to a form. */
  Terms into(LinearForm form) {
    return new Terms() {
      @Override
      public void constant(double factor) {
        form.addConstant(factor);
      }

      @Override
      public void one(boolean beta, int i, int k, double factor) {
        add(beta && !singlet ? BETA : ALPHA, Combinatorics.triangle(i, k), factor);
      }

      @Override
      public void sameSpin(boolean beta, int i, int j, int k, int l, double factor) {
        if (singlet) {
          oppositeSpin(i, j, k, l, factor);
          oppositeSpin(i, j, l, k, -factor);
        } else {
          add(
              beta ? BETA_BETA : ALPHA_ALPHA,
              sameSpinAt(i, j, k, l),
              (i < j) == (k < l) ? factor : -factor);
        }
      }

      @Override
      public void oppositeSpin(int i, int j, int k, int l, double factor) {
        add(ALPHA_BETA, oppositeSpinAt(i, j, k, l), factor);
      }

      private void add(int block, int at, double factor) {
        if (numbers[block][at] >= 0) {
          form.add(numbers[block][at], factor);
        }
      }
    };
  }

  /** The variables of matrices that have the domain's symmetry and are stored over all orbitals. */
  double[] values(DensityMatrices.Blocks blocks) {
    List<SymmetricMatrix> stored =
        List.of(
            blocks.alpha(),
            blocks.beta(),
            blocks.alphaAlpha(),
            blocks.betaBeta(),
            blocks.alphaBeta());
    return elements.stream().mapToDouble(e -> stored.get(e.block()).packed()[e.at()]).toArray();
  }

  /** The matrices that these variables stand for. */
  DensityMatrices density(double[] values) {
    LinearForm form = new LinearForm(count());
    Terms terms = into(form);
    return PairElements.density(
        m,
        domain.alpha(),
        domain.beta(),
        (beta, i, j, k, l) -> {
          form.clear();
          terms.sameSpin(beta, i, j, k, l, 1);
          return form.at(values);
        },
        (i, j, k, l) -> {
          form.clear();
          terms.oppositeSpin(i, j, k, l, 1);
          return form.at(values);
        });
  }
}
