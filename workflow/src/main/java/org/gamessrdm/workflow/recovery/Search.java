package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.workflow.recovery.Candidate.Plan;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** Tries one candidate Hamiltonian after another on the states of a block. */
final class Search {
  /**
   * The dataset with as many states verified as could be, and with their perturbed energies.
   *
   * @param whyNot by state number, what to say if the state is not verified; it lacks a state if
   *     nothing was to be solved
   */
  record Result(Dataset dataset, Map<Integer, Note> whyNot) {}

  private final ReadCi ci;
  private final Wants wants;
  private final Densities densities;
  private final Context context;

  private final Failure failure = new Failure();

  /** Null once the CI cannot be solved; vectors as read can still be checked. */
  private @Nullable DeclaredSpace declared;

  private @Nullable Trial best;

  Search(ReadCi ci, Wants wants, Densities densities, Context context) {
    this.ci = ci;
    this.wants = wants;
    this.densities = densities;
    this.context = context;
  }

  /**
   * Tries the stored integrals, and then those that must be computed, each in order.
   *
   * @param computed each gives its plans for the declared space, or throws the reason why it has
   *     none
   * @param recover false to compute no integrals and solve no CI
   */
  Result run(
      List<Plan> stored, List<Function<DeclaredSpace, List<Plan>>> computed, boolean recover) {
    if (recover && ci.dataset().energyKind() == EnergyKind.VARIATIONAL) {
      declared = attempt(() -> new DeclaredSpace(ci));
    }
    boolean solving = declared != null;
    boolean done = stored.stream().anyMatch(this::tryOut);
    for (Function<DeclaredSpace, List<Plan>> source : computed) {
      try {
        done = done || (declared != null && source.apply(declared).stream().anyMatch(this::tryOut));
      } catch (Obstacle obstacle) {
        failure.lacking(obstacle);
      }
    }
    String whyPartial = whyPartial();
    if (done && whyPartial != null) {
      failure.stopped(new Obstacle(whyPartial));
    }
    Map<Integer, Note> whyNot = new TreeMap<>();
    for (int state : ci.sought()) {
      Obstacle why = failure.reason(state, solving);
      if (why != null) {
        whyNot.put(state, new Note(why.code(), "Not recovered: " + why.getMessage() + "."));
      }
    }
    Dataset found = best == null ? unpaired() : best.dataset();
    Set<Integer> verified = LabelledState.numbers(best == null ? List.of() : best.verified());
    List<CiState> states = new ArrayList<>();
    for (CiState state : found.states()) {
      CiState explained = verified.contains(state.number()) ? state : failure.explain(state);
      Note reason = Judge.hasVectorAndIntegrals(state) ? null : whyNot.get(state.number());
      states.add(
          explained
              .noting(Stream.ofNullable(reason).toList())
              .perturbedTo(found.list().perturbed(state.number())));
    }
    return new Result(found.withStates(states), whyNot);
  }

  /** Whether the search is over. */
  private boolean tryOut(Plan plan) {
    Candidate candidate =
        plan.seconds() == 0
            ? stored(plan)
            : declared == null ? null : attempt(() -> computed(plan));
    if (candidate == null) {
      return false;
    }
    Trial trial = new Trial(ci, candidate, densities);
    boolean mismatch = trial.isMismatch();
    if (mismatch && candidate.authority() == Candidate.Authority.AUTHORITATIVE) {
      best = trial;
      return true;
    }
    if (trial.spansTheSpace() && !isSettled(trial)) {
      if (declared != null) {
        attempt(() -> solve(trial));
      }
      if (mismatch) {
        best = trial.isMismatch() ? new Trial(ci, candidate, densities) : trial.withSignsMatched();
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

  /** Reads a file only if it could serve without a CI, or the CI can be solved. */
  private @Nullable Candidate stored(Plan plan) {
    Dataset read = ci.dataset();
    boolean checkable = read.states().stream().anyMatch(state -> Judge.checkable(read, state));
    return declared != null || plan.authoritative() || checkable ? plan.maker().get() : null;
  }

  private @Nullable Candidate computed(Plan plan) {
    admit(plan.seconds());
    return plan.maker().get();
  }

  /** Whether solving the CI could add nothing. */
  private boolean isSettled(Trial trial) {
    int sought = sought().size();
    return trial.precise() == sought || (whyPartial() != null && trial.verified().size() == sought);
  }

  private @Nullable String whyPartial() {
    return declared == null ? null : declared.whyPartial();
  }

  private Trial solve(Trial trial) {
    admit(0);
    densities.release();
    DeclaredSpace.Posed posed = requireNonNull(declared).over(trial.candidate());
    trial.solve(new RootSearch(posed, sought(), context), whyPartial() == null);
    failure.tried(trial);
    return trial;
  }

  /** The states to verify; in a part of the space, those that were read whole. */
  private List<KnownState> sought() {
    return ci.states(whyPartial() == null ? ci.sought() : ci.wholeVectors().keySet());
  }

  /** Refuses so much work, unless it, the CI and the orders that the user asked for all fit. */
  private void admit(double seconds) {
    // Whole vectors may verify themselves, with no CI.
    if (ci.wholeVectors().size() < sought().size()) {
      DeclaredSpace.Posed expected = requireNonNull(declared).expected();
      CostEstimate solving = new RootSearch(expected, sought(), context).cost();
      context.budget().require(seconds + solving.seconds());
      Memory.require(solving.bytes(), "solving this CI");
      try {
        wants.requireRoom(ci.space(), expected.problem().determinants());
      } catch (TooLargeException refusal) {
        // The user asked for this analysis, so the truncated vector must not stand in for it.
        throw new InputException(ci.name(), String.valueOf(refusal.getMessage()));
      }
    }
    context.budget().require(seconds);
  }

  /** The result of a step; null if it fails. Any failure but that of a fit ends all solving. */
  private <T> @Nullable T attempt(Supplier<@Nullable T> step) {
    try {
      return step.get();
    } catch (Obstacle | TooLargeException refusal) {
      Obstacle obstacle =
          refusal instanceof Obstacle own
              ? own
              : new Obstacle(NoteCode.OVER_MEMORY, String.valueOf(refusal.getMessage()));
      if (obstacle.code() == NoteCode.NOT_INFERRED) {
        failure.lacking(obstacle);
      } else {
        failure.stopped(obstacle);
        declared = null;
      }
      return null;
    }
  }

  /** With no integrals, a whole vector can still be held against the printed spin and density. */
  private Dataset unpaired() {
    Dataset read = ci.dataset();
    List<Examination.Entry> whole =
        read.states().stream()
            .filter(state -> Judge.checkable(read, state))
            .map(state -> Examination.Entry.asRead(state, ci))
            .toList();
    Map<Integer, CiState> examined =
        new Examination(ci, read.space(), null, null, densities).of(whole);
    return read.withStates(
        read.states().stream().map(state -> examined.getOrDefault(state.number(), state)).toList());
  }
}
