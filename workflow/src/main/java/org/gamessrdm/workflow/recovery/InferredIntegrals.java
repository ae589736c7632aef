package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.inference.OneElectronFit;
import org.gamessrdm.analysis.inference.OneElectronFit.Weighted;
import org.gamessrdm.analysis.recovery.Wanted;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.recovery.CandidateSource.Plan;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/**
 * Two-electron integrals that are rebuilt, with one-electron integrals that are fitted to the
 * printed density and orbital energies.
 */
final class InferredIntegrals implements CandidateSource {
  private final ReadCi ci;

  private final RebuiltIntegrals rebuilt;
  private final Budget budget;
  private final Context context;

  /** Two fits over the same orbitals share their two-electron integrals. */
  private final IdentityHashMap<Orthonormal, Candidate> isolated = new IdentityHashMap<>();

  /** The fits pay for their solves from the budget of the search. */
  InferredIntegrals(ReadCi ci, Budget budget, Context context) {

    this.ci = ci;
    this.rebuilt = new RebuiltIntegrals(ci, context);
    this.budget = budget;
    this.context = context;
  }

  @Override
  public List<Plan> plans() throws Obstacle {
    try {
      return fits();
    } catch (Obstacle obstacle) {
      throw declined(String.valueOf(obstacle.getMessage()));
    }
  }

  private List<Plan> fits() throws Obstacle {
    ActiveSpace space = ci.space();
    DeclaredSpace declared = new DeclaredSpace(ci);
    if (declared.whyPartial() != null) {
      throw new Obstacle(declared.whyPartial());
    } else if (space.electrons() < 2) {
      throw new Obstacle("the CI has fewer than two electrons");
    }
    MolecularSystem system = rebuilt.system();
    List<FitInputs> fits =
        FitInputs.of(
            ci, new CandidateOrbitals(ci, context).fitting(system), OneElectron.overlap(system));
    if (fits.isEmpty()) {
      throw new Obstacle(
          "the log prints neither natural orbitals with their occupations nor canonical orbitals"
              + " with their energies");
    }
    List<FitInputs> confirmable = fits.stream().filter(this::canBeConfirmed).toList();
    if (confirmable.isEmpty()) {
      throw new Obstacle("no printed CI coefficients could confirm a fit");
    }
    List<Plan> plans = new ArrayList<>();
    for (FitInputs inputs : confirmable) {
      int averaged = inputs.weights(ci).size();
      CostEstimate fit =
          OneElectronFit.cost(declared.expected().problem(), 2 * averaged + ci.sought().size());
      double seconds =
          ActiveHamiltonian.cost(system, space.core(), space.orbitals()).seconds() + fit.seconds();
      plans.add(
          new Plan(
              seconds,
              false,
              () -> {
                Memory.require(fit.bytes(), "fitting the one-electron integrals");
                Candidate start =
                    isolated.computeIfAbsent(
                        inputs.frame(), set -> rebuilt.rebuild(system, set, space.orbitals()));
                return Optional.of(fit(inputs, start, declared.over(start)));
              }));
    }
    return plans;
  }

  /** A fit counts only if the coefficients of all its states confirm it, so none may lack them. */
  private boolean canBeConfirmed(FitInputs inputs) {
    Set<Integer> fitted = inputs.weights(ci).keySet();
    return ci.states().stream()
        .filter(state -> fitted.contains(state.number()))
        .allMatch(state -> state.rows() != null && state.rows().size() > 0);
  }

