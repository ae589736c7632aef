package org.gamessrdm.workflow.analyse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.analysis.atoms.PairSums;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.entanglement.Entanglement;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.orders.Orders;
import org.gamessrdm.analysis.states.LeadingConfigurations;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.DipoleTransition;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobResult.CostlyProperty;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateProperty;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** Analyses the chosen states of a job, one at a time, and keeps no 2-RDM. */
public final class JobAnalysis {
  /**
   * The seconds that the mutual information may take unasked: a tenth of the least that a job
   * takes, and of what reading and contracting take for each determinant.
   */
  private static final double FREE_SECONDS = 0.01;

  private static final double FREE_SECONDS_PER_DETERMINANT = 6e-8;

  /** The pairs of states, times their determinants, that take about a fifth of a second. */
  private static final double FREE_TRANSITION_WORK = 3e6;

  /** What is found for all states of a CI at once. The maps go by the states' numbers. */
  private record Names(
      ConfigurationOrbitals orbitals,
      Map<Integer, Irrep> irreps,
      Map<Integer, Excitation> excitations) {}

  private final AnalysisSettings settings;
  private final Context context;
  private final PairAnalysis pairs;
  private final EnergyLevels levels;
  private final JobCache cache;
  private final Dipoles dipoles;
  private final AtomAnalysis atoms;
  private final Absorptions absorptions;
  private final List<Eigenstate> chosen;
  private final Set<CostlyProperty> leftOut = EnumSet.noneOf(CostlyProperty.class);

  private JobAnalysis(List<RecoveredCi> run, AnalysisSettings settings, Context context) {
    this.settings = settings;
    this.context = context;
    chosen = run.stream().flatMap(ci -> Eigenstate.chosen(ci).stream()).toList();
    pairs = new PairAnalysis(chosen.size(), settings, context);
    cache = new JobCache(run, context.workers());
    levels = cache.levels;
    dipoles = new Dipoles(cache);
    atoms = new AtomAnalysis(settings, cache, leftOut);
    absorptions = new Absorptions(run, levels, dipoles);
  }

  /**
   * Steps 2 to 6 of the paper's Section 5, and what a chemist's tables say of each state.
   *
   * @param run all CIs of the job, also those of which no state was chosen
   */
  public static JobResult of(
      String name, List<RecoveredCi> run, AnalysisSettings settings, Context context) {
    List<RecoveredCi> chosen = run.stream().filter(ci -> !ci.states().isEmpty()).toList();
    for (RecoveredCi ci : chosen) {
      AtomAnalysis.requireAtoms(name, ci.dataset(), settings);
      for (CiState state : ci.dataset().states()) {
        settings.orders().require(state.vector(), settings.core(ci.dataset().space()));
      }
    }
    JobAnalysis analysis = new JobAnalysis(run, settings, context);
    List<CiResult> cis = chosen.stream().map(analysis::analyse).toList();
    return new JobResult(
        name,
        cis,
        settings.centre(),
        settings.includeCore(),
        analysis.absorptions.spectrum(analysis.chosen),
        analysis.leftOut);
  }

  private CiResult analyse(RecoveredCi ci) {
    ConfigurationOrbitals orbitals = new ConfigurationOrbitals(ci);
    Shapes shapes = cache.shapes(ci);
    Names names =
        new Names(
            orbitals,
            shapes == null ? Map.of() : shapes.irrepsOfStates(),
            new Excitations(cache).of(ci, settings.pictures()));

    List<StateResult> states = new ArrayList<>();
    for (RecoveredState state : ci.states()) {
      states.add(analyse(ci, state, names));
      if (!settings.wants().orbitals()
          && state.verdict().status() == Status.VERIFIED
          && ci.mayFindOrbitals()) {
        leftOut.add(CostlyProperty.DIPOLES);
      }
    }
    boolean whole = states.stream().allMatch(state -> state.verdict().status().describesState());
    List<Configuration> shown =
        states.stream()
            .filter(state -> settings.pictures() && state.verdict().status().describesState())
            .flatMap(state -> state.properties().configurations().stream())
            .toList();
    return new CiResult(
        ci.dataset(),
        states,
        orbitals.described(shapes, shown),
        orbitals.areNatural(),
        transitions(ci),
        whole
            ? NaturalOrbitals.idle(
                ci.dataset().space().orbitals(),
                ci.states().stream()
                    .map(state -> ci.densities().oneRdm(state.state().vector()))
                    .toList())
            : null);
  }

  /** Those from the lowest level are at hand. The others grow as the square of the states. */
  private List<DipoleTransition> transitions(RecoveredCi ci) {
    double work =
        0.5
            * chosen.size()
            * ci.states().stream().mapToDouble(state -> state.state().vector().size()).sum();
    boolean affordable =
        settings.allProperties()
            || work <= FREE_TRANSITION_WORK
            || chosen.size() <= 4
            || chosen.get(0).isSingles();
    if (!affordable) {
      leftOut.add(CostlyProperty.TRANSITIONS);
    }
    Stream<Eigenstate> starts =
        Stream.concat(levels.ground().stream(), affordable ? chosen.stream() : Stream.empty());
    return dipoles.transitions(starts.distinct().toList(), ci);
  }

