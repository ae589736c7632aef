package org.gamessrdm.converters.trexio;

import io.jhdf.WritableHdfFile;
import org.gamessrdm.converters.io.Tensor;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;

/** TREXIO's density matrices, Γ(i,j,k,l) = ⟨a†_k a†_l a_j a_i⟩, with the full core put back. */
final class TrexioDensities {
  private final DensityMatrices active;
  private final int core;

  private TrexioDensities(DensityMatrices active, int core) {
    this.active = active;
    this.core = core;
  }

  /** Before TREXIO 2.3, which is the {@code old} layout, αβ and βα were two arrays. */
  static void write(DensityMatrices density, int core, boolean old, WritableHdfFile file) {
    TrexioDensities all = new TrexioDensities(density, core);
    int n = core + density.orbitals();
    SymmetricMatrix up = all.withCore(density::alpha);
    SymmetricMatrix down = all.withCore(density::beta);
    Tensor upUp =
        all.pairs(
            density::alphaAlpha,
            (i, j, k, l) -> up.get(i, k) * up.get(j, l) - up.get(i, l) * up.get(j, k));
    Tensor downDown =
        all.pairs(
            density::betaBeta,
            (i, j, k, l) -> down.get(i, k) * down.get(j, l) - down.get(i, l) * down.get(j, k));
    Tensor upDown = all.pairs(density::alphaBeta, (i, j, k, l) -> up.get(i, k) * down.get(j, l));
    Tensor downUp = (i, j, k, l) -> upDown.get(j, i, l, k);
    // An electron can be put into a core orbital only if it was taken from there.
    TrexioGroup.Rows rows =
        (i, j, k) ->
            (k >= core || k == i || k == j)
                && up.get(i, i) + down.get(i, i) != 0
                && up.get(j, j) + down.get(j, j) != 0;
    Tensor opposite = (i, j, k, l) -> upDown.get(i, j, k, l) + downUp.get(i, j, k, l);
    Tensor summed =
        (i, j, k, l) ->
            upUp.get(i, j, k, l)
                + downDown.get(i, j, k, l)
                + upDown.get(i, j, k, l)
                + downUp.get(i, j, k, l);
    TrexioGroup rdm =
        new TrexioGroup(file, "rdm")
            .matrix("1e", n, n, (i, k) -> up.get(i, k) + down.get(i, k))
            .matrix("1e_up", n, n, up::get)
            .matrix("1e_dn", n, n, down::get)
            .sparse("2e", n, rows, summed)
            .sparse("2e_upup", n, rows, upUp)
            .sparse("2e_dndn", n, rows, downDown)
            .sparse("2e_updn", n, rows, old ? upDown : opposite);
    if (old) {
      rdm.sparse("2e_dnup", n, rows, downUp);
    }
  }

  private SymmetricMatrix withCore(SymmetricMatrix.Entries density) {
    return SymmetricMatrix.of(
        core + active.orbitals(),
        (i, k) -> Math.min(i, k) >= core ? density.get(i - core, k - core) : i == k ? 1 : 0);
  }

  /** A full orbital is not correlated: with it, Γ is a product of one-electron matrices. */
  private Tensor pairs(Tensor correlated, Tensor product) {
    return (i, j, k, l) ->
        Math.min(Math.min(i, j), Math.min(k, l)) >= core
            ? correlated.get(i - core, j - core, k - core, l - core)
            : product.get(i, j, k, l);
  }
}
