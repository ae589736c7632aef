package org.gamessrdm.analysis.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.conditions.SpinBlock;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The 2-RDMs of a {@link Domain} as a semidefinite program: their centre, which is the even mixture
 * of all states; the directions from it that keep the linear equations; and the diagonal blocks
 * that must have no negative eigenvalue. A 2-RDM is given as its step from the centre.
 *
 * <p>A null vector v of a matrix M at the centre is one of every feasible 2-RDM: the sum of vᵀMv
 * over such vectors is unchanged by any rotation of the orbitals, so the traces and the spin fix it
 * at zero. M v = 0 therefore joins the equations and one row leaves M. That puts the centre
 * strictly inside what is left, without which all solvers are slow.
 */
final class FeasibleSet {
  private final Variables variables;
  private final double[] centre;
  private final List<DiagonalBlock> blocks = new ArrayList<>();
  private final List<Double> traces = new ArrayList<>();
  private final List<double[][]> directions;

  FeasibleSet(Domain domain, Workers workers) {
    variables = new Variables(domain);
    centre = variables.values(domain.centre().blocks());
    Equations equations = new Equations(variables);
    for (Condition condition : domain.conditions().matrices()) {
      int m = domain.orbitals();
      boolean singlet = domain.spin() == Domain.Spin.SINGLET;
      for (SpinBlock spinBlock :
          singlet ? SpinBlock.ofSinglet(condition, m) : SpinBlock.of(condition, m)) {
        add(spinBlock, equations);
      }
    }
    blocks.sort(Comparator.comparingInt(DiagonalBlock::order).reversed());
    directions =
        workers.map(variables.groups(), g -> equations.directions(g, variables.groupSize(g)));
  }

  private void add(SpinBlock spinBlock, Equations equations) {
    Map<Integer, List<Integer>> byIrrep =
        IntStream.range(0, spinBlock.rows().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> variables.domain().irrep(parity(spinBlock, row)),
                    TreeMap::new,
                    Collectors.toList()));
    double trace = 0;
    for (List<Integer> members : byIrrep.values()) {
      int[] rows = members.stream().mapToInt(Integer::intValue).toArray();
      DiagonalBlock block = DiagonalBlock.of(traces.size(), spinBlock, rows, variables, centre);
      trace += new SymmetricMatrix(block.order(), block.centre()).trace();
      BitSet dependent = addNullVectors(block, n -> parity(spinBlock, rows[n]), equations);
      int[] kept =
          IntStream.range(0, rows.length)
              .filter(n -> !dependent.get(n))
              .map(n -> rows[n])
              .toArray();
      if (kept.length > 0) {
        blocks.add(
            dependent.isEmpty()
                ? block
                : DiagonalBlock.of(traces.size(), spinBlock, kept, variables, centre));
      }
    }
    traces.add(trace);
  }

  private static long parity(SpinBlock spinBlock, int row) {
    return Domain.parity(spinBlock.rows().get(row).orbitals());
  }

  /** Returns the rows that the null vectors make combinations of the others. */
  private BitSet addNullVectors(
      DiagonalBlock block, IntToLongFunction parity, Equations equations) {
    BitSet dependent = new BitSet();
    LinearForm form = new LinearForm(variables.count());
    // The centre joins only rows of one parity.
    for (List<Integer> rows :
        IntStream.range(0, block.order())
            .boxed()
            .collect(Collectors.groupingBy(parity::applyAsLong))
            .values()) {
      int size = rows.size();
      double[] part = new double[size * size];
      Arrays.setAll(
          part,
          n -> block.centre()[Combinatorics.triangle(rows.get(n / size), rows.get(n % size))]);
      Echelon nulls = Echelon.of(size, part);
      Arrays.stream(nulls.free()).forEach(n -> dependent.set(rows.get(n)));
      for (double[] vector : nulls.solutions()) {
        for (int row = 0; row < block.order(); row++) {
          form.clear();
          for (int n = 0; n < size; n++) {
            if (vector[n] != 0) {
              block.addTo(form, Combinatorics.triangle(row, rows.get(n)), vector[n]);
            }
          }
          equations.add(form);
        }
      }
    }
    return dependent;
  }

  Variables variables() {
    return variables;
  }

  /** The variables at the centre. */
  double[] centre() {
    return centre;
  }

  /** The diagonal blocks, the largest first. */
  List<DiagonalBlock> blocks() {
    return blocks;
  }

  /** For each spin block, its trace with no row left out, which is the same all over the set. */
  List<Double> traces() {
    return traces;
  }

  /** A basis of the steps that keep the equations, over the variables of one group. */
  double[][] directions(int group) {
    return directions.get(group);
  }

  /** The slope of a linear function along each direction. */
  double[] slopes(double[] gradient) {
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (int group = 0; group < variables.groups(); group++) {
      int start = variables.groupStart(group);
      double[] part = Arrays.copyOfRange(gradient, start, start + variables.groupSize(group));
      for (double[] direction : directions(group)) {
        slopes.add(Dot.of(direction, part));
      }
    }
    return slopes.build().toArray();
  }

  /**
   * A limit on how much a linear function can change within the set. The distance along a direction
   * is the change of one variable, and the traces keep that under p².
   */
  double largestChange(double[] gradient) {
    double electrons = variables.domain().alpha() + variables.domain().beta();
    return electrons * electrons * Arrays.stream(slopes(gradient)).map(Math::abs).sum();
  }

  /** What diagonalising all blocks costs, up to a factor. */
  double cubedOrders() {
    return blocks.stream().mapToDouble(block -> Math.pow(block.order(), 3)).sum();
  }

  /** The lowest eigenvalue of each block after a step. */
  List<Double> lowest(double[] step, Workers workers) {
    return workers.map(blocks.size(), n -> DiagonalBlock.lowest(blocks.get(n).after(step)));
  }

  /** The size of the most negative eigenvalue after a step. */
  double violation(double[] step, Workers workers) {
    return lowest(step, workers).stream().mapToDouble(x -> Math.max(0, -x)).max().orElse(0);
  }

  DensityMatrices density(double[] step) {
    double[] values = new double[step.length];
    Arrays.setAll(values, n -> centre[n] + step[n]);
    return variables.density(values);
  }
}
