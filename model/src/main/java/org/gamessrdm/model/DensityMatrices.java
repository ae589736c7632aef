package org.gamessrdm.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The one- and two-electron reduced density matrices of a real state with fixed numbers of α and β
 * electrons. Orbitals are the active ones, numbered from 0.
 *
 * <pre>
 * alpha(i,k)          = ⟨a†_iα a_kα⟩                trace p_α
 * alphaAlpha(i,j,k,l) = ⟨a†_iα a†_jα a_lα a_kα⟩     trace C(p_α,2) over i &lt; j
 * alphaBeta(i,j,k,l)  = ⟨a†_iα a†_jβ a_lβ a_kα⟩     trace p_α p_β
 * </pre>
 *
 * <p>The paper's t₂ (Eq. 66) is these blocks divided by C(p,2). In chemists' order, as PySCF has
 * it, {@code dm2ab[i,k,j,l] = alphaBeta(i,j,k,l)}, and the same for the other two blocks.
 *
 * <p>Only the {@link #support} is stored, so a short vector in many orbitals takes little room.
 */
public final class DensityMatrices {
  /**
   * The stored matrices, whose orbital n is orbital {@code support[n]}. Rows and columns of the
   * two-electron blocks are numbered by {@link #sameSpinPair} and {@link #oppositeSpinPair}.
   */
  public record Blocks(
      SymmetricMatrix alpha,
      SymmetricMatrix beta,
      SymmetricMatrix alphaAlpha,
      SymmetricMatrix betaBeta,
      SymmetricMatrix alphaBeta) {
    public Blocks {
      int m = alpha.order();
      if (beta.order() != m
          || alphaAlpha.order() != sameSpinPairs(m)
          || betaBeta.order() != sameSpinPairs(m)
          || alphaBeta.order() != m * m) {
        throw new IllegalArgumentException("the blocks are not all over " + m + " orbitals");
      }
    }

    /** Completes the two-electron blocks of two or more electrons with their partial traces. */
    public static Blocks ofPairs(
        int orbitals,
        int electrons,
        SymmetricMatrix alphaAlpha,
        SymmetricMatrix betaBeta,
        SymmetricMatrix alphaBeta) {
      if (electrons < 2) {
        throw new IllegalArgumentException("fewer than two electrons have no pairs to trace over");
      }
      SymmetricMatrix alpha = SymmetricMatrix.zero(orbitals);
      SymmetricMatrix beta = SymmetricMatrix.zero(orbitals);
      for (int i = 0, at = 0; i < orbitals; i++) {
        for (int k = 0; k <= i; k++, at++) {
          double a = 0;
          double b = 0;
          for (int j = 0; j < orbitals; j++) {
            a +=
                antisymmetric(alphaAlpha, i, j, k, j)
                    + alphaBeta.get(
                        oppositeSpinPair(orbitals, i, j), oppositeSpinPair(orbitals, k, j));
            b +=
                antisymmetric(betaBeta, i, j, k, j)
                    + alphaBeta.get(
                        oppositeSpinPair(orbitals, j, i), oppositeSpinPair(orbitals, j, k));
          }
          alpha.packed()[at] = a / (electrons - 1);
          beta.packed()[at] = b / (electrons - 1);
        }
      }
      return new Blocks(alpha, beta, alphaAlpha, betaBeta, alphaBeta);
    }

    public int orbitals() {
      return alpha.order();
    }
  }

  private final int alphaElectrons;
  private final int betaElectrons;
  private final int[] support;
  private final int[] place;
  private final Blocks blocks;

  /** Matrices that are stored over all their orbitals. */
  public DensityMatrices(int alphaElectrons, int betaElectrons, Blocks blocks) {
    this(
        blocks.orbitals(),
        alphaElectrons,
        betaElectrons,
        IntStream.range(0, blocks.orbitals()).toArray(),
        blocks);
  }

  /** Matrices of a state in which every orbital outside the ascending {@code support} is empty. */
  public DensityMatrices(
      int orbitals, int alphaElectrons, int betaElectrons, int[] support, Blocks blocks) {
    if (support.length != blocks.orbitals()) {
      throw new IllegalArgumentException("the blocks are not over " + support.length + " orbitals");
    }
    this.alphaElectrons = alphaElectrons;
    this.betaElectrons = betaElectrons;
    this.support = support.clone();
    this.blocks = blocks;
    place = places(orbitals, support);
  }

  /** For each orbital, its place in {@code support}, or -1. */
  public static int[] places(int orbitals, int[] support) {
    int[] place = new int[orbitals];
    Arrays.fill(place, -1);
    for (int n = 0; n < support.length; n++) {
      place[support[n]] = n;
    }
    return place;
  }

  /** The order of a same-spin block. */
  public static int sameSpinPairs(int orbitals) {
    return orbitals * (orbitals - 1) / 2;
  }

  /** The row of two different orbitals in a same-spin block: 01, 02, 12, 03, ... */
  public static int sameSpinPair(int i, int j) {
    return sameSpinPairs(Math.max(i, j)) + Math.min(i, j);
  }

  /** The row of an α and a β orbital in the αβ block. The α orbital runs fastest. */
  public static int oppositeSpinPair(int orbitals, int alpha, int beta) {
    return beta * orbitals + alpha;
  }

  public int orbitals() {
    return place.length;
  }

  /** The 1-RDM, summed over spin. */
  public SymmetricMatrix total() {
    return SymmetricMatrix.of(orbitals(), (i, k) -> alpha(i, k) + beta(i, k));
  }

  public int alphaElectrons() {
    return alphaElectrons;
  }

  public int betaElectrons() {
    return betaElectrons;
  }

  /** The orbitals that may hold electrons, ascending. */
  public int[] support() {
    return support.clone();
  }

  public Blocks blocks() {
    return blocks;
  }

  public double alpha(int i, int k) {
    return (place[i] | place[k]) < 0 ? 0 : blocks.alpha().get(place[i], place[k]);
  }

  public double beta(int i, int k) {
    return (place[i] | place[k]) < 0 ? 0 : blocks.beta().get(place[i], place[k]);
  }

  /** For indices in any order (Eq. 75). */
  public double alphaAlpha(int i, int j, int k, int l) {
    return antisymmetric(blocks.alphaAlpha(), place[i], place[j], place[k], place[l]);
  }

  /** For indices in any order (Eq. 75). */
  public double betaBeta(int i, int j, int k, int l) {
    return antisymmetric(blocks.betaBeta(), place[i], place[j], place[k], place[l]);
  }

  /** With i and k of spin α, j and l of spin β. */
  public double alphaBeta(int i, int j, int k, int l) {
    if ((place[i] | place[j] | place[k] | place[l]) < 0) {
      return 0;
    }
    int m = support.length;
    return blocks
        .alphaBeta()
        .get(oppositeSpinPair(m, place[i], place[j]), oppositeSpinPair(m, place[k], place[l]));
  }

  private static double antisymmetric(SymmetricMatrix block, int i, int j, int k, int l) {
    if ((i | j | k | l) < 0 || i == j || k == l) {
      return 0;
    }
    double value = block.get(sameSpinPair(i, j), sameSpinPair(k, l));
    return (i < j) == (k < l) ? value : -value;
  }
}