  private StateResult analyse(RecoveredCi ci, RecoveredState recovered, Names names) {
    Dataset dataset = ci.dataset();
    CiState state = recovered.state();
    PairAnalysis.Result analysed = pairs.next(ci, recovered);
    Figures figures = analysed.figures();
    Eigenstate eigenstate = new Eigenstate(ci, state.number());
    AtomsAndBonds shares = atoms.of(eigenstate, analysed.done());
    // Entropies and the cumulant count α and β electrons apart, so they need the member M_S = S.
    CiVector highest = analysed.done() ? TotalSpin.highestProjection(state) : null;
    OrbitalEntropies entropies = null;
    Double cumulant = null;
    if (highest != null && Memory.fits(ci.densities().bytes(highest))) {
      entropies = entropies(ci, highest);
      cumulant = eigenstate.hasVector() ? PairSums.cumulantNorm(ci.densities().of(highest)) : null;
    }
    ci.densities().release();
    List<OrderFigures> orders =
        Orders.analyse(
            state.vector(),
            settings.core(dataset.space()),
            settings.orders(),
            settings.centre(),
            figures.energies(),
            context.workers(),
            context.progress());
    Verdict verdict = recovered.verdict();
    boolean wrongIntegrals = verdict.status() == Status.MISMATCH;
    return new StateResult(
        state,
        wrongIntegrals ? figures.withoutBorderEnergy() : figures,
        new Verdict(
            verdict.status(),
            Stream.concat(verdict.notes().stream(), figures.notes().stream()).toList()),
        recovered.checks(),
        wrongIntegrals ? orders.stream().map(OrderFigures::withoutBorderEnergy).toList() : orders,
        analysed.conditions(),
        properties(eigenstate, figures, names, shares, cumulant),
        entropies,
        shares);
  }

  private StateProperties properties(
      Eigenstate eigenstate,
      Figures figures,
      Names names,
      @Nullable AtomsAndBonds shares,
      @Nullable Double cumulantNorm) {
    CiState state = eigenstate.state();
    Excitation excitation = names.excitations().get(state.number());
    double[] occupations = figures.occupations();
    Map<StateProperty, @Nullable Double> numbers = new EnumMap<>(StateProperty.class);
    numbers.put(StateProperty.ENERGY, eigenstate.energy());
    numbers.put(StateProperty.EXCITATION_EV, levels.excitationEv(eigenstate));
    numbers.put(StateProperty.WAVELENGTH_NM, Units.nanometres(levels.excitationEv(eigenstate)));
    numbers.put(StateProperty.OSCILLATOR_STRENGTH, dipoles.oscillatorStrength(eigenstate));
    numbers.put(StateProperty.DIPOLE_DEBYE, dipoles.debye(eigenstate));
    numbers.put(StateProperty.UNPAIRED_ELECTRONS, NaturalOrbitals.unpairedElectrons(occupations));
    numbers.put(StateProperty.AVERAGING_WEIGHT, eigenstate.averagingWeight());
    numbers.put(
        StateProperty.LEVEL_OSCILLATOR_STRENGTH, dipoles.levelOscillatorStrength(eigenstate));
    numbers.put(
        StateProperty.EXCITATION_PERTURBED_EV, absorptions.perturbedExcitationEv(eigenstate));
    numbers.put(
        StateProperty.PERTURBED_OSCILLATOR_STRENGTH, absorptions.perturbedStrength(eigenstate));
    numbers.put(StateProperty.CUMULANT_NORM, cumulantNorm);
    if (state.perturbed() != null) {
      numbers.put(StateProperty.PERTURBED_WEIGHT, state.perturbed().weight());
    }
    if (excitation != null) {
      numbers.put(StateProperty.SINGLE_EXCITATION, excitation.singleExcitation());
    }
    if (eigenstate.hasVector() && Objects.equals(state.multiplicity(), 1)) {
      numbers.put(
          StateProperty.DIRADICAL_CHARACTER, NaturalOrbitals.diradicalCharacter(occupations));
    }
    if (shares != null) {
      List<int[]> fragments = shares.fragments();
      numbers.put(StateProperty.CHARGE_TRANSFER, shares.own().chargeTransfer(fragments));
      numbers.put(StateProperty.LEVEL_CHARGE_TRANSFER, shares.level().chargeTransfer(fragments));
    }
    return new StateProperties(
        numbers,
        LeadingConfigurations.of(names.orbitals().expand(state.number())),
        levels.number(eigenstate),
        levels.zeroEnergy(),
        names.irreps().get(state.number()),
        excitation);
  }

  private OrbitalEntropies entropies(RecoveredCi ci, CiVector vector) {
    Entanglement entanglement =
        new Entanglement(vector, ci.densities().of(vector), ci.dataset().symmetry());
    CostEstimate cost = entanglement.cost();
    boolean affordable =
        settings.allProperties()
            || (cost.seconds() <= FREE_SECONDS + FREE_SECONDS_PER_DETERMINANT * vector.size()
                && Memory.fits(4 * cost.bytes()));
    if (!affordable) {
      leftOut.add(CostlyProperty.MUTUAL_INFORMATION);
    }
    return new OrbitalEntropies(
        entanglement.entropies(),
        affordable ? entanglement.mutualInformation(context.workers()) : null);
  }
}
