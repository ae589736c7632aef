package org.gamessrdm.workflow.recovery;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.workflow.recovery.CandidateSource.Plan;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** Tries one candidate Hamiltonian after another on the states of a block. */
final class Search {
  /**
   * The dataset with as many states verified as could be.
   *
   * @param whyNot by state number, what to say if the state is not verified; it lacks a state if
   *     nothing was to be solved
   */
  record Result(Dataset dataset, Map<Integer, Note> whyNot) {}

  private final ReadCi ci;
  private final Budget budget;
  private final Wants wants;
  private final Densities densities;
  private final Context context;
  private final Failure failure = new Failure();

  /** Null once the CI cannot be solved; vectors as read can still be checked. */
  private @Nullable DeclaredSpace declared;

  private @Nullable Trial best;

  Search(ReadCi ci, Budget budget, Wants wants, Densities densities, Context context) {
    this.ci = ci;
    this.budget = budget;
    this.wants = wants;
    this.densities = densities;
    this.context = context;
  }

  /**
   * Tries the stored integrals, and then those that must be computed, each in order.
   *
   * @param recover false to compute no integrals and solve no CI
   */
  Result run(List<Plan> stored, List<CandidateSource> computed, boolean recover) {
    if (recover && ci.dataset().energyKind() == EnergyKind.VARIATIONAL) {
      attempt(() -> declared = new DeclaredSpace(ci));
    }
    boolean solving = declared != null;
    boolean done = tryOut(stored);
    for (CandidateSource source : computed) {
      try {
        done = done || (declared != null && tryOut(source.plans()));
      } catch (Obstacle obstacle) {
        failure.lacking(obstacle);
      }
    }
    String whyPartial = declared == null ? null : declared.whyPartial();
    if (done && whyPartial != null) {
      failure.stopped(new Obstacle(whyPartial));
    }
    Map<Integer, Note> whyNot = new TreeMap<>();
    for (KnownState state : ci.sought()) {
      Obstacle why = failure.reason(state.number(), solving);
      if (why != null) {
        whyNot.put(
            state.number(), new Note(why.code(), "Not recovered: " + why.getMessage() + "."));
      }
    }
    Dataset dataset = best == null ? unpaired() : best.dataset();
    return new Result(failure.explain(dataset, best == null ? List.of() : best.verified()), whyNot);
  }

  private boolean tryOut(List<Plan> plans) {
    return plans.stream().anyMatch(this::tryOut);
  }

  /** Whether the search is over. */
  private boolean tryOut(Plan plan) {
    boolean checkable =
        ci.dataset().states().stream().anyMatch(state -> Judge.checkable(ci.dataset(), state));
    if (plan.seconds() > 0) {
      attempt(() -> admit(plan.seconds()));
    }
    if (declared == null && (plan.seconds() > 0 || !(plan.authoritative() || checkable))) {
      return false;
    }
    Candidate candidate = make(plan);
    if (candidate == null) {
      return false;
    }
    Trial trial = new Trial(ci, candidate, densities, context);
    boolean mismatch = trial.isMismatch();
    if (mismatch && candidate.authority() == Candidate.Authority.AUTHORITATIVE) {
      best = trial;
      return true;
    }
    if (trial.spansTheSpace() && !isSettled(trial)) {

      attempt(() -> solve(trial));
      if (mismatch) {
        best =
            trial.isMismatch()
                ? new Trial(ci, candidate, densities, context)
                : trial.withSignsMatched();
        return true;
      }
    }
    boolean serves = candidate.isAuthoritative() || !trial.verified().isEmpty();
    if (best == null ? serves : trial.isBetterThan(best)) {
      best = trial;
    }
    // A second fit has less to go on than the first, so it would infer no more.
    return mismatch
        || trial.verified().size() == sought().size()
        || (candidate.inference() != null && serves);
  }

  private @Nullable Candidate make(Plan plan) {
    try {
      return plan.maker().get().orElse(null);
    } catch (Obstacle obstacle) {
      if (obstacle.code() == NoteCode.NOT_INFERRED) {
        failure.lacking(obstacle);
      } else {
        stop(obstacle);
      }
      return null;
    } catch (TooLargeException refusal) {
      if (plan.seconds() == 0) {
        throw refusal;
      }
      stop(refusal);
      return null;
    }
  }

  /** Whether solving the CI could add nothing. */
  private boolean isSettled(Trial trial) {
    int sought = sought().size();
    return trial.precise() == sought
        || (declared != null && declared.whyPartial() != null && trial.verified().size() == sought);
  }

  private void solve(Trial trial) throws Obstacle {
    DeclaredSpace space = declared;
    if (space != null) {
      admit(0);
      densities.release();
      trial.solve(
          space.over(trial.candidate()),
          new RootSearch(sought(), budget, context),
          space.whyPartial() == null);
      failure.tried(trial);
    }
  }

  /** The states to verify; in a part of the space, those that were read whole. */
  private List<KnownState> sought() {
    Set<Integer> whole = whole();
    return declared == null || declared.whyPartial() == null
        ? ci.sought()
        : ci.sought().stream().filter(state -> whole.contains(state.number())).toList();
  }

  private Set<Integer> whole() {
    return ci.dataset().states().stream()
        .filter(state -> state.wavefunction().isWhole())
        .map(CiState::number)
        .collect(Collectors.toSet());
  }

  /**
   * Charges the budget, unless the CI, or the orders that the user asked for, would then not fit.
   */
  private void admit(double seconds) throws Obstacle {
    // Whole vectors may verify themselves, with no CI.
    if (declared != null && whole().size() < sought().size()) {
      ActiveSpace space = ci.space();
      DeclaredSpace.Posed expected = declared.expected();
      RootSearch search = new RootSearch(sought(), budget, context);
      budget.require(seconds + search.seconds(expected));
      search.requireMemory(expected);
      try {
        wants.requireRoom(space, expected.problem().determinants());
      } catch (TooLargeException refusal) {
        // The user asked for this analysis, so the truncated vector must not stand in for it.
        throw new InputException(ci.name(), String.valueOf(refusal.getMessage()));
      }
    }
    budget.spend(declared == null ? 0 : seconds);
  }

  private interface Step {
    void run() throws Obstacle;
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (Obstacle obstacle) {
      stop(obstacle);
    } catch (TooLargeException refusal) {
      stop(refusal);
    }
  }

  private void stop(TooLargeException refusal) {
    stop(new Obstacle(NoteCode.OVER_MEMORY, String.valueOf(refusal.getMessage())));
  }

  private void stop(Obstacle obstacle) {
    failure.stopped(obstacle);
    declared = null;
  }

  /** With no integrals, a whole vector can still be held against the printed spin and density. */
  private Dataset unpaired() {
    Dataset read = ci.dataset();
    Map<Integer, CiState> examined =
        new Examination(ci, read.space(), null, null, densities)
            .of(
                read.states().stream()
                    .filter(state -> Judge.checkable(read, state))
                    .map(state -> Examination.Entry.asRead(state, ci))
                    .toList());
    return read.withStates(
        read.states().stream().map(state -> examined.getOrDefault(state.number(), state)).toList());
  }
}
