package org.gamessrdm.analysis.sdp;

import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.conditions.Terms;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * A function of the step d from the centre: value + gradient · d + ½ Σ curvature · d².
 *
 * @param curvature none is negative
 */
record Objective(double value, double[] gradient, double[] curvature) {
  /** The total energy (Eq. 74). */
  static Objective energy(FeasibleSet set, Hamiltonian hamiltonian) {
    LinearForm form = new LinearForm(set.variables().count());
    Terms terms = set.variables().into(form);
    terms.constant(hamiltonian.constant());
    int m = hamiltonian.orbitals();
    for (int i = 0; i < m; i++) {
      for (int k = 0; k < m; k++) {
        terms.one(false, i, k, hamiltonian.h(i, k));
        terms.one(true, i, k, hamiltonian.h(i, k));
        for (int j = 0; j < m; j++) {
          for (int l = 0; l < m; l++) {
            double integral = hamiltonian.eri(i, k, j, l);
            terms.oppositeSpin(i, j, k, l, integral);
            if (i != j && k != l) {
              terms.sameSpin(false, i, j, k, l, integral / 2);
              terms.sameSpin(true, i, j, k, l, integral / 2);
            }
          }
        }
      }
    }
    return new Objective(form.at(set.centre()), form.gradient(), new double[set.centre().length]);
  }

  /** Half the squared Frobenius distance of the three two-electron blocks from a target's. */
  static Objective distance(FeasibleSet set, DensityMatrices target) {
    int m = target.orbitals();
    DensityMatrices.Blocks stored =
        PairElements.density(
                m,
                target.alphaElectrons(),
                target.betaElectrons(),
                (beta, i, j, k, l) ->
                    beta ? target.betaBeta(i, j, k, l) : target.alphaAlpha(i, j, k, l),
                target::alphaBeta)
            .blocks();
    SymmetricMatrix.Entries times = (row, column) -> row == column ? 1 : 2;
    SymmetricMatrix none = SymmetricMatrix.zero(m);
    SymmetricMatrix same = SymmetricMatrix.of(DensityMatrices.sameSpinPairs(m), times);
    double[] curvature =
        set.variables()
            .values(
                new DensityMatrices.Blocks(
                    none, none, same, same, SymmetricMatrix.of(m * m, times)));
    double[] gradient = set.variables().values(stored);
    double value = 0;
    for (int n = 0; n < gradient.length; n++) {
      double offset = set.centre()[n] - gradient[n];
      gradient[n] = curvature[n] * offset;
      value += gradient[n] * offset / 2;
    }
    return new Objective(value, gradient, curvature);
  }

  double at(double[] step) {
    double sum = value;
    for (int n = 0; n < step.length; n++) {
      sum += (gradient[n] + curvature[n] * step[n] / 2) * step[n];
    }
    return sum;
  }
}
