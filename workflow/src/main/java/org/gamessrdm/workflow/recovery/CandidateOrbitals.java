package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.orbitals.VirtualOrbitals;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Obstacle;

/** The orbitals that a block's integrals may be over, from its log and the job's other files. */
record CandidateOrbitals(ReadCi ci, Context context) {
  /** A punch file may hold the orbitals of every step of an optimisation. */
  private static final int MAX_SETS = 8;

  /** The distinct sets that fit this basis and geometry, orthonormalised, the likeliest first. */
  List<Orthonormal> fitting(MolecularSystem system) throws Obstacle {
    int needed = ci.space().core() + ci.space().orbitals();
    List<OrbitalSet> ofBasis =
        ci.orbitalSets().stream()
            .filter(set -> set.functions() == system.basis().functions())
            .toList();
    List<OrbitalSet> enough = ofBasis.stream().filter(set -> set.count() >= needed).toList();
    List<OrbitalSet> partial =
        ofBasis.stream()
            .filter(set -> set.count() < needed && canComplete(set, system, needed))
            .toList();
    String remedy = "; put the job's .inp, .dat or .F10 file beside the log";
    if (enough.isEmpty() && partial.isEmpty()) {
      throw new Obstacle(
          "the log does not print the " + needed + " orbitals of this block" + remedy);
    }
    SymmetricMatrix overlap = OneElectron.overlap(system);
    List<Orthonormal> found =
        new ArrayList<>(
            enough.stream().flatMap(set -> orthonormal(set, needed, overlap).stream()).toList());
    if (found.stream().noneMatch(set -> set.orbitals().kind() == OrbitalSet.Kind.SCF)) {
      partial.forEach(set -> completed(set, needed, system, overlap).ifPresent(found::add));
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
    return set.kind() == OrbitalSet.Kind.GUESS && first
        ? Optional.of(Orthonormal.inOrder(set, count, overlap))
            .filter(ordered -> Double.isFinite(ordered.deviation()))
            .map(ordered -> new Orthonormal(ordered.orbitals(), 0))
        : Optional.empty();
  }

  private boolean canComplete(OrbitalSet set, MolecularSystem system, int needed) {
    ActiveSpace space = ci.space();
    return set.kind() == OrbitalSet.Kind.SCF
        && !ci.setup().mcscf()
        && set.count() >= space.core() + space.alpha()
        && needed <= VirtualOrbitals.dimension(system.basis(), system.basis().isSpherical());
  }

  /** After an optimisation GAMESS prints only ten of the virtual orbitals. */
  private Optional<Orthonormal> completed(
      OrbitalSet set, int needed, MolecularSystem system, SymmetricMatrix overlap) {
    double deviation = Orthonormal.of(set, set.count(), overlap).deviation();
    if (deviation > Tolerances.ORTHONORMAL) {
      return Optional.empty();
    }
    ActiveSpace space = ci.space();
    OrbitalSet whole =
        VirtualOrbitals.complete(set, system.basis(), system.basis().isSpherical(), overlap);
    if (space.electrons() % 2 == 0) {
      int occupied = space.core() + space.electrons() / 2;
      whole =
          VirtualOrbitals.canonical(
              whole, occupied, set.count(), system, context.workers(), context.progress());
    }
    return Optional.of(
        new Orthonormal(Orthonormal.of(whole, needed, overlap).orbitals(), deviation));
  }

  private List<Orthonormal> distinct(List<Orthonormal> found) {
    List<OrbitalSet.Kind> order = likeliestKinds();
    List<Orthonormal> distinct = new ArrayList<>();
    for (Orthonormal set :
        found.stream()
            .sorted(
                Comparator.comparingInt((Orthonormal one) -> order.indexOf(one.orbitals().kind()))
                    .thenComparingDouble(Orthonormal::deviation))
            .toList()) {
      OrbitalSet orbitals = set.orbitals();
      if (distinct.stream().filter(other -> other.orbitals().kind() == orbitals.kind()).count()
              < MAX_SETS / 2
          && distinct.stream().noneMatch(other -> same(other.orbitals(), orbitals))) {
        distinct.add(set);
      }
    }
    return distinct.subList(0, Math.min(MAX_SETS, distinct.size()));
  }

  /** Natural orbitals span the space too, but only a complete CI is blind to that rotation. */
  private List<OrbitalSet.Kind> likeliestKinds() {
    boolean mcscf = ci.setup().mcscf();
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
