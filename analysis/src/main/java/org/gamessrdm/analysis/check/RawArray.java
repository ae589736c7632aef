package org.gamessrdm.analysis.check;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;

/** The elements ⟨p†r†sq⟩ of one raw array, whatever the order of its indices. */
record RawArray(double[] array, int side, IndexOrder order) {

  double get(int p, int q, int r, int s) {
    return array[order.place(side, p, q, r, s)];
  }

  /** Twice the number of pairs. */
  double trace() {
    return sum(side, (p, r) -> get(p, p, r, r));
  }

  /** The sum of a function over two indices that run up to {@code side}. */
  static double sum(int side, SymmetricMatrix.Entries terms) {
    return IntStream.range(0, side * side)
        .mapToDouble(n -> terms.get(n / side, n % side))
        .reduce(0, Double::sum);
  }

  /** The values of a function over all indices. */
  DoubleStream all(Tensor function) {
    return IntStream.range(0, array.length)
        .mapToDouble(
            n ->
                function.get(
                    n / side / side / side, n / side / side % side, n / side % side, n % side));
  }

  /** The largest magnitude of a function over all indices. */
  double largest(Tensor function) {
    return all(function).map(Math::abs).max().orElse(0);
  }

  /** A copy in which each zero takes the value that the array's symmetry gives it. */
  RawArray completed(boolean antisymmetric) {
    RawArray swapped = filled((p, q, r, s) -> get(r, s, p, q));
    RawArray hermitian = swapped.filled((p, q, r, s) -> swapped.get(q, p, s, r));
    return antisymmetric ? hermitian.filled((p, q, r, s) -> -hermitian.get(p, s, r, q)) : hermitian;
  }

  private RawArray filled(Tensor partner) {
    double[] whole =
        all((p, q, r, s) -> get(p, q, r, s) != 0 ? get(p, q, r, s) : partner.get(p, q, r, s))
            .toArray();
    return new RawArray(whole, side, IndexOrder.PYSCF);
  }
}
