package org.gamessrdm.analysis.states;

import java.util.Arrays;
import java.util.BitSet;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.StringTable;

/** Applies S₊ = Σ a†_pα a_pβ to a CI vector, one α string of the result after another. */
final class SpinRaising {
  private final CiVector vector;
  private final StringTable betas;

  /** For each orbital and β string: ±(1 + the place of the string without it), or 0. */
  private final int[][] without;

  /** The sums of the present α string, and the β strings that they have reached. */
  private final double[] row;

  private final BitSet reached = new BitSet();
  private int[] betaIndex;
  private double[] coefficients;
  private int size;

  /** S₊c up to its sign. A vector with more β than α electrons first has them exchanged. */
  static CiVector of(CiVector given) {
    boolean flipped = given.alpha().electrons() < given.beta().electrons();
    return new SpinRaising(flipped ? given.spinFlipped() : given).raised();
  }

  private SpinRaising(CiVector vector) {
    this.vector = vector;
    StringTable beta = vector.beta();
    StringPool pool = new StringPool(vector.orbitals());
    without = new int[vector.orbitals()][beta.size()];
    for (int b = 0; b < beta.size(); b++) {
      lower(b, pool);
    }
    int[] rank = new int[pool.size()];
    betas = pool.sorted(vector.orbitals(), Math.max(0, beta.electrons() - 1), rank);
    for (int[] moves : without) {
      Arrays.setAll(
          moves,
          b -> moves[b] == 0 ? 0 : Integer.signum(moves[b]) * (1 + rank[Math.abs(moves[b]) - 1]));
    }
    row = new double[betas.size()];
    betaIndex = new int[vector.size()];
    coefficients = new double[vector.size()];
  }

  private void lower(int b, StringPool pool) {
    int sign = 1;
    for (int p : vector.beta().occupied(b)) {
      without[p][b] = sign * (1 + pool.intern(toggled(vector.beta().string(b), p)));
      sign = -sign;
    }
  }

  private CiVector raised() {
    StringPool pool = new StringPool(vector.orbitals());
    for (int a = 0; a < vector.alpha().size(); a++) {
      raise(a, pool);
    }
    StringTable alphas =
        pool.sorted(vector.orbitals(), vector.alpha().electrons() + 1, new int[pool.size()]);
    int[] rowStart = new int[alphas.size() + 1];
    for (int target = 0; target < alphas.size(); target++) {
      int sign = 1;
      for (int p : alphas.occupied(target)) {
        add(vector.alpha().indexOf(toggled(alphas.string(target), p)), without[p], sign);
        sign = -sign;
      }
      rowStart[target + 1] = endRow();
    }
    return new CiVector(
        alphas, betas, rowStart, Arrays.copyOf(betaIndex, size), Arrays.copyOf(coefficients, size));
  }

  /** Lists an α string with one more electron, wherever one of its determinants has a lone β. */
  private void raise(int a, StringPool pool) {
    long[] string = vector.alpha().string(a);
    for (int w = 0; w < string.length; w++) {
      long open = 0;
      for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
        open |= vector.beta().word(vector.betaIndex()[at], w);
      }
      for (open &= ~string[w]; open != 0; open &= open - 1) {
        pool.intern(toggled(string.clone(), Long.SIZE * w + Long.numberOfTrailingZeros(open)));
      }
    }
  }

  /** Adds the determinants of α string a, if it is listed, less one β electron. */
  private void add(int a, int[] moves, int sign) {
    int end = a < 0 ? 0 : vector.rowStart()[a + 1];
    for (int at = a < 0 ? 0 : vector.rowStart()[a]; at < end; at++) {
      int move = moves[vector.betaIndex()[at]];
      if (move != 0) {
        row[Math.abs(move) - 1] += sign * Integer.signum(move) * vector.coefficients()[at];
        reached.set(Math.abs(move) - 1);
      }
    }
  }

  /** Moves the sums into the result, and returns its length. */
  private int endRow() {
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
    return size;
  }

  private static long[] toggled(long[] string, int orbital) {
    string[orbital >> 6] ^= 1L << orbital;
    return string;
  }
}
