package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import org.gamessrdm.analysis.conditions.Terms;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;

/** A function of the step d from the centre: value + gradient · d + ½ d · curvature · d. */
record Objective(double value, double[] gradient, GroupMatrix curvature) {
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
    return new Objective(form.at(set.centre()), form.gradient(), new GroupMatrix(set.variables()));
  }

  /** Half the squared Frobenius distance of the three two-electron blocks from a target's. */
  static Objective distance(FeasibleSet set, DensityMatrices target) {
    LinearForm form = new LinearForm(set.variables().count());
    Terms terms = set.variables().into(form);
    GroupMatrix curvature = new GroupMatrix(set.variables());
    double[] gradient = new double[set.variables().count()];
    double value = 0;
    int m = target.orbitals();
    for (int n = 0; n < 3 * m * m * m * m; n++) {
      int block = n % 3;
      int i = n / 3 % m;
      int j = n / 3 / m % m;
      int k = n / 3 / m / m % m;
      int l = n / 3 / m / m / m;
      form.clear();
      if (block == 2) {
        terms.oppositeSpin(i, j, k, l, 1);
        terms.constant(-target.alphaBeta(i, j, k, l));
      } else if (i < j && k < l) {
        terms.sameSpin(block == 1, i, j, k, l, 1);
        terms.constant(block == 1 ? -target.betaBeta(i, j, k, l) : -target.alphaAlpha(i, j, k, l));
      }
      double offset = form.at(set.centre());
      value += offset * offset / 2;
      curvature.addSquare(form);
      for (int term = 0; term < form.size(); term++) {
        gradient[form.variable(term)] += offset * form.factor(term);
      }
    }
    return new Objective(value, gradient, curvature);
  }

  boolean isLinear() {
    return curvature.isZero();
  }

  double at(double[] step) {
    return value + (Dot.of(gradient, step) - Dot.of(force(step), step)) / 2;
  }

  /** The downhill gradient after a step. */
  double[] force(double[] step) {
    double[] force = new double[step.length];
    Arrays.setAll(force, n -> -gradient[n]);
    curvature.forEach((i, j, element) -> force[i] -= element * step[j]);
    return force;
  }
}
