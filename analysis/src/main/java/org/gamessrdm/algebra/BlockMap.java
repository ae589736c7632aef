package org.gamessrdm.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A linear map of operators that keeps I and J of e^{IJ}_K, and so is a sum as in Eq. 40. */
final class BlockMap {
  /** A matrix element that depends only on s = |I| and on the overlap t of the two lower sets. */
  @FunctionalInterface
  interface Kernel {
    double at(int s, int t);
  }

  /** The basis operators of one I and J, before and after the map. */
  record Subspace(IndexSet i, IndexSet j, List<IndexSet> from, List<IndexSet> to) {
    /** A matrix with a row for each set of {@code to} and a column for each of {@code from}. */
    DMatrixRMaj matrix(ToDoubleBiFunction<IndexSet, IndexSet> element) {
      DMatrixRMaj matrix = new DMatrixRMaj(to.size(), from.size());
      Arrays.setAll(
          matrix.data,
          at -> element.applyAsDouble(to.get(at / from.size()), from.get(at % from.size())));
      return matrix;
    }

    DMatrixRMaj ofKernel(Kernel kernel) {
      double[] values = new double[Math.min(from.get(0).size(), to.get(0).size()) + 1];
      Arrays.setAll(values, t -> kernel.at(i.size(), t));
      return matrix((l, k) -> values[l.intersection(k).size()]);
    }
  }

  private final Function<Subspace, DMatrixRMaj> rule;
  private final boolean uniform;

  /** With {@code uniform}, all blocks of one s have the same matrix, which is made once. */
  BlockMap(Function<Subspace, DMatrixRMaj> rule, boolean uniform) {
    this.rule = rule;
    this.uniform = uniform;
  }

  static BlockMap byOverlap(Kernel kernel) {
    return new BlockMap(block -> block.ofKernel(kernel), true);
  }

  /** The image of an operator, which acts on so many electrons. */
  FockOperator apply(FockOperator operator, int electrons) {
    int n = operator.spinOrbitals();
    int rows = FockOperator.rows(n, electrons);
    double[] image = new double[rows * rows];
    IndexSet all = IndexSet.first(n);
    int source = operator.electrons();
    int most = Math.min(Math.min(source, electrons), n - Math.max(source, electrons));
    for (int s = 0; s <= most; s++) {
      DMatrixRMaj matrix = null;
      for (IndexSet i : all.subsets(s)) {
        for (IndexSet j : all.minus(i).subsets(s)) {
          IndexSet free = all.minus(i).minus(j);
          Subspace block =
              new Subspace(i, j, free.subsets(source - s), free.subsets(electrons - s));
          matrix = uniform && matrix != null ? matrix : rule.apply(block);
          double[] x =
              block.from().stream().mapToDouble(k -> operator.component(i, j, k)).toArray();
          DMatrixRMaj y = CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(x.length, 1, x), null);
          for (int at = 0; at < y.numRows; at++) {
            IndexSet l = block.to().get(at);
            image[i.union(l).rank() * rows + j.union(l).rank()] = i.union(j).sign(l) * y.get(at);
          }
        }
      }
    }
    return new FockOperator(n, electrons, image);
  }
}
