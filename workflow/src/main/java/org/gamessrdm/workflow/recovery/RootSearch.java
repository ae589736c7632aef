package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.analysis.recovery.Wanted;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/** Solves the CI over one Hamiltonian until a root lies above the levels of the printed states. */
record RootSearch(List<KnownState> states, Budget budget, Context context) {
  static final int MAX_ROOTS = 128;

  /** States that were not asked for are solved too, if the whole solve is still this cheap. */
  private static final double CHEAP_SECONDS = 5;

  /** This search with further states, if they cost little. */
  RootSearch alsoFor(List<KnownState> others, DeclaredSpace.Posed posed) {
    RootSearch wider = with(others);
    return wider.seconds(posed) <= CHEAP_SECONDS && budget.allows(wider.seconds(posed))
        ? wider
        : this;
  }

  RootSearch with(List<KnownState> others) {

    List<KnownState> all = new ArrayList<>(states);
    others.stream()
        .filter(other -> states.stream().noneMatch(state -> state.number() == other.number()))
        .forEach(all::add);
    all.sort(Comparator.comparingInt(KnownState::number));
    return new RootSearch(all, budget, context);
  }

  /** The estimated seconds of the first solve. */
  double seconds(DeclaredSpace.Posed posed) {
    return seconds(posed, firstCount());
  }

  /** Roots within {@code tolerance} of a printed energy belong to its level. */
  Spectrum spectrum(
      DeclaredSpace.Posed posed, Hamiltonian hamiltonian, List<Wanted> wanted, double tolerance)
      throws Obstacle {
    List<CiVector> guesses = wanted.stream().map(Wanted::rows).filter(Objects::nonNull).toList();
    double highest = wanted.stream().mapToDouble(Wanted::energy).max().orElseThrow();
    for (int count = firstCount(); ; count = Math.min(MAX_ROOTS, 2 * count + 1)) {
      Request request =
          new Request(count, guesses, multiplicity(), 2 * tolerance, highest - tolerance);
      Spectrum spectrum = solve(posed, hamiltonian, request);
      List<Root> roots = spectrum.roots();
      // GAMESS's own Davidson may have missed a root, so its numbers are only a lower bound.
      if (roots.size() < count
          || count >= MAX_ROOTS
          || Math.max(spectrum.next() - 2 * tolerance, roots.get(roots.size() - 1).energy())
              >= highest - tolerance) {
        return spectrum;
      }
    }
  }

  /** So many of the lowest roots, and any within {@code degeneracy} of the last. */
  Spectrum lowest(
      DeclaredSpace.Posed posed,
      Hamiltonian hamiltonian,
      int count,
      List<CiVector> guesses,
      double degeneracy)
      throws Obstacle {
    return solve(
        posed, hamiltonian, new Request(count, guesses, multiplicity()).withDegeneracy(degeneracy));
  }

  private Spectrum solve(DeclaredSpace.Posed posed, Hamiltonian hamiltonian, Request request)
      throws Obstacle {
    budget.spend(seconds(posed, request.roots()));
    return posed.confined()
        ? CiSolver.spectrum(
            posed.problem(), hamiltonian, request, context.workers(), context.progress())
        : CiSolver.spectrumOfAllIrreps(
            posed.problem(), hamiltonian, request, context.workers(), context.progress());
  }

  private int firstCount() {
    return Math.min(MAX_ROOTS, states.stream().mapToInt(KnownState::number).max().orElseThrow());
  }

  private static double seconds(DeclaredSpace.Posed posed, int roots) {
    // Once the first irrep has given its roots, each further one takes about a third as long.
    return posed.problem().cost(roots).seconds()
        * (posed.confined() ? 1 : (2 + posed.irreps()) / 3.0);
  }

  /** If all the states have one spin, roots of any other need not be found. */
  private OptionalInt multiplicity() {
    Double spin = states.get(0).spin();
    return spin != null
            && 2 * spin == Math.rint(2 * spin)
            && states.stream().allMatch(state -> spin.equals(state.spin()))
        ? OptionalInt.of((int) (2 * spin) + 1)
        : OptionalInt.empty();
  }

  /** Refuses a solve that the heap cannot hold. */
  void requireMemory(DeclaredSpace.Posed posed) {
    Memory.require(posed.problem().cost(firstCount()).bytes(), "solving this CI");
  }
}
