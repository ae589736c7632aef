package org.gamessrdm.analysis.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensystem;

/**
 * Box's complex in the energy basis (Eqs. 77 to 84). The least complex, reflected all the way to
 * the border, goes flat against it and stalls far above the minimum. The three constants below keep
 * it spread out.
 */
final class BoxComplex {
  /** The complex has this many vertices for each of the C(2m,2) elements of a diagonal. */
  private static final int VERTICES_PER_ELEMENT = 5;

  /** A reflected vertex goes this share of the way to the border. */
  private static final double SHARE = 0.5;

  /** A ray is turned at random, by this share of the complex's width in each element. */
  private static final double SCATTER = 0.1;

  /** How closely the border is found: finely along the axes, and roughly on all other rays. */
  private static final double FINE = 1e-8;

  private static final double ROUGH = 0.15;

  private final PairBlocks blocks;
  private final int[] diagonal;
  private final Eigensystem energyBasis;
  private final FreeDirections free;
  private final Reflections reflections;
  private final Random random;

  /** The vertices, by rising energy. */
  private final List<Vertex> vertices = new ArrayList<>();

  private record Vertex(double[] operator, double energy) {}

  /**
   * The first vertices are the set's centre, and the ends of rays from it. One ray follows each
   * axis of the energy basis, which makes them affinely independent as far as the set allows.
   */
  BoxComplex(PaperSet set, double[] reduced, long seed) {
    blocks = set.blocks();
    diagonal = blocks.diagonal();
    energyBasis = blocks.diagonalise(reduced);
    free = new FreeDirections(set, energyBasis.vectors());
    reflections = new Reflections(set, free);
    random = new Random(seed);
    double[] centre = blocks.centre(set.traces());
    add(vertex(centre));
    for (int n = 0; n < VERTICES_PER_ELEMENT * diagonal.length; n++) {
      boolean axis = n < diagonal.length;
      double[] ray = blocks.zero();
      for (int k = 0; k < diagonal.length; k++) {
        ray[diagonal[k]] = !axis ? random.nextGaussian() : k == n ? 1 : 0;
      }
      add(vertex(reflections.border(centre, free.project(ray), axis ? FINE : ROUGH)));
    }
  }

  /** The energy of the best vertex, without the Hamiltonian's constant. */
  double energy() {
    return vertices.get(0).energy();
  }

  /** How far the worst vertex lies above the best. */
  double spread() {
    return vertices.get(vertices.size() - 1).energy() - energy();
  }

  /** The best vertex, as a 2-RDM over pairs of orbitals. */
  double[] density() {
    return blocks.outOf(energyBasis.vectors(), vertices.get(0).operator());
  }

  /** Reflects the worst vertex in the weight centre of the others, unless that makes it worse. */
  void reflect() {
    Vertex worst = vertices.remove(vertices.size() - 1);
    double[] weights = new double[vertices.size()];
    Arrays.fill(weights, 1.0 / weights.length);
    double[] middle = free.combination(vertices.stream().map(Vertex::operator).toList(), weights);
    double[] ray = PairBlocks.plus(middle, -1, worst.operator());
    scatter(ray, middle);
    double[] border = reflections.border(middle, free.project(ray), ROUGH);
    Vertex reflected = vertex(PairBlocks.towards(middle, border, SHARE));
    add(reflected.energy() < worst.energy() ? reflected : worst);
  }

  /** Adds noise to a diagonal. The widest elements of a block make up for its change of trace. */
  private void scatter(double[] ray, double[] middle) {
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      double[] variances = new double[blocks.order(block)];
      double added = 0;
      for (int row = 0; row < variances.length; row++) {
        int at = blocks.at(block, row, row);
        for (Vertex vertex : vertices) {
          variances[row] += Math.pow(vertex.operator()[at] - middle[at], 2) / vertices.size();
        }
        double noise = SCATTER * Math.sqrt(variances[row]) * random.nextGaussian();
        ray[at] += noise;
        added += noise;
      }
      double total = Arrays.stream(variances).sum();
      for (int row = 0; row < variances.length && total > 0; row++) {
        ray[blocks.at(block, row, row)] -= added * variances[row] / total;
      }
    }
  }

  private void add(Vertex vertex) {
    vertices.add(vertex);
    vertices.sort(Comparator.comparingDouble(Vertex::energy));
  }

  /** An operator with its energy by Eq. 79. */
  private Vertex vertex(double[] operator) {
    return new Vertex(operator, Dot.of(energyBasis.values(), operator));
  }
}
