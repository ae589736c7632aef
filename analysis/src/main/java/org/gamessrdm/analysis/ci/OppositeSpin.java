package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.StringTable;

/**
 * The αβ part of H·c and of S²·c. For each (N−1)-electron α string K, up to eight rows ±c(K+i, ·)
 * of one pattern are laid side by side. Each β excitation j → l then multiplies eight numbers by
 * the tile (ik|jl), which stays in registers, and adds to the rows K+k. No product with an occupied
 * orbital is ever formed.
 */
final class OppositeSpin {
  private static final int SIDE = SigmaKernels.SIDE;

  /** Rows K+i of one pattern: where each starts, its orbital i and its phase. */
  private record Panel(int pattern, int length, int[] rowStart, int[] orbitals, int[] signs) {
    int size() {
      return orbitals.length;
    }
  }

  /**
   * All that one (N−1)-electron string adds to one of its panels, from each of them.
   *
   * @param limit the excitations whose third number is below this count fully, and those of the
   *     next string L by half
   */
  private record Task(Panel target, List<Panel> sources, ExcitationLists[] lists, int limit) {}

  /**
   * Strings with the same sum of orbitals modulo m differ in two orbitals or more, so they share no
   * row. The tasks of such a round can run in any order and give the same bits.
   */
  private final List<List<Task>> rounds = new ArrayList<>();

  /** The place of each triangle(j,l) in {@link #columns}. */
  private final int[] columnOfPair;

  private final int[] columns;

  /**
   * With {@code halved}, only the terms with L &lt; K are added, and half of those with L = K. For
   * a vector that has the symmetry of a {@link SpinFlip}, the others are their mirror image.
   */
  OppositeSpin(CiVector determinants, Patterns patterns, boolean halved) {
    StringTable alpha = determinants.alpha();
    Annihilations annihilations = new Annihilations(alpha, 1);
    for (int[] rows : patterns.alphas()) {
      for (int a : rows) {
        annihilations.add(a, a);
      }
    }
    annihilations.group();
    for (int round = 0; round < alpha.orbitals(); round++) {
      rounds.add(new ArrayList<>());
    }
    ExcitationLists.Finder finder =
        new ExcitationLists.Finder(
            determinants.beta(), IntStream.range(0, alpha.orbitals()).toArray());
    Map<Long, ExcitationLists> known = new LinkedHashMap<>();
    for (int g = 0; g < annihilations.groups(); g++) {
      int first = annihilations.start(g);
      int sum = -annihilations.label(first);
      for (int orbital : alpha.occupied(annihilations.tag(first))) {
        sum += orbital;
      }
      List<Panel> panels = panels(annihilations, g, patterns, determinants.rowStart());
      int limit =
          halved
              ? 2 * finder.numberWithout(annihilations.tag(first), annihilations.label(first))
              : Integer.MAX_VALUE - 2;
      for (Panel target : panels) {
        ExcitationLists[] lists = new ExcitationLists[panels.size()];
        for (int n = 0; n < lists.length; n++) {
          int from = panels.get(n).pattern;
          lists[n] =
              known.computeIfAbsent(
                  (long) from * patterns.size() + target.pattern,
                  key ->
                      finder.between(
                          patterns.betas().get(from), patterns.betas().get(target.pattern)));
        }
        rounds.get(sum % rounds.size()).add(new Task(target, panels, lists, limit));
      }
    }
    columns =
        known.values().stream()
            .sorted(Comparator.comparingInt(lists -> -lists.orbitalPairs().length))
            .flatMapToInt(lists -> Arrays.stream(lists.orbitalPairs()))
            .distinct()
            .toArray();
    columnOfPair = DensityMatrices.places(Combinatorics.triangle(alpha.orbitals(), 0), columns);
  }

  /**
   * The pairs triangle(j,l) that β electrons move between. Those of one symmetry are needed
   * together, so they come together.
   */
  int[] columns() {
    return columns;
  }

  private static List<Panel> panels(
      Annihilations annihilations, int group, Patterns patterns, int[] rowStart) {
    List<Panel> panels = new ArrayList<>();
    int end = annihilations.start(group + 1);
    for (int first = annihilations.start(group), size; first < end; first += size) {
      int pattern = patterns.ofRow()[annihilations.tag(first)];
      size = 1;
      while (size < SIDE
          && first + size < end
          && patterns.ofRow()[annihilations.tag(first + size)] == pattern) {
        size++;
      }
      Panel panel =
          new Panel(
              pattern,
              patterns.betas().get(pattern).length,
              new int[size],
              new int[size],
              new int[size]);
      for (int n = 0; n < size; n++) {
        panel.rowStart[n] = rowStart[annihilations.tag(first + n)];
        panel.orbitals[n] = annihilations.label(first + n);
        panel.signs[n] = annihilations.sign(first + n);
      }
      panels.add(panel);
    }
    return panels;
  }

  /** Adds Σ (ik|jl) E^α_ki E^β_lj c to {@code product}. */
  void addRepulsion(
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace.Team team,
      double[] c,
      double[] product) {
    for (List<Task> round : rounds) {
      team.forEach(
          round,
          (task, workspace) -> addRepulsion(task, integrals, kernels, workspace, c, product));
    }
  }

