package org.gamessrdm.analysis.entanglement;

import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Tensor;

/**
 * The elements of the 1-RDM and the 2-RDM whose indices are on no more than two natural orbitals.
 * Two of the four indices are then the same, so m³ numbers hold all of a kind.
 */
final class LocalDensity {

  private final int orbitals;
  private final double[][] natural;
  private final double[][] products;
  private final double[] alpha;
  private final double[] beta;

  /**
   * The αβ elements Γ(i,q;i,s), Γ(i,i;r,s) and Γ(i,q;r,i), each as {@code [i][row * m + column]}.
   */
  private final double[][] direct;

  private final double[][] paired;
  private final double[][] exchanged;
  private final double[][] alphaAlpha;
  private final double[][] betaBeta;

  LocalDensity(DensityMatrices density, double[][] natural) {
    this.natural = natural;
    orbitals = natural.length;
    products = products(natural);
    alpha = overNatural(density::alpha);
    beta = overNatural(density::beta);
    direct = transformed((p, r, q, s) -> density.alphaBeta(p, q, r, s));
    paired = transformed(density::alphaBeta);
    exchanged = transformed((p, s, q, r) -> density.alphaBeta(p, q, r, s));
    alphaAlpha = transformed((p, r, q, s) -> density.alphaAlpha(p, q, r, s));
    betaBeta = transformed((p, r, q, s) -> density.betaBeta(p, q, r, s));
  }

  static CostEstimate cost(int orbitals) {
    return new CostEstimate(
        5 * Math.pow(orbitals, 4) * (Rates.GROUPING + Rates.UNTILED * orbitals),
        56 * Math.pow(orbitals, 3));
  }

  /** U_ip U_iq as {@code [p * m + q][i]}. */
  static double[][] products(double[][] natural) {
    int m = natural.length;
    double[][] products = new double[m * m][m];
    for (int i = 0; i < m; i++) {
      for (int at = 0; at < m * m; at++) {
        products[at][i] = natural[i][at / m] * natural[i][at % m];
      }
    }
    return products;
  }

  /** ⟨a†_p a_r⟩ of one spin. */
  double one(boolean isAlpha, int p, int r) {
    return (isAlpha ? alpha : beta)[p * orbitals + r];
  }

  /** ⟨n_i n_j⟩ of one spin. */
  double sameSpin(boolean isAlpha, int i, int j) {
    return (isAlpha ? alphaAlpha : betaBeta)[i][j * orbitals + j];
  }

  /** An element of the αβ block, indexed like {@link DensityMatrices#alphaBeta}. */
  double alphaBeta(int p, int q, int r, int s) {
    if (p == r) {
      return direct[p][q * orbitals + s];
    } else if (p == q) {
      return paired[p][r * orbitals + s];
    }
    return r == s ? paired[r][p * orbitals + q] : exchanged[p][q * orbitals + r];
  }

  /** Takes the first two indices to the same natural orbital, and the others to any. */
  private double[][] transformed(Tensor elements) {
    int m = orbitals;
    double[][] half = new double[m * m][m];
    for (int last = 0; last < m * m; last++) {
      for (int p = 0; p < m; p++) {
        for (int q = 0; q < m; q++) {
          Multiples.add(elements.get(p, q, last / m, last % m), products[p * m + q], half[last]);
        }
      }
    }
    double[][] whole = new double[m][];
    for (int i = 0; i < m; i++) {
      int same = i;
      whole[i] = overNatural((r, s) -> half[r * m + s][same]);
    }
    return whole;
  }

  private double[] overNatural(SymmetricMatrix.Entries matrix) {
    int m = orbitals;
    double[][] half = new double[m][m];
    double[] row = new double[m];
    for (int r = 0; r < m; r++) {
      for (int s = 0; s < m; s++) {
        row[s] = matrix.get(r, s);
      }
      for (int l = 0; l < m; l++) {
        half[l][r] = Dot.of(row, natural[l]);
      }
    }
    double[] whole = new double[m * m];
    for (int at = 0; at < whole.length; at++) {
      whole[at] = Dot.of(natural[at / m], half[at % m]);
    }
    return whole;
  }
}
