package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The repulsion of the pairs of one batch with any other charges: (ab|cd) = Σ (−1)^g E^ab_g E^cd_h
 * R_(g+h), with R a function of Q − P. An instance serves one thread.
 */
final class Repulsion {
  private static final int WIDTH = IntegralKernels.WIDTH;

  private final PairBatch batch;
  private final IntegralKernels kernels;
  private final double threshold;
  private final int hermites;

  /** Layer k holds the k-th primitive pair of each pair that has so many. */
  private final Layer[] layers;

  private final double[] apart = new double[5 * WIDTH];
  private final double[] boys = new double[(Hermite.MAX_ORDER + 1) * WIDTH];
  private double[] hermiteIntegrals = new double[0];
  private double[] ketSums = new double[0];

  private record Layer(
      int used, double[] centres, double[] coefficients, SumsOfProducts pattern, double bound) {}

  /** Two primitive pairs are left out if the product of their bounds is below {@code threshold}. */
  Repulsion(PairBatch batch, IntegralKernels kernels, double threshold) {
    this.batch = batch;
    this.kernels = kernels;
    this.threshold = threshold;
    hermites = Hermite.count(batch.type().order);
    layers = new Layer[batch.pairs().get(0).primitives().size()];
    for (int k = 0; k < layers.length; k++) {
      List<PrimitivePair> primitives = new ArrayList<>();
      for (ShellPair pair : batch.pairs()) {
        if (k < pair.primitives().size()) {
          primitives.add(pair.primitives().get(k));
        }
      }
      layers[k] = layer(batch.type(), primitives);
    }
  }

  private static Layer layer(PairClass type, List<PrimitivePair> primitives) {
    double[] centres = new double[IntegralKernels.WIDTHS + WIDTH];
    Arrays.fill(centres, 1);
    double[] coefficients = new double[type.terms() * WIDTH];

    double bound = 0;
    for (int lane = 0; lane < primitives.size(); lane++) {
      PrimitivePair primitive = primitives.get(lane);
      for (int axis = 0; axis < 3; axis++) {
        centres[axis * WIDTH + lane] = primitive.centre()[axis];
      }
      centres[IntegralKernels.WIDTHS + lane] = primitive.width();
      double[] terms = primitive.coefficients();
      for (int t = 0; t < terms.length; t++) {
        coefficients[t * WIDTH + lane] =
            Hermite.order(type.hermite[t]) % 2 == 0 ? terms[t] : -terms[t];
      }
      bound = Math.max(bound, primitive.bound());
    }
    return new Layer(primitives.size(), centres, coefficients, type.pattern(primitives), bound);
  }

  /** Whether a primitive pair of this bound is not left out altogether. */
  boolean isSignificant(double bound) {
    return layers[0].bound * bound >= threshold;
  }

  /**
   * Sets a row of the batch, from {@code at} on, for each component of the ket: {@code factor}
   * times its repulsion.
   *
   * @param pattern of the terms that occur in the primitive pairs
   * @param primitives by falling bound
   */
  void compute(
      PairClass ket,
      SumsOfProducts pattern,
      List<PrimitivePair> primitives,
      double factor,
      double[] rows,
      int at) {
    int order = batch.type().order + ket.order;
    int sums = ket.components * hermites * WIDTH;
    if (ketSums.length < sums) {
      ketSums = new double[sums];
    }
    if (hermiteIntegrals.length < Hermite.count(order) * WIDTH) {
      hermiteIntegrals = new double[Hermite.count(order) * WIDTH];
    }
    int row = batch.row();
    Arrays.fill(rows, at, at + ket.components * row, 0);
    for (Layer layer : layers) {
      if (layer.bound * primitives.get(0).bound() < threshold) {
        break;
      }
      Arrays.fill(ketSums, 0, sums, 0);
      for (int k = 0;
          k < primitives.size() && layer.bound * primitives.get(k).bound() >= threshold;
          k++) {
        PrimitivePair primitive = primitives.get(k);
        kernels.auxiliary(layer.used, order, layer.centres, primitive, factor, apart, boys);
        kernels.recur(layer.used, order, apart, boys, hermiteIntegrals);
        kernels.addKet(
            layer.used, pattern, primitive.coefficients(), hermites, hermiteIntegrals, ketSums);
      }
      for (int cd = 0; cd < ket.components; cd += 2) {
        int next = Math.min(cd + 1, ket.components - 1);
        kernels.addProducts(
            layer.used,
            layer.pattern,
            layer.coefficients,
            0,
            ketSums,
            cd * hermites * WIDTH,
            next * hermites * WIDTH,
            rows,
            at + cd * row,
            at + next * row);
      }
    }
  }
}
