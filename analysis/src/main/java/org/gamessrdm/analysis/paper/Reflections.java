package org.gamessrdm.analysis.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.sdp.Cholesky;

/**
 * Finds where a ray of diagonals leaves the set (Eqs. 83 and 84). Operators are in the energy
 * basis, and each keeps the off-diagonal part Λ that proves its diagonal admissible (Eq. 80).
 *
 * <p>The search stays inside the set. Each step is Newton's for the barrier −log det of the 2-RDM
 * and of its image: it moves Λ away from the border, and pushes on along the ray.
 */
final class Reflections {
  private static final int MOST_STEPS = 30;

  /** The length of the push in the barrier's own metric, in which the border is at least 1 away. */
  private static final double PUSH = 10;

  /** The share of the way to the border that one step takes. */
  private static final double STRIDE = 0.8;

  private final PaperSet set;
  private final PairBlocks blocks;
  private final FreeDirections free;
  private final MatrixProducts products = new MatrixProducts(Kernels.forWork(1e11));

  /** The directions of Λ and then that of the ray, and the images of them all. */
  private final List<double[]> directions;

  private final List<double[]> images = new ArrayList<>();

  /** Each direction and its image as a row, scaled so that the current point is the identity. */
  private final MatrixView scaled;

  Reflections(PaperSet set, FreeDirections free) {
    this.set = set;
    this.free = free;
    blocks = set.blocks();
    directions = new ArrayList<>(free.offDiagonal());
    directions.add(blocks.zero());
    directions.forEach(direction -> images.add(free.image(direction)));
    int length = 2 * blocks.length();
    scaled = MatrixView.of(new double[directions.size() * length], directions.size(), length);
  }

  /**
   * The point λ(ε*) at which a ray meets the border, from inside.
   *
   * @param start inside the set
   * @param ray a free direction, of which only the diagonal counts
   * @param accuracy the search ends with a step that adds less than this share to ε
   */
  double[] border(double[] start, double[] ray, double accuracy) {
    int last = directions.size() - 1;
    directions.set(last, ray);
    images.set(last, free.image(ray));
    double[] point = start;
    double epsilon = 0;
    for (int n = 0; n < MOST_STEPS; n++) {
      double[] particle = inverseRoot(point, set.traces());
      double[] hole = inverseRoot(free.image(point), set.holeTraces());
      double[] weights = newtonStep(particle, hole);
      if (!(weights[last] > 0 && Arrays.stream(weights).allMatch(Double::isFinite))) {
        break; // The point is on the border to round-off, or the ray has no length.
      }
      double[] step = free.combination(directions, weights);
      double length =
          STRIDE
              / Math.max(
                  blocks.negativity(blocks.into(particle, step), set.traces()),
                  blocks.negativity(blocks.into(hole, free.image(step)), set.holeTraces()));
      point = PairBlocks.plus(point, length, step);
      epsilon += length * weights[last];
      if (length * weights[last] < accuracy * epsilon) {
        break;
      }
    }
    return point;
  }

  /** The weights of the directions in one step, up to a factor. */
  private double[] newtonStep(double[] particle, double[] hole) {
    int count = directions.size();
    int length = blocks.length();
    double[] centring = new double[count];
    for (int n = 0; n < count; n++) {
      double[] first = blocks.into(particle, directions.get(n));
      double[] second = blocks.into(hole, images.get(n));
      System.arraycopy(first, 0, scaled.data(), scaled.index(n, 0), length);
      System.arraycopy(second, 0, scaled.data(), scaled.index(n, length), length);
      for (int block = 0; block < PairBlocks.COUNT; block++) {
        centring[n] += blocks.trace(first, block) + blocks.trace(second, block);
      }
    }
    MatrixView hessian = MatrixView.of(new double[count * count], count, count);
    products.gram(scaled, hessian);
    Cholesky factor = Cholesky.of(count, hessian.data(), products);
    double[] onward = new double[count];
    onward[count - 1] = 1;
    factor.solve(onward);
    factor.solve(centring);
    // The first term keeps the centring from going back along the ray.
    double push =
        Math.max(0, -centring[count - 1] / onward[count - 1]) + PUSH / Math.sqrt(onward[count - 1]);
    Arrays.setAll(centring, n -> centring[n] + push * onward[n]);
    return centring;
  }

  /** The eigenvectors as rows, each over the root of its eigenvalue; zero in an empty block. */
  private double[] inverseRoot(double[] operator, double[] traces) {
    Eigensystem system = blocks.diagonalise(operator);
    double[] rows = system.vectors();
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      for (int row = 0; row < blocks.order(block); row++) {
        double value = system.values()[blocks.at(block, row, row)];
        double factor = traces[block] == 0 ? 0 : 1 / Math.sqrt(value);
        for (int column = 0; column < blocks.order(block); column++) {
          rows[blocks.at(block, row, column)] *= factor;
        }
      }
    }
    return rows;
  }
}
