package org.gamessrdm.analysis.paper;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.conditions.HoleMatrix;
import org.gamessrdm.analysis.conditions.PairElements;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.sdp.Problem;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Tensor;

/**
 * The convex set 𝒱(2m,p,2) at fixed numbers of α and β electrons. Operators count pairs, so a
 * 2-RDM is C(p,2) t₂, and its image is C(2m−p,2) A(2m,p,2) t₂.
 */
final class PaperSet {
  private final ActiveSpace space;
  private final PairBlocks blocks;
  private final double[] traces;
  private final double[] holeTraces;

  /** The terms of the Q matrix that hold the 1-RDM. Read backwards, they are the partial trace. */
  private final List<Term> terms = new ArrayList<>();

  /**
   * Element {@code pair} of Q has this sign times element {@code one} of the 1-RDM, whose (i,k) of
   * a spin is numbered (spin · m + i) · m + k.
   */
  private record Term(int pair, int one, double sign) {}

  /** The set of a problem, which must have an A(2m,p,2). */
  PaperSet(Problem problem) {
    space = new ActiveSpace(0, problem.orbitals(), problem.alpha(), problem.beta());
    if (holes() < 2) {
      throw new InputException(
          "--method",
          "expected two or more holes, without which there is no A(2m,p,2), found "
              + holes()
              + "; use --method boundary");
    }
    int m = space.orbitals();
    blocks = new PairBlocks(m);
    traces = SpinSector.pairTraces(space.alpha(), space.beta());
    holeTraces = SpinSector.pairTraces(m - space.alpha(), m - space.beta());
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      HoleMatrix q = new HoleMatrix(m, SpinSector.PAIRS.get(block));
      int order = blocks.order(block);
      for (int n = 0; n < order * order; n++) {
        int pair = blocks.start(block) + n;
        q.sum(
            n / order,
            n % order,
            (sign, sector, i, k) -> {
              if (sector.alpha() + sector.beta() == 1) {
                terms.add(new Term(pair, (sector.beta() * m + i) * m + k, sign));
              }
              return 0;
            });
      }
    }
  }

  private int holes() {
    return 2 * space.orbitals() - space.electrons();
  }

  PairBlocks blocks() {
    return blocks;
  }

  /** The block traces of Eq. 67. */
  double[] traces() {
    return traces;
  }

  /** The block traces of Eq. 69. */
  double[] holeTraces() {
    return holeTraces;
  }

  /** Applies A(2m,p,2), which is symmetric (Eq. 68). */
  double[] image(double[] operator) {
    return exchange(operator, space.electrons());
  }

  /** Applies its inverse, A(2m,2m−p,2) (Eq. C.5). */
  double[] preimage(double[] operator) {
    return exchange(operator, holes());
  }

  /**
   * The reduced Hamiltonian (Eq. 77), whose product with a 2-RDM is the energy less the constant.
   */
  double[] reduced(Hamiltonian hamiltonian) {
    int m = space.orbitals();
    PairElements.SameSpin same =
        (beta, i, j, k, l) -> hamiltonian.eri(i, k, j, l) - hamiltonian.eri(i, l, j, k);
    Tensor opposite = (i, j, k, l) -> hamiltonian.eri(i, k, j, l);
    double[] reduced =
        blocks.flat(PairElements.density(m, space.alpha(), space.beta(), same, opposite).blocks());
    for (Term term : terms) {
      reduced[term.pair()] -=
          term.sign() * hamiltonian.h(term.one() / m % m, term.one() % m) / (space.electrons() - 1);
    }
    return reduced;
  }

  /**
   * A bound under the product of {@code reduced} with every 2-RDM of the set. It holds for any
   * multiplier of the image, and is tight for the best one.
   */
  double lowerBound(double[] reduced, double[] multiplier) {
    double[] rest = PairBlocks.plus(reduced, -1, image(multiplier));
    double bound = 0;
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      bound +=
          traces()[block] * blocks.lowest(rest, block)
              + holeTraces()[block] * blocks.lowest(multiplier, block);
    }
    return bound;
  }

  /** How far the lowest eigenvalue of a 2-RDM or of its image lies under zero. */
  double violation(double[] density) {
    double[] every = {1, 1, 1};
    return Math.max(blocks.negativity(density, every), blocks.negativity(image(density), every));
  }

  DensityMatrices matrices(double[] density) {
    return new DensityMatrices(
        space.alpha(),
        space.beta(),
        DensityMatrices.Blocks.ofPairs(
            space.orbitals(),
            space.electrons(),
            blocks.packed(density, 0),
            blocks.packed(density, 1),
            blocks.packed(density, 2)));
  }

  /** 1 − γ∧1 + Γ, with the 1 and γ as traces of Γ so that the map is linear. */
  private double[] exchange(double[] operator, int particles) {
    double[] one = new double[2 * space.orbitals() * space.orbitals()];
    for (Term term : terms) {
      one[term.one()] -= term.sign() * operator[term.pair()] / (particles - 1);
    }
    double[] result = operator.clone();
    for (Term term : terms) {
      result[term.pair()] += term.sign() * one[term.one()];
    }
    double trace =
        blocks.trace(operator, 0) + blocks.trace(operator, 1) + blocks.trace(operator, 2);
    for (int block = 0; block < PairBlocks.COUNT; block++) {
      blocks.shift(result, block, trace / Combinatorics.binomial(particles, 2));
    }
    return result;
  }
}
