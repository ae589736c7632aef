package org.gamessrdm.analysis.ci;

import static org.gamessrdm.analysis.linalg.Simd.FIRST;

import java.util.Arrays;
import org.gamessrdm.analysis.ci.PanelTasks.Task;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;

/**
 * The αβ part of H·c and of S²·c. For each (N−1)-electron α string K, up to eight rows ±c(K+i, ·)
 * of one pattern are laid side by side. Each β excitation j → l then multiplies eight numbers by
 * the tile (ik|jl), and adds to the rows K+k. No product with an occupied orbital is ever formed.
 */
final class OppositeSpin {
  private static final int SIDE = SigmaKernels.SIDE;

  /** Longer panels are worked through in ranges of L, whose β strings stay in the cache. */
  private static final int CACHED_NUMBERS = 16_000;

  /** The fewest excitations in a range, for each pair of orbitals, that repay the range. */
  private static final int LEAST_EXCITATIONS = 100;

  private final SigmaKernels kernels;
  private final Turns<Task> tasks;
  private final int numbers;
  private final int[] columns;

  /** The place of each triangle(j,l) in {@link #columns}. */
  private final int[] columnOfPair;

  /** With {@code halved}, only one of each two terms that a {@link SpinFlip} exchanges is added. */
  OppositeSpin(CiVector determinants, Patterns patterns, SigmaKernels kernels, boolean halved) {
    this.kernels = kernels;
    PanelTasks plan = new PanelTasks(determinants, patterns, kernels.lanes(), halved);
    tasks = new Turns<>(plan.tasks(), Task::rows, determinants.alpha().size());
    numbers = plan.numbers();
    columns = plan.orbitalPairs();
    columnOfPair =
        DensityMatrices.places(Combinatorics.triangle(determinants.orbitals(), 0), columns);
  }

  /** The pairs triangle(j,l) whose integrals it needs. */
  int[] columns() {
    return columns;
  }

  /** Adds Σ (ik|jl) E^α_ki E^β_lj c to {@code product}. */
  void addRepulsion(PairIntegrals integrals, Workspace.Team team, double[] c, double[] product) {
    int lanes = kernels.lanes();
    tasks.run(
        team,
        (task, workspace, awaitTurn) -> {
          Panel target = task.targets()[0];
          int outStep = kernels.width(target.size()) * lanes;
          Arrays.fill(
              workspace.out(room(target, outStep)), 0, FIRST + target.length() * outStep, 0);
          for (int n = 0; n < task.lists().length; n++) {
            if (task.lists()[n].entries().length > 0) {
              Panel[] sources = task.sources()[n];
              int inStep = sources[0].size() * lanes;
              Panel.gather(sources, lanes, c, workspace.in(room(sources[0], inStep)), inStep);
              multiply(sources, task, task.lists()[n], integrals, workspace);
            }
          }
          awaitTurn.run();
          Panel.scatter(task.targets(), lanes, workspace.out, outStep, product);
        });
  }

  /** A kernel may read a whole tile's depth at the last β string. */
  private int room(Panel panel, int step) {
    return Memory.doubles(
        FIRST + (double) step * panel.length() + SIDE * kernels.lanes(),
        "a panel of the CI vector");
  }

  private void multiply(
      Panel[] sources,
      Task task,
      ExcitationLists lists,
      PairIntegrals integrals,
      Workspace workspace) {
    Panel source = sources[0];
    Panel target = task.targets()[0];
    int pairs = lists.orbitalPairs().length;
    long held =
        kernels.lanes()
            * ((long) source.size() * source.length() + (long) target.size() * target.length());
    int excitations = lists.entries().length / ExcitationLists.ENTRY;
    int ranges = (int) Math.min(held / CACHED_NUMBERS, excitations / pairs / LEAST_EXCITATIONS);
    int range = 2 * (numbers / Math.max(1, ranges) + 1);
    IntegralTiles tiles = workspace.tiles;
    tiles.prepare(sources, task.targets(), integrals, kernels, ranges > 1 ? pairs : 1);
    int[] next = ranges > 1 ? lists.start().clone() : lists.start();
    for (int below = 0; below < Math.min(2 * numbers, task.limit() + 2); below += range) {
      int limit = Math.min(below + range, task.limit() + 2);
      for (int list = 0; list < ExcitationLists.LISTS * pairs; list++) {
        int from = addList(lists, list, next[list], limit, task.limit(), source.size(), workspace);
        if (ranges > 1) {
          next[list] = from;
        }
      }
    }
  }

  /** Adds the excitations below {@code limit}, those from {@code half} on by half. */
  private int addList(
      ExcitationLists lists,
      int list,
      int first,
      int limit,
      int half,
      int depth,
      Workspace workspace) {
    int[] entries = lists.entries();
    int pair = list / ExcitationLists.LISTS;
    int to = lists.start()[list + 1];
    int from = first;
    while (from < to && entries[from + 2] < limit) {
      boolean fully = entries[from + 2] < half;
      double factor = (1 - 2 * (list % ExcitationLists.LISTS)) * (fully ? 1 : 0.5);
      from =
          kernels.addExcitations(
              workspace.tiles.of(pair, columnOfPair[lists.orbitalPairs()[pair]], factor),
              depth,
              workspace.tiles.width(),
              entries,
              from,
              to,
              fully ? Math.min(half, limit) : limit,
              workspace.in,
              workspace.out);
    }
    return from;
  }

  /** Subtracts Σ E^α_ki E^β_ik c from {@code product}. */
  void subtractExchange(Workspace.Team team, double[] c, double[] product) {
    tasks.run(
        team,
        (task, workspace, awaitTurn) -> {
          awaitTurn.run();
          for (int lane = 0; lane < task.targets().length; lane++) {
            for (int n = 0; n < task.lists().length; n++) {
              Panel source = task.sources()[n][lane];
              Panel target = task.targets()[lane];
              subtractExchange(source, target, task.lists()[n], task.limit(), c, product);
            }
          }
        });
  }

  private static void subtractExchange(
      Panel source, Panel target, ExcitationLists lists, int limit, double[] c, double[] product) {
    double[] factors = new double[2];
    for (int k = 0; k < target.size(); k++) {
      for (int i = 0; i < source.size(); i++) {
        int pair = lists.listsOf(source.orbitals()[i], target.orbitals()[k]);
        // A list holds both directions. The one that is not k → i gets the factor 0.
        int direction = target.orbitals()[k] < source.orbitals()[i] ? 1 : 0;
        factors[1 - direction] = 0;
        for (int list = pair; pair >= 0 && list < pair + ExcitationLists.LISTS; list++) {
          factors[direction] = (list == pair ? -1 : 1) * source.signs()[i] * target.signs()[k];
          addExchanges(
              lists, list, limit, factors, c, source.rowStart()[i], product, target.rowStart()[k]);
        }
      }
    }
  }

  private static void addExchanges(
      ExcitationLists lists,
      int list,
      int limit,
      double[] factors,
      double[] c,
      int from,
      double[] product,
      int to) {
    int[] entries = lists.entries();
    int end = lists.start()[list + 1];
    for (int n = lists.start()[list];
        n < end && entries[n + 2] < limit + 2;
        n += ExcitationLists.ENTRY) {
      double term = factors[entries[n + 2] & 1] * c[from + entries[n]];
      product[to + entries[n + 1]] += entries[n + 2] < limit ? term : term / 2;
    }
  }
}
