package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import org.gamessrdm.analysis.ci.PanelTasks.Target;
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
   * The array holds a source, then the sums for the targets from {@code out}, then {@code kept}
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
        for (Panel[] sources : task.sources()) {
          in = Math.max(in, (double) sources[0].size() * sources[0].length());
        }
        double sums = 0;
        for (Target target : task.targets()) {
          sums += (double) step(target, kernels) * target.first().length();
          for (int n = 0; n < task.sources().length; n++) {
            if (ranges(task.sources()[n][0], target.first(), target.lists(n), kernels) > 1) {
              kept = Math.max(kept, target.lists(n).orbitalPairs().length);
            }
          }
        }
        out = Math.max(out, sums);
      }
      // A kernel may read a whole tile's depth at the last β string.
      double source = FIRST + (in + SIDE) * kernels.lanes();
      double panels = source + out;
      Memory.doubles(
          panels + (double) kept * IntegralTiles.size(kernels), "a panel of the CI vector");
      return new Layout(kernels, plan.numbers(), columnOfPair, (int) source, (int) panels, kept);
    }
  }

  private final Layout layout;
  private final SigmaKernels kernels;
  private final double[] work;
  private final IntegralTiles tiles;

  /** Where the sums of the present target begin. */
  private int out;

  PanelProduct(Layout layout, PairIntegrals integrals) {
    this.layout = layout;
    kernels = layout.kernels;
    work = new double[layout.tiles + layout.kept * IntegralTiles.size(kernels)];
    tiles = new IntegralTiles(integrals, kernels, work, layout.tiles, layout.kept);
  }

  /** The sums that a target has for each β string. */
  private static int step(Target target, SigmaKernels kernels) {
    return kernels.width(target.first().size()) * kernels.lanes();
  }

  private static int ranges(
      Panel source, Panel target, ExcitationLists lists, SigmaKernels kernels) {
    long held =
        kernels.lanes()
            * ((long) source.size() * source.length() + (long) target.size() * target.length());
    int each =
        lists.entries().length / ExcitationLists.ENTRY / Math.max(1, lists.orbitalPairs().length);
    return (int) Math.max(1, Math.min(held / CACHED_NUMBERS, each / LEAST_EXCITATIONS));
  }

  /** Forms the sums of a task. */
  void form(Task task, double[] c) {
    int end = layout.out;
    for (Target target : task.targets()) {
      end += step(target, kernels) * target.first().length();
    }
    Arrays.fill(work, layout.out, end, 0);
    for (int n = 0; n < task.sources().length; n++) {
      Panel[] sources = task.sources()[n];
      boolean gathered = false;
      out = layout.out;
      for (Target target : task.targets()) {
        if (target.lists(n).entries().length > 0) {
          if (!gathered) {
            Panel.gather(sources, kernels.lanes(), c, work, sources[0].size() * kernels.lanes());
            gathered = true;
          }
          multiply(sources, target.panels(), target.cuts()[n], task.half());
        }
        out += step(target, kernels) * target.first().length();
      }
    }
  }

  /** Adds the sums that were last formed to the task's rows. */
  void addTo(Task task, double[] product) {
    int first = layout.out;
    for (Target target : task.targets()) {
      Panel.scatter(target.panels(), kernels.lanes(), work, first, step(target, kernels), product);
      first += step(target, kernels) * target.first().length();
    }
  }

  private void multiply(Panel[] sources, Panel[] targets, Cuts cuts, int half) {
    int ranges = ranges(sources[0], targets[0], cuts.lists(), kernels);
    int range = layout.numbers / ranges + 1;
    tiles.prepare(sources, targets, ranges > 1 ? cuts.lists().orbitalPairs().length : 1);
    int first = 0;
    for (; first + range < half; first += range) {
      int[] ends = cuts.at(first + range);
      add(cuts.lists(), cuts.at(first), ends, ends);
    }
    int[] wholeEnds = cuts.at(half);
    int[] ends = half < layout.numbers ? cuts.at(half + 1) : wholeEnds;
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
          work, tile, tiles.depth(), tiles.width(), lists.entries(), from, to, out);
    }
  }
}
