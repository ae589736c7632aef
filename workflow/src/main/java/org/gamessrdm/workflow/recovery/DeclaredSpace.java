package org.gamessrdm.workflow.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** The CI that a block ran, as a problem for our own solver. */
final class DeclaredSpace {

  /**
   * The problem over one candidate's orbitals.
   *
   * @param labels of those orbitals in the log's group; null if none fit
   * @param confined whether the problem's irrep is that of the printed states
   */
  record Posed(CiProblem problem, @Nullable OrbitalSymmetry labels, boolean confined) {
    /** The irrep that a root must have to be this state; null if any root of the problem may be. */
    @Nullable Integer irrep(KnownState state) {
      return labels == null || confined ? null : ReadCi.irrep(state, labels);
    }
  }

  private final CiSetup setup;
  private final ActiveSpace space;
  private final CiProblem problem;
  private @Nullable String whyPartial;

  DeclaredSpace(ReadCi ci) {
    setup = ci.setup();
    space = ci.space();
    OrbitalSymmetry none = OrbitalSymmetry.none(space.orbitals());
    problem =
        Determinants.of(space, setup.definition(), none, 0).isPresent()
            ? CiProblem.of(space, setup.definition(), none, 0)
            : CiProblem.listed(space, list(ci));
  }

  /** The whole list, if it is printed; or else the determinants of the complete vectors. */
  private CiVector list(ReadCi ci) {
    if (setup.definition() instanceof CiSpace.Enumerated all) {
      return all.determinants().get();
    }
    String why =
        setup.definition() instanceof CiSpace.Unknown unknown
            ? unknown.reason()
            : "the log does not print the whole list of determinants";
    List<CiVector> printed =
        ci.states().stream().map(KnownState::listed).filter(Objects::nonNull).toList();
    if (printed.isEmpty() || setup.externalOrbitals() > 0) {
      throw new Obstacle(why);
    }
    CiVector all = CiVector.union(printed);
    if (!Objects.equals(setup.determinants(), (long) all.size())) {
      if (ci.wholeVectors().isEmpty()) {
        throw new Obstacle(why);
      }
      whyPartial = why;
    }
    return all;
  }

  /**
   * Why the problem is only a part of the declared space; null if it is all. A part serves to find
   * the signs for complete vectors, but a root in it is not the state, however near its energy.
   */
  @Nullable String whyPartial() {
    return whyPartial;
  }

  /** The active orbitals that are not external; all, unless this is a large CIS. */
  int internalOrbitals() {
    return problem.internalOrbitals();
  }

  /** The problem as the log's own labels pose it, for estimates. */
  Posed expected() {
    OrbitalSymmetry labels = setup.symmetry();
    return labels != null && labels.irreps().length == space.orbitals()
        ? labelled(labels)
        : new Posed(problem, null, false);
  }

  /**
   * The problem with the best labels that fit a candidate, whose orbitals may be in another order.
   */
  Posed over(Candidate candidate) {
    Hamiltonian hamiltonian = candidate.integrals().hamiltonian();
    for (OrbitalSymmetry labels : labels(candidate.orbitals())) {
      if (labels.fits(hamiltonian, Tolerances.FORBIDDEN_INTEGRAL)) {
        return labelled(labels);
      }
    }
    OrbitalSymmetry hidden =
        HiddenSymmetry.of(hamiltonian, Tolerances.ROUND_OFF + candidate.orbitalError());
    return new Posed(problem.withSymmetry(hidden, 0), null, false);
  }

  private Posed labelled(OrbitalSymmetry labels) {
    Integer irrep = setup.stateIrrep();
    return new Posed(
        problem.withSymmetry(labels, irrep == null ? 0 : irrep), labels, irrep != null);
  }

  /** A set's own labels come first: two orders of the same labels can both fit its integrals. */
  private List<OrbitalSymmetry> labels(@Nullable OrbitalSet orbitals) {
    OrbitalSymmetry declared = setup.symmetry();
    if (declared == null) {
      return List.of();
    }
    int end = space.core() + space.orbitals();
    if (orbitals != null && orbitals.irreps().size() >= end && declared.group() != PointGroup.C1) {
      int[] own =
          orbitals.irreps().subList(space.core(), end).stream()
              .mapToInt(declared.group()::irrep)
              .toArray();
      if (Arrays.equals(
          Arrays.stream(own).sorted().toArray(),
          Arrays.stream(declared.irreps()).sorted().toArray())) {
        return List.of(new OrbitalSymmetry(declared.group(), own), declared);
      }
    }
    return List.of(declared);
  }
}
