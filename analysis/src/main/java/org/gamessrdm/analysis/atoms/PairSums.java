package org.gamessrdm.analysis.atoms;

import java.util.List;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DensityMatrices.Blocks;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Sums over all elements of the spin-summed 2-RDM Γ, for each two atoms A and B. Each takes one
 * pass through the triangles that are stored.
 *
 * @param direct Σ Γ(pq|rs) Sᴬ(p,q) Sᴮ(r,s)
 * @param exchange Σ Γ(ps|rq) Sᴬ(p,q) Sᴮ(r,s)
 */
public record PairSums(Matrix direct, Matrix exchange) {
  /** Hears of the elements (ij,kl) of a spin block with k from 0 on, which begin at one place. */
  private interface Run {
    void accept(int i, int j, int l, int at, int length);
  }

  /** Goes through a block's triangle. A run with l = j ends on the diagonal. */
  private static void forEachRun(int orbitals, boolean sameSpin, Run run) {
    for (int j = 0, at = 0; j < orbitals; j++) {
      for (int i = 0; i < (sameSpin ? j : orbitals); i++) {
        for (int l = 0; l <= j; l++) {
          int length = l == j ? i + 1 : sameSpin ? l : orbitals;
          run.accept(i, j, l, at, length);
          at += length;
        }
      }
    }
  }

  /** Contracts a 2-RDM with the overlaps of its orbitals, which are the partition's last. */
  static PairSums of(Blocks blocks, Partition cells) {
    int m = blocks.orbitals();
    int core = cells.orbitals() - m;
    List<double[]> overlaps =
        cells.shares().stream().map(share -> share.part(core, core, m, m).toArray()).toList();
    PairSums same = of(List.of(blocks.alphaAlpha(), blocks.betaBeta()), true, m, overlaps);
    PairSums opposite = of(List.of(blocks.alphaBeta()), false, m, overlaps);
    // A same-spin element (ij,kl) stands for −(ij,lk) too.
    Matrix both = same.direct.plus(-1, same.exchange);
    return new PairSums(opposite.direct.plus(1, both), opposite.exchange.plus(-1, both));
  }

  private static PairSums of(
      List<SymmetricMatrix> blocks, boolean sameSpin, int m, List<double[]> overlaps) {
    // For each atom, the sums over the orbitals of the second electron of each pair.
    double[][] direct = new double[overlaps.size()][m * m];
    double[][] exchange = new double[overlaps.size()][m * m];
    double[] values = new double[m];
    for (SymmetricMatrix block : blocks) {
      forEachRun(
          m,
          sameSpin,
          (i, j, l, at, length) -> {
            int used = 0;
            for (int k = 0; k < length; k++) {
              values[k] = block.packed()[at + k] * (l == j && k == i ? 1 : 2);
              used = values[k] == 0 ? used : k + 1;
            }
            for (int atom = 0; used > 0 && atom < direct.length; atom++) {
              double[] overlap = overlaps.get(atom);
              for (int k = 0; k < used; k++) {
                direct[atom][i * m + k] += values[k] * overlap[j * m + l];
              }
              exchange[atom][i * m + l] += Dot.of(values, 0, overlap, j * m, used);
            }
          });
    }
    return new PairSums(closed(direct, overlaps), closed(exchange, overlaps));
  }

  /** Sums over the orbitals of the first electron, and counts each pair in both orders. */
  private static Matrix closed(double[][] half, List<double[]> overlaps) {
    return Matrix.of(
        half.length,
        half.length,
        (a, b) -> Dot.of(half[a], overlaps.get(b)) + Dot.of(half[b], overlaps.get(a)));
  }

  /** The Frobenius norm of the 2-RDM's cumulant over spin orbitals; 0 for one determinant. */
  public static double cumulantNorm(DensityMatrices density) {
    Blocks blocks = density.smallest().blocks();
    // An element of a block stands for four, which differ in the order within its two pairs.
    return 2
        * Math.sqrt(
            squares(blocks.alphaAlpha(), true, blocks.alpha(), blocks.alpha())
                + squares(blocks.betaBeta(), true, blocks.beta(), blocks.beta())
                + squares(blocks.alphaBeta(), false, blocks.alpha(), blocks.beta()));
  }

  private static double squares(
      SymmetricMatrix block, boolean sameSpin, SymmetricMatrix first, SymmetricMatrix second) {
    int m = first.order();
    double[] left = first.square();
    double[] right = second.square();
    double[] total = {0};
    forEachRun(
        m,
        sameSpin,
        (i, j, l, at, length) -> {
          double direct = right[j * m + l];
          double exchange = sameSpin ? left[i * m + l] : 0;
          double sum = 0;
          for (int k = 0; k < length; k++) {
            double cumulant =
                block.packed()[at + k] - left[i * m + k] * direct + exchange * right[j * m + k];
            sum += (l == j && k == i ? 1 : 2) * cumulant * cumulant;
          }
          total[0] += sum;
        });
    return total[0];
  }
}
