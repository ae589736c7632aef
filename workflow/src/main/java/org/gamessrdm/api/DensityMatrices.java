package org.gamessrdm.api;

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
    return Tensors.matrix(density.orbitals(), (p, q) -> density.alpha(p, q) + density.beta(p, q));
  }

  /** [p][q] is ⟨a†_pα a_qα⟩. */
  public double[][] oneRdmAlpha() {
    return Tensors.matrix(density.orbitals(), density::alpha);
  }

  /** [p][q] is ⟨a†_pβ a_qβ⟩. */
  public double[][] oneRdmBeta() {
    return Tensors.matrix(density.orbitals(), density::beta);
  }

  /** The spin-summed 2-RDM: [p][q][r][s] is Σ ⟨a†_pσ a†_rτ a_sτ a_qσ⟩. */
  public double[][][][] twoRdm() {
    return Tensors.tensor(
        density.orbitals(),
        (p, q, r, s) ->
            density.alphaAlpha(p, r, q, s)
                + density.betaBeta(p, r, q, s)
                + density.alphaBeta(p, r, q, s)
                + density.alphaBeta(r, p, s, q));
  }

  /** One term of that sum. In the αβ block, p and q have spin α. */
  public double[][][][] twoRdm(SpinBlock block) {
    return Tensors.tensor(
        density.orbitals(),
        (p, q, r, s) ->
            switch (block) {
              case ALPHA_ALPHA -> density.alphaAlpha(p, r, q, s);
              case ALPHA_BETA -> density.alphaBeta(p, r, q, s);
              case BETA_BETA -> density.betaBeta(p, r, q, s);
            });
  }
}
