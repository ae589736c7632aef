package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.CorePotentialIntegrals;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/** Integrals computed from the printed basis and geometry, over each set of orbitals at hand. */
public final class RebuiltIntegrals implements CandidateSource {
  /** A punch file may hold the orbitals of every step of an optimisation. */
  private static final int MAX_SETS = 8;

  private final Target target;
  private final ActiveSpace space;
  private final Context context;

  public RebuiltIntegrals(Target target, Context context) {
    this.target = target;
    this.space = target.space();
    this.context = context;
  }

  @Override
  public List<Plan> plans() throws Obstacle {
    Molecule molecule = target.asRead().molecule();
    MolecularSystem system = molecule.system().orElse(null);
    List<HamiltonianTerm> unmodelled = HamiltonianTerm.unmodelled(molecule.terms());
    if (!unmodelled.isEmpty()) {
      throw new Obstacle(
          "the integrals cannot be rebuilt for a job with " + HamiltonianTerm.describe(unmodelled));
    } else if (system == null) {
      throw new Obstacle(
          "the log does not print the "
              + (molecule.basis() == null ? "basis set" : "geometry of this block"));
    } else if (system.basis().hasShellsAboveG()) {
      throw new Obstacle("the basis has shells above g");
    }
    double seconds = ActiveHamiltonian.cost(system, space.core(), space.orbitals()).seconds();
    return orbitalSets(system).stream()
        .map(set -> new Plan(seconds, false, () -> Optional.of(rebuild(system, set))))
        .toList();
  }

  private Candidate rebuild(MolecularSystem system, Orthonormal set) {
    OrbitalSet orbitals = set.orbitals();
    ActiveHamiltonian built =
        ActiveHamiltonian.of(
            system,
            orbitals,
            space.core(),
            space.orbitals(),
            context.workers(),
            context.progress());
    return new Candidate(
        built.integrals("rebuilt from the printed basis and geometry, over " + orbitals.source()),
        orbitals,
        Candidate.Authority.TENTATIVE,
        set.deviation(),
        CorePotentialIntegrals.roundingError(system, orbitals, space));
  }

  /** The distinct sets that fit this basis and geometry, orthonormalised. */
  private List<Orthonormal> orbitalSets(MolecularSystem system) throws Obstacle {
    int needed = space.core() + space.orbitals();
    List<OrbitalSet> sets =
        target.asRead().molecule().orbitalSets().stream()
            .filter(set -> set.functions() == system.basis().functions() && set.count() >= needed)
            .toList();
    String remedy = "; put the job's .inp, .dat or .F10 file beside the log";
    if (sets.isEmpty()) {
      throw new Obstacle(
          "the log does not print the " + needed + " orbitals of this block" + remedy);
    }
    SymmetricMatrix overlap = OneElectron.overlap(system);
    List<OrbitalSet.Kind> order = likeliestKinds();
    List<Orthonormal> fitting =
        sets.stream()
            .map(set -> Orthonormal.of(set, needed, overlap))
            .filter(set -> set.deviation() <= Tolerances.ORTHONORMAL)
            .sorted(
                Comparator.comparingInt((Orthonormal set) -> order.indexOf(set.orbitals().kind()))
                    .thenComparingDouble(Orthonormal::deviation))
            .toList();
    List<Orthonormal> distinct = new ArrayList<>();
    for (Orthonormal set : fitting) {
      OrbitalSet orbitals = set.orbitals();
      if (distinct.stream().filter(other -> other.orbitals().kind() == orbitals.kind()).count()
              < MAX_SETS / 2
          && distinct.stream().noneMatch(other -> same(other.orbitals(), orbitals))) {
        distinct.add(set);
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
    boolean mcscf = target.block().setup().mcscf();
    return List.of(
        OrbitalSet.Kind.CI,
        OrbitalSet.Kind.OPTIMIZED,
        OrbitalSet.Kind.SCF,
        mcscf ? OrbitalSet.Kind.NATURAL : OrbitalSet.Kind.GUESS,
        mcscf ? OrbitalSet.Kind.GUESS : OrbitalSet.Kind.NATURAL,
        OrbitalSet.Kind.OTHER);
  }

  private static boolean same(OrbitalSet one, OrbitalSet other) {
    return IntStream.range(0, one.coefficients().length)
        .allMatch(
            i ->
                Math.abs(one.coefficients()[i] - other.coefficients()[i])
                    <= Tolerances.SAME_ORBITALS);
  }
}
