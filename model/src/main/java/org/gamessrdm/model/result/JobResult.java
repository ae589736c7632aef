package org.gamessrdm.model.result;

import java.util.List;
import java.util.Set;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.PerturbedEnergy;

/**
 * The analysis of the states of one geometry, which may come from several CIs. States are numbered
 * within their CI, so it takes the block and the number to name one.
 *
 * @param file the input as the user named it
 * @param cis in the log's order; never empty
 * @param coreIncluded whether core orbitals count in m and p
 */
public record JobResult(
    String file,
    List<CiResult> cis,
    Centre centre,
    boolean coreIncluded,
    Absorption absorption,
    Set<CostlyProperty> leftOut) {
  /** The dataset of the first CI. The others have the same source file, nuclei and basis. */
  public Dataset dataset() {
    return cis.get(0).dataset();
  }

  /** The states of all the CIs, in the order of the summary. */
  public List<JobState> states() {
    return cis.stream()
        .flatMap(ci -> ci.states().stream().map(result -> new JobState(this, ci, result)))
        .toList();
  }

  /** The roots of the perturbation theories of all the CIs. */
  public List<PerturbedEnergy> roots() {
    return cis.stream().flatMap(ci -> ci.dataset().list().roots().stream()).toList();
  }

  /** What a default run leaves out where it would slow the run by more than a fifth. */
  public enum CostlyProperty {
    MUTUAL_INFORMATION,
    /** Those between two excited states. */
    TRANSITIONS,
    /** The dipoles of a job that stored integrals verify, whose orbitals would have to be found. */
    DIPOLES,
    /** The figures of atoms in a job that stored integrals verify, for the sake of its orbitals. */
    ATOMS_AND_BONDS,
    /** All figures of Becke's cells, in a molecule that is large for its CI. */
    LOCAL_SPINS_AND_DELOCALIZATION
  }
}
