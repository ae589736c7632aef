package org.gamessrdm.workflow;

import java.util.Arrays;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.HiddenSymmetry;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.evidence.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The irreps in which a full CI seeks its roots.
 *
 * @param labels the input's own, or else those that the zeros among the integrals show
 * @param named whether the labels' irreps have the names of the molecule's point group
 * @param only the one irrep to search; null for all
 */
record SoughtIrreps(OrbitalSymmetry labels, boolean named, @Nullable Integer only) {
  /** Seeks the irrep that the user has named, or all irreps if that is null. */
  static SoughtIrreps of(IntegralJob job, @Nullable String irrep) {
    Hamiltonian hamiltonian = job.integrals().hamiltonian();
    OrbitalSymmetry known = job.dataset().symmetry();
    if (known != null && known.fits(hamiltonian, Tolerances.FORBIDDEN_INTEGRAL)) {
      Integer only = irrep == null ? null : known.group().irrep(irrep);
      if (only != null && only < 0) {
        throw refusal(job, "one of " + String.join(", ", known.group().labels()), irrep);
      }
      return known.group() == PointGroup.C1
          ? hidden(hamiltonian)
          : new SoughtIrreps(known, true, only);
    }
    return irrep == null ? hidden(hamiltonian) : byOrbsym(job, irrep.strip());
  }

  private static SoughtIrreps hidden(Hamiltonian hamiltonian) {
    return new SoughtIrreps(HiddenSymmetry.of(hamiltonian, Tolerances.ROUND_OFF), false, null);
  }

  /** Molpro numbers the irreps from 1 and PySCF from 0. From 0, a product is an exclusive or. */
  private static SoughtIrreps byOrbsym(IntegralJob job, String irrep) {
    Hamiltonian hamiltonian = job.integrals().hamiltonian();
    int order = PointGroup.D2H.labels().size();
    for (int first = 1; first >= 0 && !job.orbsym().isEmpty(); first--) {
      int origin = first;
      int[] irreps = job.orbsym().stream().mapToInt(number -> number - origin).toArray();
      if (Arrays.stream(irreps).anyMatch(each -> each < 0 || each >= order)) {
        continue;
      }
      OrbitalSymmetry labels = new OrbitalSymmetry(PointGroup.D2H, irreps);
      if (labels.fits(hamiltonian, Tolerances.FORBIDDEN_INTEGRAL)) {
        int only = irrep.matches("[0-9]") ? Integer.parseInt(irrep) - origin : -1;
        if (only < 0 || only >= order) {
          throw refusal(
              job, "an ORBSYM number, from " + origin + " to " + (origin + order - 1), irrep);
        }
        boolean trivial = only == 0 && Arrays.stream(irreps).allMatch(each -> each == 0);
        return trivial ? hidden(hamiltonian) : new SoughtIrreps(labels, false, only);
      }
    }
    throw new InputException(
        job.input().name(),
        "expected the irreps of the orbitals, for --symmetry; found "
            + (job.orbsym().isEmpty() && job.dataset().symmetry() == null
                ? "none"
                : "some that the integrals do not obey"));
  }

  private static InputException refusal(IntegralJob job, String expected, @Nullable String irrep) {
    return new InputException(
        job.input().name(), "expected --symmetry to be " + expected + "; found " + irrep);
  }

  /** The complete space, in the irrep that is sought or else in the first. */
  CiProblem problem(ActiveSpace space) {
    return CiProblem.of(space, new CiSpace.Complete(), labels, only == null ? 0 : only);
  }

  @Nullable String name(Root root) {
    return named ? labels.group().labels().get(root.irrep()) : null;
  }
}