  private void addRepulsion(
      Task task,
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace workspace,
      double[] c,
      double[] product) {
    for (Panel source : task.sources) {
      workspace.reserve(SIDE * source.length, 2 * SIDE * SIDE);
    }
    int lanes = kernels.lanes(task.target.size());
    Arrays.fill(
        workspace.out, 0, (task.target.size() + lanes - 1) / lanes * lanes * task.target.length, 0);
    for (int n = 0; n < task.lists.length; n++) {
      Panel source = task.sources.get(n);
      if (task.lists[n].entries().length > 0) {
        gather(source, c, workspace.in);
        multiply(source, task, task.lists[n], integrals, kernels, workspace);
      }
    }
    scatter(task.target, lanes, workspace.out, product);
  }

  private static void gather(Panel panel, double[] c, double[] in) {
    for (int i = 0; i < panel.size(); i++) {
      copy(
          panel.signs[i],
          c,
          panel.rowStart[i],
          panel.length,
          in,
          i,
          SigmaKernels.step(panel.size()));
    }
  }

  private static void copy(
      double sign, double[] c, int row, int length, double[] in, int first, int step) {
    for (int b = row, at = first; b < row + length; b++, at += step) {
      in[at] = sign * c[b];
    }
  }

  private static void scatter(Panel panel, int lanes, double[] out, double[] product) {
    for (int k = 0; k < panel.size(); k++) {
      add(
          panel.signs[k],
          out,
          (k - k % lanes) * panel.length + k % lanes,
          lanes,
          product,
          panel.rowStart[k],
          panel.length);
    }
  }

  private static void add(
      double sign, double[] out, int first, int step, double[] product, int row, int length) {
    for (int b = row, at = first; b < row + length; b++, at += step) {
      product[b] += sign * out[at];
    }
  }

  private void multiply(
      Panel source,
      Task task,
      ExcitationLists lists,
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace workspace) {
    int depth = source.size();
    int width = task.target.size();
    int lanes = kernels.lanes(width);
    for (int n = 0; n < depth * width; n++) {
      workspace.rows[n] =
          integrals.coulomb(
              Combinatorics.triangle(source.orbitals[n / width], task.target.orbitals[n % width]));
      workspace.places[n] = SIDE * (n / width) + n % width;
    }
    double[] tile = workspace.weights;
    Arrays.fill(tile, 0, SIDE * SIDE, 0);
    int[] entries = lists.entries();
    for (int list = 0; list + 1 < lists.start().length; list++) {
      if (list % ExcitationLists.LISTS == 0) {
        int jl = lists.orbitalPairs()[list / ExcitationLists.LISTS];
        fill(tile, workspace.rows, workspace.places, depth * width, columnOfPair[jl]);
      }
      int from = lists.start()[list];
      int to = lists.start()[list + 1];
      while (from < to && entries[from + 2] < task.limit + 2) {
        boolean fully = entries[from + 2] < task.limit;
        double factor = (1 - 2 * (list % ExcitationLists.LISTS)) * (fully ? 1 : 0.5);
        int limit = task.limit + (fully ? 0 : 2);
        int first = from;
        for (int k = 0; k < width; k += lanes) {
          from =
              kernels.addExcitations(
                  tile,
                  depth,
                  width,
                  k,
                  factor,
                  entries,
                  first,
                  to,
                  limit,
                  workspace.in,
                  workspace.out,
                  k * task.target.length);
        }
      }
    }
  }

  private static void fill(double[] tile, double[][] rows, int[] places, int count, int column) {
    for (int n = 0; n < count; n++) {
      tile[places[n]] = rows[n][column];
    }
  }

  /** Subtracts Σ E^α_ki E^β_ik c from {@code product}. */
  void subtractExchange(Workspace.Team team, double[] c, double[] product) {
    for (List<Task> round : rounds) {
      team.forEach(
          round,
          (task, workspace) -> {
            for (int n = 0; n < task.lists.length; n++) {
              subtractExchange(task.sources.get(n), task, task.lists[n], c, product);
            }
          });
    }
  }

  private static void subtractExchange(
      Panel source, Task task, ExcitationLists lists, double[] c, double[] product) {
    Panel target = task.target;
    double[] factors = new double[2];
    for (int k = 0; k < target.size(); k++) {
      for (int i = 0; i < source.size(); i++) {
        int pair = lists.listsOf(source.orbitals[i], target.orbitals[k]);
        // A list holds both directions. The one that is not k → i gets the factor 0.
        int direction = target.orbitals[k] < source.orbitals[i] ? 1 : 0;
        factors[1 - direction] = 0;
        for (int list = pair; pair >= 0 && list < pair + ExcitationLists.LISTS; list++) {
          factors[direction] = (list == pair ? -1 : 1) * source.signs[i] * target.signs[k];
          addList(
              lists, list, task.limit, factors, c, source.rowStart[i], product, target.rowStart[k]);
        }
      }
    }
  }

  private static void addList(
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
