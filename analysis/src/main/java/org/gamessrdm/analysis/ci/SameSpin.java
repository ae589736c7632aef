package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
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

  /** Slabs are cut at multiples of this, which suits every kernel. */
  private static final int GRAIN = 24;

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
    int stride = GroupProduct.stride(slab.to - slab.from, kernels);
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
    IntFunction<double[]> matrix = integrals::sameSpin;
    for (int g = 0; g + 1 < groups.start.length; g++) {
      Members members = groups.members(g, stride, starts, signs);
      new GroupProduct(matrix, groups.pairs, groups.start[g], members)
          .add(0, members.size(), slab.to - slab.from, kernels, workspace);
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
}
