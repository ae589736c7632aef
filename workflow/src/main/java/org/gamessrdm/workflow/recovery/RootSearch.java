package org.gamessrdm.workflow.recovery;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gamessrdm.analysis.ci.CiSolver;
import org.gamessrdm.analysis.ci.Request;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.work.Context;

/** Solves the CI over one Hamiltonian until a root lies above the levels of the printed states. */
record RootSearch(DeclaredSpace.Posed posed, List<KnownState> states, Context context) {
  static final int MAX_ROOTS = 128;

  /** States that were not asked for are solved too, if the whole solve is still this cheap. */
  private static final double CHEAP_SECONDS = 5;

  /** This search with further states, if they cost little. */
  RootSearch alsoFor(List<KnownState> others) {
    RootSearch wider = with(others);
    double seconds = wider.cost().seconds();
    return seconds <= CHEAP_SECONDS && context.budget().allows(seconds) ? wider : this;
  }

  /** This search with further states, which replace any of the same number. */
  RootSearch with(List<KnownState> others) {
    Map<Integer, KnownState> all = new TreeMap<>();
    Stream.concat(states.stream(), others.stream()).forEach(one -> all.put(one.number(), one));
    return new RootSearch(posed, List.copyOf(all.values()), context);
  }

  /** What the first solve takes. */
  CostEstimate cost() {
    return cost(firstCount());
  }

  private CostEstimate cost(int roots) {
    CostEstimate one = posed.problem().cost(roots);
    int irreps = posed.confined() ? 1 : posed.problem().symmetry().group().labels().size();
    // Once the first irrep has given its roots, each further one takes about a third as long.
    return new CostEstimate(one.seconds() + one.secondsAgain() * (irreps - 1) / 3, one.bytes());
  }

  /** Roots within {@code tolerance} of a printed energy belong to its level. */
  Spectrum spectrum(Hamiltonian hamiltonian, double tolerance) {
    List<CiVector> guesses =
        states.stream().map(KnownState::rows).filter(Objects::nonNull).toList();
    double reach = states.stream().mapToDouble(KnownState::energy).max().orElseThrow() - tolerance;
    for (int count = firstCount(); ; count = Math.min(MAX_ROOTS, 2 * count + 1)) {
      context.budget().spend(cost(count).seconds());
      Spectrum spectrum =
          solve(hamiltonian, new Request(count, guesses, multiplicity(), 2 * tolerance, reach));
      List<Root> roots = spectrum.roots();
      // GAMESS's own Davidson may have missed a root, so its numbers are only a lower bound.
      if (roots.size() < count
          || count >= MAX_ROOTS
          || spectrum.next() - 2 * tolerance >= reach
          || roots.get(roots.size() - 1).energy() >= reach) {
        return spectrum;
      }
    }
  }

  /** So many of the lowest roots, and any in the level of the last, starting from earlier ones. */
  List<Root> lowest(Hamiltonian hamiltonian, int count, List<Root> earlier) {
    context.budget().spend(cost(count).secondsAgain());
    Request request =
        new Request(count, earlier.stream().map(Root::vector).toList(), multiplicity());
    return solve(hamiltonian, request.withDegeneracy(Tolerances.ENERGY)).roots();
  }

  private Spectrum solve(Hamiltonian hamiltonian, Request request) {

    return posed.confined()
        ? CiSolver.spectrum(
            posed.problem(), hamiltonian, request, context.workers(), context.progress())
        : CiSolver.spectrumOfAllIrreps(
            posed.problem(), hamiltonian, request, context.workers(), context.progress());
  }

  private int firstCount() {
    return Math.min(MAX_ROOTS, states.stream().mapToInt(KnownState::number).max().orElse(1));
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
}
