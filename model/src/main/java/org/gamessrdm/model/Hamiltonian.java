package org.gamessrdm.model;

import static org.gamessrdm.model.Combinatorics.triangle;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A spin-free Hamiltonian over real orthonormal orbitals, numbered from 0 (Eqs. 71 and 72).
 *
 * @param constant nuclear repulsion plus the energy of any folded core
 * @param oneElectron h as a packed triangle, with the field of any folded core
 * @param held (ij|kl) in chemists' notation, at {@link #index} or {@link External#index}
 * @param external null if all integrals are held
 */
public record Hamiltonian(
    int orbitals,
    double constant,
    double[] oneElectron,
    double[] held,
    @Nullable External external) {
  /**
   * The last orbitals, where a CI puts one electron in them at most, as CIS does. No integral with
   * three or four of them then matters, and those are left out.
   *
   * <p>Pairs of orbitals are ranked: both internal, then one of each kind, then both external. The
   * first two kinds make a packed triangle. Then follows each internal pair with all external ones.
   *
   * @param internal the orbitals before them
   * @param coulomb Σ (ii|jj) over all orbitals, which the held integrals do not give
   * @param exchange Σ (ij|ij) over all orbitals
   */
  public record External(int internal, int count, double coulomb, double exchange) {
    /** How many integrals are held. */
    public static double length(double internal, double count) {
      double inner = SymmetricMatrix.length(internal);
      return SymmetricMatrix.length(inner + internal * count)
          + inner * SymmetricMatrix.length(count);
    }

    /** The place of (ij|kl), or -1 if it is left out. */
    public int index(int i, int j, int k, int l) {
      int inner = triangle(internal, 0);
      int mixed = inner + internal * count;
      int first = rank(Math.max(i, j), Math.min(i, j));
      int second = rank(Math.max(k, l), Math.min(k, l));
      int high = Math.max(first, second);
      int low = Math.min(first, second);
      return high < mixed
          ? triangle(high, low)
          : low < inner ? triangle(mixed, 0) + low * triangle(count, 0) + high - mixed : -1;
    }

    private int rank(int high, int low) {
      if (high < internal) {
        return triangle(high, low);
      }
      return triangle(internal, 0)
          + (low < internal
              ? low * count + high - internal
              : internal * count + triangle(high - internal, low - internal));
    }
  }

  /** A Hamiltonian that holds all its two-electron integrals. */
  public Hamiltonian(int orbitals, double constant, double[] oneElectron, double[] twoElectron) {
    this(orbitals, constant, oneElectron, twoElectron, null);
  }

  /** Room for the two-electron integrals of so many orbitals, or a refusal. */
  public static double[] newTwoElectron(int orbitals) {
    double length = SymmetricMatrix.length(SymmetricMatrix.length(orbitals));
    return new double
        [Memory.doubles(length, "holding the integrals over " + orbitals + " orbitals")];
  }

  /** The place that (ij|kl) shares with its seven permutations. */
  public static int index(int i, int j, int k, int l) {
    return triangle(triangle(i, j), triangle(k, l));
  }

  public boolean isComplete() {
    return external == null;
  }

  /** The orbitals that are not {@link External}. */
  public int internal() {
    return external == null ? orbitals : external.internal();
  }

  /** All (ij|kl), at {@link #index}. */
  public double[] twoElectron() {
    if (external != null) {
      throw new IllegalStateException(
          "this Hamiltonian holds only the integrals of single excitations");
    }
    return held;
  }

  public double h(int i, int j) {
    return oneElectron[triangle(i, j)];
  }

  /** (ij|kl); 0 if it is left out. */
  public double eri(int i, int j, int k, int l) {
    int at = external == null ? index(i, j, k, l) : external.index(i, j, k, l);
    return at < 0 ? 0 : held[at];
  }

  /** This repulsion of the electrons, with another constant and another h. */
  public Hamiltonian with(double otherConstant, double[] otherOneElectron) {
    return new Hamiltonian(orbitals, otherConstant, otherOneElectron, held, external);
  }

  /** This operator after some orbitals have changed their sign. */
  public Hamiltonian flipping(IntPredicate flipped) {
    int[] signs = new int[orbitals];
    double[] one = new double[oneElectron.length];
    for (int i = 0; i < orbitals; i++) {
      signs[i] = flipped.test(i) ? -1 : 1;
      for (int j = 0; j <= i; j++) {
        one[triangle(i, j)] = signs[i] * signs[j] * h(i, j);
      }
    }
    double[] two = new double[held.length];
    int[] at = {0};
    forEachHeld(
        -1, (i, j, k, l) -> two[at[0]] = signs[i] * signs[j] * signs[k] * signs[l] * held[at[0]++]);
    return new Hamiltonian(orbitals, constant, one, two, external);
  }

  /** Hears of the orbitals of one integral. */
  @FunctionalInterface
  public interface Quartet {
    void accept(int i, int j, int k, int l);
  }

  /** Visits the integrals over the tolerance; h(i,j) has the symmetry of (ij|00). */
  public void forEachAbove(double tolerance, Quartet visitor) {
    for (int i = 0; i < orbitals; i++) {
      for (int j = 0; j <= i; j++) {
        if (Math.abs(h(i, j)) > tolerance) {
          visitor.accept(i, j, 0, 0);
        }
      }
    }
    forEachHeld(tolerance, visitor);
  }

  /** Visits the two-electron integrals over the tolerance, in the order of storage. */
  private void forEachHeld(double tolerance, Quartet visitor) {
    int[] high = new int[oneElectron.length];
    int[] low = new int[high.length];
    for (int i = 0; i < orbitals; i++) {
      for (int j = 0; j <= i; j++) {
        int rank = external == null ? triangle(i, j) : external.rank(i, j);
        high[rank] = i;
        low[rank] = j;
      }
    }
    int mixed = high.length - triangle(orbitals - internal(), 0);
    for (int row = 0, at = 0; row < mixed + triangle(internal(), 0); row++) {
      int ij = row % mixed;
      for (int kl = row < mixed ? 0 : mixed; kl < (row < mixed ? row + 1 : high.length); kl++) {
        if (Math.abs(held[at++]) > tolerance) {
          visitor.accept(high[ij], low[ij], high[kl], low[kl]);
        }
      }
    }
  }
}
