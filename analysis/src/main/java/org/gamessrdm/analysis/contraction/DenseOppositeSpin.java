package org.gamessrdm.analysis.contraction;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;

/**
 * The αβ block of a well-filled vector. A term is one (N−1)-electron α string K. Its rows ±c(K+i,
 * ·) are laid side by side, eight to a panel, so that each pair of β strings (L+j, L+l) adds one
 * outer product to the tile Γ(·,j;·,l), which stays in registers. No product with an occupied
 * orbital is ever formed.
 *
 * @param alphas the α strings less one electron
 * @param betas the excitations among the β strings
 */
record DenseOppositeSpin(
    CiVector vector, Support support, Annihilations alphas, ExcitationLists betas, Kernels kernels)
    implements BlockSum {
  private static final int SIDE = Kernels.OUTER;

  /** The operations for these strings less one electron. */
  static double operations(Annihilations alphas, Annihilations betas) {
    double tiles = 0;
    for (int g = 0; g < alphas.groups(); g++) {
      tiles += Math.pow(Tiles.count(alphas.size(g), SIDE), 2);
    }
    return 2 * tiles * SIDE * SIDE * betas.pairs();
  }

  static double workspaceBytes(CiVector vector, Support support, Annihilations betas, int threads) {
    return 16 * betas.pairs()
        + 8.0 * threads * panels(vector, support) * SIDE * vector.beta().size();
  }

  private static int panels(CiVector vector, Support support) {
    return Tiles.count(support.size() - vector.alpha().electrons() + 1, SIDE);
  }

  @Override
  public int order() {
    return support.size() * support.size();
  }

  @Override
  public int terms() {
    return alphas.groups();
  }

  @Override
  public Adder adderTo(double[] block) {
    return new Terms(block);
  }

  private final class Terms implements Adder {
    private final int panelLength = SIDE * vector.beta().size();
    private final double[] panels = new double[FIRST + panels(vector, support) * panelLength];
    private final double[] tile = new double[SIDE * SIDE];
    private final int[] orbitals = new int[support.size()];
    private final double[] block;
    private int size;

    Terms(double[] block) {
      this.block = block;
    }

    @Override
    public void accept(int term) {
      size = alphas.size(term);
      Arrays.fill(panels, 0, FIRST + Tiles.count(size, SIDE) * panelLength, 0);
      for (int n = 0; n < size; n++) {
        int member = alphas.start(term) + n;
        orbitals[n] = alphas.label(member);
        copyRow(alphas.tag(member), alphas.sign(member), FIRST + n / SIDE * panelLength + n % SIDE);
      }
      for (int j = 0; j < support.size(); j++) {
        for (int row = 0; row < size; row += SIDE) {
          for (int l = 0; l <= j; l++) {
            addTiles(j, l, row);
          }
        }
      }
    }

    private void copyRow(int string, double sign, int offset) {
      int[] betaIndex = vector.betaIndex();
      double[] coefficients = vector.coefficients();
      int end = vector.rowStart()[string + 1];
      for (int at = vector.rowStart()[string]; at < end; at++) {
        panels[offset + SIDE * betaIndex[at]] = sign * coefficients[at];
      }
    }

    private void addTiles(int j, int l, int row) {
      int list = betas.listsOf(j, l);
      if (list < 0) {
        return;
      }
      int[] start = betas.start();
      int left = FIRST + row / SIDE * panelLength;
      for (int column = 0; column < (j == l ? row + 1 : size); column += SIDE) {
        int right = FIRST + column / SIDE * panelLength;
        Arrays.fill(tile, 0);
        kernels.addOuterProducts(
            panels, left, right, betas.entries(), start[list], start[list + 1], 1, tile);
        kernels.addOuterProducts(
            panels, left, right, betas.entries(), start[list + 1], start[list + 2], -1, tile);
        scatter(j, l, row, column);
      }
    }

    private void scatter(int j, int l, int row, int column) {
      int m = support.size();
      for (int r = row; r < Math.min(size, row + SIDE); r++) {
        int at =
            Combinatorics.triangle(
                DensityMatrices.oppositeSpinPair(m, orbitals[r], j),
                DensityMatrices.oppositeSpinPair(m, 0, l));
        int end = Math.min(j == l ? r + 1 : size, column + SIDE);
        for (int c = column; c < end; c++) {
          block[at + orbitals[c]] += tile[(r - row) * SIDE + c - column];
        }
      }
    }
  }
}
