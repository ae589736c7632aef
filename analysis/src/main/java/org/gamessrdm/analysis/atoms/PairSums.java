package org.gamessrdm.analysis.atoms;

import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DensityMatrices.Blocks;
import org.gamessrdm.model.SymmetricMatrix;

/** Sums over all elements of a 2-RDM, each in one pass through the triangles that are stored. */
public final class PairSums {
  /**
   * A spin block of the 2-RDM.
   *
   * @param first the first orbital of each row's pair
   * @param second its other orbital
   */
  private record Block(double[] packed, boolean sameSpin, int[] first, int[] second) {
    static Block of(SymmetricMatrix matrix, boolean sameSpin, int orbitals) {
      int[] first = new int[matrix.order()];
      int[] second = new int[matrix.order()];
      for (int j = 0, row = 0; j < orbitals; j++) {
        for (int i = 0; i < (sameSpin ? j : orbitals); i++, row++) {
          first[row] = i;
          second[row] = j;
        }
      }
      return new Block(matrix.packed(), sameSpin, first, second);
    }
  }

  private final int atoms;
  private final int orbitals;

  /** Sᴬ(p,q) of the active orbitals, as {@code [p][q][A]}; the two sums have this layout too. */
  private final double[][][] overlaps;

  /** Σ Γ(pq|rs) Sᴮ(r,s), with each pair of electrons taken in only one of its two orders. */
  private final double[][][] direct;

  /** Σ Γ(ps|rq) Sᴮ(r,s), counted as {@link #direct} is. */
  private final double[][][] exchange;

  /** Contracts a 2-RDM with the overlaps of its orbitals, which are the partition's last. */
  PairSums(Blocks blocks, Partition cells) {
    atoms = cells.atoms();
    orbitals = blocks.orbitals();
    overlaps = new double[orbitals][orbitals][atoms];
    direct = new double[orbitals][orbitals][atoms];
    exchange = new double[orbitals][orbitals][atoms];
    int core = cells.orbitals() - orbitals;
    for (int atom = 0; atom < atoms; atom++) {
      for (int at = 0; at < orbitals * orbitals; at++) {
        overlaps[at / orbitals][at % orbitals][atom] =
            cells.of(atom).get(core + at / orbitals, core + at % orbitals);
      }
    }
    add(Block.of(blocks.alphaAlpha(), true, orbitals));
    add(Block.of(blocks.betaBeta(), true, orbitals));
    add(Block.of(blocks.alphaBeta(), false, orbitals));
  }

  private void add(Block block) {
    for (int row = 0, at = 0; row < block.first.length; row++) {
      int i = block.first[row];
      int j = block.second[row];
      for (int column = 0; column <= row; column++, at++) {
        if (block.packed[at] != 0) {
          double value = column < row ? 2 * block.packed[at] : block.packed[at];
          int k = block.first[column];
          int l = block.second[column];
          add(direct[i][k], value, overlaps[j][l]);
          add(exchange[i][l], value, overlaps[j][k]);
          if (block.sameSpin) {
            add(direct[i][l], -value, overlaps[j][k]);
            add(exchange[i][k], -value, overlaps[j][l]);
          }
        }
      }
    }
  }

  private static void add(double[] sum, double factor, double[] terms) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * terms[at];
    }
  }

  /** Σ Γ(pq|rs) Sᴬ(p,q) Sᴮ(r,s) for the spin-summed Γ of the active orbitals. */
  double[][] direct() {
    return closed(direct);
  }

  /** Σ Γ(ps|rq) Sᴬ(p,q) Sᴮ(r,s) for the spin-summed Γ of the active orbitals. */
  double[][] exchange() {
    return closed(exchange);
  }

  private double[][] closed(double[][][] half) {
    double[][] sums = new double[atoms][atoms];
    for (int at = 0; at < orbitals * orbitals; at++) {
      double[] overlap = overlaps[at / orbitals][at % orbitals];
      double[] other = half[at / orbitals][at % orbitals];
      for (int a = 0; a < atoms; a++) {
        add(sums[a], overlap[a], other);
        add(sums[a], other[a], overlap);
      }
    }
    return sums;
  }

  /** The Frobenius norm of the 2-RDM's cumulant over spin orbitals; 0 for one determinant. */
  public static double cumulantNorm(DensityMatrices density) {
    Blocks blocks = density.smallest().blocks();
    int m = blocks.orbitals();
    double[] alpha = blocks.alpha().square();
    double[] beta = blocks.beta().square();
    // An element of a block stands for four, which differ in the order within its two pairs.
    return 2
        * Math.sqrt(
            squares(Block.of(blocks.alphaAlpha(), true, m), m, alpha, alpha)
                + squares(Block.of(blocks.betaBeta(), true, m), m, beta, beta)
                + squares(Block.of(blocks.alphaBeta(), false, m), m, alpha, beta));
  }

  private static double squares(Block block, int m, double[] left, double[] right) {
    double sum = 0;
    for (int row = 0, at = 0; row < block.first.length; row++) {
      int i = m * block.first[row];
      int j = m * block.second[row];
      double cumulant = 0;
      for (int column = 0; column <= row; column++, at++) {
        int k = block.first[column];
        int l = block.second[column];
        cumulant = block.packed[at] - left[i + k] * right[j + l];
        if (block.sameSpin) {
          cumulant += left[i + l] * right[j + k];
        }
        sum += 2 * cumulant * cumulant;
      }
      // A row ends on the diagonal, which has no mirror image.
      sum -= cumulant * cumulant;
    }
    return sum;
  }
}
