package org.gamessrdm.analysis.entanglement;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** The entropies of one state's natural orbitals, which are numbered by falling occupation. */
public final class Entanglement {
  private final CiVector vector;
  private final int[] support;

  /** The density and its natural orbitals leave out the orbitals that hold no electron. */
  private final DensityMatrices density;

  private final double[][] natural;
  private final double[] entropies;

  /** The orbitals of the mutual information. The many empty ones of a CIS state are left out. */
  private final int shown;

  /** Takes a vector with its own density matrices. */
  public Entanglement(CiVector given, DensityMatrices matrices, @Nullable OrbitalSymmetry irreps) {
    DensityMatrices.Compact compact = matrices.compact();
    DensityMatrices whole = matrices.smallest();
    OrbitalSymmetry labels = compact == null ? irreps : null;
    vector = compact == null ? given : compact.vector();
    support = whole.support();
    density = new DensityMatrices(whole.alphaElectrons(), whole.betaElectrons(), whole.blocks());
    natural =
        support.length == 0
            ? new double[0][]
            : EqualOccupations.settled(
                density,
                NaturalOrbitals.of(density, labels == null ? null : labels.among(support)));
    entropies = Arrays.copyOf(oneOrbital(), whole.orbitals());
    shown = compact == null ? entropies.length : natural.length;
  }

  /** −Σ w ln w. Round-off may leave a weight of zero negative. */
  static double entropy(double... weights) {
    double sum = 0;
    for (double weight : weights) {
      sum -= weight > 0 && weight < 1 ? weight * StrictMath.log(weight) : 0;
    }
    return sum;
  }

  /** For each orbital, over its four occupations: empty, α, β and both. */
  public double[] entropies() {
    return entropies.clone();
  }

  private double[] oneOrbital() {
    int m = natural.length;
    double[][] products = LocalDensity.products(natural);
    double[] pairs = density.blocks().alphaBeta().packed();
    double[] alpha = new double[m];
    double[] beta = new double[m];
    double[] both = new double[m];
    double[] row = new double[m];
    for (int pq = 0, at = 0; pq < m * m; pq++) {
      Multiples.add(density.alpha(pq / m, pq % m), products[pq], alpha);
      Multiples.add(density.beta(pq / m, pq % m), products[pq], beta);
      Arrays.fill(row, 0);
      for (int rs = 0; rs <= pq; rs++, at++) {
        if (pairs[at] != 0) {
          Multiples.add(rs < pq ? 2 * pairs[at] : pairs[at], products[rs], row);
        }
      }
      for (int i = 0; i < m; i++) {
        both[i] += products[pq][i] * row[i];
      }
    }
    double[] found = new double[m];
    for (int i = 0; i < m; i++) {
      found[i] =
          entropy(1 - alpha[i] - beta[i] + both[i], alpha[i] - both[i], beta[i] - both[i], both[i]);
    }
    return found;
  }

  /** What {@link #mutualInformation} takes. */
  public CostEstimate cost() {
    CostEstimate local = LocalDensity.cost(natural.length);
    CostEstimate higher = isDense() ? denseCost() : sparseCost();
    return new CostEstimate(local.seconds() + higher.seconds(), local.bytes() + higher.bytes());
  }

  private CostEstimate denseCost() {
    return DenseMoments.cost(natural.length, density.alphaElectrons(), density.betaElectrons());
  }

  private CostEstimate sparseCost() {
    return SparseMoments.cost(
        natural.length, density.alphaElectrons(), density.betaElectrons(), vector.size());
  }

  private boolean isDense() {
    CostEstimate dense = denseCost();
    return dense.seconds() < sparseCost().seconds()
        && dense.bytes() / 8 < Memory.MAX_ARRAY
        && Memory.fits(2 * dense.bytes());
  }

  /** s_i + s_j − s_ij for each two orbitals, with zeros on the diagonal. */
  public SymmetricMatrix mutualInformation(Workers workers) {
    Memory.require(cost().bytes(), "the mutual information");
    return mutualInformation(isDense(), Contraction.threadsFor(vector, workers));
  }

  SymmetricMatrix mutualInformation(boolean dense, Workers workers) {
    int m = natural.length;
    if (m < 2) {
      return SymmetricMatrix.zero(shown);
    }
    CiVector compact =
        new CiVector(
            overSupport(vector.alpha()),
            overSupport(vector.beta()),
            vector.rowStart(),
            vector.betaIndex(),
            vector.coefficients());
    List<HigherMoments> moments =
        dense
            ? DenseMoments.of(compact, natural, workers)
            : SparseMoments.of(compact, natural, workers);
    TwoOrbitalEntropy two =
        new TwoOrbitalEntropy(new LocalDensity(density, natural), moments.get(0), moments.get(1));
    return SymmetricMatrix.of(
        shown,
        (j, i) -> i == j || j >= m ? 0 : Math.max(0, entropies[i] + entropies[j] - two.of(i, j)));
  }

  private StringTable overSupport(StringTable table) {
    if (support.length == table.orbitals()) {
      return table;
    }
    int[] place = DensityMatrices.places(table.orbitals(), support);
    int words = StringTable.wordsFor(support.length);
    long[] bits = new long[table.size() * words];
    for (int s = 0; s < table.size(); s++) {
      for (int orbital : table.occupied(s)) {
        bits[s * words + (place[orbital] >> 6)] |= 1L << place[orbital];
      }
    }
    return new StringTable(support.length, table.electrons(), bits);
  }
}
