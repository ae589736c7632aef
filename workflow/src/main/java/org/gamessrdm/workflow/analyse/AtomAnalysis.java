package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.analysis.atoms.AtomicFigures;
import org.gamessrdm.analysis.atoms.BeckeCells;
import org.gamessrdm.analysis.atoms.Partition;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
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
  private final JobCache cache;
  private final Set<CostlyProperty> leftOut;
  private final Map<Shapes, AtomicFigures> ofCi = new HashMap<>();
  private final Map<Eigenstate, Shares> ofState = new HashMap<>();
  private final Map<List<Eigenstate>, Shares> ofLevel = new HashMap<>();
  private final Set<List<Eigenstate>> drawn = new HashSet<>();

  AtomAnalysis(AnalysisSettings settings, JobCache cache, Set<CostlyProperty> leftOut) {
    this.settings = settings;
    this.cache = cache;
    levels = cache.levels;
    this.leftOut = leftOut;
  }

  /** Refuses fragments with an atom that the job lacks. */
  static void requireAtoms(String name, Dataset dataset, AnalysisSettings settings) {
    Geometry geometry = dataset.molecule().geometry();
    int last = settings.fragments().lastAtom();
    int count = geometry == null ? 0 : geometry.atoms().size();
    if (last > count) {
      String found = geometry == null ? "no atoms" : "only " + count;
      throw new InputException(name, "expected atom " + last + " of --fragments, found " + found);
    }
  }

  /**
   * Null if the nuclei are not known.
   *
   * @param hasPairs whether the state's 2-RDM was small enough to be made
   */
  @Nullable AtomsAndBonds of(Eigenstate state, boolean hasPairs) {
    Geometry geometry = state.ci().dataset().molecule().geometry();
    return geometry == null
        ? null
        : new AtomsAndBonds(
            hasPairs ? shares(state) : Shares.UNKNOWN,
            hasPairs ? ofLevel.computeIfAbsent(levels.levelOf(state), this::mean) : Shares.UNKNOWN,
            settings.fragments().members(geometry.atoms().size()),
            settings.pictures() ? picture(state) : null);
  }

  private Shares shares(Eigenstate state) {
    return ofState.computeIfAbsent(state, this::computed);
  }

  private Shares computed(Eigenstate state) {
    if (state.hasVector() && state.ci().mayFindOrbitals() && !settings.wants().orbitals()) {
      leftOut.add(CostlyProperty.ATOMS_AND_BONDS);
    }
    return cache.shapes(state) == null
        ? Shares.UNKNOWN
        : of(state, state.placedVector(), transitions(state));
  }

  /** Of a vector that has a state's spin and its known orbitals. */
  private Shares of(Eigenstate state, CiVector vector, List<TransitionDensity> transitions) {
    Dataset dataset = state.ci().overOrbitals().dataset();
    return ofCi.computeIfAbsent(
            requireNonNull(cache.shapes(state)), key -> figures(dataset, key.set))
        .of(state.ci().densities().of(vector), state.multiplicity(), transitions);
  }

  /**
   * Bond indices and spins are of fourth order in the vector, so the mean of d members still
   * depends on which ones they are. With their sums and differences, at a weight of 2/(d(d + 2))
   * each, it is the mean over all vectors of the level.
   */
  private Shares mean(List<Eigenstate> level) {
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
      for (Eigenstate other : level.subList(0, i)) {
        Eigenstate one = level.get(i);
        mixtures.add(of(one, one.placedVector().plus(1, other.placedVector()), List.of()));
        mixtures.add(of(one, one.placedVector().plus(-1, other.placedVector()), List.of()));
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
  private List<TransitionDensity> transitions(Eigenstate upper) {
    List<TransitionDensity> all = new ArrayList<>();
    if (settings.hasFragments() && !levels.ground().contains(upper)) {
      for (Eigenstate lower : levels.ground()) {
        TransitionDensity density = cache.transition(lower, upper, true);
        if (density == null) {
          return List.of();
        }
        all.add(density);
      }
    }
    return all;
  }

  /** The mean unpaired density of a level, for the first of its members that is analysed. */
  private @Nullable Isosurface picture(Eigenstate state) {
    List<Eigenstate> level = levels.levelOf(state);
    Shapes shapes = cache.shapes(state);
    int most = settings.allProperties() ? MOST_PICTURES_IF_ASKED : MOST_PICTURES;
    if (shapes == null || drawn.size() >= most || drawn.contains(level)) {
      return null;
    }
    List<Eigenstate> members =
        Stream.concat(Stream.of(state), level.stream())
            .distinct()
            .filter(member -> member.ci().equals(state.ci()) && member.isPlaced())
            .toList();
    List<double[]> orbitals = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (Eigenstate member : members) {
      for (NaturalOrbital orbital : NaturalOrbitals.of(member.overOrbitals().oneRdm(), null)) {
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
    return shapes.density(orbitals, shares);
  }

  private AtomicFigures figures(Dataset dataset, OrbitalSet orbitals) {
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
    return new AtomicFigures(
        system.geometry(),
        space.core(),
        Partition.mulliken(system, orbitals, orbitals.count()),
        affordable ? BeckeCells.of(system, orbitals, cache.workers) : null);
  }
}
