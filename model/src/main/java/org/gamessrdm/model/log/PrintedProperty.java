package org.gamessrdm.model.log;

import java.util.Map;
import org.gamessrdm.model.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Something that a log prints of a block's states beside their CI tables. It is kept only if the
 * log shows which state, or which average of states, it belongs to.
 */
public sealed interface PrintedProperty {
  /** The weight of each state in it, by number. They are positive and sum to 1. */
  Map<Integer, Double> weights();

  /** The spin-summed 1-RDM over some orbitals of the active space. */
  sealed interface OneRdm extends PrintedProperty {
    SymmetricMatrix matrix();

    int decimals();
  }

  /** The 1-RDM over the CI's own active orbitals. */
  record Density(Map<Integer, Double> weights, SymmetricMatrix matrix, int decimals)
      implements OneRdm {}

  /**
   * The 1-RDM over other orbitals of the active space, such as the canonical ones or those of an
   * earlier solution of this CI. Only its eigenvalues can be compared.
   */
  record RotatedDensity(Map<Integer, Double> weights, SymmetricMatrix matrix, int decimals)
      implements OneRdm {}

  /** The natural occupations of the active orbitals, descending. */
  record Occupations(Map<Integer, Double> weights, double[] values, int decimals)
      implements OneRdm {
    @Override
    public SymmetricMatrix matrix() {
      return SymmetricMatrix.of(values.length, (p, q) -> p == q ? values[p] : 0);
    }
  }

  /** The repulsion of all electrons, those of the core included, in hartree. */
  record TwoElectronEnergy(Map<Integer, Double> weights, double value) implements PrintedProperty {}

  /** The kinetic energy of all electrons, in hartree. */
  record KineticEnergy(Map<Integer, Double> weights, double value) implements PrintedProperty {}

  /** Mulliken's gross population of each atom, without the electrons that a potential replaces. */
  record Populations(Map<Integer, Double> weights, double[] electrons, int decimals)
      implements PrintedProperty {}

  /**
   * The dipole moment of nuclei and electrons.
   *
   * @param debye x, y and z
   * @param origin the point that it is about, in bohr; null if the log does not print it
   */
  record Dipole(Map<Integer, Double> weights, double[] debye, double @Nullable [] origin)
      implements PrintedProperty {}
}
