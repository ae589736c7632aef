package org.gamessrdm.analysis.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The ways in which a 2-RDM can move in the energy basis. They keep the trace of each block, and
 * leave empty the blocks of the 2-RDM and of its image that have no pairs.
 */
final class FreeDirections {
  private static final double ROUND_OFF = 1e-9;

  private final PaperSet set;
  private final PairBlocks blocks;
  private final double[] basis;
  private final List<double[]> all;

  /** The rows of {@code basis} are the energy basis. */
  FreeDirections(PaperSet set, double[] basis) {
    this.set = set;
    this.basis = basis;
    blocks = set.blocks();
    all = kernel(coupledElements(), this::fixedParts);
  }

  /** The image of an operator in the energy basis, over pairs of orbitals. */
  double[] image(double[] operator) {
    return set.image(blocks.outOf(basis, operator));
  }

  /** The free direction that is nearest to any other. */
  double[] project(double[] direction) {
    return combination(all, all.stream().mapToDouble(free -> Dot.of(free, direction)).toArray());
  }

  /** An orthonormal basis of the directions that change only the off-diagonal part Λ. */
  List<double[]> offDiagonal() {
    return kernel(
        all, free -> Arrays.stream(blocks.diagonal()).mapToDouble(at -> free[at]).toArray());
  }

  /** Σ weight · operator. */
  double[] combination(List<double[]> operators, double[] weights) {
    return operators.isEmpty() ? blocks.zero() : Multiples.sum(operators, weights);
  }

  /**
   * Unit operators for the diagonal, and for every element that images and squares lead to from
   * there. The others join geminals of different symmetry, and Λ gains nothing by them.
   */
  private List<double[]> coupledElements() {
    Random random = new Random(1);
    List<double[]> units = List.of();
    double[] reached = blocks.zero();
    for (int before = -1; units.size() > before; ) {
      before = units.size();
      units = new ArrayList<>();
      for (int block = 0; block < PairBlocks.COUNT; block++) {
        for (int row = 0; row < blocks.order(block); row++) {
          for (int column = 0; column <= row; column++) {
            if (row == column || Math.abs(reached[blocks.at(block, row, column)]) > ROUND_OFF) {
              double[] unit = blocks.zero();
              unit[blocks.at(block, row, column)] = row == column ? 1 : Math.sqrt(0.5);
              unit[blocks.at(block, column, row)] = unit[blocks.at(block, row, column)];
              units.add(unit);
            }
          }
        }
      }
      double[] any = combination(units, random.doubles(units.size()).toArray());
      reached = blocks.square(PairBlocks.towards(any, blocks.into(basis, image(any)), 0.5));
    }
    return units;
  }

  /** The numbers that a free direction leaves at zero. */
  private double[] fixedParts(double[] direction) {
    DoubleStream.Builder parts = DoubleStream.builder();
    double[] image = image(direction);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      parts.add(blocks.trace(direction, block));
      for (int at = blocks.start(block); at < blocks.end(block); at++) {
        parts.add(set.traces()[block] == 0 ? direction[at] : 0);
        parts.add(set.holeTraces()[block] == 0 ? image[at] : 0);
      }
    }
    return parts.build().toArray();
  }

  /** The combinations of some orthonormal operators that a linear map takes to zero. */
  private List<double[]> kernel(List<double[]> operators, UnaryOperator<double[]> map) {
    int n = operators.size();
    List<double[]> mapped = operators.stream().map(map).toList();
    Matrix.Spectrum gram =
        Matrix.of(SymmetricMatrix.of(n, (i, j) -> Dot.of(mapped.get(i), mapped.get(j)))).spectrum();
    List<double[]> kernel = new ArrayList<>();
    for (int k = 0; k < n && gram.values()[k] < ROUND_OFF; k++) {
      kernel.add(combination(operators, gram.vectors().column(k)));
    }
    return kernel;
  }
}
