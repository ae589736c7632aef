package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import org.gamessrdm.model.Combinatorics;

/** The tiles (ik|jl) between two bundles of panels, as {@link SigmaKernels} reads them. */
final class IntegralTiles {
  private static final int SIDE = SigmaKernels.SIDE;

  private final PairIntegrals integrals;
  private final SigmaKernels kernels;
  private final double[] work;
  private final int first;

  /** For each element of a tile, its row of integrals and its place in the tile. */
  private final double[][] rows;

  private final int[] places;

  /** For each tile, the pair that it holds and the factor that it has been multiplied by. */
  private final int[] pairs;

  private final double[] factors;

  private int count;
  private int depth;
  private int width;
  private int kept;

  /** With room for {@code most} tiles in {@code work}, from {@code first} on. */
  IntegralTiles(PairIntegrals integrals, SigmaKernels kernels, double[] work, int first, int most) {
    this.integrals = integrals;
    this.kernels = kernels;
    this.work = work;
    this.first = first;
    rows = new double[size(kernels)][];
    places = new int[rows.length];
    pairs = new int[most];
    factors = new double[most];
  }

  /** The numbers in a tile. */
  static int size(SigmaKernels kernels) {
    return SIDE * SIDE * kernels.lanes();
  }

  /** Starts afresh. Either one tile is {@code kept} at a time, or one for each pair jl. */
  void prepare(Panel[] sources, Panel[] targets, int kept) {
    int lanes = kernels.lanes();
    this.kept = kept;
    depth = sources[0].size();
    width = kernels.width(targets[0].size());
    count = 0;
    for (int i = 0; i < depth; i++) {
      for (int k = 0; k < targets[0].size(); k++) {
        for (int lane = 0; lane < targets.length; lane++) {
          int ik = Combinatorics.triangle(sources[lane].orbitals()[i], targets[lane].orbitals()[k]);
          rows[count] = integrals.coulomb(ik);
          places[count++] = (i * SIDE + k) * lanes + lane;
        }
      }
    }
    Arrays.fill(work, first, first + kept * rows.length, 0);
    Arrays.fill(pairs, 0, kept, -1);
  }

  /** The rows of a tile. */
  int depth() {
    return depth;
  }

  /** The columns of a tile, with those that pad it. */
  int width() {
    return width;
  }

  /**
   * Where a multiple of the tile of a pair jl begins, which has this column among the integrals.
   */
  int of(int pair, int column, double factor) {
    int slot = kept > 1 ? pair : 0;
    int tile = first + slot * rows.length;
    if (pairs[slot] != pair) {
      pairs[slot] = pair;
      fill(tile, column, factor);
    } else if (factors[slot] != factor) {
      kernels.scale(work, tile, depth, width, factor / factors[slot]);
    }
    factors[slot] = factor;
    return tile;
  }

  private void fill(int tile, int column, double factor) {
    for (int n = 0; n < count; n++) {
      work[tile + places[n]] = factor * rows[n][column];
    }
  }
}
