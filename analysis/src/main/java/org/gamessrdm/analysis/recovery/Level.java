package org.gamessrdm.analysis.recovery;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.evidence.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The roots that a printed state may be a mixture of.
 *
 * @param roots the nearest in energy first; at least one
 * @param gap to the nearest other root of the same spin and symmetry, in hartree
 * @param whole whether a further root of this energy is ruled out
 * @param tolerance how far GAMESS's vector may be from ours, in a coefficient
 * @param fitError what fitted integrals leave open of the roots; 0 for any others
 */
public record Level(
    KnownState state,
    List<Root> roots,
    double gap,
    boolean whole,
    double tolerance,
    double fitError) {
  /** Beyond this gap the error of a root is that of the orbitals themselves. */
  private static final double WIDE_GAP = 0.2;

  /** The roots that were not solved for are known only by a cautious bound. */
  private static final double UNSOLVED_GAP = 0.02;

  /** How strongly an error in the orbitals couples a root to its neighbour, in hartree. */
  private static final double COUPLING = 0.05;

  /**
   * The level of a state; empty if no root has its energy, spin and symmetry.
   *
   * @param irrep in the numbering of the roots; null if any root may be the state
   * @param perturbation as in {@link Tolerances}
   */
  public static Optional<Level> of(
      KnownState state,
      @Nullable Integer irrep,
      Spectrum spectrum,
      double energyTolerance,
      double perturbation) {
    ToDoubleFunction<Root> apart = root -> Math.abs(root.energy() - state.energy());
    List<Root> alike =
        spectrum.roots().stream()
            .filter(root -> state.isLike(root, irrep))
            .sorted(Comparator.comparingDouble(apart))
            .toList();
    List<Root> roots =
        alike.stream()
            .filter(root -> root.converged() && apart.applyAsDouble(root) <= energyTolerance)
            .toList();
    double above = spectrum.next() - state.energy();
    double gap =
        alike.stream()
            .mapToDouble(apart)
            .filter(distance -> distance > energyTolerance)
            .reduce(Math.min(WIDE_GAP, Math.max(UNSOLVED_GAP, above)), Math::min);
    double tolerance = Tolerances.vector(perturbation, gap) + 2 * state.rowError();
    return roots.isEmpty()
        ? Optional.empty()
        : Optional.of(new Level(state, roots, gap, above > energyTolerance, tolerance, 0));
  }

  /**
   * This level as one of fitted integrals. There the coefficients are the only proof, so they must
   * be close.
   */
  public Level fitted(double error) {
    double limit = Tolerances.INFERRED_COEFFICIENT + 2 * state.rowError();
    return new Level(state, roots, gap, whole, Math.min(limit, tolerance + error), error);
  }

  public boolean isDegenerate() {
    return roots.size() > 1;
  }

  /** The error of its roots, from their convergence and from that of the orbitals. */
  public double error(double orbitalError) {
    return fitError
        + Math.hypot(
            roots.stream().mapToDouble(Root::error).max().orElseThrow(),
            COUPLING * orbitalError / gap);
  }

  List<CiVector> vectors() {
    return roots.stream().map(Root::vector).toList();
  }
}
