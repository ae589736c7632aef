package org.gamessrdm.analysis.sdp;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.conditions.SpinBlock;
import org.gamessrdm.analysis.conditions.Terms;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The rows of one irrep in a spin block of P, Q, G, T1 or T2: a matrix that must have no negative
 * eigenvalue, as a linear function of the step from the centre of the set. Its elements are those
 * of a packed triangle.
 *
 * @param spinBlock the number of that spin block
 * @param centre the elements at the centre
 * @param starts where the terms of each element begin, and the last end
 */
record DiagonalBlock(
    int spinBlock, int order, double[] centre, int[] starts, int[] variables, double[] factors) {
  /** The block over some rows of a spin block. */
  static DiagonalBlock of(
      int number, SpinBlock spinBlock, int[] rows, Variables all, double[] centre) {
    LinearForm form = new LinearForm(all.count());
    Terms terms = all.into(form);
    double[] values = SymmetricMatrix.zero(rows.length).packed();
    int[] starts = new int[values.length + 1];
    IntStream.Builder variables = IntStream.builder();
    DoubleStream.Builder factors = DoubleStream.builder();
    for (int r = 0, at = 0, count = 0; r < rows.length; r++) {
      for (int c = 0; c <= r; c++) {
        form.clear();
        spinBlock.element(rows[r], rows[c], terms);
        values[at] = form.at(centre);
        for (int n = 0; n < form.size(); n++) {
          if (Math.abs(form.factor(n)) > LinearForm.ROUND_OFF) {
            variables.add(form.variable(n));
            factors.add(form.factor(n));
            count++;
          }
        }
        starts[++at] = count;
      }
    }
    return new DiagonalBlock(
        number,
        rows.length,
        values,
        starts,
        variables.build().toArray(),
        factors.build().toArray());
  }

  /** The lowest eigenvalue of a block or of its multiplier. */
  static double lowest(SymmetricMatrix matrix) {
    return Eigensolver.fastest().values(matrix.order(), matrix.square())[0];
  }

  int elements() {
    return centre.length;
  }

  /** The matrix after a step. */
  SymmetricMatrix after(double[] step) {
    double[] elements = new double[centre.length];
    Arrays.setAll(elements, at -> centre[at] + change(at, step));
    return new SymmetricMatrix(order, elements);
  }

  /** How much a step changes an element. */
  double change(int element, double[] step) {
    double sum = 0;
    for (int n = starts[element]; n < starts[element + 1]; n++) {
      sum += factors[n] * step[variables[n]];
    }
    return sum;
  }

  /** Adds a multiple of an element's gradient to a vector. */
  void addGradient(int element, double factor, double[] sum) {
    for (int n = starts[element]; n < starts[element + 1]; n++) {
      sum[variables[n]] += factor * factors[n];
    }
  }

  /** Adds the gradient of tr(Y M) to a vector, and gives that trace at the centre. */
  double addGradient(SymmetricMatrix multiplier, double[] sum) {
    double trace = 0;
    for (int r = 0, at = 0; r < order; r++) {
      for (int c = 0; c <= r; c++, at++) {
        double weight = multiplier.packed()[at] * (r == c ? 1 : 2);
        trace += weight * centre[at];
        addGradient(at, weight, sum);
      }
    }
    return trace;
  }

  /** Adds a multiple of an element's linear part to a form. */
  void addTo(LinearForm form, int element, double factor) {
    for (int n = starts[element]; n < starts[element + 1]; n++) {
      form.add(variables[n], factor * factors[n]);
    }
  }

  /** Adds a multiple of the square of an element's linear part. */
  void addSquare(int element, double factor, GroupMatrix sum) {
    for (int a = starts[element]; a < starts[element + 1]; a++) {
      for (int b = starts[element]; b < starts[element + 1]; b++) {
        sum.add(variables[a], variables[b], factor * factors[a] * factors[b]);
      }
    }
  }
}
