package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import org.gamessrdm.analysis.ci.PanelTasks.Task;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.Memory;

/** Works out tasks of the αβ part of H·c, one after another, in an array of its own. */
final class PanelProduct {
  private static final int SIDE = SigmaKernels.SIDE;

  /** Longer panels are worked through in ranges of L, whose β strings stay in the cache. */
  private static final int CACHED_NUMBERS = 28_000;

  /** The fewest excitations in a range, for each pair of orbitals, that repay the range. */
  private static final int LEAST_EXCITATIONS = 100;

  /**
   * The array holds a source, then the sums for the target from {@code out}, then {@code kept}
   * tiles from {@code tiles}.
   *
   * @param numbers the strings L have the numbers below this
   * @param columnOfPair the column of each triangle(j,l) among the integrals
   */
  record Layout(
      SigmaKernels kernels, int numbers, int[] columnOfPair, int out, int tiles, int kept) {
    static Layout of(PanelTasks plan, SigmaKernels kernels, int[] columnOfPair) {
      double in = 0;
      double out = 0;
      int kept = 1;
      for (Task task : plan.tasks()) {
        Panel target = task.targets()[0];
        out = Math.max(out, (double) kernels.width(target.size()) * target.length());
        for (int n = 0; n < task.sources().length; n++) {
          Panel source = task.sources()[n][0];
          in = Math.max(in, (double) source.size() * source.length());
          if (ranges(task, n, kernels) > 1) {
            kept = Math.max(kept, task.lists(n).orbitalPairs().length);
          }
        }
      }
      // A kernel may read a whole tile's depth at the last β string.
      double source = FIRST + (in + SIDE) * kernels.lanes();
      double panels = source + out * kernels.lanes();
      Memory.doubles(
          panels + (double) kept * IntegralTiles.size(kernels), "a panel of the CI vector");
      return new Layout(kernels, plan.numbers(), columnOfPair, (int) source, (int) panels, kept);
    }
  }

  private final Layout layout;
  private final SigmaKernels kernels;
  private final double[] work;
  private final IntegralTiles tiles;

  PanelProduct(Layout layout, PairIntegrals integrals) {
    this.layout = layout;
    kernels = layout.kernels;
    work = new double[layout.tiles + layout.kept * IntegralTiles.size(kernels)];
    tiles = new IntegralTiles(integrals, kernels, work, layout.tiles, layout.kept);
  }

  private static int ranges(Task task, int n, SigmaKernels kernels) {
    Panel source = task.sources()[n][0];
    Panel target = task.targets()[0];
    ExcitationLists lists = task.lists(n);
    long held =
        kernels.lanes()
            * ((long) source.size() * source.length() + (long) target.size() * target.length());
    int each =
        lists.entries().length / ExcitationLists.ENTRY / Math.max(1, lists.orbitalPairs().length);
    return (int) Math.max(1, Math.min(held / CACHED_NUMBERS, each / LEAST_EXCITATIONS));
  }

  /** Forms the sums of a task. */
  void form(Task task, double[] c) {
    Arrays.fill(work, layout.out, layout.out + task.targets()[0].length() * outStep(task), 0);
    for (int n = 0; n < task.sources().length; n++) {
      if (task.lists(n).entries().length > 0) {
        Panel[] sources = task.sources()[n];
        Panel.gather(sources, kernels.lanes(), c, work, sources[0].size() * kernels.lanes());
        multiply(task, n);
      }
    }
  }

  /** Adds the sums that were last formed to the task's rows. */
  void addTo(Task task, double[] product) {
    Panel.scatter(task.targets(), kernels.lanes(), work, layout.out, outStep(task), product);
  }

  private int outStep(Task task) {
    return kernels.width(task.targets()[0].size()) * kernels.lanes();
  }

  private void multiply(Task task, int source) {
    Cuts cuts = task.cuts()[source];
    int ranges = ranges(task, source, kernels);
    int range = layout.numbers / ranges + 1;
    int kept = ranges > 1 ? cuts.lists().orbitalPairs().length : 1;
    tiles.prepare(task.sources()[source], task.targets(), kept);
    int first = 0;
    for (; first + range < task.half(); first += range) {
      int[] ends = cuts.at(first + range);
      add(cuts.lists(), cuts.at(first), ends, ends);
    }
    int[] wholeEnds = cuts.at(task.half());
    int[] ends = task.half() < layout.numbers ? cuts.at(task.half() + 1) : wholeEnds;
    add(cuts.lists(), cuts.at(first), wholeEnds, ends);
  }

  /** Adds a stretch of each list. The excitations from {@code wholeEnds} on count by half. */
  private void add(ExcitationLists lists, int[] starts, int[] wholeEnds, int[] ends) {
    for (int list = 0; list < ends.length; list++) {
      double sign = 1 - 2 * (list % ExcitationLists.LISTS);
      add(lists, list / ExcitationLists.LISTS, sign, starts[list], wholeEnds[list]);
      add(lists, list / ExcitationLists.LISTS, sign / 2, wholeEnds[list], ends[list]);
    }
  }

  private void add(ExcitationLists lists, int pair, double factor, int from, int to) {
    if (from < to) {
      int tile = tiles.of(pair, layout.columnOfPair[lists.orbitalPairs()[pair]], factor);
      kernels.addExcitations(
          work, tile, tiles.depth(), tiles.width(), lists.entries(), from, to, layout.out);
    }
  }
}
