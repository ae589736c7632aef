package org.gamessrdm.api;

import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;

/**
 * Reduced density matrices over the active orbitals, in chemists' order as PySCF has it. Each
 * method gives a new array.
 */
public final class DensityMatrices {
  private final org.gamessrdm.model.DensityMatrices density;

  DensityMatrices(org.gamessrdm.model.DensityMatrices density) {
    this.density = density;
  }

  /** The spin-summed 1-RDM: [p][q] is Σ ⟨a†_pσ a_qσ⟩. */
  public double[][] oneRdm() {
    return density.total().rows();
  }

  /** [p][q] is ⟨a†_pα a_qα⟩. */
  public double[][] oneRdmAlpha() {
    return SymmetricMatrix.of(density.orbitals(), density::alpha).rows();
  }

  /** [p][q] is ⟨a†_pβ a_qβ⟩. */
  public double[][] oneRdmBeta() {
    return SymmetricMatrix.of(density.orbitals(), density::beta).rows();
  }

  /** The spin-summed 2-RDM: [p][q][r][s] is Σ ⟨a†_pσ a†_rτ a_sτ a_qσ⟩. */
  public double[][][][] twoRdm() {
    return inChemistsOrder(
        (i, j, k, l) ->
            density.alphaAlpha(i, j, k, l)
                + density.betaBeta(i, j, k, l)
                + density.alphaBeta(i, j, k, l)
                + density.alphaBeta(j, i, l, k));
  }

  /** One term of that sum. In the αβ block, p and q have spin α. */
  public double[][][][] twoRdm(SpinBlock block) {
    return inChemistsOrder(
        switch (block) {
          case ALPHA_ALPHA -> density::alphaAlpha;
          case ALPHA_BETA -> density::alphaBeta;
          case BETA_BETA -> density::betaBeta;
        });
  }

  private double[][][][] inChemistsOrder(Tensor physicists) {
    int m = density.orbitals();
    double[][][][] array = new double[m][m][m][m];
    physicists.forEach(m, (i, j, k, l, value) -> array[i][k][j][l] = value);
    return array;
  }
}
