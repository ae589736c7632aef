package org.gamessrdm.analysis.paper;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensystem;

/**
 * Finds where a ray of diagonals leaves the set (Eqs. 83 to 88). Operators are in the energy basis,
 * and each keeps the off-diagonal part Λ that proves its diagonal admissible (Eq. 80).
 */
final class Reflections {
  /** The round-off allowed in an eigenvalue. */
  private static final double SLACK = 1e-10;

  private static final int MOST_NEWTON_STEPS = 6;
  private static final int MOST_STEPS = 60;
  private static final int HALVINGS = 8;

  private final PaperSet set;
  private final PairBlocks blocks;
  private final double[] basis;
  private final double[] energies;
  private final double[] centre;

  Reflections(PaperSet set, Eigensystem energyBasis) {
    this.set = set;
    basis = energyBasis.vectors();
    energies = energyBasis.values();
    blocks = set.blocks();
    centre = blocks.centre(set.traces());
  }

  /** The optimal vertex λ(ε*) on the ray from {@code worst} through {@code middle}. */
  double[] reflect(double[] worst, double[] middle) {
    double[] away = new double[middle.length];
    Arrays.setAll(away, at -> middle[at] - worst[at]);
    double epsilon = reach(middle, away);
    double[] furthest = PairBlocks.towards(middle, worst, -epsilon);
    double[] bare = diagonal(furthest);
    if (contains(bare)) {
      return bare;
    }
    double[] roots = Arrays.copyOf(blocks.root(middle, set.traces(), 1e-6), 2 * middle.length);
    System.arraycopy(
        blocks.root(image(middle), set.holeTraces(), 1e-6), 0, roots, middle.length, middle.length);
    double[] gradient = new double[roots.length];
    double[] vertex = withReflectedRest(middle, furthest);
    double sense = Math.signum(Dot.of(energies, away));
    // The root of Eq. 88 is convex in ε, so Newton's steps come down to ε* from above.
    for (int n = 0; n < MOST_NEWTON_STEPS && epsilon > 0; n++) {
      Characteristic function =
          new Characteristic(set, basis, PairBlocks.towards(middle, worst, -epsilon));
      QuasiNewton.minimise(function, roots, MOST_STEPS);
      double value = function.at(roots, gradient);
      double slope = Dot.of(function.slope(), away);
      double[] found = inside(function.nearest());
      // An inexact minimum makes Newton's step too long, so the last point need not be the best.
      if (sense * Dot.of(energies, found) > sense * Dot.of(energies, vertex)) {
        vertex = found;
      }
      if (value <= Characteristic.ZERO || slope <= 0) {
        break;
      }
      epsilon -= 2 * value / slope;
    }
    return vertex;
  }

  /**
   * The last point of the set on a segment along which Λ is reflected with λ. It keeps empty blocks
   * exactly zero, as no minimisation over Λ does.
   */
  private double[] withReflectedRest(double[] middle, double[] furthest) {
    double share = 0;
    for (int halving = 1; halving <= HALVINGS; halving++) {
      double trial = share + Math.scalb(1.0, -halving);
      if (contains(PairBlocks.towards(middle, furthest, trial))) {
        share = trial;
      }
    }
    return PairBlocks.towards(middle, furthest, share);
  }

  private boolean contains(double[] operator) {
    return set.violation(blocks.outOf(basis, operator)) <= SLACK;
  }

  /** The ε at which an element of λ(ε) turns negative, beyond which no Λ can help. */
  private double reach(double[] middle, double[] away) {
    double epsilon = Double.POSITIVE_INFINITY;
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      for (int row = 0; row < blocks.order(block); row++) {
        int at = blocks.at(block, row, row);
        if (away[at] < -SLACK) {
          epsilon = Math.min(epsilon, Math.max(0, middle[at]) / -away[at]);
        }
      }
    }
    return Double.isFinite(epsilon) ? epsilon : 0;
  }

  /**
   * Takes a point that round-off or an inexact search left outside back to the border (Eq. 51b).
   */
  private double[] inside(double[] point) {
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      double excess = blocks.trace(point, block) - set.traces()[block];
      blocks.shift(point, block, -excess / Math.max(1, blocks.order(block)));
    }
    double share = Math.min(share(point, set.traces()), share(image(point), set.holeTraces()));
    return PairBlocks.towards(centre, point, share);
  }

  private double share(double[] operator, double[] traces) {
    double share = 1;
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      double lowest = blocks.lowest(operator, block);
      if (lowest < -SLACK) {
        double central = traces[block] / blocks.order(block);
        share = Math.min(share, central / (central - lowest));
      }
    }
    return share;
  }

  private double[] image(double[] operator) {
    return set.image(blocks.outOf(basis, operator));
  }

  private double[] diagonal(double[] operator) {
    double[] diagonal = blocks.zero();
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      for (int row = 0; row < blocks.order(block); row++) {
        diagonal[blocks.at(block, row, row)] = operator[blocks.at(block, row, row)];
      }
    }
    return diagonal;
  }
}
