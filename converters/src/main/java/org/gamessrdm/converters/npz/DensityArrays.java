package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.util.List;
import org.gamessrdm.converters.io.Tensor;
import org.gamessrdm.model.DensityMatrices;

/**
 * Density matrices as PySCF's {@code make_rdm12s} gives them: {@code dm1[p,q] = ⟨q†p⟩} and {@code
 * dm2[p,q,r,s] = ⟨p†r†sq⟩}, where p and q have the first spin of the block's name.
 */
public final class DensityArrays {
  private DensityArrays() {}

  /** Writes {@code nelec} and the five spin blocks. Several states get a new first axis. */
  public static void write(List<DensityMatrices> all, NpzWriter npz) throws IOException {
    DensityMatrices first = all.get(0);
    int m = first.orbitals();
    int[] one = {m, m};
    int[] two = {m, m, m, m};
    npz.integers("nelec", first.alphaElectrons(), first.betaElectrons());
    npz.stack("dm1a", one, all.stream().map(d -> NpzWriter.matrixRows(d::alpha)).toList());
    npz.stack("dm1b", one, all.stream().map(d -> NpzWriter.matrixRows(d::beta)).toList());
    npz.stack("dm2aa", two, all.stream().map(d -> chemists(d::alphaAlpha)).toList());
    npz.stack("dm2ab", two, all.stream().map(d -> chemists(d::alphaBeta)).toList());
    npz.stack("dm2bb", two, all.stream().map(d -> chemists(d::betaBeta)).toList());
  }

  private static NpzWriter.Rows chemists(Tensor block) {
    return NpzWriter.tensorRows((p, q, r, s) -> block.get(p, r, q, s));
  }
}
