package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.StringTable;

/**
 * The αβ part of H·c and of S²·c. For each (N−1)-electron α string K, up to eight rows ±c(K+i, ·)
 * of one pattern are laid side by side. Each β excitation j → l then multiplies eight numbers by
 * the tile (ik|jl), which stays in registers, and adds to the rows K+k. No product with an occupied
 * orbital is ever formed.
 */
final class OppositeSpin {
  private static final int SIDE = SigmaKernels.SIDE;
  private static final int SIDE_BITS = Integer.numberOfTrailingZeros(SIDE);

  /**
   * Rows K+i of one pattern: where each starts, its orbital i and its phase.
   *
   * @param skipped how many places at the start of each row need no result
   */
  private record Panel(
      int pattern, int length, int skipped, int[] rowStart, int[] orbitals, int[] signs) {
    int size() {
      return orbitals.length;
    }
  }

  /** All that one (N−1)-electron string adds to one of its panels, from each of them. */
  private record Task(Panel target, List<Panel> sources, ExcitationLists[] lists) {}

  /**
   * Strings with the same sum of orbitals modulo m differ in two orbitals or more, so they share no
   * row. The tasks of such a round can run in any order and give the same bits.
   */
  private final List<List<Task>> rounds = new ArrayList<>();

  /**
   * With {@code upperHalf}, the results are right only where the β string is not below the α
   * string.
   */
  OppositeSpin(CiVector determinants, Patterns patterns, boolean upperHalf) {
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
    Map<Long, ExcitationLists> known = new HashMap<>();
    for (int g = 0; g < annihilations.groups(); g++) {
      int first = annihilations.start(g);
      int sum = -annihilations.label(first);
      for (int orbital : alpha.occupied(annihilations.tag(first))) {
        sum += orbital;
      }
      List<Panel> panels = panels(annihilations, g, patterns, determinants.rowStart(), upperHalf);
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
        rounds.get(sum % rounds.size()).add(new Task(target, panels, lists));
      }
    }
  }

  private static List<Panel> panels(
      Annihilations annihilations,
      int group,
      Patterns patterns,
      int[] rowStart,
      boolean upperHalf) {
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
      int[] betas = patterns.betas().get(pattern);
      int diagonal = upperHalf ? Arrays.binarySearch(betas, annihilations.tag(first)) : 0;
      Panel panel =
          new Panel(
              pattern,
              betas.length,
              Math.max(diagonal, ~diagonal),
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

  private static void addRepulsion(
      Task task,
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace workspace,
      double[] c,
      double[] product) {
    for (Panel source : task.sources) {
      workspace.reserve(SIDE * source.length, SIDE * SIDE);
    }
    Arrays.fill(workspace.out, 0, SIDE * task.target.length, 0);
    for (int n = 0; n < task.lists.length; n++) {
      if (task.lists[n].places().length > 0) {
        gather(task.sources.get(n), c, workspace.in);
        multiply(task.sources.get(n), task.target, task.lists[n], integrals, kernels, workspace);
      }
    }
    scatter(task.target, workspace.out, product);
  }

  private static void gather(Panel panel, double[] c, double[] in) {
    for (int i = 0; i < panel.size(); i++) {
      double sign = panel.signs[i];
      int row = panel.rowStart[i];
      for (int b = 0; b < panel.length; b++) {
        in[SIDE * b + i] = sign * c[row + b];
      }
    }
  }

  private static void scatter(Panel panel, double[] out, double[] product) {
    for (int k = 0; k < panel.size(); k++) {
      double sign = panel.signs[k];
      int row = panel.rowStart[k];
      for (int b = panel.skipped; b < panel.length; b++) {
        product[row + b] += sign * out[SIDE * b + k];
      }
    }
  }

  private static void multiply(
      Panel source,
      Panel target,
      ExcitationLists lists,
      PairIntegrals integrals,
      SigmaKernels kernels,
      Workspace workspace) {
    double[] tile = workspace.weights;
    Arrays.fill(tile, 0, SIDE * SIDE, 0);
    int[] start = lists.start();
    for (int n = 0; n < lists.orbitalPairs().length; n++) {
      fill(tile, source.orbitals, target.orbitals, lists.orbitalPairs()[n], integrals);
      // Two lists of one phase run as one, unless each has a part to skip.
      for (int k = 0, step = target.skipped == 0 ? 2 : 1; k < ExcitationLists.LISTS; k += step) {
        int from = lists.firstFrom(ExcitationLists.LISTS * n + k, target.skipped);
        int to = start[ExcitationLists.LISTS * n + k + step];
        if (from < to) {
          kernels.addExcitations(
              tile,
              source.size(),
              target.size(),
              k < 2 ? 1 : -1,
              lists.places(),
              from,
              to,
              workspace.in,
              workspace.out);
        }
      }
    }
  }

  private static void fill(double[] tile, int[] from, int[] to, int jl, PairIntegrals integrals) {
    for (int i = 0; i < from.length; i++) {
      for (int k = 0; k < to.length; k++) {
        tile[SIDE * i + k] = integrals.coulomb(Combinatorics.triangle(from[i], to[k]), jl);
      }
    }
  }

  /** Subtracts Σ E^α_ki E^β_ik c from {@code product}. */
  void subtractExchange(Workspace.Team team, double[] c, double[] product) {
    for (List<Task> round : rounds) {
      team.forEach(
          round,
          (task, workspace) -> {
            for (int n = 0; n < task.lists.length; n++) {
              subtractExchange(task.sources.get(n), task.target, task.lists[n], c, product);
            }
          });
    }
  }

  private static void subtractExchange(
      Panel source, Panel target, ExcitationLists lists, double[] c, double[] product) {
    for (int k = 0; k < target.size(); k++) {
      for (int i = 0; i < source.size(); i++) {
        int pair = lists.listsOf(source.orbitals[i], target.orbitals[k]);
        for (int sign = 1; pair >= 0 && sign >= -1; sign -= 2) {
          int list = pair + ExcitationLists.list(target.orbitals[k], source.orbitals[i], sign < 0);
          addList(
              lists.places(),
              lists.firstFrom(list, target.skipped),
              lists.start()[list + 1],
              -sign * source.signs[i] * target.signs[k],
              c,
              source.rowStart[i],
              product,
              target.rowStart[k]);
        }
      }
    }
  }

  private static void addList(
      int[] places,
      int first,
      int end,
      double factor,
      double[] c,
      int from,
      double[] product,
      int to) {
    for (int n = first; n < end; n += 2) {
      product[to + (places[n + 1] >> SIDE_BITS)] += factor * c[from + (places[n] >> SIDE_BITS)];
    }
  }
}
