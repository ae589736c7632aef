package org.gamessrdm.model.result;

import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Combinatorics;
import org.jspecify.annotations.Nullable;

/**
 * The floors below which a row's figures cannot be told from zero.
 *
 * <p>The roots of the eigenvalues of t₂ are the singular values of a matrix that is linear in the
 * CI vector. For k electrons no eigenvalue exceeds 1/(k − 1), so an error of length δ in the vector
 * lifts a zero eigenvalue to δ²/(k − 1) at most. Diagonalising adds a few units of round-off,
 * relative to the same 1/(k − 1). This also holds for d₂ and its k holes, except that d₂ is a
 * difference of sums over all determinants, whose round-off stays. At order q, read k − q + 1 for k
 * − 1.
 *
 * @param vectorError as in {@link org.gamessrdm.model.dataset.Wavefunction}
 */
public record Resolution(
    ActiveSpace space,
    boolean coreIncluded,
    int determinants,
    double vectorError,
    Centre centre,
    int order,
    Border border,
    @Nullable Energies energies) {
  private static final double UNIT = Math.ulp(1.0);
  private static final double DIAGONALISING = 4 * UNIT;

  /** δ is this many times the row's vector error, which is an estimate and no bound. */
  private static final double MARGIN = 2;

  /** A figure gets its second digit when it is this many times its floor. */
  private static final double TWO_DIGITS = 100;

  /** The floor of the eigenvalues of t₂. */
  public double particleFloor() {
    return lift() / Math.max(1, electrons() - order + 1);
  }

  /** The floor of the eigenvalues of d₂. */
  public double holeFloor() {
    int holes = Math.max(order, 2 * orbitals() - electrons());
    // The terms that cancel in an element double with each order.
    double cancelling = Math.pow(2, Math.max(0, Math.min(order, electrons()) - 2));
    return lift() / (holes - order + 1)
        + cancelling * summing() / Combinatorics.binomial(holes, order);
  }

  /** The floor of the natural occupations, of which none exceeds 2. */
  public double occupationFloor() {
    return 2 * lift();
  }

  /** An eigenvalue of t₂. */
  public @Nullable Reading particle(@Nullable Double eigenvalue) {
    return read(eigenvalue, particleFloor());
  }

  /** An eigenvalue of d₂. */
  public @Nullable Reading hole(@Nullable Double eigenvalue) {
    return read(eigenvalue, holeFloor());
  }

  /**
   * An eigenvalue of P, Q, G, T1 or T2. None exceeds the number of spin orbitals times that of the
   * electrons, and all but P are differences of sums, as d₂ is.
   */
  public @Nullable Reading condition(@Nullable Double eigenvalue) {
    double largest = 2.0 * orbitals() * Math.max(1, electrons());
    return read(eigenvalue, (lift() + summing()) * largest);
  }

  /** ε − 1 to the border of ℰ. */
  public @Nullable Reading particleBorder() {
    return border(
        border.particle(), particleFloor(), space.alpha() + core(), space.beta() + core());
  }

  /** ε − 1 to the border of A⁻¹ℰ. */
  public @Nullable Reading holeBorder() {
    int active = space.orbitals();
    return border(border.hole(), holeFloor(), active - space.alpha(), active - space.beta());
  }

  /** The smaller ε − 1, which may be zero if either may be. */
  public @Nullable Reading nearestBorder() {
    Reading particle = particleBorder();
    Reading hole = holeBorder();
    if (particle == null || hole == null) {
      return particle == null ? hole : particle;
    }
    Reading least = particle.magnitude() <= hole.magnitude() ? particle : hole;
    return particle.below() || hole.below() ? new Reading(least.magnitude(), true, 1) : least;
  }

  /** The energy error, |ε − 1| |E − E(centre)|. */
  public @Nullable Reading energyError() {
    Reading nearest = nearestBorder();
    if (energies == null
        || energies.error() == null
        || energies.centre() == null
        || nearest == null) {
      return null;
    }
    double lever = Math.abs(energies.state() - energies.centre());
    return new Reading(nearest.magnitude() * lever, nearest.below(), nearest.digits());
  }

  /** How far a zero eigenvalue may be lifted, relative to the largest that there can be. */
  private double lift() {
    double error = Math.min(1, MARGIN * vectorError);
    return error * error + DIAGONALISING;
  }

  /** The round-off of a sum over all determinants. */
  private double summing() {
    return UNIT * Math.sqrt(Math.max(1, determinants));
  }

  private int core() {
    return coreIncluded ? space.core() : 0;
  }

  private int orbitals() {
    return space.orbitals() + core();
  }

  private int electrons() {
    return space.electrons() + 2 * core();
  }

  /** A small ε − 1 is an eigenvalue over the centre's diagonal (Eq. 51b), and so is its floor. */
  private @Nullable Reading border(@Nullable Double value, double floor, int up, int down) {
    double least = 1;
    for (int a = 0; value != null && a <= order; a++) {
      double weight = centre.diagonal(orbitals(), up, down, a, order - a);
      least = weight > 0 ? Math.min(least, weight) : least;
    }
    return read(value, floor / least);
  }

  /** No CI vector has a negative figure, so one that appears is itself a measure of round-off. */
  private static @Nullable Reading read(@Nullable Double value, double floor) {
    if (value == null) {
      return null;
    }
    return value < floor
        ? new Reading(Math.max(floor, -value), true, 1)
        : new Reading(value, false, value < TWO_DIGITS * floor ? 1 : 2);
  }
}
