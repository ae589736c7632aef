package org.gamessrdm.workflow.analyse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gamessrdm.analysis.atoms.AtomicFigures;
import org.gamessrdm.analysis.atoms.BeckeCells;
import org.gamessrdm.analysis.atoms.Partition;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.AtomsAndBonds.Shares;
import org.gamessrdm.model.result.JobResult.CostlyProperty;
import org.gamessrdm.workflow.analyse.EnergyLevels.Entry;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/**
 * The figures of atoms, bonds and fragments. They are unknown without orbitals or a whole vector.
 */
final class AtomAnalysis {
  /** The seconds that the least of jobs takes from a cold start. */
  private static final double LEAST_RUN = 0.5;

  /** The seconds that reading and contracting a state take for each determinant. */
  private static final double RUN_PER_DETERMINANT = 6e-7;

  private final AnalysisSettings settings;
  private final EnergyLevels levels;
  private final Workers workers;
  private final Set<CostlyProperty> leftOut;
  private final Map<RecoveredCi, Optional<AtomicFigures>> ofCi = new HashMap<>();
  private final Map<Entry, Shares> ofState = new HashMap<>();

  AtomAnalysis(
      AnalysisSettings settings,
      EnergyLevels levels,
      Workers workers,
      Set<CostlyProperty> leftOut) {
    this.settings = settings;
    this.levels = levels;
    this.workers = workers;
    this.leftOut = leftOut;
  }

  /** Refuses fragments with an atom that the job lacks. */
  static void requireAtoms(String name, Dataset dataset, AnalysisSettings settings) {
    Geometry geometry = dataset.molecule().geometry();
    int last = settings.fragments().lastAtom();
    if (last > (geometry == null ? 0 : geometry.atoms().size())) {
      throw new InputException(
          name,
          "expected atom "
              + last
              + " of --fragments, found "
              + (geometry == null ? "no atoms" : "only " + geometry.atoms().size()));
    }
  }

  /**
   * Null if the nuclei are not known.
   *
   * @param hasPairs whether the state's 2-RDM was small enough to be made
   */
  @Nullable AtomsAndBonds of(Entry state, boolean hasPairs) {
    List<Entry> level = hasPairs ? levels.levelOf(state) : List.of();
    Geometry geometry = state.ci().dataset().molecule().geometry();
    return geometry == null
        ? null
        : new AtomsAndBonds(
            hasPairs ? shares(state) : Shares.UNKNOWN,
            Shares.mean(level.stream().map(this::shares).toList()),
            settings.fragments().members(geometry.atoms().size()));
  }

  private Shares shares(Entry state) {
    return ofState.computeIfAbsent(state, this::computed);
  }

  private Shares computed(Entry entry) {
    Entry state = entry.overOrbitals();
    if (state.hasVector() && state.ci().mayFindOrbitals() && !settings.wants().orbitals()) {
      leftOut.add(CostlyProperty.ATOMS_AND_BONDS);
    }
    if (!state.hasVector() || !state.state().hasIntegrals()) {
      return Shares.UNKNOWN;
    }
    return ofCi.computeIfAbsent(state.ci(), this::figures)
        .map(
            figures ->
                figures.of(
                    state.ci().density(state.state()), state.multiplicity(), transitions(entry)))
        .orElse(Shares.UNKNOWN);
  }

  /** From every member of the lowest level; none unless fragments need them and all are known. */
  private List<TransitionDensity> transitions(Entry upper) {
    List<TransitionDensity> all = new ArrayList<>();
    if (settings.hasFragments() && !levels.ground().contains(upper)) {
      for (Entry lower : levels.ground()) {
        TransitionDensity density =
            Transitions.density(lower.overOrbitals(), upper.overOrbitals(), workers);
        if (density == null) {
          return List.of();
        }
        all.add(density);
      }
    }
    return all;
  }

  private Optional<AtomicFigures> figures(RecoveredCi ci) {
    Dataset dataset = ci.dataset();
    OrbitalSet orbitals = CiOrbitals.of(dataset).orElse(null);
    if (orbitals == null) {
      return Optional.empty();
    }
    MolecularSystem system = dataset.molecule().system().orElseThrow();
    ActiveSpace space = dataset.space();
    double run =
        LEAST_RUN
            + ActiveHamiltonian.cost(system, space.core(), space.orbitals(), space.alpha())
                .seconds()
            + RUN_PER_DETERMINANT
                * dataset.states().stream().mapToDouble(state -> state.vector().size()).sum();
    boolean affordable =
        settings.allProperties()
            || settings.hasFragments()
            || BeckeCells.seconds(system, orbitals.count()) <= run / 5;
    if (!affordable) {
      leftOut.add(CostlyProperty.LOCAL_SPINS_AND_DELOCALIZATION);
    }
    return Optional.of(
        new AtomicFigures(
            system.geometry(),
            space.core(),
            Partition.mulliken(system, orbitals, orbitals.count()),
            affordable ? BeckeCells.of(system, orbitals, workers) : null));
  }
}
