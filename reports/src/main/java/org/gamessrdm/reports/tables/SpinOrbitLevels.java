package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.reports.render.Cell;

/**
 * {@code spin-orbit.csv}: the spin-mixed levels that a TRANSITN run prints, a degenerate one once.
 * They belong to all CIs of the run, and stand under the first.
 */
final class SpinOrbitLevels {
  /** In cm⁻¹. The members of a level differ by less, as far as GAMESS converges its CIs. */
  private static final double SAME_LEVEL = 0.05;

  private record Level(
      int number, String method, double wavenumber, int degeneracy, String states) {}

  static final ResultTable<Level> TABLE =
      ResultTable.ofCis(
          "spin-orbit.csv", (job, ci) -> printed(job, ci).flatMap(one -> levels(job, one)));

  static final Column<Integer> LEVEL = TABLE.key(Column.whole("level"), Level::number);
  static final Column<String> METHOD = TABLE.key(Column.text("method"), Level::method);
  static final Column<Double> ENERGY =
      TABLE.number("energy_cm1", 1, Level::wavenumber).headed("Energy", "(cm^{−1})");
  static final Column<String> STATES = TABLE.text("states", Level::states);
  static final Column<Integer> DEGENERACY = TABLE.whole("degeneracy", Level::degeneracy);

  private SpinOrbitLevels() {}

  /** The run's spin-orbit results, if this is the CI that they stand under. */
  static Stream<SpinOrbit> printed(JobResult job, CiResult ci) {
    return job.cis().indexOf(ci) == 0 ? ci.dataset().list().spinOrbit().stream() : Stream.empty();
  }

  private static Stream<Level> levels(JobResult job, SpinOrbit printed) {
    List<Level> levels = new ArrayList<>();
    for (List<SpinOrbit.Level> rest = printed.levels(); !rest.isEmpty(); ) {
      double wavenumber = rest.get(0).wavenumber();
      List<SpinOrbit.Level> members =
          rest.stream().takeWhile(one -> one.wavenumber() - wavenumber < SAME_LEVEL).toList();
      rest = rest.subList(members.size(), rest.size());
      Map<String, Double> weights = new LinkedHashMap<>();
      for (SpinOrbit.Level member : members) {
        for (SpinOrbit.Share share : member.states()) {
          String name = named(job, printed, share.ci(), share.state());
          weights.merge(name, share.weight() / members.size(), Double::sum);
        }
      }
      String states =
          weights.entrySet().stream()
              .filter(one -> one.getValue() >= 0.01)
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .map(one -> one.getKey() + " " + Cell.digits(100 * one.getValue(), 0) + "%")
              .collect(Collectors.joining("; "));
      levels.add(
          new Level(levels.size() + 1, printed.method(), wavenumber, members.size(), states));
    }
    return levels.stream();
  }

  /**
   * The spin-free level of a state, such as "2Delta (state 1–2)", or "state 3 of CI 2" for one that
   * was not analysed.
   */
  static String named(JobResult job, SpinOrbit printed, int ci, int state) {
    Integer block = ci <= printed.blocks().size() ? printed.blocks().get(ci - 1) : null;
    List<JobState> ofBlock =
        JobState.of(job).stream()
            .filter(one -> block != null && block.equals(one.ci().dataset().source().block()))
            .toList();
    for (JobState one : ofBlock) {
      StateProperties own = one.result().properties();
      if (one.result().state().number() == state && own != null && own.level() != null) {
        String members =
            JobState.inWords(
                ofBlock.stream().filter(other -> isIn(other.result(), own.level())).toList());
        String term = one.result().fullTerm();
        return term.isEmpty() ? members : term + " (" + members + ")";
      }
    }
    return "state " + state + (block == null ? " of CI " + ci : " of block " + block);
  }

  private static boolean isIn(StateResult state, Integer level) {
    return state.properties() != null && Objects.equals(state.properties().level(), level);
  }
}
