package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.tables.ResultTable.Section;

/** {@code roots.csv}: the energies of a perturbation theory that belong to no state of the log. */
final class UnassignedRoots {
  /** Its number is its place among all the theory's roots, from 1 by rising energy. */
  private record Root(int number, String theory, double energy, double excitationEv) {}

  static final ResultTable<Root> TABLE =
      ResultTable.ofCis("roots.csv", UnassignedRoots::roots)
          .shownIn(
              Section.STATES,
              "table-roots",
              "Roots of the perturbation theory that the log does not assign to any reference"
                  + " state.",
              "root perturbation energy_perturbed excitation_perturbed_ev");

  static {
    TABLE.key(Column.whole("root"), Root::number);
    TABLE.add(Summary.PERTURBATION, Root::theory);
    TABLE.number("energy_perturbed", 6, Root::energy).headed("Total energy", Column.HARTREE);
    TABLE
        .number("excitation_perturbed_ev", 3, Root::excitationEv)
        .headed("Δ*{E}", "(eV)")
        .explained("Δ*{E} is above the job's lowest root.");
  }

  private UnassignedRoots() {}

  private static Stream<Root> roots(JobState first) {
    double lowest =
        first.job().roots().stream().mapToDouble(PerturbedEnergy::energy).min().orElse(0);
    List<PerturbedEnergy> all = new ArrayList<>(first.dataset().list().roots());
    all.sort(Comparator.comparingDouble(PerturbedEnergy::energy));
    Stream.Builder<Root> roots = Stream.builder();
    for (int at = 0; at < all.size(); at++) {
      PerturbedEnergy one = all.get(at);
      if (one.state() == null) {
        double ev = (one.energy() - lowest) * Units.EV_PER_HARTREE;
        roots.add(new Root(at + 1, one.method(), one.energy(), ev));
      }
    }
    return roots.build();
  }
}
