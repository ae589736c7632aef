package org.gamessrdm.model;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /**
   * A state over orbitals of its own, of which only the first few hold electrons.
   *
   * @param orbitals those few, each over the CI's orbitals
   * @param internal so many of the first are mixtures of as many of the CI's first; the others
   *     together hold one electron at most
   */
  public record Compact(
      CiVector vector, DensityMatrices density, double[][] orbitals, int internal) {}

  private final int alphaElectrons;
  private final int betaElectrons;
  private final int[] support;
  private final int[] place;
  private final SymmetricMatrix alpha;
  private final SymmetricMatrix beta;
  private final @Nullable Compact compact;
  private final Supplier<Blocks> contraction;
  private @Nullable Blocks blocks;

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
    place = places(orbitals, support);
    alpha = blocks.alpha();
    beta = blocks.beta();
    compact = null;
    contraction = () -> blocks;
  }

  /** Matrices whose 2-RDM over the CI's orbitals is contracted only if it is asked for. */
  public DensityMatrices(Compact compact, int[] support, Supplier<Blocks> contraction) {
    DensityMatrices own = compact.density();
    alphaElectrons = own.alphaElectrons;
    betaElectrons = own.betaElectrons;
    this.support = support.clone();
    place = places(own.orbitals(), support);
    alpha = overSupport(own::alpha, compact.orbitals());
    beta = overSupport(own::beta, compact.orbitals());
    this.compact = compact;
    this.contraction = contraction;
  }

  private DensityMatrices(
      CiVector vector, int[] support, SymmetricMatrix alpha, SymmetricMatrix beta) {
    alphaElectrons = vector.alpha().electrons();
    betaElectrons = vector.beta().electrons();
    this.support = support.clone();
    place = places(vector.orbitals(), support);
    this.alpha = alpha;
    this.beta = beta;
    compact = null;
    contraction =
        () -> {
          throw new IllegalStateException("these density matrices hold only the 1-RDM");
        };
  }

  /** Only the 1-RDM of a vector, from its elements over all orbitals. */
  public static DensityMatrices withoutPairs(
      CiVector vector, int[] support, SymmetricMatrix.Entries alpha, SymmetricMatrix.Entries beta) {
    return new DensityMatrices(
        vector,
        support,
        SymmetricMatrix.of(support.length, (i, k) -> alpha.get(support[i], support[k])),
        SymmetricMatrix.of(support.length, (i, k) -> beta.get(support[i], support[k])));
  }

  /** These matrices, without the large 2-RDM that {@link #blocks} makes of a compact state. */
  public DensityMatrices unexpanded() {
    return compact == null ? this : new DensityMatrices(compact, support, contraction);
  }

  private SymmetricMatrix overSupport(SymmetricMatrix.Entries matrix, double[][] orbitals) {
    double[][] half = new double[support.length][orbitals.length];
    for (int p = 0; p < orbitals.length; p++) {
      for (int q = 0; q < orbitals.length; q++) {
        double element = matrix.get(p, q);
        for (int i = 0; element != 0 && i < support.length; i++) {
          half[i][q] += orbitals[p][support[i]] * element;
        }
      }
    }
    return SymmetricMatrix.of(
        support.length,
        (i, k) -> {
          double sum = 0;
          for (int q = 0; q < orbitals.length; q++) {
            sum += half[i][q] * orbitals[q][support[k]];
          }
          return sum;
        });
  }

  /** The state over far fewer orbitals, if it has such a form. */
  public @Nullable Compact compact() {
    return compact;
  }

  /** The matrices that take the least room, for whatever does not depend on the orbitals. */
  public DensityMatrices smallest() {
    return compact == null ? this : compact.density();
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

  /**
   * The matrices over the support. Two threads may both contract a {@link Compact} state, to the
   * same result.
   */
  public Blocks blocks() {
    Blocks known = blocks;
    if (known == null) {
      known = contraction.get();
      blocks = known;
    }
    return known;
  }

  public double alpha(int i, int k) {
    return (place[i] | place[k]) < 0 ? 0 : alpha.get(place[i], place[k]);
  }

  public double beta(int i, int k) {
    return (place[i] | place[k]) < 0 ? 0 : beta.get(place[i], place[k]);
  }

  /** An element of the αα block, for indices in any order (Eq. 75). */
  public double alphaAlpha(int i, int j, int k, int l) {
    return antisymmetric(blocks().alphaAlpha(), place[i], place[j], place[k], place[l]);
  }

  /** An element of the ββ block, for indices in any order (Eq. 75). */
  public double betaBeta(int i, int j, int k, int l) {
    return antisymmetric(blocks().betaBeta(), place[i], place[j], place[k], place[l]);
  }

  /** An element of the αβ block, in which i and k have spin α. */
  public double alphaBeta(int i, int j, int k, int l) {
    if ((place[i] | place[j] | place[k] | place[l]) < 0) {
      return 0;
    }
    int m = support.length;
    return blocks()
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
