package org.gamessrdm.reports.tables;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.tables.ResultTable.Section;

/** {@code roots.csv}: the energies of a perturbation theory that belong to no state of the log. */
final class UnassignedRoots {
  /**
   * One root.
   *
   * @param number its place among all the theory's roots, from 1 by rising energy
   * @param lowest the energy of the job's lowest root
   */
  private record Root(int number, PerturbedEnergy perturbed, double lowest) {
    double excitationEv() {
      return (perturbed.energy() - lowest) * Units.EV_PER_HARTREE;
    }
  }

  static final ResultTable<Root> TABLE =
      ResultTable.ofCis("roots.csv", UnassignedRoots::roots)
          .shownIn(Section.STATES, UnassignedRoots::table);

  static {
    TABLE.key(Column.whole("root"), Root::number);
    TABLE.add(Summary.PERTURBATION, root -> root.perturbed().method());
    TABLE
        .number("energy_perturbed", 6, root -> root.perturbed().energy())
        .headed("Total energy", Column.HARTREE);
    TABLE
        .number("excitation_perturbed_ev", 3, Root::excitationEv)
        .headed("Δ*{E}", "(eV)")
        .explained("Δ*{E} is above the job's lowest root.");
  }

  private UnassignedRoots() {}

  private static Stream<Root> roots(JobState first) {
    double lowest =
        first.job().cis().stream()
            .flatMap(any -> any.dataset().list().roots().stream())
            .mapToDouble(PerturbedEnergy::energy)
            .min()
            .orElse(0);
    List<PerturbedEnergy> all =
        first.dataset().list().roots().stream()
            .sorted(Comparator.comparingDouble(PerturbedEnergy::energy))
            .toList();
    return IntStream.range(0, all.size())
        .filter(at -> all.get(at).state() == null)
        .mapToObj(at -> new Root(at + 1, all.get(at), lowest));
  }

  private static Table table(List<Row> rows) {
    return Typesetter.further(
        "table-roots",
        "Roots of the perturbation theory that the log does not assign to any reference state.",
        TABLE.columns("root perturbation energy_perturbed excitation_perturbed_ev"),
        rows);
  }
}
