package org.gamessrdm.analysis.contraction;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import java.util.stream.IntStream;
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
 * orbital is ever formed. The tiles with j = l are left to {@link BetaSpectators}, whose slabs are
 * the first terms.
 *
 * <p>With more α electrons taken out, i and k stand for sets of orbitals, and the block is one of a
 * higher order.
 *
 * @param alphas the α strings less one electron, or more
 * @param betas the excitations among the β strings
 * @param halved whether the vector has the symmetry of {@link SpinExchange}, so that the terms with
 *     L &gt; K are the mirror image of those with L &lt; K
 */
record DenseOppositeSpin(
    CiVector vector,
    Support support,
    Annihilations alphas,
    ExcitationLists betas,
    Kernels kernels,
    boolean halved)
    implements BlockSum {
  private static final int SIDE = Kernels.OUTER;

  /** The numbers of a row that are copied at a time, so that their places stay in the cache. */
  private static final int STRETCH = 256;

  /** The operations for these strings less one electron. */
  static double operations(Annihilations alphas, Annihilations betas) {
    double tiles = 0;
    for (int g = 0; g < alphas.groups(); g++) {
      tiles += Math.pow(Tiles.count(alphas.size(g), SIDE), 2);
    }
    return 2 * tiles * SIDE * SIDE * betas.pairs();
  }

  static double workspaceBytes(
      CiVector vector, Annihilations alphas, Annihilations betas, int threads) {
    return 16 * betas.pairs()
        + 8.0 * threads * panels(alphas) * SIDE * vector.beta().size()
        + threads * BetaSpectators.workspaceBytes(vector, alphas);
  }

  private static int panels(Annihilations alphas) {
    return Tiles.count(IntStream.range(0, alphas.groups()).map(alphas::size).max().orElse(0), SIDE);
  }

  @Override
  public int order() {
    return alphas.labels() * support.size();
  }

  @Override
  public int terms() {
    return BetaSpectators.slabs(vector) + alphas.groups();
  }

  @Override
  public Adder adderTo(double[] block) {
    return new Terms(block);
  }

  @Override
  public void complete(double[] block) {
    if (halved) {
      SpinExchange.addMirrorImage(block, support.size());
    }
  }

  private final class Terms implements Adder {
    private final int panelLength = SIDE * vector.beta().size();
    private final double[] panels = new double[FIRST + panels(alphas) * panelLength];
    private final double[] tile = new double[SIDE * SIDE];
    private final int[] orbitals = new int[alphas.labels()];
    private final BetaSpectators spectators = new BetaSpectators(vector, support, alphas);
    private final double[] block;
    private int size;

    Terms(double[] block) {
      this.block = block;
    }

    @Override
    public void accept(int term) {
      int slabs = BetaSpectators.slabs(vector);
      if (term < slabs) {
        spectators.add(term, halved ? 0.5 : 1, block);
      } else {
        addString(term - slabs);
      }
    }

    private void addString(int string) {
      size = alphas.size(string);
      for (int row = 0; row < size; row += SIDE) {
        layOut(alphas.start(string), row);
      }
      for (int j = 0; j < support.size(); j++) {
        for (int row = 0; row < size; row += SIDE) {
          for (int l = 0; l < j; l++) {
            addTiles(string, j, l, row);
          }
        }
      }
    }

    /** Makes the panel that begins with this row. What lies past the last row is never used. */
    private void layOut(int first, int row) {
      int offset = FIRST + row / SIDE * panelLength;
      int count = Math.min(SIDE, size - row);
      boolean full = true;
      for (int n = 0; n < count; n++) {
        int string = alphas.tag(first + row + n);
        orbitals[row + n] = alphas.label(first + row + n);
        full &= DenseSameSpin.isFull(vector, string);
      }
      if (!full) {
        Arrays.fill(panels, offset, offset + panelLength, 0);
      }
      for (int from = 0; from < vector.beta().size(); from += STRETCH) {
        for (int n = 0; n < count; n++) {
          int member = first + row + n;
          copy(alphas.tag(member), from, alphas.sign(member), offset + n);
        }
      }
    }

    private void copy(int string, int from, double sign, int offset) {
      int[] betaIndex = vector.betaIndex();
      double[] coefficients = vector.coefficients();
      int start = vector.rowStart()[string] + from;
      int end = Math.min(start + STRETCH, vector.rowStart()[string + 1]);
      if (DenseSameSpin.isFull(vector, string)) {
        for (int n = 0; n < end - start; n++) {
          panels[offset + SIDE * (from + n)] = sign * coefficients[start + n];
        }
        return;
      }
      for (int at = start; at < end; at++) {
        panels[offset + SIDE * betaIndex[at]] = sign * coefficients[at];
      }
    }

    private void addTiles(int string, int j, int l, int row) {
      int list = betas.listsOf(j, l);
      if (list < 0) {
        return;
      }
      int left = FIRST + row / SIDE * panelLength;
      for (int column = 0; column < size; column += SIDE) {
        int right = FIRST + column / SIDE * panelLength;
        Arrays.fill(tile, 0);
        addList(string, list, 1, left, right);
        addList(string, list + 1, -1, left, right);
        scatter(j, l, row, column);
      }
    }

    private void addList(int string, int list, double sign, int left, int right) {
      int[] entries = betas.entries();
      int end = betas.start()[list + 1];
      if (halved) {
        int at = betas.firstFrom(betas.start()[list], end, string);
        if (at < end && entries[at + 2] == 2 * string) {
          kernels.addOuterProducts(
              panels, left, right, entries, at, at + ExcitationLists.ENTRY, sign / 2, tile);
        }
        end = at;
      }
      kernels.addOuterProducts(panels, left, right, entries, betas.start()[list], end, sign, tile);
    }

    private void scatter(int j, int l, int row, int column) {
      int m = alphas.labels();
      for (int r = row; r < Math.min(size, row + SIDE); r++) {
        int at =
            Combinatorics.triangle(
                DensityMatrices.oppositeSpinPair(m, orbitals[r], j),
                DensityMatrices.oppositeSpinPair(m, 0, l));
        int end = Math.min(size, column + SIDE);
        // The elements with i = k are the mirror image of those with j = l, which are whole.
        if (halved && column == row) {
          tile[(r - row) * (SIDE + 1)] = 0;
        }
        for (int c = column; c < end; c++) {
          block[at + orbitals[c]] += tile[(r - row) * SIDE + c - column];
        }
      }
    }
  }
}
