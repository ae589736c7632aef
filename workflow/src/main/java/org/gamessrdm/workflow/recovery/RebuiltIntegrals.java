package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.CorePotentialIntegrals;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.orbitals.VirtualOrbitals;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSet.Kind;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.recovery.Candidate.Plan;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/** Integrals computed from the printed basis and geometry, over each set of orbitals at hand. */
record RebuiltIntegrals(ReadCi ci, ActiveSpace space, MolecularSystem system, Context context) {
  /** A punch file may hold the orbitals of every step of an optimisation. */
  private static final int MAX_SETS = 8;

  /** Throws an {@link Obstacle} unless the log prints enough of the molecule for any integrals. */
  static RebuiltIntegrals of(ReadCi ci, Context context) {
    Molecule molecule = ci.dataset().molecule();
    String missing = molecule.basis() == null ? "basis set" : "geometry of this block";
    MolecularSystem system =
        molecule.system().orElseThrow(() -> new Obstacle("the log does not print the " + missing));
    if (system.basis().hasShellsAboveG()) {
      throw new Obstacle("the basis has shells above g");
    }
    return new RebuiltIntegrals(ci, ci.space(), system, context);
  }

  /** One plan for each set of orbitals, the likeliest first. */
  static List<Plan> plans(ReadCi ci, DeclaredSpace declared, Context context) {
    List<HamiltonianTerm> unmodelled = HamiltonianTerm.unmodelled(ci.dataset().molecule().terms());
    if (!unmodelled.isEmpty()) {
      throw new Obstacle(
          "the integrals cannot be rebuilt for a job with " + HamiltonianTerm.describe(unmodelled));
    }
    RebuiltIntegrals rebuilt = of(ci, context);
    int internal = declared.internalOrbitals();
    double seconds = rebuilt.seconds(internal);
    return rebuilt.orbitalSets().stream()
        .map(set -> new Plan(seconds, false, () -> rebuilt.over(set, internal)))
        .toList();
  }

  /**
   * The dataset with integrals that are computed from its own basis and orbitals. Those of a large
   * CIS are neither saved nor complete, so this serves for reading it back and for exports.
   *
   * @param internal the active orbitals that are not {@link Hamiltonian.External}
   */
  static Dataset into(Dataset dataset, int internal, Context context) {
    MolecularSystem system = dataset.molecule().system().orElse(null);
    OrbitalSet orbitals = dataset.molecule().ciOrbitals().orElse(null);
    return system == null || orbitals == null
        ? dataset
        : dataset.withIntegrals(integrals(system, orbitals, dataset.space(), internal, context));
  }

  private static Integrals integrals(
      MolecularSystem system, OrbitalSet set, ActiveSpace space, int internal, Context context) {
    int active = space.orbitals();
    return ActiveHamiltonian.of(
            system, set, space.core(), active, internal, context.workers(), context.progress())
        .integrals("rebuilt from the printed basis and geometry, over " + set.source());
  }

  double seconds(int internal) {
    return ActiveHamiltonian.cost(system, space.core(), space.orbitals(), internal).seconds();
  }

  Candidate over(Orthonormal set, int internal) {
    context.budget().charge(seconds(internal));
    OrbitalSet orbitals = set.orbitals();
    double potentialError = CorePotentialIntegrals.roundingError(system, orbitals, space);
    Integrals integrals = integrals(system, orbitals, space, internal, context);
    return new Candidate(
        integrals, orbitals, Candidate.Authority.TENTATIVE, set.deviation(), potentialError, null);
  }

  SymmetricMatrix overlap() {
    return OneElectron.overlap(system);
  }

