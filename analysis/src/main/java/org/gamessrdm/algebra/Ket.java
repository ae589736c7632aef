package org.gamessrdm.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.model.Combinatorics;

/**
 * A vector Σ C_R |R⟩ of the space of Eq. 2. In a determinant |R⟩ the creators ascend. With m
 * orbitals, number the α spin orbitals from 0 and the β ones from m, as Eq. 62 does.
 */
public final class Ket {
  private final int n;
  private final int electrons;
  private final double[] coefficients;

  private Ket(int n, int electrons, double[] coefficients) {
    this.n = n;
    this.electrons = electrons;
    this.coefficients = coefficients;
  }

  /** The vector with these coefficients. It is not normalised. */
  public static Ket of(int spinOrbitals, int electrons, ToDoubleFunction<IndexSet> coefficient) {
    Checks.fits(Checks.determinants(spinOrbitals, electrons), Checks.SET_BYTES, "the vector");
    return new Ket(
        spinOrbitals,
        electrons,
        IndexSet.first(spinOrbitals).subsets(electrons).stream()
            .mapToDouble(coefficient)
            .map(Checks::finite)
            .toArray());
  }

  /** The paper's n. */
  public int spinOrbitals() {
    return n;
  }

  /** The number of electrons in each determinant. */
  public int electrons() {
    return electrons;
  }

  /** C_R. */
  public double coefficient(IndexSet determinant) {
    return coefficients[determinant.checked(n, electrons).rank()];
  }

  /** The scalar product with a vector of the same space. */
  public double dot(Ket other) {
    other.requireSpace(n, electrons);
    return Dot.of(coefficients, other.coefficients);
  }

  /** This vector at length 1. */
  public Ket normalised() {
    double norm = Math.sqrt(dot(this));
    Checks.require(norm > 0 && Double.isFinite(norm), "cannot normalise a length of %s", norm);
    return new Ket(n, electrons, Arrays.stream(coefficients).map(c -> c / norm).toArray());
  }

  /** The involution of Eq. 26, |R⟩ → |N ∖ R⟩. */
  public Ket particleHole() {
    double[] reversed = new double[coefficients.length];
    Arrays.setAll(reversed, i -> coefficients[reversed.length - 1 - i]);
    return new Ket(n, n - electrons, reversed);
  }

  /**
   * t_q = (q!/p!) c^(p−q) |Ψ⟩⟨Ψ|, by Eq. 11, without forming |Ψ⟩⟨Ψ|. That itself is order p. The
   * trace is ⟨Ψ|Ψ⟩.
   */
  public FockOperator density(int order) {
    Checks.require(order <= electrons, "%d electrons have no order %d", electrons, order);
    int rows = FockOperator.rows(n, order);
    IndexSet all = IndexSet.first(n);
    double[] sum = new double[rows * rows];
    double scale = 1 / Combinatorics.binomial(electrons, order);
    for (IndexSet k : all.subsets(electrons - order)) {
      List<IndexSet> kept = all.minus(k).subsets(order);
      int[] ranks = kept.stream().mapToInt(IndexSet::rank).toArray();
      double[] part = kept.stream().mapToDouble(r -> r.sign(k) * coefficient(r.union(k))).toArray();
      for (int i = 0; i < part.length; i++) {
        for (int j = 0; part[i] != 0 && j < part.length; j++) {
          sum[ranks[i] * rows + ranks[j]] += part[i] * part[j] * scale;
        }
      }
    }
    return new FockOperator(n, order, sum);
  }

  void requireSpace(int spinOrbitals, int count) {
    Checks.require(
        n == spinOrbitals && electrons == count,
        "expected a vector of %d electrons in %d spin orbitals, found %s",
        count,
        spinOrbitals,
        this);
  }

  @Override
  public String toString() {
    return "a vector of " + electrons + " electrons in " + n + " spin orbitals";
  }
}
