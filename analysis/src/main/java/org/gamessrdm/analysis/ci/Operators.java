package org.gamessrdm.analysis.ci;

import java.util.List;

/** H and S² as they act on vectors over the determinants of one sector. */
interface Operators {
  /** Sets {@code product} to H·c, without the Hamiltonian's constant. */
  void hamiltonian(double[] c, double[] product);

  /** Forms H·c for several vectors. */
  default void hamiltonian(List<double[]> vectors, List<double[]> products) {
    for (int n = 0; n < vectors.size(); n++) {
      hamiltonian(vectors.get(n), products.get(n));
    }
  }

  /** Sets {@code product} to (S² − shift)·c. */
  void spinSquared(double shift, double[] c, double[] product);
}
