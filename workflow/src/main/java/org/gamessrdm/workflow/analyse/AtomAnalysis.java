package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.analysis.atoms.AtomicFigures;
import org.gamessrdm.analysis.atoms.BeckeCells;
import org.gamessrdm.analysis.atoms.Partition;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.NaturalOrbital;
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

  /** Symmetry short of an icosahedron's or an atom's gives no level of more members. */
  private static final int MOST_MIXED = 3;

  /** A state with fewer unpaired electrons is not drawn. */
  private static final double LEAST_UNPAIRED = 0.5;

  /** A natural orbital with fewer unpaired electrons does not show in a picture. */
  private static final double LEAST_WEIGHT = 0.003;

  private static final int MOST_PICTURES = 2;
  private static final int MOST_PICTURES_IF_ASKED = 24;

  private final AnalysisSettings settings;
  private final EnergyLevels levels;
  private final Workers workers;
  private final Set<CostlyProperty> leftOut;
  private final Map<RecoveredCi, Optional<AtomicFigures>> ofCi = new HashMap<>();
  private final Map<Entry, Shares> ofState = new HashMap<>();
  private final Map<List<Entry>, Shares> ofLevel = new HashMap<>();
  private final Set<List<Entry>> drawn = new HashSet<>();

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
  @Nullable AtomsAndBonds of(Entry state, boolean hasPairs, @Nullable Shapes shapes) {
    Geometry geometry = state.ci().dataset().molecule().geometry();
    return geometry == null
        ? null
        : new AtomsAndBonds(
            hasPairs ? shares(state) : Shares.UNKNOWN,
            hasPairs ? ofLevel.computeIfAbsent(levels.levelOf(state), this::mean) : Shares.UNKNOWN,
            settings.fragments().members(geometry.atoms().size()),
            shapes == null || !settings.pictures() ? null : picture(state, shapes));
  }

  private Shares shares(Entry state) {
    return ofState.computeIfAbsent(state, this::computed);
  }

  private Shares computed(Entry entry) {
    if (entry.hasVector() && entry.ci().mayFindOrbitals() && !settings.wants().orbitals()) {
      leftOut.add(CostlyProperty.ATOMS_AND_BONDS);
    }
    Entry state = entry.overOrbitals();
    return isPlaced(state) ? of(state, state.state().vector(), transitions(entry)) : Shares.UNKNOWN;
  }

  private static boolean isPlaced(Entry state) {
    return state.hasVector() && Shapes.isPlaced(state.recovered());
  }

  /** Of a vector that has a state's orbitals and spin. */
  private Shares of(Entry state, CiVector vector, List<TransitionDensity> transitions) {
    return ofCi.computeIfAbsent(state.ci(), this::figures)
        .map(
            figures ->
                figures.of(state.ci().densities().of(vector), state.multiplicity(), transitions))
        .orElse(Shares.UNKNOWN);
  }

  /**
   * Bond indices and spins are of fourth order in the vector, so the mean of d members still
   * depends on which ones they are. With their sums and differences, at a weight of 2/(d(d + 2))
   * each, it is the mean over all vectors of the level.
   */
  private Shares mean(List<Entry> level) {
    Shares plain = Shares.mean(level.stream().map(this::shares).toList());
    int d = level.size();
    if (d < 2
        || d > MOST_MIXED
        || plain.values().isEmpty()
        || isAxial(requireNonNull(level.get(0).ci().dataset().molecule().geometry()))
        || level.stream().anyMatch(member -> !member.ci().equals(level.get(0).ci()))) {
      return plain;
    }
    List<Shares> mixtures = new ArrayList<>();
    for (int i = 0; i < d; i++) {
      for (Entry other : level.subList(0, i)) {
        Entry one = level.get(i).overOrbitals();
        CiVector partner = other.overOrbitals().state().vector();
        mixtures.add(of(one, one.state().vector().plus(1, partner), List.of()));
        mixtures.add(of(one, one.state().vector().plus(-1, partner), List.of()));
      }
    }
    return plain.towards(Shares.mean(mixtures), 2.0 * (d - 1) / (d + 2));
  }

  /** Turning an atom or a linear molecule about its axis changes no atom's figures. */
  private static boolean isAxial(Geometry geometry) {
    double[] first = geometry.atoms().get(0).position();
    List<double[]> ways =
        geometry.atoms().stream()
            .skip(1)
            .map(atom -> Vector3.add(atom.position(), -1, first))
            .toList();
    return ways.stream().allMatch(way -> Vector3.length(Vector3.cross(way, ways.get(0))) < 1e-4);
  }

  /** From every member of the lowest level; none unless fragments need them and all are known. */
  private List<TransitionDensity> transitions(Entry upper) {
    List<TransitionDensity> all = new ArrayList<>();
    if (settings.hasFragments() && !levels.ground().contains(upper)) {
      for (Entry lower : levels.ground()) {
        CiVector start = Transitions.vector(lower.overOrbitals(), upper.overOrbitals());
        if (start == null) {
          return List.of();
        }
        Integer common =
            Objects.equals(lower.multiplicity(), upper.multiplicity())
                ? upper.multiplicity()
                : null;
        all.add(
            TransitionDensity.between(
                TotalSpin.highestProjection(start, common),
                TotalSpin.highestProjection(upper.overOrbitals().state().vector(), common),
                workers));
      }
    }
    return all;
  }

  /** The mean unpaired density of a level, for the first of its members that is analysed. */
  private @Nullable Isosurface picture(Entry state, Shapes shapes) {
    List<Entry> level = levels.levelOf(state);
    if (drawn.size() >= (settings.allProperties() ? MOST_PICTURES_IF_ASKED : MOST_PICTURES)
        || drawn.contains(level)
        || !isPlaced(state.overOrbitals())) {
      return null;
    }
    List<Entry> members =
        Stream.concat(Stream.of(state), level.stream())
            .distinct()
            .filter(member -> member.ci().equals(state.ci()))
            .map(Entry::overOrbitals)
            .filter(AtomAnalysis::isPlaced)
            .toList();
    List<double[]> orbitals = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (Entry member : members) {
      for (NaturalOrbital orbital : NaturalOrbitals.of(member.ci().oneRdm(member.state()), null)) {
        double unpaired = NaturalOrbitals.unpairedElectrons(new double[] {orbital.occupation()});
        if (unpaired > LEAST_WEIGHT) {
          orbitals.add(orbital.rotation());
          weights.add(unpaired / members.size());
        }
      }
    }
    double[] shares = weights.stream().mapToDouble(weight -> weight).toArray();
    if (Arrays.stream(shares).sum() < LEAST_UNPAIRED) {
      return null;
    }
    drawn.add(level);
    return shapes.density(orbitals, shares, workers);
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
