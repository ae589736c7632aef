package org.gamessrdm.analysis.contraction;

import java.util.Arrays;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The elements Γαβ(i,j;k,j), in which the β electron stays where it is. Each β string has its own
 * share of the α 1-RDM, which is formed once and serves all its electrons j. The β strings are
 * taken a slab at a time.
 */
final class BetaSpectators {
  private static final int WIDTH = 256;

  private final CiVector vector;
  private final Support support;
  private final Annihilations alphas;

  /** For each α string, and for each triangle(i,k), a number for each β string of the slab. */
  private final double[][] rows;

  private final double[][] shares;

  /** With the α strings less the electrons that i and k stand for. */
  BetaSpectators(CiVector vector, Support support, Annihilations alphas) {
    this.vector = vector;
    this.support = support;
    this.alphas = alphas;
    rows = new double[vector.alpha().size()][width(vector)];
    shares = new double[Combinatorics.triangle(alphas.labels(), 0)][width(vector)];
  }

  static int slabs(CiVector vector) {
    return Tiles.count(vector.beta().size(), WIDTH);
  }

  private static int width(CiVector vector) {
    return Tiles.count(vector.beta().size(), slabs(vector));
  }

  static double workspaceBytes(CiVector vector, Annihilations alphas) {
    return 8.0
        * (width(vector) + 4)
        * (vector.alpha().size() + SymmetricMatrix.length(alphas.labels()));
  }

  /** Adds one slab to the αβ block, and multiplies the elements with i = k by {@code diagonal}. */
  void add(int slab, double diagonal, double[] block) {
    int from = slab * width(vector);
    int to = Math.min(from + width(vector), vector.beta().size());
    for (int a = 0; a < rows.length; a++) {
      Arrays.fill(rows[a], 0);
      DenseSameSpin.copyRow(vector, a, from, to, rows[a], 0);
    }
    for (double[] share : shares) {
      Arrays.fill(share, 0);
    }
    for (int g = 0; g < alphas.groups(); g++) {
      addGroup(alphas.start(g), alphas.start(g + 1));
    }
    for (int b = from; b < to; b++) {
      for (int orbital : vector.beta().occupied(b)) {
        addElectron(b - from, support.place()[orbital], diagonal, block);
      }
    }
  }

  private void addGroup(int first, int end) {
    for (int u = first; u < end; u++) {
      for (int v = first; v <= u; v++) {
        addProducts(
            alphas.sign(u) * alphas.sign(v),
            rows[alphas.tag(u)],
            rows[alphas.tag(v)],
            shares[Combinatorics.triangle(alphas.label(u), alphas.label(v))]);
      }
    }
  }

  private static void addProducts(double sign, double[] x, double[] y, double[] sums) {
    for (int n = 0; n < sums.length; n++) {
      sums[n] += sign * x[n] * y[n];
    }
  }

  private void addElectron(int column, int j, double diagonal, double[] block) {
    int first = DensityMatrices.oppositeSpinPair(alphas.labels(), 0, j);
    for (int i = 0, pair = 0; i < alphas.labels(); i++) {
      int at = Combinatorics.triangle(first + i, first);
      for (int k = 0; k < i; k++) {
        block[at + k] += shares[pair++][column];
      }
      block[at + i] += diagonal * shares[pair++][column];
    }
  }
}
