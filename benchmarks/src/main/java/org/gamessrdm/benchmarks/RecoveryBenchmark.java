package org.gamessrdm.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.jspecify.annotations.Nullable;

/** Whole runs of {@code analyze} on the largest real logs, checked against their known figures. */
final class RecoveryBenchmark implements Benchmark {
  /** Too long for the tests. */
  private static final List<String> LONG_JOBS =
      List.of(
          "logs/fsoci_bn_triplet",
          "logs/mrpt_nbh_ecp_manystates",
          "logs/sformas_butadiene_134orb",
          "../archive/ecp_guga_sih4",
          "../archive/transitn_nicl_mcqdpt",
          "../archive/wide_guga_sc",
          "../research/lut_gmcci_feco5_all_spins");

  @Override
  public String name() {
    return "recovery";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Optional<Path> manyOrbitals = RealFiles.find("logs/aldet_58orb.log");
    if (manyOrbitals.isEmpty()) {
      bench.report("real logs", "not found, so nothing is measured");
      return;
    }
    Launch.prepare(bench);
    analyze(bench, manyOrbitals.get());
    for (String job : LONG_JOBS) {
      analyze(bench, RealFiles.data(job + ".log"));
    }
    for (ExpectedRow known : RealFiles.expected("recovered_large.tsv")) {
      Path log = RealFiles.data(known.text("file"));
      analyze(bench, log);
      Row ours = result(bench);
      Bench.requireSame(
          "the energy", ours.require(Summary.ENERGY_RDM), known.number("energy_printed"), 2e-6);
      requireEpsilon(ours.get(Summary.PARTICLE_BORDER), known.number("eps_e_minus_1"));
      requireEpsilon(ours.get(Summary.HOLE_BORDER), known.number("eps_a_minus_1"));
      try (CsvInput csv =
          CsvInput.open(bench.scratch().resolve("out/occupations.csv"), "occupation")) {
        for (double occupation : known.numbers("occupations")) {
          double found = csv.next() ? csv.number(csv.column("occupation")) : Double.NaN;
          Bench.requireSame("an occupation", found, occupation, 2e-5);
        }
      }
    }
  }

  /** The first state that the last launch wrote to {@code out}. */
  static Row result(Bench bench) throws IOException {
    return Summary.read(bench.scratch().resolve("out/summary.csv"), unused -> {}).get(0);
  }

  static Launch launch(Bench bench, Path log) throws IOException {
    return Launch.of(bench, Map.of("GAMESS_RDM_HEAP", "6g"), "analyze", log.toString(), "-o", "out")
        .printing(" verified ");
  }

  private static void analyze(Bench bench, Path log) throws IOException {
    Launch run = launch(bench, log);
    bench.report(
        String.valueOf(log.getFileName()),
        String.format(
            Locale.ROOT,
            "verified with %,d determinants in %.3g s, %.0f MB resident",
            result(bench).require(Summary.DETERMINANTS),
            run.seconds(),
            run.peakMegabytes()));
  }

  private static void requireEpsilon(@Nullable Double ours, double known) {
    Bench.requireSame("epsilon", requireNonNull(ours), known, 1e-8 + 0.02 * Math.abs(known));
  }
}
