package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;

/**
 * H and S² over a list of determinants, applied through the strings of two electrons fewer. Work
 * and memory follow the list, whatever its shape, and the results have the same bits on any number
 * of threads.
 */
public final class CiOperators implements Operators {
  private final PairIntegrals integrals;
  private final SigmaKernels kernels;
  private final Workspace.Team team;
  private final OppositeSpin opposite;
  private final List<SameSpin> same;
  private final AlphaBetaSymmetry flip;

  /** A vector of which only half is held, and a product of it, over all determinants. */
  private final double[] whole;

  private final double[] wholeProduct;

  /** M(M + 1) + the β electrons: S² less its exchange term. */
  private final double spinShift;

  /** Over the unique determinants of a spin flip. */
  CiOperators(
      AlphaBetaSymmetry flip, Hamiltonian hamiltonian, SigmaKernels kernels, Workers workers) {
    CiVector determinants = flip.list();
    int alpha = determinants.alpha().electrons();
    int beta = determinants.beta().electrons();
    if (alpha + beta < 2 || hamiltonian.orbitals() != determinants.orbitals()) {
      throw new IllegalArgumentException(
          "expected two electrons or more in the Hamiltonian's orbitals");
    }
    this.kernels = kernels;
    team = new Workspace.Team(workers);
    Patterns patterns = Patterns.of(determinants.rowStart(), determinants.betaIndex());
    this.flip = flip;
    whole = new double[flip.parity() == 0 ? 0 : determinants.size()];
    wholeProduct = new double[whole.length];
    opposite = new OppositeSpin(determinants, patterns, kernels, flip.parity() != 0);
    integrals = new PairIntegrals(hamiltonian, alpha + beta, opposite.columns());
    SameSpin ofAlpha = SameSpin.ofAlpha(determinants, patterns);
    same =
        flip.parity() != 0
            ? List.of(ofAlpha)
            : List.of(ofAlpha, SameSpin.ofBeta(determinants, patterns));
    spinShift = Spin.squared(alpha - beta) + beta;
  }

  /** The operators over the determinants of a vector, for many products. */
  public static CiOperators of(CiVector determinants, Hamiltonian hamiltonian, Workers workers) {
    SigmaKernels kernels = SigmaKernels.forWork(Double.POSITIVE_INFINITY);
    return workers.alongside(
        () -> kernels.rehearse(true),
        () ->
            new CiOperators(
                AlphaBetaSymmetry.of(determinants, 0, workers), hamiltonian, kernels, workers));
  }

  /** A diagonal likeness of H that commutes with S², without the Hamiltonian's constant. */
  public static double[] meanEnergies(
      CiVector determinants, Hamiltonian hamiltonian, Workers workers) {
    return Configurations.of(determinants, hamiltonian, OptionalInt.empty(), workers).energies();
  }

  @Override
  public void hamiltonian(double[] c, double[] product) {
    Arrays.fill(product, 0);
    if (flip.parity() == 0) {
      same.forEach(part -> part.addRepulsion(integrals, kernels, team, c, product));
      opposite.addRepulsion(integrals, team, c, product);
      return;
    }
    // The ββ part is the mirror image of the αα part, and so is one half of αβ of the other.
    flip.expand(c, whole);
    Arrays.fill(wholeProduct, 0);
    same.get(0).addRepulsion(integrals, kernels, team, whole, wholeProduct);
    opposite.addRepulsion(integrals, team, whole, wholeProduct);
    flip.addHalf(wholeProduct, product);
  }

  @Override
  public void spinSquared(double shift, double[] c, double[] product) {
    Multiples.scale(c, spinShift - shift, product);
    if (flip.parity() == 0) {
      opposite.subtractExchange(team, c, product);
      return;
    }
    flip.expand(c, whole);
    Arrays.fill(wholeProduct, 0);
    opposite.subtractExchange(team, whole, wholeProduct);
    flip.addHalf(wholeProduct, product);
  }
}
