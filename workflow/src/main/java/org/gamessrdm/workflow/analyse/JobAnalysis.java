package org.gamessrdm.workflow.analyse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.analysis.atoms.PairSums;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.entanglement.Entanglement;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.orders.Orders;
import org.gamessrdm.analysis.states.ActiveSpaceUse;
import org.gamessrdm.analysis.states.LeadingConfigurations;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Absorption;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobResult.CostlyProperty;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.work.Budget;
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

  private final AnalysisSettings settings;
  private final Context context;
  private final PairAnalysis pairs;
  private final EnergyLevels levels;
  private final Dipoles dipoles;
  private final AtomAnalysis atoms;
  private final Set<CostlyProperty> leftOut = EnumSet.noneOf(CostlyProperty.class);

  private JobAnalysis(
      List<RecoveredCi> run, AnalysisSettings settings, Budget budget, Context context) {
    this.settings = settings;
    this.context = context;
    pairs =
        new PairAnalysis(
            run.stream().mapToInt(ci -> ci.states().size()).sum(), settings, budget, context);
    levels = new EnergyLevels(run);
    dipoles = new Dipoles(levels, context.workers());
    atoms = new AtomAnalysis(settings, levels, context.workers(), leftOut);
  }

  /**
   * Steps 2 to 6 of the paper's Section 5, and what a chemist's tables say of each state.
   *
   * @param run all CIs of the job, also those of which no state was chosen
   */
  public static JobResult of(
      String name,
      List<RecoveredCi> run,
      AnalysisSettings settings,
      Budget budget,
      Context context) {
    List<RecoveredCi> chosen = run.stream().filter(ci -> !ci.states().isEmpty()).toList();
    for (RecoveredCi ci : chosen) {
      AtomAnalysis.requireAtoms(name, ci.dataset(), settings);
      for (CiState state : ci.dataset().states()) {
        settings.orders().require(state.vector(), settings.core(ci.dataset().space()));
      }
    }
    JobAnalysis analysis = new JobAnalysis(run, settings, budget, context);
    List<CiResult> cis = chosen.stream().map(analysis::analyse).toList();
    return new JobResult(
        name, cis, settings.centre(), settings.includeCore(), Absorption.UNKNOWN, analysis.leftOut);
  }

  private CiResult analyse(RecoveredCi ci) {
    ConfigurationOrbitals orbitals = ConfigurationOrbitals.of(ci);
    ActiveSpaceUse use = new ActiveSpaceUse(ci.dataset().space().orbitals());
    List<StateResult> states = new ArrayList<>();
    for (RecoveredState state : ci.states()) {
      use.add(ci.oneRdm(state.state()));
      states.add(analyse(ci, state, orbitals));
      if (!settings.wants().orbitals()
          && state.verdict().status() == Status.VERIFIED
          && ci.mayFindOrbitals()) {
        leftOut.add(CostlyProperty.DIPOLES);
      }
    }
    boolean whole = states.stream().allMatch(state -> state.verdict().status().describesState());
    return new CiResult(
        ci.dataset(),
        states,
        orbitals.described(ci),
        orbitals.natural() != null,
        List.of(),
        whole ? use.idle() : null);
  }

  private StateResult analyse(
      RecoveredCi ci, RecoveredState recovered, ConfigurationOrbitals orbitals) {
    Dataset dataset = ci.dataset();
    CiState state = recovered.state();
    PairAnalysis.Result analysed = pairs.next(ci, recovered);
    Figures figures = analysed.figures();
    EnergyLevels.Entry entry = new EnergyLevels.Entry(ci, state.number());
    AtomsAndBonds shares = atoms.of(entry, analysed.done());
    // Entropies and the cumulant count α and β electrons apart, so they need the member M_S = S.
    CiVector highest = analysed.done() ? TotalSpin.highestProjection(state) : null;
    OrbitalEntropies entropies = null;
    Double cumulant = null;
    if (highest != null && Memory.fits(ci.densities().bytes(highest))) {
      entropies = entropies(ci, highest);
      cumulant = entry.hasVector() ? PairSums.cumulantNorm(ci.densities().of(highest)) : null;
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
        properties(entry, figures, orbitals, cumulant),
        entropies,
        shares);
  }

  private StateProperties properties(
      EnergyLevels.Entry entry,
      Figures figures,
      ConfigurationOrbitals orbitals,
      @Nullable Double cumulantNorm) {
    CiState state = entry.state();
    return new StateProperties(
        entry.energy(),
        levels.excitationEv(entry),
        dipoles.oscillatorStrength(entry),
        dipoles.debye(entry),
        NaturalOrbitals.unpairedElectrons(figures.occupations()),
        LeadingConfigurations.of(orbitals.expand(state.vector())),
        entry.averagingWeight(),
        levels.number(entry),
        dipoles.levelOscillatorStrength(entry),
        levels.perturbedExcitationEv(entry),
        levels.zeroEnergy(),
        null,
        null,
        null,
        entry.hasVector() && Objects.equals(state.multiplicity(), 1)
            ? NaturalOrbitals.diradicalCharacter(figures.occupations())
            : null,
        cumulantNorm);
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
