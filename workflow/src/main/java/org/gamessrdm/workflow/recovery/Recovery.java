package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.companion.ScratchData;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** Tries one candidate Hamiltonian after another on the states of a block. */
public final class Recovery {
  /**
   * The dataset with as many states proven as could be.
   *
   * @param whyNot a clause on why the others were not; may be null if there are no others
   */
  public record Result(Dataset dataset, @Nullable String whyNot) {}

  private final LogFile file;
  private final List<PrintedState> printed;
  private final Dataset asRead;
  private final Densities densities;
  private final Context context;
  private @Nullable Trial best;

  /**
   * Prepares nothing yet.
   *
   * @param printed the chosen states
   * @param asRead those of them that have a determinant form
   */
  public Recovery(
      LogFile file,
      List<PrintedState> printed,
      Dataset asRead,
      Densities densities,
      Context context) {
    this.file = file;
    this.printed = printed;
    this.asRead = asRead;
    this.densities = densities;
    this.context = context;
  }

  /** Recovers what the budget allows. */
  public Result run(ScratchData scratch, Selection selection, Admission admission) {
    ActiveSpace small = asRead.space();
    int orbitals = small.orbitals() + file.block().setup().externalOrbitals();
    List<CiState> states = asRead.states().stream().map(state -> state.widened(orbitals)).toList();
    ActiveSpace space = new ActiveSpace(small.core(), orbitals, small.alpha(), small.beta());
    String whyNot = null;
    try {
      search(
          space,
          states,
          new Candidates(file, asRead, space, scratch, selection.integrals() != null, context),
          new Budget(selection.budget()),
          admission);
    } catch (Obstacle | TooLargeException obstacle) {
      whyNot = obstacle.getMessage();
    }
    List<CiState> before = states.stream().filter(Judge::isProvable).toList();
    Trial trial = best;
    return new Result(
        trial != null && trial.isBetterThan(before) ? merged(trial, space, states) : asRead,
        whyNot);
  }

  private void search(
      ActiveSpace space,
      List<CiState> states,
      Candidates candidates,
      Budget budget,
      Admission admission)
      throws Obstacle {
    DeclaredSpace declared = new DeclaredSpace(file.block(), space, states);
    String whyPartial = declared.whyPartial();
    Set<Integer> complete =
        states.stream()
            .filter(state -> state.wavefunction().isWhole())
            .map(CiState::number)
            .collect(Collectors.toSet());
    List<PrintedState> sought =
        printed.stream()
            .filter(state -> whyPartial == null || complete.contains(state.number()))
            .toList();
    RootSearch search = new RootSearch(sought, budget, context);
    List<Candidate.Plan> plans = candidates.plans();
    // Complete vectors may prove themselves, with no CI and no larger analysis than as read.
    double afterwards = 0;
    if (complete.size() < sought.size()) {
      DeclaredSpace.Posed expected = declared.expected();
      afterwards =
          search.seconds(expected)
              + sought.size()
                  * Representability.estimateSeconds(space.orbitals(), expected.irreps());
      budget.require(plans.get(0).seconds() + afterwards);
      search.requireMemory(expected);
      Representability.requireMemory(space.orbitals(), expected.problem().determinants());
      try {
        admission.require(space, expected.problem().determinants());
      } catch (TooLargeException refusal) {
        // The user asked for this analysis, so the truncated vector must not stand in for it.
        throw new InputException(file.input().name(), String.valueOf(refusal.getMessage()));
      }
    }
    int tried = 0;
    double miss = Double.POSITIVE_INFINITY;
    for (Candidate.Plan plan : plans) {
      budget.require(plan.seconds() + afterwards);
      budget.spend(plan.seconds());
      Candidate candidate = plan.maker().get().orElse(null);
      if (candidate == null) {
        continue;
      }
      tried++;
      Trial trial = new Trial(candidate, sought, states, file.notes(), densities);
      try {
        trial.solve(declared.over(candidate), search, space.core(), whyPartial == null);
      } finally {
        // Vectors that proved themselves stay proven when the CI for the others is refused.
        if (best == null || trial.isBetterThan(best.proven().values())) {
          best = trial;
        }
      }
      if (trial.isWhole() && (whyPartial == null || sought.size() == printed.size())) {
        return;
      } else if (trial.isWhole()) {
        throw new Obstacle(requireNonNull(whyPartial));
      }
      miss = Math.min(miss, trial.miss());
    }
    throw new Obstacle(candidates.failure(tried, miss));
  }

  /**
   * States that stay as read are in other orbitals, so the new integrals are not theirs. Nor are
   * GAMESS's own orbitals those of a vector that was solved over an FCIDUMP.
   */
  private Dataset merged(Trial trial, ActiveSpace space, List<CiState> states) {
    Map<Integer, CiState> all = new TreeMap<>();
    states.forEach(state -> all.put(state.number(), state));
    all.putAll(trial.proven());
    return new Dataset(
            asRead.source(),
            asRead.title(),
            asRead.method(),
            asRead.energyKind(),
            space,
            trial.labels(),
            asRead.molecule().withoutCiOrbitals(),
            null,
            List.copyOf(all.values()))
        .pairedWith(
            trial.candidate().integrals(),
            trial.candidate().orbitals(),
            state -> trial.proven().containsKey(state.number()));
  }
}
