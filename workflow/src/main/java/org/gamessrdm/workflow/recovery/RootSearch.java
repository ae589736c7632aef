package org.gamessrdm.workflow.recovery;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.recovery.Wanted;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/** Solves the CI over one Hamiltonian until the roots reach past the printed energies. */
final class RootSearch {
  private static final int MAX_ROOTS = 128;

  /** Roots past the last printed state show whether it is degenerate. */
  private static final int SPARE_ROOTS = 4;

  /** Spare roots are taken if the whole solve is still this cheap. */
  private static final double CHEAP_SECONDS = 5;

  private final List<PrintedState> printed;
  private final Budget budget;
  private final Context context;

  RootSearch(List<PrintedState> printed, Budget budget, Context context) {
    this.printed = printed;
    this.budget = budget;
    this.context = context;
  }

  /** The estimated seconds of the first solve, or a refusal if it does not fit in memory. */
  double seconds(DeclaredSpace.Posed posed) {
    return seconds(posed, firstCount(posed));
  }

  List<Root> roots(DeclaredSpace.Posed posed, Hamiltonian hamiltonian, List<Wanted> wanted)
      throws Obstacle {
    List<CiVector> guesses = wanted.stream().map(Wanted::rows).filter(Objects::nonNull).toList();
    for (int count = firstCount(posed); ; count = Math.min(MAX_ROOTS, 2 * count + 1)) {
      budget.spend(seconds(posed, count));
      Request request = new Request(count, guesses, multiplicity());
      List<Root> roots =
          posed.confined()
              ? CiSolver.solve(
                  posed.problem(), hamiltonian, request, context.workers(), context.progress())
              : CiSolver.lowest(
                  posed.problem(), hamiltonian, request, context.workers(), context.progress());
      // GAMESS's own Davidson may have missed a root, so its numbers are only a lower bound.
      if (roots.size() < count
          || count >= MAX_ROOTS
          || wanted.stream().noneMatch(state -> isBeyond(state, roots))) {
        return roots;
      }
    }
  }

  private static boolean isBeyond(Wanted state, List<Root> roots) {
    return state.energy() > roots.get(roots.size() - 1).energy() - Judge.TOLERANCE
        && state.level(roots, Judge.TOLERANCE).isEmpty();
  }

  private int firstCount(DeclaredSpace.Posed posed) {
    int last =
        Math.min(MAX_ROOTS, printed.stream().mapToInt(PrintedState::number).max().orElseThrow());
    return posed.problem().estimateSeconds(last + SPARE_ROOTS) <= CHEAP_SECONDS
        ? last + SPARE_ROOTS
        : last;
  }

  private static double seconds(DeclaredSpace.Posed posed, int roots) {
    return posed.problem().estimateSeconds(roots) * (posed.confined() ? 1 : posed.irreps());
  }

  /** If all the states have one spin, roots of any other need not be found. */
  private OptionalInt multiplicity() {
    Double spin = printed.get(0).spin();
    return spin != null
            && 2 * spin == Math.rint(2 * spin)
            && printed.stream().allMatch(state -> spin.equals(state.spin()))
        ? OptionalInt.of((int) (2 * spin) + 1)
        : OptionalInt.empty();
  }

  /** Refuses a solve that the heap cannot hold. */
  void requireMemory(DeclaredSpace.Posed posed) {
    Memory.require(posed.problem().bytes(firstCount(posed)), "solving this CI");
  }
}
