package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.ci.SigmaKernels.Members;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Memory;

/**
 * The αα or ββ part of H·c. For each (N−2)-electron string K, the matrix ±⟨ij||kl⟩ multiplies the
 * rows c(K+k+l, ·). A task is a slab of the other spin's strings, all of which go with the same
 * strings of this spin.
 */
final class SameSpin {
  private static final int ROWS = SigmaKernels.ROWS;
  private static final int MAX_WIDTH = 168;

  /** So many numbers of an (N−2)-electron string's rows stay in the first-level cache. */
  private static final int CACHED = 3100;

  /** Slabs are cut at multiples of this, which suits every kernel. */
  private static final int GRAIN = 24;

  /** How many rows of an (N−2)-electron string's matrix are held at once. */
  private static final int BAND = 12 * ROWS;

  /**
   * Strings grouped by (N−2)-electron string: each member's place among the strings, its orbital
   * pair and its phase.
   */
  private record Groups(int[] start, int[] places, int[] pairs, byte[] signs, int largest) {
    static Groups of(Annihilations annihilations, int[] strings) {
      annihilations.clear();
      for (int n = 0; n < strings.length; n++) {
        annihilations.add(strings[n], n);
      }
      annihilations.group();
      int[] start = new int[annihilations.groups() + 1];
      int largest = 0;
      for (int g = 0; g < annihilations.groups(); g++) {
        start[g + 1] = annihilations.start(g + 1);
        largest = Math.max(largest, annihilations.size(g));
      }
      int size = start[start.length - 1];
      Groups groups = new Groups(start, new int[size], new int[size], new byte[size], largest);
      for (int u = 0; u < size; u++) {
        groups.places[u] = annihilations.tag(u);
        groups.pairs[u] = annihilations.label(u);
        groups.signs[u] = (byte) annihilations.sign(u);
      }
      return groups;
    }

    /** Those of one group, in these arrays, for rows that lie so far apart. */
    Members members(int group, int stride, int[] rowStarts, double[] phases) {
      int first = start[group];
      int size = start[group + 1] - first;
      for (int n = 0; n < size + ROWS; n++) {
        rowStarts[n] = FIRST + places[first + Math.min(n, size - 1)] * stride;
        phases[n] = n < size ? signs[first + n] : 0;
      }
      return new Members(rowStarts, phases, size);
    }
  }

  /**
   * String s with the other spin's string n is determinant {@code base[s] + offsets[s][n]}, for n
   * in a range.
   */
  private record Slab(Groups groups, int[] base, int[][] offsets, int from, int to) {}

  private final List<Slab> slabs = new ArrayList<>();

  private SameSpin() {}

  static SameSpin ofBeta(CiVector determinants, Patterns patterns) {
    SameSpin part = new SameSpin();
    Annihilations annihilations = new Annihilations(determinants.beta(), 2);
    for (int p = 0; p < patterns.size(); p++) {
      int[] strings = patterns.betas().get(p);
      int[][] offsets = new int[strings.length][];
      Arrays.fill(
          offsets,
          Arrays.stream(patterns.alphas().get(p)).map(a -> determinants.rowStart()[a]).toArray());
      part.add(
          Groups.of(annihilations, strings), IntStream.range(0, strings.length).toArray(), offsets);
    }
    return part;
  }

  static SameSpin ofAlpha(CiVector determinants, Patterns patterns) {
    SameSpin part = new SameSpin();
    Annihilations annihilations = new Annihilations(determinants.alpha(), 2);
    Patterns columns = patterns.ofColumns(determinants.beta().size());
    for (int q = 0; q < columns.size(); q++) {
      int[] holders = columns.betas().get(q);
      int[] strings =
          Arrays.stream(holders).flatMap(p -> Arrays.stream(patterns.alphas().get(p))).toArray();
      int[][] offsets = new int[strings.length][];
      int at = 0;
      for (int p : holders) {
        int[] places =
            Arrays.stream(columns.alphas().get(q))
                .map(b -> Arrays.binarySearch(patterns.betas().get(p), b))
                .toArray();
        int rows = patterns.alphas().get(p).length;
        Arrays.fill(offsets, at, at + rows, places);
        at += rows;
      }
      part.add(
          Groups.of(annihilations, strings),
          Arrays.stream(strings).map(a -> determinants.rowStart()[a]).toArray(),
          offsets);
    }
    return part;
  }

