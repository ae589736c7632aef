package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.inference.Observations;
import org.gamessrdm.analysis.inference.OneElectronFit;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.recovery.Candidate.Plan;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/**
 * Two-electron integrals that are rebuilt, with one-electron integrals that are fitted to the
 * printed density and orbital energies. The fit pays for its solves from the budget of the search.
 */
record InferredIntegrals(ReadCi ci, DeclaredSpace declared, Context context) {
  /** One plan for each fit, the best founded first. */
  List<Plan> plans() {
    try {
      return fits();
    } catch (Obstacle obstacle) {
      throw declined(String.valueOf(obstacle.getMessage()));
    }
  }

  private List<Plan> fits() {
    if (declared.whyPartial() != null) {
      throw new Obstacle(declared.whyPartial());
    } else if (ci.space().electrons() < 2) {
      throw new Obstacle("the CI has fewer than two electrons");
    }
    RebuiltIntegrals rebuilt = RebuiltIntegrals.of(ci, context);
    List<FitInputs> fits = FitInputs.of(ci, rebuilt.orbitalSets(), rebuilt.overlap());
    if (fits.isEmpty()) {
      throw new Obstacle(
          "the log prints neither natural orbitals with their occupations nor canonical orbitals"
              + " with their energies");
    }
    // A fit counts only if the coefficients of all its states confirm it, so none may lack them.
    fits.removeIf(fit -> !fit.states().stream().allMatch(KnownState::hasRows));
    if (fits.isEmpty()) {
      throw new Obstacle("no printed CI coefficients could confirm a fit");
    }
    // Two fits over the same orbitals share their two-electron integrals.
    IdentityHashMap<Orthonormal, Candidate> isolated = new IdentityHashMap<>();
    int orbitals = ci.space().orbitals();
    List<Plan> plans = new ArrayList<>();
    for (FitInputs inputs : fits) {
      // The fit needs the response of each averaged state, and each error needs its own.
      int responses = inputs.weights().size() + ci.sought().size();
      CostEstimate cost = OneElectronFit.cost(declared.expected().problem(), responses);
      Supplier<@Nullable Candidate> maker =
          () -> {
            Memory.require(cost.bytes(), "fitting the one-electron integrals");
            context.budget().charge(cost.seconds());
            return fit(
                inputs,
                isolated.computeIfAbsent(inputs.frame(), set -> rebuilt.over(set, orbitals)));
          };
      RootSearch search = new RootSearch(declared.expected(), inputs.states(), context);
      double solves = OneElectronFit.USUAL_SOLVES * search.cost().secondsAgain();
      plans.add(new Plan(rebuilt.seconds(orbitals) + cost.seconds() + solves, false, maker));
    }
    return plans;
  }

  private Candidate fit(FitInputs inputs, Candidate start) {
    Map<Integer, Double> weights = inputs.weights();
    DeclaredSpace.Posed posed = declared.over(start);
    RootSearch search = new RootSearch(posed, inputs.states(), context);
    if (search.states().size() < weights.size()) {
      throw declined("the log does not print every state of the average");
    }

    Observations observations = inputs.observations(start.rebuilt(), posed.problem().symmetry());
    OneElectronFit fit = new OneElectronFit(observations, context.workers());
    List<Root> roots = List.of();
    for (int solve = 0; solve < OneElectronFit.MAX_SOLVES; solve++) {
      roots = roots(search, fit.hamiltonian(), roots);
      List<OneElectronFit.Weighted> states = new ArrayList<>();
      double missing = 0;
      for (KnownState state : search.states()) {
        Root root = root(state, roots, posed).orElseThrow();
        double weight = weights.getOrDefault(state.number(), 0.0);
        states.add(new OneElectronFit.Weighted(root, weight));
        missing += weight * (state.energy() - root.energy());
      }
      if (fit.step(roots, states)) {
        return candidate(fit, missing - fit.lastEnergyChange(), inputs, start);
      }
    }
    throw declined(
        "no one-electron integrals were found that give the printed "
            + (inputs.natural() == null ? CheckKind.ORBITAL_ENERGIES : CheckKind.DENSITY).words());
  }

  /** Adding {@code shift} to the constant gives the averaged states their printed energy. */
  private static Candidate candidate(
      OneElectronFit fit, double shift, FitInputs inputs, Candidate start) {
    double error = inputs.orbitalError();
    double tolerance = Tolerances.INFERRED_FOCK + error;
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
    Hamiltonian fitted = fit.hamiltonian();
    Integrals integrals =
        new Integrals(fitted.with(fitted.constant() + shift, fitted.oneElectron()), source, null);
    Inference inference = new Inference(fit, start.rebuilt(), inputs.states(), fock);
    return new Candidate(integrals, start.orbitals(), start.authority(), error, 0, inference);
  }

  /** The lowest roots, up to those of the states of the search. */
  private List<Root> roots(RootSearch search, Hamiltonian hamiltonian, List<Root> earlier) {
    DeclaredSpace.Posed posed = search.posed();
    int least =
        search.states().stream().mapToInt(state -> rank(state, posed) + 1).max().orElseThrow();
    for (int count = Math.max(least, earlier.size()); count <= RootSearch.MAX_ROOTS; count *= 2) {
      List<Root> roots = search.lowest(hamiltonian, count, earlier);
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
    return roots.stream()
        .filter(root -> state.isLike(root, posed.irrep(state)))
        .skip(rank(state, posed))
        .findFirst();
  }

  /** How many printed states of the same spin and symmetry lie below. */
  private int rank(KnownState state, DeclaredSpace.Posed posed) {
    return (int)
        ci.states().stream()
            .filter(other -> other.number() < state.number() && state.allowsSpin(other.spin()))
            .filter(other -> Objects.equals(posed.irrep(other), posed.irrep(state)))
            .count();
  }

  private static Obstacle declined(String why) {
    return new Obstacle(NoteCode.NOT_INFERRED, why);
  }
}
