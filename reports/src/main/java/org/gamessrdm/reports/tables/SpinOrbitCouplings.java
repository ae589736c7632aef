package org.gamessrdm.reports.tables;

import java.util.stream.Stream;
import org.gamessrdm.model.log.SpinOrbit;
import org.gamessrdm.model.result.JobResult;

/** {@code spin-orbit-couplings.csv}: the coupling constants that a TRANSITN run prints. */
final class SpinOrbitCouplings {
  private record Coupling(String method, String first, String second, double wavenumber) {}

  static final ResultTable<Coupling> TABLE =
      ResultTable.ofCis(
          "spin-orbit-couplings.csv",
          (job, ci) -> SpinOrbitLevels.printed(job, ci).flatMap(one -> couplings(job, one)));

  static final Column<String> METHOD = TABLE.key(Column.text("method"), Coupling::method);
  static final Column<String> FIRST = TABLE.key(Column.text("states_a"), Coupling::first);
  static final Column<String> SECOND = TABLE.key(Column.text("states_b"), Coupling::second);
  static final Column<Double> COUPLING =
      TABLE.number("coupling_cm1", 2, Coupling::wavenumber).headed("Coupling", "(cm^{−1})");

  private SpinOrbitCouplings() {}

  private static Stream<Coupling> couplings(JobResult job, SpinOrbit printed) {
    return printed.couplings().stream()
        .map(
            one ->
                new Coupling(
                    printed.method(),
                    SpinOrbitLevels.named(job, printed, one.first().ci(), one.first().firstState()),
                    SpinOrbitLevels.named(
                        job, printed, one.second().ci(), one.second().firstState()),
                    one.wavenumber()));
  }
}
