package org.gamessrdm.analysis.paper;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * Symmetric two-electron operators of one active space, each a flat array of its square αα, ββ and
 * αβ blocks. An instance keeps a workspace and serves one thread.
 */
final class PairBlocks {
  static final int COUNT = 3;

  private final int[] orders;
  private final int[] offsets = new int[COUNT + 1];
  private final MatrixProducts products;
  private final Eigensolver solver;

  PairBlocks(int orbitals) {
    int sameSpin = DensityMatrices.sameSpinPairs(orbitals);
    orders = new int[] {sameSpin, sameSpin, orbitals * orbitals};
    for (int block = 0; block < COUNT; block++) {
      offsets[block + 1] = offsets[block] + orders[block] * orders[block];
    }
    // A minimisation takes thousands of steps, each of a dozen products.
    products = new MatrixProducts(Kernels.forWork(2e5 * Math.pow(orbitals, 6)));
    solver = Eigensolver.forOrder(orders[2]);
  }

  int order(int block) {
    return orders[block];
  }

  int start(int block) {
    return offsets[block];
  }

  int end(int block) {
    return offsets[block + 1];
  }

  int length() {
    return offsets[COUNT];
  }

  int at(int block, int row, int column) {
    return offsets[block] + row * orders[block] + column;
  }

  /** The places of the diagonal elements of all blocks. */
  int[] diagonal() {
    return IntStream.range(0, COUNT)
        .flatMap(block -> IntStream.range(0, orders[block]).map(row -> at(block, row, row)))
        .toArray();
  }

  double[] zero() {
    return new double[length()];
  }

  double trace(double[] operator, int block) {
    double trace = 0;
    for (int row = 0; row < orders[block]; row++) {
      trace += operator[at(block, row, row)];
    }
    return trace;
  }

  /** Adds a multiple of the identity to one block. */
  void shift(double[] operator, int block, double amount) {
    for (int row = 0; row < orders[block]; row++) {
      operator[at(block, row, row)] += amount;
    }
  }

  /** A copy of an operator whose blocks are scaled to these traces. */
  double[] scaledTo(double[] traces, double[] operator) {
    double[] scaled = zero();
    for (int block = 0; block < COUNT; block++) {
      double trace = trace(operator, block);
      for (int at = start(block); trace != 0 && at < end(block); at++) {
        scaled[at] = operator[at] * (traces[block] / trace);
      }
    }
    return scaled;
  }

  /** The operator that is a multiple of the identity in each block, with these traces (Eq. 76). */
  double[] centre(double[] traces) {
    double[] centre = zero();
    for (int block = 0; block < COUNT; block++) {
      shift(centre, block, traces[block] / Math.max(1, orders[block]));
    }
    return centre;
  }

  double[] square(double[] root) {
    double[] square = zero();
    for (int block = 0; block < COUNT; block++) {
      products.gram(view(root, block), view(square, block));
    }
    return square;
  }

  /** GX + XG, which is the gradient in X of a function whose gradient in X² is G. */
  double[] anticommutator(double[] g, double[] x) {
    double[] product = zero();
    for (int block = 0; block < COUNT; block++) {
      products.multiply(view(g, block), view(x, block), view(product, block));
    }
    return plusTranspose(product, 1);
  }

  /** The operator in the basis whose vectors are the rows of {@code basis}. */
  double[] into(double[] basis, double[] operator) {
    return transform(block -> view(basis, block), operator);
  }

  /** The inverse of {@link #into}. */
  double[] outOf(double[] basis, double[] operator) {
    return transform(block -> view(basis, block).transposed(), operator);
  }

  /** The eigenvalues, on the diagonal of an operator, and the eigenvectors as rows of another. */
  Eigensystem diagonalise(double[] operator) {
    Eigensystem all = new Eigensystem(zero(), zero());
    for (int block = 0; block < COUNT; block++) {
      Eigensystem one = solver.solve(orders[block], copy(operator, block));
      System.arraycopy(one.vectors(), 0, all.vectors(), start(block), end(block) - start(block));
      for (int row = 0; row < orders[block]; row++) {
        all.values()[at(block, row, row)] = one.values()[row];
      }
    }
    return all;
  }

  /** The lowest eigenvalue of a block; 0 if it has no rows. */
  double lowest(double[] operator, int block) {
    return orders[block] == 0 ? 0 : solver.values(orders[block], copy(operator, block))[0];
  }

  /** How far the lowest eigenvalue lies under zero, among the blocks that have a trace. */
  double negativity(double[] operator, double[] traces) {
    double worst = 0;
    for (int block = 0; block < COUNT; block++) {
      worst = traces[block] == 0 ? worst : Math.max(worst, -lowest(operator, block));
    }
    return worst;
  }

  SymmetricMatrix packed(double[] operator, int block) {
    return SymmetricMatrix.of(orders[block], (row, column) -> operator[at(block, row, column)]);
  }

  /** The operator with these blocks. */
  double[] flat(DensityMatrices.Blocks blocks) {
    return Stream.of(blocks.alphaAlpha(), blocks.betaBeta(), blocks.alphaBeta())
        .flatMapToDouble(block -> Arrays.stream(block.square()))
        .toArray();
  }

  /** a + factor · b. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    Multiples.add(factor, b, sum);
    return sum;
  }

  /** a + factor · (b − a). */
  static double[] towards(double[] a, double[] b, double factor) {
    return plus(a, factor, plus(b, -1, a));
  }

  private double[] transform(IntFunction<MatrixView> rows, double[] operator) {
    double[] half = zero();
    double[] whole = zero();
    for (int block = 0; block < COUNT; block++) {
      products.multiply(rows.apply(block), view(operator, block), view(half, block));
      products.multiply(view(half, block), rows.apply(block).transposed(), view(whole, block));
    }
    return plusTranspose(whole, 0.5);
  }

  /** Overwrites an operator with a multiple of its sum with its transpose. */
  private double[] plusTranspose(double[] operator, double factor) {
    for (int block = 0; block < COUNT; block++) {
      for (int row = 0; row < orders[block]; row++) {
        for (int column = 0; column <= row; column++) {
          double sum =
              factor * (operator[at(block, row, column)] + operator[at(block, column, row)]);
          operator[at(block, row, column)] = sum;
          operator[at(block, column, row)] = sum;
        }
      }
    }
    return operator;
  }

  private double[] copy(double[] operator, int block) {
    return Arrays.copyOfRange(operator, start(block), end(block));
  }

  private MatrixView view(double[] operator, int block) {
    return new MatrixView(operator, offsets[block], orders[block], orders[block], orders[block], 1);
  }
}
