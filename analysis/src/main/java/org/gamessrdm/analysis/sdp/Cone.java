package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * One diagonal block in the boundary-point method: its matrix M, the positive matrix Z that M is to
 * equal, and the positive multiplier X.
 *
 * <p>The iteration sees D M D, D Z D and D⁻¹ X D⁻¹ for a diagonal D, which takes the place of a
 * penalty. It keeps them as packed triangles with √2 on the elements off the diagonal, so that
 * lengths are Frobenius norms. Z and X are the positive and the negative part of one matrix, Z − X;
 * those of all blocks together are called the point.
 */
final class Cone {
  private static final double ROOT_TWO = Math.sqrt(2);

  private final DiagonalBlock block;
  private final int offset;
  private final int order;

  private final MatrixProducts products;
  private final double[] rowScales;
  private final double[] scales;
  private final double[] positive;
  private final double[] multiplier;
  private final double[] lastPositive;
  private final double[] lastMultiplier;
  private final double[] matrix;

  /** The block's share of the point starts at {@code offset}. */
  Cone(DiagonalBlock block, int offset, Kernels kernels) {
    this.block = block;
    this.offset = offset;
    order = block.order();
    products = new MatrixProducts(kernels);
    rowScales = new double[order];
    scales = new double[block.elements()];
    matrix = block.centre().clone();
    positive = new double[block.elements()];
    lastPositive = new double[block.elements()];
    lastMultiplier = new double[block.elements()];
    multiplier = new double[block.elements()];

    Arrays.fill(rowScales, 1);
    for (int r = 0, at = 0; r < order; r++) {
      for (int c = 0; c <= r; c++, at++) {
        scales[at] = r == c ? 1 : ROOT_TWO;
      }
    }
  }

  DiagonalBlock block() {
    return block;
  }

  /** Splits the point into Z and X, through the part that has the lower rank. */
  void split(double[] point) {
    double[] square =
        SymmetricMatrix.square(
            order,
            (r, c) -> point[offset + Combinatorics.triangle(r, c)] * (r == c ? 1 : 1 / ROOT_TWO));
    Eigensystem system = Eigensolver.fastest().solve(order, square);
    int negative = 0;
    while (negative < order && system.values()[negative] < 0) {
      negative++;
    }
    boolean fewNegative = 2 * negative <= order;
    int first = fewNegative ? 0 : negative;
    int rank = fewNegative ? negative : order - negative;
    double[] factor = new double[rank * order];
    for (int k = 0; k < rank; k++) {
      double root = Math.sqrt(Math.abs(system.values()[first + k]));
      for (int n = 0; n < order; n++) {
        factor[k * order + n] = root * system.vectors()[(first + k) * order + n];
      }
    }
    if (rank == 0) {
      Arrays.fill(square, 0);
    } else {
      products.gram(
          MatrixView.of(factor, rank, order).transposed(), MatrixView.of(square, order, order));
    }
    for (int r = 0, at = 0; r < order; r++) {
      for (int c = 0; c <= r; c++, at++) {
        double part = square[r * order + c] * (r == c ? 1 : ROOT_TWO);
        multiplier[at] = fewNegative ? part : part - point[offset + at];
        positive[at] = multiplier[at] + point[offset + at];
      }
    }
  }

  /** Adds the downhill gradient of ½ ‖M − Z − X‖² at the last step. */
  void addForce(double[] force) {
    for (int at = 0; at < scales.length; at++) {
      block.addGradient(
          at, scales[at] * (positive[at] + multiplier[at] - scales[at] * matrix[at]), force);
    }
  }

  /** Adds the curvature of ½ ‖M − Z − X‖². */
  void addCurvature(GroupMatrix curvature) {
    for (int at = 0; at < scales.length; at++) {
      block.addSquare(at, scales[at] * scales[at], curvature);
    }
  }

  /** Takes a step, and sets the block's share of M − Z. */
  void take(double[] step, double[] residual) {
    for (int at = 0; at < scales.length; at++) {
      matrix[at] = block.centre()[at] + block.change(at, step);
      residual[offset + at] = scales[at] * matrix[at] - positive[at];
    }
  }

  /** X − (M − Z), unscaled. Unlike X, it accounts for the whole objective at every iteration. */
  SymmetricMatrix feasibleMultiplier(double[] residual) {
    return SymmetricMatrix.of(
        order,
        (r, c) -> {
          int at = Combinatorics.triangle(r, c);
          return (multiplier[at] - residual[offset + at]) * scales[at] * (r == c ? 1 : 0.5);
        });
  }

  /** How far Z and X have moved since they were last rescaled. */
  Scaling.Displacement displacement() {
    double[] positiveSquares = new double[order];
    double[] multiplierSquares = new double[order];
    for (int r = 0, at = 0; r < order; r++) {
      for (int c = 0; c <= r; c++, at++) {
        double z = positive[at] - lastPositive[at];
        double x = multiplier[at] - lastMultiplier[at];
        positiveSquares[r] += z * z / 2;
        positiveSquares[c] += z * z / 2;
        multiplierSquares[r] += x * x / 2;
        multiplierSquares[c] += x * x / 2;
      }
    }
    return new Scaling.Displacement(positiveSquares, multiplierSquares);
  }

  /** The diagonal element of Z in a row, unscaled. */
  double positive(int row) {
    return positive[Combinatorics.triangle(row, row)] / (rowScales[row] * rowScales[row]);
  }

  /** The diagonal element of X in a row, unscaled. */
  double multiplier(int row) {
    return multiplier[Combinatorics.triangle(row, row)] * rowScales[row] * rowScales[row];
  }

  /** Takes another D, and sets the point to the same Z and X under it. */
  void rescale(double[] diagonal, double[] point) {
    for (int r = 0, at = 0; r < order; r++) {
      for (int c = 0; c <= r; c++, at++) {
        double change = diagonal[r] * diagonal[c] / (rowScales[r] * rowScales[c]);
        scales[at] *= change;
        lastPositive[at] = positive[at] * change;
        lastMultiplier[at] = multiplier[at] / change;
        point[offset + at] = lastPositive[at] - lastMultiplier[at];
      }
    }
    System.arraycopy(diagonal, 0, rowScales, 0, order);
  }
}
