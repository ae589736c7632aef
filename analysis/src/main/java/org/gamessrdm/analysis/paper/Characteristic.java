package org.gamessrdm.analysis.paper;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Dot;

/**
 * The function of Eq. 87 for one diagonal λ, of X followed by Y. X is in the energy basis. Λ is set
 * to its best value, the mean of the two off-diagonal parts; X² and Y² are scaled to their traces.
 */
final class Characteristic implements QuasiNewton.Objective {
  /** A value that counts as zero. */
  static final double ZERO = 1e-12;

  /** A minimum is reached when the gradient is this small beside the distance. */
  private static final double FLAT = 1e-2;

  private final PaperSet set;
  private final PairBlocks blocks;
  private final double[] basis;
  private final double[] target;
  private double[] nearest;
  private double[] slope;

  /** λ is the diagonal of {@code target}; the rows of {@code basis} are the energy basis. */
  Characteristic(PaperSet set, double[] basis, double[] target) {
    this.set = set;
    this.basis = basis;
    this.target = target;
    blocks = set.blocks();
    nearest = target;
    slope = blocks.zero();
  }

  /** λ + Λ at the point last evaluated. */
  double[] nearest() {
    return nearest;
  }

  /** The gradient in λ there, as a diagonal operator. */
  double[] slope() {
    return slope;
  }

  @Override
  public double at(double[] point, double[] gradient) {
    int length = blocks.length();
    double[] x = Arrays.copyOfRange(point, 0, length);
    double[] y = Arrays.copyOfRange(point, length, 2 * length);
    double[] first = square(x, set.traces());
    double[] second = blocks.into(basis, set.preimage(square(y, set.holeTraces())));
    nearest = PairBlocks.towards(first, second, 0.5);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      for (int row = 0; row < blocks.order(block); row++) {
        nearest[blocks.at(block, row, row)] = target[blocks.at(block, row, row)];
      }
    }
    slope = blocks.zero();
    for (int at = 0; at < length; at++) {
      first[at] -= nearest[at];
      second[at] -= nearest[at];
      slope[at] = -2 * (first[at] + second[at]);
    }
    chain(first, x, set.traces(), gradient, 0);
    chain(set.preimage(blocks.outOf(basis, second)), y, set.holeTraces(), gradient, length);
    return Dot.of(first, first) + Dot.of(second, second);
  }

  @Override
  public boolean suffices(double value, double gradientNorm) {
    return value <= ZERO || gradientNorm <= FLAT * Math.sqrt(value);
  }

  private double[] square(double[] root, double[] traces) {
    double[] square = blocks.zero();
    blocks.square(root, square);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      blocks.scale(
          square, block, traces[block] == 0 ? 0 : traces[block] / blocks.trace(square, block));
    }
    return square;
  }

  /** From half the gradient in the scaled square to the gradient in its root. */
  private void chain(double[] half, double[] root, double[] traces, double[] gradient, int offset) {
    double[] product = blocks.zero();
    blocks.anticommutator(half, root, product);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      int from = blocks.start(block);
      int to = blocks.end(block);
      double norm = Dot.of(root, from, root, from, to - from);
      double radial = Dot.of(product, from, root, from, to - from) / norm;
      for (int at = from; at < to; at++) {
        gradient[offset + at] =
            traces[block] == 0 ? 0 : 2 * traces[block] / norm * (product[at] - radial * root[at]);
      }
    }
  }
}
