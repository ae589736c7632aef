package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Simd;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * What a {@link DirectTransform} or an {@link InternalTransform} will take, from a count of the
 * primitive pairs. Nothing is timed, so the answer is the same on every machine.
 *
 * @param quartets primitive integrals that pass the screening
 * @param operations multiplications in the kernels, apart from the Boys function
 * @param products multiplications in the second half of the transformation
 * @param sharedBytes the memory that all threads share
 * @param threadBytes the memory of each thread
 */
record IntegralCost(
    double quartets, double operations, double products, double sharedBytes, double threadBytes) {
  /**
   * Bounds are counted by their power of ten, from 1 down to the last that passes the screening.
   */
  private static final int DECADES = (int) Math.round(-Math.log10(DirectTransform.THRESHOLD));

  /** The pairs of one class, and their primitive pairs, by the decade of their bound. */
  private record Counts(int order, int components, int terms, double[] pairs, double[] primitives) {
    /** The lanes that are computed for each that is used. */
    double padding() {
      double count = Math.max(1, DoubleStream.of(pairs).sum());
      return Math.ceil(count / IntegralKernels.WIDTH) * IntegralKernels.WIDTH / count;
    }
  }

  static IntegralCost of(MolecularSystem system, int core, int active, int internal) {
    List<ShellGroup> groups = ShellGroup.of(system);
    int functions = system.basis().functions();
    boolean all = internal == active;
    List<Counts> classes = new ArrayList<>();
    List<List<ShellGroup>> types = ShellGroup.byType(groups);
    for (int m = 0; m < types.size(); m++) {
      for (int n = 0; n <= m; n++) {
        classes.add(counts(types.get(m), types.get(n), m == n));
      }
    }
    double quartets = 0;
    double operations = 0;
    double primitiveBytes = 0;
    double entries = SymmetricMatrix.length(internal) + 1;
    double perIntegral = all ? active / 2.0 + (core > 0 ? 6 : 1) : (core + internal) / 2.0 + 6;
    for (Counts bra : classes) {
      double hermites = Hermite.count(bra.order);
      double own = DoubleStream.of(bra.pairs).sum() * bra.components * entries * functions;
      for (Counts ket : classes) {
        double share = !all || bra.order > ket.order ? 1 : bra.order == ket.order ? 0.5 : 0;
        int order = bra.order + ket.order;
        double inner = share * significant(bra.primitives, ket.primitives);
        quartets += inner;
        own += inner * (Hermite.count(order) * (order + 4) / 2.0 + ket.terms * hermites);
        double contracted = significant(bra.primitives, ket.pairs) * (bra.terms + hermites);
        double transformed = significant(bra.pairs, ket.pairs) * bra.components * perIntegral;
        own += share * ket.components * (contracted + transformed);
      }
      operations += own * Math.sqrt(bra.padding());
      primitiveBytes += DoubleStream.of(bra.primitives).sum() * (8.0 * bra.terms + 128);
    }
    double size = ShellGroup.largestSize(groups);
    double lanes = IntegralKernels.WIDTH * size;
    double square = (double) functions * functions;
    double products;
    double shared;
    double perThread;
    if (all) {
      double rows = entries + size * active + 3 * size * size;
      products = entries * functions * active * (functions + active);
      shared = (entries + 3) * SymmetricMatrix.length(functions) + 1.5 * entries * entries;
      perThread =
          lanes * (size * rows + 4.0 * functions)
              + HalfTransform.BUFFER
              + square
              + (double) functions * active;
    } else {
      products = 4 * entries * square * active / 5;
      shared =
          (1.5 * entries + 6) * square + Hamiltonian.External.length(internal, active - internal);
      perThread = lanes * size * (functions * (core + internal + 1.0) + 900) + 4 * square;
    }
    return new IntegralCost(
        quartets, operations, products, primitiveBytes + 8 * shared, 8 * perThread);
  }

  private static Counts counts(List<ShellGroup> firsts, List<ShellGroup> seconds, boolean same) {
    double[] pairs = new double[DECADES + 1];
    double[] primitives = new double[DECADES + 1];
    for (int a = 0; a < firsts.size(); a++) {
      for (int b = 0; b < (same ? a + 1 : seconds.size()); b++) {
        int largest = countPrimitives(firsts.get(a), seconds.get(b), primitives);
        if (largest <= DECADES) {
          pairs[largest]++;
        }
      }
    }
    ShellGroup first = firsts.get(0);
    ShellGroup second = seconds.get(0);
    return new Counts(
        first.momentum + second.momentum,
        first.size() * second.size(),
        PairClass.countTerms(first.powers, second.powers),
        pairs,
        primitives);
  }

  /** Takes the overlap of two normalised s primitives for their bound; returns the first decade. */
  private static int countPrimitives(ShellGroup first, ShellGroup second, double[] primitives) {
    int largest = DECADES + 1;
    double distanceSquared = first.distanceSquared(second);
    for (int k = 0; k < first.exponents.length; k++) {
      for (int l = first.equals(second) ? k : 0; l < second.exponents.length; l++) {
        double a = first.exponents[k];
        double b = second.exponents[l];
        double logarithm =
            a * b / (a + b) * distanceSquared
                + 0.75 * StrictMath.log((a + b) * (a + b) / (4 * a * b));
        int decade = (int) Math.max(0, logarithm / StrictMath.log(10) + 1);
        if (decade <= DECADES) {
          primitives[decade]++;
          largest = Math.min(largest, decade);
        }
      }
    }
    return largest;
  }

  /** The products of a bra and a ket whose bounds together pass the screening. */
  private static double significant(double[] bras, double[] kets) {
    double count = 0;
    double felt = 0;
    for (int decade = 0; decade <= DECADES; decade++) {
      felt += kets[decade];
      count += bras[DECADES - decade] * felt;
    }
    return count;
  }

  /** The time on one thread, and the memory. */
  CostEstimate estimate() {
    double kernels =
        2 * operations >= Simd.REPAID_FROM
            ? Rates.COMPILING_VECTORS + operations * Rates.INTEGRAL_VECTOR
            : operations * Rates.INTEGRAL_SCALAR;
    return new CostEstimate(
        Rates.STARTING + quartets * Rates.BOYS_FUNCTION + kernels + products * Rates.SCALAR,
        sharedBytes + threadBytes);
  }
}
