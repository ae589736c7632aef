package org.gamessrdm.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.benchmarks.Bench.Peer;
import org.gamessrdm.benchmarks.Bench.Timed;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.jspecify.annotations.Nullable;

/** The time and memory of whole cold runs that no other program makes. */
final class WholeRuns {
  private static final int STARTS = 31;
  private static final long LARGE_LOG_BYTES = 1_000_000_000;

  /** Logs whose recovery takes too long for the tests. */
  private static final List<String> LONG_JOBS =
      List.of(
          "logs/fsoci_bn_triplet",
          "logs/mrpt_nbh_ecp_manystates",
          "logs/sformas_butadiene_134orb",
          "../archive/ecp_guga_sih4",
          "../archive/transitn_nicl_mcqdpt",
          "../archive/wide_guga_sc",
          "../research/lut_gmcci_feco5_all_spins");

  private WholeRuns() {}

  /** A small job with recovery and reports, beside the start of Java itself. */
  static void start(Bench bench) throws IOException {
    Path log = RealFiles.find("logs/mcscf_lih_sa.log").orElse(Bench.sample("lih.log"));
    List<Double> ours = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    for (int run = 0; run < STARTS; run++) {
      ours.add(Launch.of(bench, "analyze", log, "-o", "out").printing(" verified ").seconds());
      bare.add(Launch.java(bench, "-version").seconds());
    }
    Peer java = new Peer("java -version", Bench.median(bare));
    Bench.compare(
        log.getFileName() + ", median of " + STARTS, new Timed(Bench.median(ours)), java, 0);
  }

  /** The largest real logs, checked against their known figures. */
  static void recovery(Bench bench) throws IOException {
    recover(bench, Bench.real("logs/aldet_58orb.log"));
    for (String job : LONG_JOBS) {
      recover(bench, Bench.real(job + ".log"));
    }
    for (ExpectedRow known : RealFiles.expected("recovered_large.tsv")) {
      Row ours = recover(bench, Bench.real(known.text("file")));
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

  /** Reports on one log, and gives its first state. */
  private static Row recover(Bench bench, Path log) throws IOException {
    Launch run = Launch.verifying(bench, log);
    Row first = Launch.summary(bench).get(0);
    Bench.report(
        String.valueOf(log.getFileName()),
        "verified with %,d determinants in %.3g s, %.0f MB resident",
        first.require(Summary.DETERMINANTS),
        run.seconds(),
        run.peakMegabytes());
    return first;
  }

  private static void requireEpsilon(@Nullable Double ours, double known) {
    Bench.requireSame("epsilon", requireNonNull(ours), known, 1e-8 + 0.02 * Math.abs(known));
  }

  /**
   * A solvated CAS(12,10) with three states, beside the same CI with its Hamiltonian given. An
   * ordinary recovery would take longer than the second, as it computes the integrals too.
   */
  static void inference(Bench bench) throws IOException {
    Path log = Bench.real("../archive/efp_pcm_mcscf_h2co.log");
    Launch inferred = Launch.of(bench, "analyze", log, "-o", "out", "--save-dataset");
    Launch.of(bench, "convert", "out/dataset", "--to", "fcidump", "-o", "FCIDUMP");
    Launch solved = Launch.of(bench, "solve", "FCIDUMP", "--states", "3", "-o", "solved");
    Bench.compare(
        "CAS(12,10), inferred",
        new Timed(inferred.printing(" inferred ").seconds()),
        new Peer("solve alone", solved.printing(" unchecked ").seconds()),
        0);
  }

  /** How fast {@code inspect} reads two kinds of 1 GB log in a 64 MB heap. */
  static void inspect(Bench bench) throws IOException {
    Path log = bench.scratch().resolve("large.log");
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 15, 7, 5), 1, 1);
    TableLog.write(vector, log);
    inspect(bench, "1 GB of CI coefficients", log, "," + vector.size() + ",");
    writeManyOrbitals(Files.readString(Bench.sample("lih.log")), log);
    inspect(bench, "1 GB of orbital tables", log, ",-7.8774369053");
  }

  private static void inspect(Bench bench, String work, Path log, String expected)
      throws IOException {
    Launch run = Launch.inHeap(bench, "64m", "inspect", "--csv", log).printing(expected);
    Bench.report(
        work,
        "%.3g s: %.0f MB/s in a 64 MB heap, %.0f MB resident",
        run.seconds(),
        (double) Files.size(log) / 1e6 / run.seconds(),
        run.peakMegabytes());
  }

  /** The sample, with its SCF section over and over, as in a long optimisation. */
  private static void writeManyOrbitals(String sample, Path log) throws IOException {
    int scf = sample.indexOf("     RHF SCF CALCULATION");
    int ci = sample.indexOf("     AMES LABORATORY");
    try (Writer out = Files.newBufferedWriter(log)) {
      out.write(sample, 0, scf);
      for (long written = 0; written < LARGE_LOG_BYTES; written += ci - scf) {
        out.write(sample, scf, ci - scf);
      }
      out.write(sample.substring(ci));
    }
  }

  /** How the time and memory of {@code analyze} grow with the number of logs in an archive. */
  static void batch(Bench bench) throws IOException {
    for (int logs : new int[] {100, 1_000, 10_000}) {
      String archive = "archive-" + logs;
      String out = archive + ".out";
      String done = logs + " verified";
      fillArchive(bench.scratch().resolve(archive), logs);
      Launch first = Launch.of(bench, "analyze", archive, "-o", out).printing(done);
      Launch again = Launch.of(bench, "analyze", archive, "-o", out).printing(done);
      // Java fills a large heap before it collects, which hides what is really needed.
      Launch tight =
          Launch.inHeap(bench, "96m", "analyze", archive, "-o", out, "--force").printing(done);
      Bench.report(
          logs + " logs",
          "%.3g s, %.0f MB resident; in a 96 MB heap %.3g s, %.0f MB; again, unchanged: %.3g s",
          first.seconds(),
          first.peakMegabytes(),
          tight.seconds(),
          tight.peakMegabytes(),
          again.seconds());
    }
  }

  /** Copies of the water and NH2 samples, each with its integrals in a folder of its own. */
  static void fillArchive(Path archive, int logs) throws IOException {
    for (int i = 0; i < logs; i++) {
      Path folder = Files.createDirectories(archive.resolve("job" + i));
      for (String extension : List.of(".log", ".FCIDUMP")) {
        String name = (i % 2 == 0 ? "water" : "nh2") + extension;
        Files.copy(Bench.sample(name), folder.resolve(name));
      }
    }
  }
}
