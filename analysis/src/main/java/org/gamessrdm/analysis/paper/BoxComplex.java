package org.gamessrdm.analysis.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.SymmetricMatrix;

/** Box's complex of C(2m,2) + 1 vertices in the energy basis (Eqs. 77 to 84). */
final class BoxComplex {

  /** The best vertices of so many complexes are kept, since they trace the way downhill. */
  private static final int KEPT = 5;

  private final PaperSet set;
  private final PairBlocks blocks;
  private final Eigensystem energyBasis;
  private final Reflections reflections;
  private final Random random;
  private final List<Vertex> vertices = new ArrayList<>();

  private final Deque<Vertex> earlier = new ArrayDeque<>();

  private record Vertex(double[] operator, double energy) {}

  BoxComplex(PaperSet set, double[] reduced, long seed) {
    this.set = set;
    blocks = set.blocks();
    energyBasis = blocks.diagonalise(reduced);
    reflections = new Reflections(set, energyBasis);
    random = new Random(seed);
    vertices.add(vertex(blocks.centre(set.traces())));
    followAxes();
  }

  int size() {
    return (int) Combinatorics.binomial(2 * blocks.orbitals(), 2) + 1;
  }

  /** The energy of the best vertex, without the Hamiltonian's constant. */
  double energy() {
    return vertices.get(0).energy();
  }

  /** How far the worst vertex lies above the best. */
  double spread() {
    return vertices.get(size() - 1).energy() - energy();
  }

  /** The best vertex, as a 2-RDM over pairs of orbitals. */
  double[] density() {
    return blocks.outOf(energyBasis.vectors(), vertices.get(0).operator());
  }

  /**
   * Adds the first vertices. From a random inner point, one ray leads to the border along each axis
   * of the energy basis, which makes them affinely independent as far as the set allows.
   */
  private void followAxes() {
    double[] inner = PairBlocks.towards(vertices.get(0).operator(), randomDeterminant(), 0.5);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      for (int row = 0; row < blocks.order(block); row++) {
        double[] behind = inner.clone();
        blocks.scale(behind, block, 2);
        behind[blocks.at(block, row, row)] -= set.traces()[block];
        vertices.add(vertex(reflections.reflect(behind, inner)));
      }
    }
    vertices.sort(Comparator.comparingDouble(Vertex::energy));
  }

  /**
   * Starts afresh, with new vertices this share of the way from the best to random determinants.
   */
  void restart(double share) {
    double[] best = vertices.get(0).operator();
    earlier.addFirst(vertices.get(0));
    vertices.clear();
    earlier.stream().limit(KEPT).forEach(vertices::add);
    while (vertices.size() < size()) {
      vertices.add(vertex(PairBlocks.towards(best, randomDeterminant(), share)));
    }
    vertices.sort(Comparator.comparingDouble(Vertex::energy));
  }

  /** Replaces the worst vertex by its reflection in the weight centre of the others. */
  void reflect() {
    Vertex worst = vertices.remove(size() - 1);
    double[] middle = blocks.zero();
    for (Vertex other : vertices) {
      for (int at = 0; at < middle.length; at++) {
        middle[at] += other.operator()[at] / vertices.size();
      }
    }
    Vertex reflected = vertex(reflections.reflect(worst.operator(), middle));
    Vertex central = vertex(middle);
    vertices.add(reflected.energy() < central.energy() ? reflected : central);
    vertices.sort(Comparator.comparingDouble(Vertex::energy));
  }

  /** With the energy of Eq. 79. */
  private Vertex vertex(double[] operator) {
    return new Vertex(operator, Dot.of(energyBasis.values(), operator));
  }

  private double[] randomDeterminant() {
    int m = blocks.orbitals();
    double[][] gamma = {projector(set.space().alpha()), projector(set.space().beta())};
    return blocks.into(
        energyBasis.vectors(),
        set.wedge(
            (i, j, k, l) -> gamma[i / m][i % m * m + k % m] * gamma[j / m][j % m * m + l % m]));
  }

  /** The 1-RDM of so many electrons in random orbitals. */
  private double[] projector(int electrons) {
    int m = blocks.orbitals();
    SymmetricMatrix noise = SymmetricMatrix.of(m, (i, k) -> random.nextGaussian());
    double[] matrix = new double[m * m];
    Arrays.setAll(matrix, at -> noise.get(at / m, at % m));
    double[] orbitals = Eigensolver.forOrder(m).solve(m, matrix).vectors();
    double[] projector = new double[m * m];
    for (int n = 0; n < electrons; n++) {
      for (int at = 0; at < projector.length; at++) {
        projector[at] += orbitals[n * m + at / m] * orbitals[n * m + at % m];
      }
    }
    return projector;
  }
}
