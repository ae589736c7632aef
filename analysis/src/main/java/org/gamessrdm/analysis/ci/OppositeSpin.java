package org.gamessrdm.analysis.ci;

import org.gamessrdm.analysis.ci.PanelTasks.Target;
import org.gamessrdm.analysis.ci.PanelTasks.Task;
import org.gamessrdm.analysis.strings.ExcitationLists;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;

/**
 * The αβ part of H·c and of S²·c. For each (N−1)-electron α string K, up to eight rows ±c(K+i, ·)
 * of one pattern are laid side by side. Each β excitation j → l then multiplies eight numbers by
 * the tile (ik|jl), and adds to the rows K+k. No product with an occupied orbital is ever formed.
 */
final class OppositeSpin {
  private final OrderedTasks<Task> tasks;
  private final PanelProduct.Layout layout;
  private final int[] columns;

  /**
   * With {@code halved}, only one of each two terms that a {@link AlphaBetaSymmetry} exchanges is
   * added.
   */
  OppositeSpin(CiVector determinants, Patterns patterns, SigmaKernels kernels, boolean halved) {
    PanelTasks plan = new PanelTasks(determinants, patterns, kernels.lanes(), halved);
    tasks = new OrderedTasks<>(plan.tasks(), Task::rows, determinants.alpha().size());
    columns = plan.orbitalPairs();
    int[] columnOfPair =
        DensityMatrices.places(Combinatorics.triangle(determinants.orbitals(), 0), columns);
    layout = PanelProduct.Layout.of(plan, kernels, columnOfPair);
  }

  /** The pairs triangle(j,l) whose integrals it needs. */
  int[] columns() {
    return columns;
  }

  /** Adds Σ (ik|jl) E^α_ki E^β_lj c to {@code product}. */
  void addRepulsion(PairIntegrals integrals, Workspace.Team team, double[] c, double[] product) {
    tasks.run(
        team,
        (task, workspace, awaitTurn) -> {
          if (workspace.panels == null) {
            workspace.panels = new PanelProduct(layout, integrals);
          }
          workspace.panels.form(task, c);
          awaitTurn.run();
          workspace.panels.addTo(task, product);
        });
  }

  /** Subtracts Σ E^α_ki E^β_ik c from {@code product}. */
  void subtractExchange(Workspace.Team team, double[] c, double[] product) {
    tasks.run(
        team,
        (task, workspace, awaitTurn) -> {
          awaitTurn.run();
          for (Target target : task.targets()) {
            for (int lane = 0; lane < target.panels().length; lane++) {
              for (int n = 0; n < task.sources().length; n++) {
                Panel source = task.sources()[n][lane];
                subtractExchange(
                    source, target.panels()[lane], target.lists(n), 2 * task.half(), c, product);
              }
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