  private void add(Groups groups, int[] base, int[][] offsets) {
    int width = offsets[0].length;
    int grains = (width + GRAIN - 1) / GRAIN;
    int count = (width + MAX_WIDTH - 1) / MAX_WIDTH;
    for (int n = 0; n < count && groups.largest > 0; n++) {
      int from = GRAIN * (int) ((long) grains * n / count);
      int to = GRAIN * (int) ((long) grains * (n + 1) / count);
      slabs.add(new Slab(groups, base, offsets, from, Math.min(width, to)));
    }
  }

  /** Adds the repulsion among the electrons of this spin to {@code product}. */
  void addRepulsion(
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace.Team team,
      double[] c,
      double[] product) {
    team.forEach(
        slabs.size(),
        (workspace, n) -> {
          Slab slab = slabs.get(n);
          boolean narrow = 8 * (slab.to - slab.from) <= kernels.columns();
          addSlab(slab, integrals, narrow ? SigmaKernels.SCALAR : kernels, workspace, c, product);
        });
  }

  private static void addSlab(
      Slab slab,
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace workspace,
      double[] c,
      double[] product) {
    int columns = kernels.columns();
    int padded = (slab.to - slab.from + columns - 1) / columns * columns;
    // An odd number of cache lines, so that the rows do not compete for the same cache sets.
    int stride = padded % 16 == 0 ? padded + 8 : padded;
    int length =
        Memory.doubles(FIRST + (double) stride * slab.base.length, "a slab of the CI vector");
    double[] in = workspace.in(length);
    double[] out = workspace.out(length);
    Arrays.fill(out, 0, length, 0);
    for (int s = 0; s < slab.base.length; s++) {
      gather(slab, s, c, in, FIRST + s * stride - slab.from);
    }
    Groups groups = slab.groups;
    int[] starts = new int[groups.largest + ROWS];
    double[] signs = new double[starts.length];
    int band = FIRST + Math.max(CACHED, groups.largest * columns);
    if (workspace.band.length < band || workspace.weights[0].length < groups.largest * ROWS) {
      workspace.weights = new double[BAND / ROWS][groups.largest * ROWS];
      workspace.band = new double[band];
    }
    for (int g = 0; g + 1 < groups.start.length; g++) {
      multiply(slab, g, groups.members(g, stride, starts, signs), integrals, kernels, workspace);
    }
    for (int s = 0; s < slab.base.length; s++) {
      scatter(slab, s, out, FIRST + s * stride - slab.from, product);
    }
  }

  private static void gather(Slab slab, int string, double[] c, double[] in, int at) {
    int base = slab.base[string];
    int[] offsets = slab.offsets[string];
    for (int n = slab.from; n < slab.to; n++) {
      in[at + n] = c[base + offsets[n]];
    }
  }

  private static void scatter(Slab slab, int string, double[] out, int at, double[] product) {
    int base = slab.base[string];
    int[] offsets = slab.offsets[string];
    for (int n = slab.from; n < slab.to; n++) {
      product[base + offsets[n]] += out[at + n];
    }
  }

  private static void multiply(
      Slab slab,
      int group,
      Members members,
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace workspace) {
    int first = slab.groups.start[group];
    int size = members.size();
    int columns = kernels.columns();
    int most = Math.max(1, CACHED / size / columns);
    for (int band = 0; band < size; band += BAND) {
      int end = Math.min(size, band + BAND);
      for (int row = band; row < end; row += ROWS) {
        fill(
            workspace.weights[(row - band) / ROWS], slab.groups.pairs, first, size, row, integrals);
      }
      for (int column = 0; column < slab.to - slab.from; column += most * columns) {
        int strips = Math.min(most, (slab.to - slab.from - column + columns - 1) / columns);
        // Side by side, the rows stay in the first-level cache and need no checks of their bounds.
        kernels.pack(workspace.in, members, column, strips, workspace.band);
        kernels.addRows(
            workspace.weights, members, band, end, column, strips, workspace.band, workspace.out);
      }
    }
  }

  /** Three rows of an (N−2)-electron string's matrix, interleaved and without their phases. */
  private static void fill(
      double[] weights, int[] pairs, int first, int size, int row, PairIntegrals integrals) {
    double[] one = integrals.sameSpin(pairs[first + row]);
    double[] two = integrals.sameSpin(pairs[first + Math.min(row + 1, size - 1)]);
    double[] three = integrals.sameSpin(pairs[first + Math.min(row + 2, size - 1)]);
    for (int s = 0; s < size; s++) {
      int pair = pairs[first + s];
      weights[ROWS * s] = one[pair];
      weights[ROWS * s + 1] = two[pair];
      weights[ROWS * s + 2] = three[pair];
    }
  }
}
