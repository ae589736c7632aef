package org.gamessrdm.analysis.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;

/**
 * The equations for a step of the interior-point method. Their matrix is the objective's curvature
 * plus Σ tr(F_i W F_j W) over the diagonal blocks, taken along the directions that keep the traces,
 * the contractions and the spin.
 */
final class SchurComplement {
  /** The variables that a direction changes, and by how much. */
  private record Direction(int[] variables, double[] factors) {
    double times(double[] vector) {
      double sum = 0;
      for (int n = 0; n < variables.length; n++) {
        sum += factors[n] * vector[variables[n]];
      }
      return sum;
    }
  }

  private final Objective objective;
  private final Workers workers;
  private final List<MatrixProducts> products;
  private final List<BlockDerivatives> derivatives;
  private final List<Direction> directions = new ArrayList<>();
  private final double[][] traces;
  private Cholesky factor;

  SchurComplement(FeasibleSet set, Objective objective, Kernels kernels, Workers workers) {
    this.objective = objective;
    this.workers = workers;
    int count = set.variables().count();
    products =
        IntStream.range(0, workers.threads()).mapToObj(n -> new MatrixProducts(kernels)).toList();
    derivatives = set.blocks().stream().map(block -> new BlockDerivatives(block, count)).toList();
    for (int group = 0; group < set.variables().groups(); group++) {
      int start = set.variables().groupStart(group);
      for (double[] direction : set.directions(group)) {
        int[] used = IntStream.range(0, direction.length).filter(n -> direction[n] != 0).toArray();
        directions.add(
            new Direction(
                Arrays.stream(used).map(n -> start + n).toArray(),
                Arrays.stream(used).mapToDouble(n -> direction[n]).toArray()));
      }
    }
    traces = new double[count][count];
    factor = new Cholesky(directions.size(), new double[directions.size() * directions.size()]);
  }

  /** Sets the equations up and factorises them, with the W of each block. */
  void factorise(List<double[]> scalings) {
    Arrays.stream(traces).forEach(row -> Arrays.fill(row, 0));
    int stripes = products.size();
    workers.forEach(
        stripes,
        stripe -> {
          for (int n = 0; n < derivatives.size(); n++) {
            derivatives
                .get(n)
                .addTraces(scalings.get(n), stripe, stripes, traces, products.get(stripe));
          }
        });
    for (int i = 0; i < traces.length; i++) {
      for (int j = 0; j <= i; j++) {
        traces[i][j] += traces[j][i];
        traces[j][i] = traces[i][j];
      }
    }
    objective.curvature().forEach((i, j, value) -> traces[i][j] += value);
    int order = directions.size();
    workers.forEach(
        stripes,
        stripe -> {
          double[] image = new double[traces.length];
          for (int d = stripe; d < order; d += stripes) {
            multiply(directions.get(d), image);
            for (int e = 0; e <= d; e++) {
              factor.lower()[d * order + e] = directions.get(e).times(image);
            }
          }
        });
    factor = Cholesky.of(order, factor.lower(), products.get(0));
  }

  private void multiply(Direction direction, double[] image) {
    Arrays.fill(image, 0);
    for (int n = 0; n < direction.variables().length; n++) {
      Multiples.add(direction.factors()[n], traces[direction.variables()[n]], image);
    }
  }

  /** The step for a downhill gradient; both are over all variables. */
  double[] solve(double[] force) {
    double[] lengths =
        directions.stream().mapToDouble(direction -> direction.times(force)).toArray();
    factor.solve(lengths);
    double[] step = new double[force.length];
    for (int d = 0; d < lengths.length; d++) {
      Direction direction = directions.get(d);
      for (int n = 0; n < direction.variables().length; n++) {
        step[direction.variables()[n]] += lengths[d] * direction.factors()[n];
      }
    }
    return step;
  }
}
