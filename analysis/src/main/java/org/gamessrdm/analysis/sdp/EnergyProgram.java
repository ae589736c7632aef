package org.gamessrdm.analysis.sdp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SemidefiniteProgram;

/** The very program that the minimisers solve, with one x for each free direction. */
public final class EnergyProgram implements SemidefiniteProgram {
  private static final int COPIES = 24;

  private record Place(int block, int row, int column) {}

  final FeasibleSet set;
  final Objective energy;

  /**
   * @throws TooLargeException before any work, if the heap is too small
   */
  public EnergyProgram(Problem problem, Workers workers) {
    Domain domain = Domain.of(problem);
    ProblemSize.of(domain).requireRoom(COPIES);
    set = new FeasibleSet(domain, workers);
    energy = Objective.energy(set, problem.hamiltonian());
  }

  @Override
  public double constant() {
    return energy.value();
  }

  @Override
  public double[] costs() {
    return set.slopes(energy.gradient());
  }

  @Override
  public int[] orders() {
    return set.blocks().stream().mapToInt(DiagonalBlock::order).toArray();
  }

  @Override
  public void forEach(Visitor visitor) throws IOException {
    Variables variables = set.variables();
    List<List<Place>> byGroup = new ArrayList<>();
    IntStream.range(0, variables.groups()).forEach(group -> byGroup.add(new ArrayList<>()));
    for (int n = 0; n < set.blocks().size(); n++) {
      DiagonalBlock block = set.blocks().get(n);
      for (int column = 0, at = 0; column < block.order(); column++) {
        for (int row = 0; row <= column; row++, at++) {
          Place place = new Place(n, row, column);
          visit(visitor, 0, place, -block.centre()[at]);
          if (block.starts()[at] < block.starts()[at + 1]) {
            byGroup.get(variables.group(block.variables()[block.starts()[at]])).add(place);
          }
        }
      }
    }
    double[] step = new double[variables.count()];
    int matrix = 0;
    for (int group = 0; group < variables.groups(); group++) {
      for (double[] direction : set.directions(group)) {
        // What earlier groups left in the step does not reach this group's elements.
        System.arraycopy(direction, 0, step, variables.groupStart(group), direction.length);
        matrix++;
        for (Place place : byGroup.get(group)) {
          int at = Combinatorics.triangle(place.row(), place.column());
          visit(visitor, matrix, place, set.blocks().get(place.block()).change(at, step));
        }
      }
    }
  }

  private static void visit(Visitor visitor, int matrix, Place place, double value)
      throws IOException {
    if (Math.abs(value) > LinearForm.ROUND_OFF) {
      visitor.element(matrix, place.block(), place.row(), place.column(), value);
    }
  }
}
