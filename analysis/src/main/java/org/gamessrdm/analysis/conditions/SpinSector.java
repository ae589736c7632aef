package org.gamessrdm.analysis.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The rows of a density matrix that name so many α and so many β orbitals. A row's number is that
 * of its α subset plus a multiple of that of its β subset, as {@link StringTable} orders them.
 */
public record SpinSector(int alpha, int beta) {
  /** The αα, ββ and αβ blocks of a 2-RDM. */
  public static final List<SpinSector> PAIRS =
      List.of(new SpinSector(2, 0), new SpinSector(0, 2), new SpinSector(1, 1));

  /** The blocks of every order from 0 to {@code order} over so many orbitals, the highest first. */
  public static List<SpinSector> upTo(int order, int orbitals) {
    List<SpinSector> blocks = new ArrayList<>();
    for (int q = Math.min(order, 2 * orbitals); q >= 0; q--) {
      blocks.addAll(of(q, orbitals));
    }
    return blocks;
  }

  /** The blocks of one order over so many orbitals. */
  public static List<SpinSector> of(int order, int orbitals) {
    List<SpinSector> blocks = new ArrayList<>();
    for (int a = Math.max(0, order - orbitals); a <= Math.min(order, orbitals); a++) {
      blocks.add(new SpinSector(a, order - a));
    }
    return blocks;
  }

  /** The density matrices of up to two electrons, by their sectors. */
  public static Map<SpinSector, SymmetricMatrix> blocksOf(DensityMatrices.Blocks blocks) {
    return Map.of(
        new SpinSector(0, 0),
        new SymmetricMatrix(1, new double[] {1}),
        new SpinSector(1, 0),
        blocks.alpha(),
        new SpinSector(0, 1),
        blocks.beta(),
        new SpinSector(2, 0),
        blocks.alphaAlpha(),
        new SpinSector(0, 2),
        blocks.betaBeta(),
        new SpinSector(1, 1),
        blocks.alphaBeta());
  }

  public double rows(int orbitals) {
    return trace(orbitals, orbitals);
  }

  /** The trace before normalising, for so many α and β particles: Eq. 67 at any order. */
  public double trace(int up, int down) {
    return Combinatorics.binomial(up, alpha) * Combinatorics.binomial(down, beta);
  }

  /** The traces of the αα, ββ and αβ blocks of a 2-RDM. */
  public static double[] pairTraces(int up, int down) {
    return PAIRS.stream().mapToDouble(block -> block.trace(up, down)).toArray();
  }

  /**
   * Whether the block of so many α and β particles can be free of zero eigenvalues. It is a sum of
   * one outer product for each way to place the other particles, so it needs as many of those as it
   * has rows.
   */
  public boolean mayBeDefinite(int orbitals, int up, int down) {
    return new SpinSector(up - alpha, down - beta).rows(orbitals) >= rows(orbitals);
  }

  /** Whether this block is left when a row of the other loses at most so many of each spin. */
  public boolean isWithin(SpinSector other, int lost) {
    return Math.min(other.alpha - alpha, other.beta - beta) >= 0
        && Math.max(other.alpha - alpha, other.beta - beta) <= lost;
  }
}
