package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;

/**
 * A list of determinants that have no more than two electrons in the many external orbitals, as in
 * CISD and multireference CI. A determinant is an internal part, followed by its external
 * electrons.
 *
 * <p>Spin orbitals are numbered internal α, internal β, external α, external β. An internal part
 * has a bit for each of its own.
 *
 * @param internal how many orbitals are internal
 * @param most the most external electrons that a determinant has, 1 or 2
 * @param codes for each internal part, the {@link #code} of each of its determinants, at the {@link
 *     #place} of the external electrons
 */
record ExternalSpace(int orbitals, int internal, int most, Map<Long, int[]> codes) {
  /** The code of a determinant that is not listed, or has no coefficient, is 0. */
  static final int FACTOR_BITS = 3;

  /** By the low bits of a code: what turns a unique coefficient into that of the determinant. */
  static final double[] FACTORS = {0, 0, 1, -1, Math.sqrt(0.5), -Math.sqrt(0.5), 0, 0};

  /** The internal parts of one symmetry make a dense matrix, which must stay small. */
  static final int MOST_PARTS = 12_000;

  /** Empty if the list has no such shape, or fills too little of it. */
  static Optional<ExternalSpace> of(AlphaBetaSymmetry flip, double irreps) {
    CiVector list = flip.unique();
    int m = list.orbitals();
    int most = internalOrbitals(list, 1) < m ? 1 : 2;
    ExternalSpace space = new ExternalSpace(m, internalOrbitals(list, most), most, new HashMap<>());
    if (space.internal == m || list.size() >= 1 << (Integer.SIZE - FACTOR_BITS)) {
      return Optional.empty();
    }
    Part[] alphas = space.parts(list.alpha(), 0);
    Part[] betas = space.parts(list.beta(), 1);
    double room = 8.0 * irreps * flip.list().size();
    for (int a = 0; a < alphas.length; a++) {
      for (int n = list.rowStart()[a]; n < list.rowStart()[a + 1]; n++) {
        int b = list.betaIndex()[n];
        boolean mirrored = flip.parity() != 0 && a != b;
        int code = n << FACTOR_BITS | (mirrored ? 4 : 2);
        room -= space.put(alphas[a], betas[b], code);
        if (mirrored) {
          room -= space.put(alphas[b], betas[a], flip.parity() < 0 ? code ^ 1 : code);
        }
        if (room < 0 || space.codes.size() > MOST_PARTS) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(space);
  }

  /**
   * The fewest orbitals past which no determinant has more than so many electrons; all of them, if
   * that would leave too few external.
   */
  static int internalOrbitals(CiVector list, int electrons) {
    int m = list.orbitals();
    int[][] alphas = new int[list.alpha().size()][];
    int[][] betas = new int[list.beta().size()][];
    Arrays.setAll(alphas, list.alpha()::occupied);
    Arrays.setAll(betas, list.beta()::occupied);
    int internal = 0;
    for (int a = 0; a < alphas.length; a++) {
      for (int n = list.rowStart()[a]; n < list.rowStart()[a + 1]; n++) {
        while (beyond(alphas[a], internal) + beyond(betas[list.betaIndex()[n]], internal)
            > electrons) {
          if (!leavesEnough(++internal, m)) {
            return m;
          }
        }
      }
    }
    return internal;
  }

  /** Whether it pays to set so many of the orbitals apart as the internal ones. */
  static boolean leavesEnough(int internal, int orbitals) {
    return 2 * internal <= Math.min(orbitals, Long.SIZE - 1);
  }

  private static int beyond(int[] occupied, int internal) {
    int count = 0;
    while (count < occupied.length && occupied[occupied.length - 1 - count] >= internal) {
      count++;
    }
    return count;
  }

  /** A string's internal bits, and the spin orbitals of its external electrons. */
  private record Part(long bits, int[] external) {}

  private Part[] parts(StringTable strings, int spin) {
    Part[] parts = new Part[strings.size()];
    for (int s = 0; s < parts.length; s++) {
      int[] occupied = strings.occupied(s);
      int[] external = new int[beyond(occupied, internal)];
      for (int e = 0; e < external.length; e++) {
        external[e] = spinOrbital(occupied[occupied.length - external.length + e], spin);
      }
      long bits = strings.word(s, 0) & ((1L << internal) - 1);
      parts[s] = new Part(bits << (spin * internal), external);
    }
    return parts;
  }

  /** Notes a determinant, and returns how many places had to be made for it. */
  private int put(Part alpha, Part beta, int code) {
    int[] up = alpha.external;
    int[] down = beta.external;
    int count = up.length + down.length;
    int last = count == 0 ? -1 : down.length > 0 ? down[down.length - 1] : up[up.length - 1];
    int first = count < 2 ? -1 : up.length > 0 ? up[0] : down[0];
    int[] table = codes.get(alpha.bits | beta.bits);
    int made = table == null ? (int) Math.pow(orbitals - internal, count) : 0;
    if (table == null) {
      table = new int[made];
      codes.put(alpha.bits | beta.bits, table);
    }
    table[place(first, last)] = code ^ (up.length * Long.bitCount(beta.bits) & 1);
    return made;
  }

  /** Of the external spin orbitals x &lt; y, either of which is −1 if it is not there. */
  int place(int x, int y) {
    return (x < 0 ? 0 : (orbital(x) - internal) * (orbitals - internal))
        + (y < 0 ? 0 : orbital(y) - internal);
  }

  /** The code of an internal part's determinant with x and then y added, in any order. */
  int code(int[] table, int x, int y) {
    return x < y || x < 0
        ? table[place(x, y)]
        : y < 0 ? table[place(y, x)] : table[place(y, x)] ^ 1;
  }

  int spinOrbital(int orbital, int spin) {
    return orbital < internal
        ? orbital + spin * internal
        : orbital + internal + spin * (orbitals - internal);
  }

  boolean isInternal(int spinOrbital) {
    return spinOrbital < 2 * internal;
  }

  /** 0 for α and 1 for β. */
  int spin(int spinOrbital) {
    return spinOrbital >= (isInternal(spinOrbital) ? internal : internal + orbitals) ? 1 : 0;
  }

  int orbital(int spinOrbital) {
    return isInternal(spinOrbital)
        ? spinOrbital - spin(spinOrbital) * internal
        : spinOrbital - internal - spin(spinOrbital) * (orbitals - internal);
  }
}
