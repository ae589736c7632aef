package org.gamessrdm.analysis.sdp;

import java.util.stream.IntStream;
import org.gamessrdm.analysis.conditions.Terms;
import org.gamessrdm.model.ConditionSet;

/**
 * The linear equations that a domain's 2-RDMs meet. The centre meets them, so no constant is kept.
 */
final class Equations {
  private final Domain domain;
  private final GroupMatrix squares;
  private final LinearForm form;
  private final Terms terms;

  /** Starts with the traces, the contractions and the spin. */
  Equations(Variables variables) {
    domain = variables.domain();
    squares = new GroupMatrix(variables);
    form = new LinearForm(variables.count());
    terms = variables.into(form);
    int m = domain.orbitals();
    for (boolean beta : new boolean[] {false, true}) {
      int own = beta ? domain.beta() : domain.alpha();
      int other = beta ? domain.alpha() : domain.beta();
      for (int i = 0; i < m; i++) {
        for (int k = 0; k <= i; k++) {
          contractSameSpin(beta, i, k);
          terms.one(beta, i, k, 1 - own);
          if (domain.conditions() != ConditionSet.PAPER) {
            close();
          }
          contractOppositeSpin(beta, i, k);
          terms.one(beta, i, k, -other);
          close();
        }
      }
      IntStream.range(0, m).forEach(i -> contractSameSpin(beta, i, i));
      close();
    }
    IntStream.range(0, m).forEach(i -> contractOppositeSpin(false, i, i));
    close();
    for (boolean beta : new boolean[] {false, true}) {
      IntStream.range(0, m).forEach(i -> terms.one(beta, i, i, 1));
      close();
    }
    if (domain.spin() != Domain.Spin.FREE) {
      IntStream.range(0, m * m).forEach(n -> terms.oppositeSpin(n % m, n / m, n / m, n % m, 1));
      close();
    }
  }

  private void contractSameSpin(boolean beta, int i, int k) {
    for (int j = 0; j < domain.orbitals(); j++) {
      if (j != i && j != k) {
        terms.sameSpin(beta, i, j, k, j, 1);
      }
    }
  }

  private void contractOppositeSpin(boolean beta, int i, int k) {
    for (int j = 0; j < domain.orbitals(); j++) {
      if (beta) {
        terms.oppositeSpin(j, i, j, k, 1);
      } else {
        terms.oppositeSpin(i, j, k, j, 1);
      }
    }
  }

  private void close() {
    add(form);
    form.clear();
  }

  /** Asks that a form keep the value that it has at the centre. */
  void add(LinearForm equation) {
    squares.addSquare(equation);
  }

  /** The steps from the centre that keep all equations, within one group. May be asked once. */
  double[][] directions(int group, int size) {
    return Echelon.of(size, squares.block(group)).solutions();
  }
}