  private Candidate fit(FitInputs inputs, Candidate start, DeclaredSpace.Posed posed)
      throws Obstacle {
    Map<Integer, Double> weights = inputs.weights(ci);
    List<KnownState> averaged =
        ci.states().stream().filter(state -> weights.containsKey(state.number())).toList();
    if (averaged.size() < weights.size()) {
      throw declined("the log does not print every state of the average");
    }
    RootSearch search = new RootSearch(averaged, budget, context);
    budget.require(OneElectronFit.USUAL_SOLVES * search.seconds(posed));
    Hamiltonian bare = start.integrals().hamiltonian();
    OneElectronFit fit =
        new OneElectronFit(
            inputs.observations(bare, ci), posed.problem().symmetry(), context.workers());
    List<Root> roots = List.of();
    for (int solve = 0; solve < OneElectronFit.MAX_SOLVES; solve++) {
      roots = roots(search, posed, fit.hamiltonian(), roots);
      List<Weighted> states = new ArrayList<>();
      double missing = 0;
      for (KnownState state : averaged) {
        Root root = root(state, roots, posed).orElseThrow();
        double weight = weights.getOrDefault(state.number(), 0.0);
        states.add(new Weighted(root, weight));
        missing += weight * (state.energy() - root.energy());
      }
      if (fit.step(roots, states)) {
        return candidate(fit, missing - fit.lastEnergyChange(), inputs, start, averaged);
      }
    }
    throw declined(
        "no one-electron integrals were found that give the printed "
            + (inputs.natural() == null ? CheckKind.ORBITAL_ENERGIES : CheckKind.DENSITY).words());
  }

  private Candidate candidate(
      OneElectronFit fit,
      double shift,
      FitInputs inputs,
      Candidate start,
      List<KnownState> averaged) {
    Hamiltonian fitted = fit.hamiltonian();
    double tolerance = Tolerances.INFERRED_FOCK + inputs.orbitalError();
    List<CheckOutcome> fock =
        fit.largestMiss(CheckKind.ORBITAL_ENERGIES).stream()
            .filter(miss -> inputs.natural() != null)
            .map(miss -> new CheckOutcome(CheckKind.ORBITAL_ENERGIES, miss, tolerance))
            .toList();
    String source =
        "one-electron part fitted to the printed "
            + (inputs.natural() == null
                ? "orbital energies"
                : inputs.canonical() == null ? "density" : "density and orbital energies")
            + ", two-electron part "
            + start.integrals().source();
    return new Candidate(
        new Integrals(fitted.with(fitted.constant() + shift, fitted.oneElectron()), source, null),
        start.orbitals(),
        Candidate.Authority.TENTATIVE,
        inputs.orbitalError(),
        0,
        new Inference(fit, start.integrals().hamiltonian(), averaged, fock));
  }

  /** The lowest roots, up to those of the states of the search. */
  private List<Root> roots(
      RootSearch search, DeclaredSpace.Posed posed, Hamiltonian hamiltonian, List<Root> earlier)
      throws Obstacle {
    List<CiVector> guesses = earlier.stream().map(Root::vector).toList();
    int least =
        search.states().stream().mapToInt(state -> rank(state, posed) + 1).max().orElseThrow();
    for (int count = Math.max(least, earlier.size()); count <= RootSearch.MAX_ROOTS; count *= 2) {
      List<Root> roots =
          search.lowest(posed, hamiltonian, count, guesses, Tolerances.ENERGY).roots();
      if (search.states().stream().allMatch(state -> root(state, roots, posed).isPresent())) {
        return roots;
      } else if (roots.size() < count) {
        break;
      }
    }
    throw declined("the CI has too few roots of the printed spin and symmetry");
  }

  /** The energies are of no help yet, so states and roots of one kind are paired in order. */
  private Optional<Root> root(KnownState state, List<Root> roots, DeclaredSpace.Posed posed) {
    Wanted wanted =
        new Wanted(state.number(), state.energy(), state.spin(), posed.irrep(state, ci), null, 0);
    return roots.stream().filter(wanted::isAlike).skip(rank(state, posed)).findFirst();
  }

  /** How many printed states of the same spin and symmetry lie below. */
  private int rank(KnownState state, DeclaredSpace.Posed posed) {
    Double spin = state.spin();
    return (int)
        ci.states().stream()
            .filter(other -> other.number() < state.number())
            .filter(other -> Objects.equals(posed.irrep(other, ci), posed.irrep(state, ci)))
            .map(KnownState::spin)
            .filter(
                other -> spin == null || other == null || Math.abs(other - spin) <= Tolerances.SPIN)
            .count();
  }

  private static Obstacle declined(String why) {
    return new Obstacle(NoteCode.NOT_INFERRED, why);
  }
}
