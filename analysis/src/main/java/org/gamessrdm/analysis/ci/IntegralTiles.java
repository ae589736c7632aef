package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import org.gamessrdm.model.Combinatorics;

/** The tiles (ik|jl) between two bundles of panels, as {@link SigmaKernels} reads them. */
final class IntegralTiles {
  private static final int SIDE = SigmaKernels.SIDE;

  /** For each element of a tile, its row of integrals and its place in the tile. */
  private double[][] rows = new double[0][];

  private int[] places = new int[0];
  private int count;
  private int width;

  /** How much of a tile's array holds integrals. */
  private int filled;

  private double[][] tiles = new double[0][];
  private int kept;

  /** For each tile, the pair that it holds and the factor that it has been multiplied by. */
  private int[] pairs = new int[0];

  private double[] factors = new double[0];

  /** Starts afresh. Either one tile is {@code kept} at a time, or one for each pair jl. */
  void prepare(
      Panel[] sources, Panel[] targets, PairIntegrals integrals, SigmaKernels kernels, int kept) {
    int lanes = kernels.lanes();
    int depth = sources[0].size();
    this.kept = kept;
    width = kernels.width(targets[0].size());
    filled = FIRST + depth * SIDE * lanes;
    if (rows.length == 0) {
      rows = new double[SIDE * SIDE * lanes][];
      places = new int[rows.length];
    }
    count = 0;
    for (int i = 0; i < depth; i++) {
      for (int k = 0; k < targets[0].size(); k++) {
        for (int lane = 0; lane < targets.length; lane++) {
          int ik = Combinatorics.triangle(sources[lane].orbitals()[i], targets[lane].orbitals()[k]);
          rows[count] = integrals.coulomb(ik);
          places[count++] = FIRST + (i * SIDE + k) * lanes + lane;
        }
      }
    }
    if (tiles.length < kept) {
      tiles = new double[kept][FIRST + rows.length];
      pairs = new int[kept];
      factors = new double[kept];
    }
    for (int n = 0; n < kept; n++) {
      Arrays.fill(tiles[n], 0);
      pairs[n] = -1;
    }
  }

  /** The columns of a tile, with those that pad it. */
  int width() {
    return width;
  }

  /** A multiple of the tile of a pair jl, which has this column among the integrals. */
  double[] of(int pair, int column, double factor) {
    int slot = kept > 1 ? pair : 0;
    double[] tile = tiles[slot];
    if (pairs[slot] != pair) {
      pairs[slot] = pair;
      fill(tile, rows, places, count, column, factor);
    } else if (factors[slot] != factor) {
      scale(tile, filled, factor / factors[slot]);
    }
    factors[slot] = factor;
    return tile;
  }

  private static void fill(
      double[] tile, double[][] rows, int[] places, int count, int column, double factor) {
    for (int n = 0; n < count; n++) {
      tile[places[n]] = factor * rows[n][column];
    }
  }

  private static void scale(double[] tile, int length, double factor) {
    for (int n = 0; n < length; n++) {
      tile[n] *= factor;
    }
  }
}
