package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.workflow.companion.IntegralOffer;
import org.gamessrdm.workflow.companion.ScratchData;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** The Hamiltonians that may be a block's, the likeliest first. */
final class Candidates {
  /** Orbitals that are further from orthonormal belong to another geometry or basis. */
  private static final double ORTHONORMAL = 1e-2;

  /** The same orbitals, printed in two places, differ by no more than this. */
  private static final double SAME = 2e-6;

  /** A punch file may hold the orbitals of every step of an optimisation. */
  private static final int MAX_SETS = 8;

  private final LogFile file;
  private final Dataset asRead;
  private final ActiveSpace space;
  private final ScratchData scratch;
  private final boolean onlyGiven;
  private final Context context;
  private @Nullable String cannotRebuild;

  /** With {@code onlyGiven}, the user has named the integrals, and no others are tried. */
  Candidates(
      LogFile file,
      Dataset asRead,
      ActiveSpace space,
      ScratchData scratch,
      boolean onlyGiven,
      Context context) {
    this.file = file;
    this.asRead = asRead;
    this.space = space;
    this.scratch = scratch;
    this.onlyGiven = onlyGiven;
    this.context = context;
  }

  /** At least one plan. Nothing costly is computed yet. */
  List<Candidate.Plan> plans() throws Obstacle {
    List<Candidate.Plan> plans = new ArrayList<>();
    if (space.equals(asRead.space())) {
      for (IntegralOffer offer : scratch.offers()) {
        plans.add(
            new Candidate.Plan(
                0,
                () ->
                    offer
                        .load()
                        .map(loaded -> new Candidate(loaded.integrals(), loaded.orbitals()))));
      }
    }
    try {
      if (!onlyGiven || plans.isEmpty()) {
        plans.addAll(rebuilt());
      }
    } catch (Obstacle obstacle) {
      if (plans.isEmpty()) {
        throw obstacle;
      }
      cannotRebuild = obstacle.getMessage();
    }
    return plans;
  }

  /**
   * Why none of them served.
   *
   * @param miss how near, in hartree, a root came to the printed energy
   */
  String failure(int tried, double miss) {
    if (tried == 0) {
      return requireNonNullElse(cannotRebuild, "the job's integrals could not be used");
    }
    String what =
        onlyGiven
            ? "the integrals given"
            : tried == 1
                ? "the one set of orbitals at hand"
                : "any of the " + tried + " sets of orbitals at hand";
    String nearest =
        Double.isInfinite(miss) || miss <= Judge.TOLERANCE
            ? ""
            : String.format(Locale.ROOT, " (the nearest is %.1e Eh off)", miss);
    return "with "
        + what
        + ", no root has the printed energy, spin and symmetry"
        + nearest
        + (cannotRebuild == null ? "" : ", and " + cannotRebuild);
  }

  private List<Candidate.Plan> rebuilt() throws Obstacle {
    Basis basis = file.log().basis();
    Geometry geometry = file.block().geometry();
    if (!file.block().terms().isEmpty()) {
      throw new Obstacle(
          "the integrals cannot be rebuilt for a job with "
              + HamiltonianTerm.describe(file.block().terms()));
    } else if (basis == null || geometry == null) {
      throw new Obstacle(
          "the log does not print the " + (basis == null ? "basis set" : "geometry of this block"));
    } else if (basis.hasShellsAboveG()) {
      throw new Obstacle("the basis has shells above g");
    }
    double seconds =
        ActiveHamiltonian.estimateSeconds(basis, geometry, space.core(), space.orbitals());
    return orbitalSets(basis, geometry).stream()
        .map(set -> new Candidate.Plan(seconds, () -> Optional.of(rebuild(basis, geometry, set))))
        .toList();
  }

  private Candidate rebuild(Basis basis, Geometry geometry, OrbitalSet orbitals) {
    ActiveHamiltonian built =
        ActiveHamiltonian.of(
            basis,
            geometry,
            orbitals,
            space.core(),
            space.orbitals(),
            context.workers(),
            context.progress());
    return new Candidate(
        built.integrals("rebuilt from the printed basis and geometry, over " + orbitals.source()),
        orbitals);
  }

  /** The distinct sets that fit this basis and geometry, orthonormalised. */
  private List<OrbitalSet> orbitalSets(Basis basis, Geometry geometry) throws Obstacle {
    int needed = space.core() + space.orbitals();
    List<OrbitalSet> sets =
        asRead.molecule().orbitalSets().stream()
            .filter(set -> set.functions() == basis.functions() && set.count() >= needed)
            .toList();
    String remedy = "; put the job's .inp, .dat or .F10 file beside the log";
    if (sets.isEmpty()) {
      throw new Obstacle(
          "the log does not print the " + needed + " orbitals of this block" + remedy);
    }
    SymmetricMatrix overlap = OneElectron.overlap(basis, geometry);
    List<OrbitalSet.Kind> order = likeliestKinds();
    List<Orthonormal> fitting =
        sets.stream()
            .map(set -> Orthonormal.of(set, needed, overlap))
            .filter(set -> set.deviation() <= ORTHONORMAL)
            .sorted(
                Comparator.comparingInt((Orthonormal set) -> order.indexOf(set.orbitals().kind()))
                    .thenComparingDouble(Orthonormal::deviation))
            .toList();
    List<OrbitalSet> distinct = new ArrayList<>();
    for (Orthonormal set : fitting) {
      OrbitalSet orbitals = set.orbitals();
      if (distinct.stream().filter(other -> other.kind() == orbitals.kind()).count() < MAX_SETS / 2
          && distinct.stream().noneMatch(other -> same(other, orbitals))) {
        distinct.add(orbitals);
      }
    }
    if (distinct.isEmpty()) {
      throw new Obstacle(
          "no orbitals at hand are orthonormal in this block's basis and geometry" + remedy);
    }
    return distinct.subList(0, Math.min(MAX_SETS, distinct.size()));
  }

  /** Natural orbitals span the space too, but only a complete CI is blind to that rotation. */
  private List<OrbitalSet.Kind> likeliestKinds() {
    return List.of(
        OrbitalSet.Kind.CI,
        OrbitalSet.Kind.OPTIMIZED,
        OrbitalSet.Kind.SCF,
        file.block().setup().mcscf() ? OrbitalSet.Kind.NATURAL : OrbitalSet.Kind.GUESS,
        file.block().setup().mcscf() ? OrbitalSet.Kind.GUESS : OrbitalSet.Kind.NATURAL,
        OrbitalSet.Kind.OTHER);
  }

  private static boolean same(OrbitalSet one, OrbitalSet other) {
    return IntStream.range(0, one.coefficients().length)
        .allMatch(i -> Math.abs(one.coefficients()[i] - other.coefficients()[i]) <= SAME);
  }
}
