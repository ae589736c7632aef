package org.gamessrdm.converters.trexio;

import io.jhdf.WritableHdfFile;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;

/** TREXIO's density matrices, Γ(i,j,k,l) = ⟨a†_k a†_l a_j a_i⟩, with the full core put back. */
final class TrexioDensities {
  private TrexioDensities() {}

  /** Before TREXIO 2.3, which is the {@code old} layout, αβ and βα were two arrays. */
  static void write(DensityMatrices density, int core, boolean old, WritableHdfFile file) {
    int n = core + density.orbitals();
    SymmetricMatrix up = SymmetricMatrix.of(density.orbitals(), density::alpha).withCore(core, 1);
    SymmetricMatrix down = SymmetricMatrix.of(density.orbitals(), density::beta).withCore(core, 1);
    Tensor upUp = pairs(core, density::alphaAlpha, antisymmetrised(up));
    Tensor downDown = pairs(core, density::betaBeta, antisymmetrised(down));
    Tensor upDown = pairs(core, density::alphaBeta, (i, j, k, l) -> up.get(i, k) * down.get(j, l));
    Tensor downUp = (i, j, k, l) -> upDown.get(j, i, l, k);
    // An electron can be put into a core orbital only if it was taken from there.
    TrexioGroup.Rows rows =
        (i, j, k) ->
            (k >= core || k == i || k == j)
                && up.get(i, i) + down.get(i, i) != 0
                && up.get(j, j) + down.get(j, j) != 0;
    Tensor opposite = (i, j, k, l) -> upDown.get(i, j, k, l) + downUp.get(i, j, k, l);
    Tensor summed =
        (i, j, k, l) -> upUp.get(i, j, k, l) + downDown.get(i, j, k, l) + opposite.get(i, j, k, l);
    TrexioGroup rdm =
        new TrexioGroup(file, "rdm")
            .array("1e", density.total().withCore(core, 2).rows())
            .array("1e_up", up.rows())
            .array("1e_dn", down.rows())
            .sparse("2e", n, rows, summed)
            .sparse("2e_upup", n, rows, upUp)
            .sparse("2e_dndn", n, rows, downDown)
            .sparse("2e_updn", n, rows, old ? upDown : opposite);
    if (old) {
      rdm.sparse("2e_dnup", n, rows, downUp);
    }
  }

  private static Tensor antisymmetrised(SymmetricMatrix one) {
    return (i, j, k, l) -> one.get(i, k) * one.get(j, l) - one.get(i, l) * one.get(j, k);
  }

  /** A full orbital is not correlated: with it, Γ is a product of one-electron matrices. */
  private static Tensor pairs(int core, Tensor correlated, Tensor product) {
    return (i, j, k, l) ->
        Math.min(Math.min(i, j), Math.min(k, l)) >= core
            ? correlated.get(i - core, j - core, k - core, l - core)
            : product.get(i, j, k, l);
  }
}
