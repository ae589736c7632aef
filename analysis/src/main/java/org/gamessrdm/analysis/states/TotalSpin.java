package org.gamessrdm.analysis.states;

import java.util.Arrays;
import java.util.BitSet;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.CiState;
import org.jspecify.annotations.Nullable;

/**
 * Whether a state has one total spin, and its member with M_S = S.
 *
 * <p>⟨S²⟩ alone does not tell: two parts of singlet and one of quintet give a triplet's 2. Its
 * variance does. With w = S₊c for a unit vector c, where S₊ = Σ a†_pα a_pβ,
 *
 * <pre>
 * ⟨S²⟩     = M(M + 1) + |w|²
 * variance = |S₊w|² + 2(M + 1)|w|² − |w|⁴
 * </pre>
 */
public final class TotalSpin {
  /** How far ⟨S²⟩ may be from S(S + 1). In a singlet, 0.1 % of triplet gives this much. */
  private static final double MEAN_ERROR = 2e-3;

  /**
   * The variance that counts as none; over 99 % of such a state has one spin. The triplet of a
   * spin-flip CIS has some 0.04, from determinants whose spin partners the method leaves out.
   */
  private static final double NO_VARIANCE = 0.05;

  private TotalSpin() {}

  /**
   * The state with the spin of its vector, or with none if that is a mixture which its label hides.
   * A truncated vector proves nothing, and a state labelled S = |M_S| has no lower spin to mix
   * with.
   */
  public static CiState labelled(CiState state) {
    Double label = state.spin();
    if (!state.wavefunction().isWhole() || (label != null && label == projection(state.vector()))) {
      return state;
    }
    Double spin = of(state.vector());
    return spin == null && state.multiplicity() == null ? state : state.withSpin(spin);
  }

  /** S; null for a mixture of spins. */
  public static @Nullable Double of(CiVector vector) {
    double m = projection(vector);
    CiVector raised = raised(vector);
    double once = raised.weight() / vector.weight();
    double mean = m * (m + 1) + once;
    double spin = m + Math.rint(Math.sqrt(0.25 + mean) - 0.5 - m);
    if (Math.abs(mean - spin * (spin + 1)) > MEAN_ERROR) {
      return null;
    }
    double twice = raised(raised).weight() / vector.weight();
    return twice + 2 * (m + 1) * once - once * once < NO_VARIANCE ? spin : null;
  }

  /**
   * The state's member with |M_S| = S, not normalised. That is its own vector if it has no one
   * spin, or if what is left of a truncated vector holds none of it.
   */
  public static CiVector highestProjection(CiState state) {
    return highestProjection(state.vector(), state.multiplicity());
  }

  /** The member with |M_S| = S of a vector of this multiplicity, which is null for a mixture. */
  public static CiVector highestProjection(CiVector given, @Nullable Integer multiplicity) {
    CiVector vector = given;
    while (multiplicity != null && vector.size() > 0 && 2 * projection(vector) + 2 < multiplicity) {
      vector = raised(vector);
    }
    return vector.size() > 0 ? vector : given;
  }

  /** ⟨S²⟩ of the renormalised vector. */
  public static double squared(CiVector vector) {
    double m = projection(vector);
    return m * (m + 1) + raised(vector).weight() / vector.weight();
  }

  /** |M_S|. */
  public static double projection(CiVector vector) {
    return Math.abs(vector.alpha().electrons() - vector.beta().electrons()) / 2.0;
  }

  /** S₊c up to its sign. A vector with more β than α electrons first has them exchanged. */
  static CiVector raised(CiVector given) {
    CiVector vector =
        given.alpha().electrons() < given.beta().electrons() ? given.spinFlipped() : given;
    StringTable alpha = vector.alpha();
    StringTable beta = vector.beta();
    int orbitals = vector.orbitals();
    StringTable alphas = raisedAlphaStrings(vector);
    StringPool pool = new StringPool(orbitals);
    for (int b = 0; b < beta.size(); b++) {
      for (int p : beta.occupied(b)) {
        pool.intern(toggled(beta.string(b), p));
      }
    }
    StringTable betas =
        pool.sorted(orbitals, Math.max(0, beta.electrons() - 1), new int[pool.size()]);
    // For each orbital and β string: ±(1 + the place of the string without it), or 0.
    int[][] without = new int[orbitals][beta.size()];
    for (int b = 0; b < beta.size(); b++) {
      int sign = 1;
      for (int p : beta.occupied(b)) {
        without[p][b] = sign * (1 + betas.indexOf(toggled(beta.string(b), p)));
        sign = -sign;
      }
    }

    int[] rowStart = new int[alphas.size() + 1];
    int[] betaIndex = new int[vector.size()];
    double[] coefficients = new double[vector.size()];
    double[] row = new double[betas.size()];
    BitSet reached = new BitSet();
    int size = 0;
    for (int target = 0; target < alphas.size(); target++) {
      int sign = 1;
      for (int p : alphas.occupied(target)) {
        int a = alpha.indexOf(toggled(alphas.string(target), p));
        int end = a < 0 ? 0 : vector.rowStart()[a + 1];
        for (int at = a < 0 ? 0 : vector.rowStart()[a]; at < end; at++) {
          int move = without[p][vector.betaIndex()[at]];
          if (move != 0) {
            row[Math.abs(move) - 1] += sign * Integer.signum(move) * vector.coefficients()[at];
            reached.set(Math.abs(move) - 1);
          }
        }
        sign = -sign;
      }
      if (size + row.length > coefficients.length) {
        betaIndex = Arrays.copyOf(betaIndex, size + size / 2 + row.length);
        coefficients = Arrays.copyOf(coefficients, betaIndex.length);
      }
      for (int b = reached.nextSetBit(0); b >= 0; b = reached.nextSetBit(b + 1)) {
        if (row[b] != 0) {
          betaIndex[size] = b;
          coefficients[size++] = row[b];
          row[b] = 0;
        }
      }
      reached.clear();
      rowStart[target + 1] = size;
    }
    return new CiVector(
        alphas, betas, rowStart, Arrays.copyOf(betaIndex, size), Arrays.copyOf(coefficients, size));
  }

  /** Each α string with one more electron, in an orbital where one of its determinants has a β. */
  private static StringTable raisedAlphaStrings(CiVector vector) {
    StringTable alpha = vector.alpha();
    StringPool pool = new StringPool(vector.orbitals());
    for (int a = 0; a < alpha.size(); a++) {
      long[] string = alpha.string(a);
      long[] open = new long[string.length];
      for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
        for (int w = 0; w < open.length; w++) {
          open[w] |= vector.beta().word(vector.betaIndex()[at], w) & ~string[w];
        }
      }
      BitSet.valueOf(open).stream().forEach(p -> pool.intern(toggled(string.clone(), p)));
    }
    return pool.sorted(vector.orbitals(), alpha.electrons() + 1, new int[pool.size()]);
  }

  private static long[] toggled(long[] string, int orbital) {
    string[orbital >> 6] ^= 1L << orbital;
    return string;
  }
}