  /** The distinct sets that fit this basis and geometry, orthonormalised, the likeliest first. */
  List<Orthonormal> orbitalSets() {
    int needed = space.core() + space.orbitals();
    List<OrbitalSet> usable =
        ci.orbitalSets().stream()
            .filter(set -> set.functions() == system.basis().functions())
            .filter(set -> set.count() >= needed || canComplete(set, needed))
            .toList();
    String remedy = "; put the job's .inp, .dat or .F10 file beside the log";
    if (usable.isEmpty()) {
      throw new Obstacle(
          "the log does not print the " + needed + " orbitals of this block" + remedy);
    }
    SymmetricMatrix overlap = overlap();
    List<Orthonormal> found = new ArrayList<>();
    usable.stream()
        .filter(set -> set.count() >= needed)
        .forEach(set -> orthonormal(set, needed, overlap).ifPresent(found::add));
    if (found.stream().noneMatch(set -> set.orbitals().kind() == Kind.SCF)) {
      usable.stream()
          .filter(set -> set.count() < needed)
          .forEach(set -> completed(set, needed, overlap).ifPresent(found::add));
    }
    if (found.isEmpty()) {
      throw new Obstacle(
          "no orbitals at hand are orthonormal in this block's basis and geometry" + remedy);
    }
    return distinct(found);
  }

  private Optional<Orthonormal> orthonormal(OrbitalSet set, int count, SymmetricMatrix overlap) {
    Orthonormal least = Orthonormal.of(set, count, overlap);
    if (least.deviation() <= Tolerances.ORTHONORMAL) {
      return Optional.of(least);
    }
    // A $VEC of another geometry or basis is what GAMESS ran its first CI over, once orthonormal.
    boolean first = !ci.setup().mcscf() || Objects.equals(ci.dataset().source().block(), 1);
    return set.kind() == Kind.GUESS && first
        ? Optional.of(Orthonormal.inOrder(set, count, overlap))
            .filter(ordered -> Double.isFinite(ordered.deviation()))
            .map(ordered -> new Orthonormal(ordered.orbitals(), 0))
        : Optional.empty();
  }

  private boolean canComplete(OrbitalSet set, int needed) {
    return set.kind() == Kind.SCF
        && !ci.setup().mcscf()
        && set.count() >= space.core() + space.alpha()
        && needed <= VirtualOrbitals.dimension(system.basis(), system.basis().isSpherical());
  }

  /** After an optimisation GAMESS prints only ten of the virtual orbitals. */
  private Optional<Orthonormal> completed(OrbitalSet set, int needed, SymmetricMatrix overlap) {
    double deviation = Orthonormal.of(set, set.count(), overlap).deviation();
    if (deviation > Tolerances.ORTHONORMAL) {
      return Optional.empty();
    }
    OrbitalSet whole =
        VirtualOrbitals.complete(set, system.basis(), system.basis().isSpherical(), overlap);
    if (space.electrons() % 2 == 0) {
      int occupied = space.core() + space.electrons() / 2;
      context
          .budget()
          .spend(
              ActiveHamiltonian.cost(system, occupied, whole.count() - set.count(), 0).seconds());
      whole =
          VirtualOrbitals.canonical(
              whole, occupied, set.count(), system, context.workers(), context.progress());
    }
    return Optional.of(
        new Orthonormal(Orthonormal.of(whole, needed, overlap).orbitals(), deviation));
  }

  private List<Orthonormal> distinct(List<Orthonormal> found) {
    // Natural orbitals span the space too, but only a complete CI is blind to that rotation.
    List<Kind> likeliest =
        ci.setup().mcscf()
            ? List.of(Kind.CI, Kind.OPTIMIZED, Kind.SCF, Kind.NATURAL, Kind.GUESS, Kind.OTHER)
            : List.of(Kind.CI, Kind.OPTIMIZED, Kind.SCF, Kind.GUESS, Kind.NATURAL, Kind.OTHER);
    List<Orthonormal> distinct = new ArrayList<>();
    for (Kind kind : likeliest) {
      found.stream()
          .filter(set -> set.orbitals().kind() == kind)
          .sorted(Comparator.comparingDouble(Orthonormal::deviation))
          .filter(set -> distinct.stream().noneMatch(other -> same(other, set)))
          .limit(MAX_SETS / 2)
          .forEachOrdered(distinct::add);
    }
    return distinct.subList(0, Math.min(MAX_SETS, distinct.size()));
  }

  private static boolean same(Orthonormal one, Orthonormal other) {
    double[] a = one.orbitals().coefficients();
    double[] b = other.orbitals().coefficients();
    return IntStream.range(0, a.length)
        .allMatch(i -> Math.abs(a[i] - b[i]) <= Tolerances.SAME_ORBITALS);
  }
}
