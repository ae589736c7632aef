package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.recovery.StateChecks;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.Candidate.Plan;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** The second step of a job: it gives the states of a CI their whole vectors and their verdicts. */
public record Recovery(
    ReadCi ci, Selection selection, Wants wants, Context context, Densities densities) {
  /**
   * Recovers the CIs of a run, all within one budget. A chosen state that has no vector in the end
   * is left out with a warning.
   *
   * @throws InputException if that leaves no state at all
   */
  public static List<RecoveredCi> of(
      List<ReadCi> run, Selection selection, Wants wants, Context context) {
    // A state's vector has the last word on its spin.
    StateFilter spin = new StateFilter(null, selection.states().multiplicity(), null);
    RecoveredCi[] recovered = new RecoveredCi[run.size()];
    List<CiState> offered = new ArrayList<>();
    List<InputException> failures = new ArrayList<>();
    // A CI that only gives the zero of energy gets what the chosen ones leave of the budget.
    List<Integer> order = new ArrayList<>(IntStream.range(0, run.size()).boxed().toList());
    order.sort(Comparator.comparing(i -> run.get(i).chosen().isEmpty()));
    List<Recovery> steps =
        run.stream()
            .map(ci -> new Recovery(ci, selection, wants, context, new Densities(context)))
            .toList();
    for (int i : order) {
      Search.Result found = steps.get(i).states();
      recovered[i] = steps.get(i).judged(found.dataset());
      offered.addAll(recovered[i].dataset().states());
      steps.get(i).leftOut(found).ifPresent(failures::add);
      if (run.size() > 1) {
        steps.get(i).densities.release();
      }
    }
    // Every state has its status before the search for orbitals takes any of the budget.
    for (int i : order) {
      recovered[i] = new RecoveredCi(recovered[i], spin, steps.get(i).overOrbitals(recovered[i]));
      if (run.size() > 1) {
        steps.get(i).densities.release();
      }
    }
    if (offered.isEmpty()) {
      throw failures.get(failures.size() - 1);
    }
    failures.forEach(failure -> context.warnings().accept(String.valueOf(failure.getMessage())));
    spin.select(offered, run.get(0).name());
    return List.of(recovered);
  }

  private RecoveredCi judged(Dataset found) {
    boolean mayFindOrbitals =
        !selection.asRead()
            && selection.integrals() == null
            && selection.budget() > 0
            && found.molecule().ciOrbitals().isEmpty()
            && found.molecule().system().isPresent();
    return new RecoveredCi(found, ci.chosen(), densities, mayFindOrbitals);
  }

  private Search.Result states() {
    if (ci.source() instanceof ReadCi.Saved saved) {
      return new Search.Result(withGivenIntegrals(saved.replacement()), Map.of());
    } else if (ci.sought().isEmpty()) {
      return new Search.Result(ci.dataset(), Map.of());
    }
    for (CiState state : ci.chosenOnly().dataset().states()) {
      // A truncated vector may yet give way to a recovered one, whose size is the one to name.
      if (state.wavefunction().isWhole()) {
        wants.requireRoom(ci.dataset().space(), state.vector());
      }
    }
    Search.Result result = search(ci);
    if (whole(result) < ci.chosen().size() && ci.sought().size() > ci.chosen().size()) {
      // The related states may not fit the limits, and must not cost a chosen one its status.
      Search.Result alone = search(ci.chosenOnly());
      return whole(alone) >= whole(result) ? alone : result;
    }
    return result;
  }

  /** How many chosen states have both their whole vector and their integrals. */
  private long whole(Search.Result result) {
    return result.dataset().states().stream()
        .filter(state -> ci.chosen().contains(state.number()) && Judge.hasVectorAndIntegrals(state))
        .count();
  }

  private Search.Result search(ReadCi ci) {
    ReadCi.JobFiles files = (ReadCi.JobFiles) ci.source();

    List<Function<DeclaredSpace, List<Plan>>> sources = new ArrayList<>();
    if (!selection.infer() && (!files.named() || ci.setup().externalOrbitals() > 0)) {
      sources.add(declared -> RebuiltIntegrals.plans(ci, declared, context));
    }
    List<HamiltonianTerm> terms = ci.dataset().molecule().terms();
    // GAMESS may have computed its relativistic terms in some way that ours fail to match.
    boolean uncertain =
        !HamiltonianTerm.unmodelled(terms).isEmpty() || Relativity.among(terms).isPresent();
    if (selection.infer() || (!files.named() && uncertain)) {
      sources.add(declared -> new InferredIntegrals(ci, declared, context).plans());
    }
    return new Search(ci, wants, densities, context)
        .run(selection.infer() ? List.of() : files.integrals(), sources, !selection.asRead());
  }

  /** Says why not all chosen states are among those that have a vector. */
  private Optional<InputException> leftOut(Search.Result found) {
    List<Integer> missing = new ArrayList<>(new TreeSet<>(ci.chosen()));
    missing.removeAll(LabelledState.numbers(found.dataset().states()));
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    Note reason = found.whyNot().get(missing.get(0));
    String problem =
        missing.size() == ci.chosen().size()
            ? requireNonNullElse(
                ci.obstacle(), "no coefficient is printed; rerun with a smaller PRTTOL")
            : missing.size() == 1
                ? "state " + missing.get(0) + " has no determinants and is left out"
                : "states " + Numbers.of(missing) + " have no determinants and are left out";
    long line = requireNonNull(ci.dataset().source().line());
    return Optional.of(
        new InputException(
            ci.name(), line, problem + (reason == null ? "" : ". " + reason.text())));
  }

  /** A dataset is taken as it is, unless the user names other integrals for it. */
  private Dataset withGivenIntegrals(@Nullable Integrals given) {
    Dataset dataset = ci.dataset();

    if (given != null) {
      Hamiltonian named = given.hamiltonian();
      List<CiState> states = dataset.states().stream().map(state -> paired(state, named)).toList();
      return dataset.withIntegrals(given).withStates(states);
    }
    OptionalInt internal =
        dataset.states().stream()
            .filter(CiState::hasIntegrals)
            .mapToInt(state -> state.vector().internalOrbitals())
            .max();
    return dataset.integrals() == null && internal.isPresent()
        ? RebuiltIntegrals.into(dataset, internal.getAsInt(), context)
        : dataset;
  }

  /**
   * A vector with no printed energy must be an eigenvector of the integrals, with its old energy.
   */
  private CiState paired(CiState state, Hamiltonian given) {
    Dataset dataset = ci.dataset();
    List<CheckOutcome> outcomes = new ArrayList<>();
    Integrals own = dataset.integralsOf(state);
    Double printed = state.energyPrinted();
    if (printed == null && state.wavefunction().isWhole()) {
      if (own != null) {
        double change =
            densities.energy(state.vector(), given)
                - densities.energy(state.vector(), own.hamiltonian());
        outcomes.add(new CheckOutcome(CheckKind.ENERGY, Math.abs(change), Tolerances.ENERGY));
      }
      if (dataset.space().electrons() > 1) {
        outcomes.add(StateChecks.eigenvector(state.wavefunction(), given, context.workers()));
      }
    }
    List<CheckOutcome> others =
        state.evidence().checks().stream()
            .filter(old -> outcomes.stream().noneMatch(made -> made.check() == old.check()))
            .toList();
    CiState linked =
        state.with(
            new Evidence(Evidence.Link.OWN, state.evidence().energyTolerance(), others)
                .with(outcomes));
    return printed == null
        ? linked
        : Judge.weighed(dataset, linked, () -> densities.energy(state.vector(), given) - printed);
  }

  /**
   * Searches for the orbitals of states that a file of integrals has verified, since such a file
   * does not show them. A set is accepted if integrals rebuilt from it verify all these states too.
   *
   * @return null if no set is
   */
  private @Nullable RecoveredCi overOrbitals(RecoveredCi plain) {
    if (!plain.mayFindOrbitals() || wants.orbitalSeconds() == 0) {
      return null;
    }
    List<CiState> verified = plain.verified().stream().map(one -> one.with(Evidence.NONE)).toList();
    ReadCi listed = ReadCi.of(ci.name(), plain.dataset().withStates(verified), Set.of(), null);
    Context brief = context.with(context.budget().atMost(wants.orbitalSeconds()));
    // Orbitals can be rotated only in the complete space, which may be far larger than the list.
    for (ReadCi each : List.of(listed, listed.with(new CiSpace.Complete()))) {
      Dataset found =
          new Search(each, Wants.STATES, densities, brief)
              .run(List.of(), List.of(space -> RebuiltIntegrals.plans(each, space, brief)), true)
              .dataset();
      if (found.molecule().ciOrbitals().isPresent()
          && found.states().stream().allMatch(Recovery::isSameState)) {
        List<CiState> states =
            plain.withLowerStates().stream().map(old -> replaced(old.state(), found)).toList();
        return new RecoveredCi(found.withStates(states), ci.chosen(), densities, false);
      }
    }
    return null;
  }

  private static boolean isSameState(CiState found) {
    return found.hasIntegrals()
        && found.notes().stream().noneMatch(note -> note.kind() == NoteCode.DEGENERATE);
  }

  private static CiState replaced(CiState old, Dataset found) {
    for (CiState state : found.states()) {
      if (state.number() == old.number()) {
        Evidence both = state.evidence().with(old.evidence().checks());
        return state.with(both).noting(old.notes()).perturbedTo(old.perturbed());
      }
    }
    return old.with(old.evidence().with(Evidence.Link.NONE));
  }
}
