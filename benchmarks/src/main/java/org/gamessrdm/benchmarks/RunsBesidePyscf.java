package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.gamessrdm.benchmarks.Bench.Peer;
import org.gamessrdm.benchmarks.Bench.Timed;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;

/** Whole cold runs of a command, each beside the nearest thing that PySCF does. */
final class RunsBesidePyscf {
  private static final String FORMALDEHYDE =
      "C 0 0 -0.5265526741; O 0 0 0.655512475; H 0 0.9325664988 -1.1133424527; H 0 -0.9325664988"
          + " -1.1133424527";

  private RunsBesidePyscf() {}

  /** A log that prints all of CAS(14,14), beside PySCF's contraction alone. */
  static void wholeVector(Bench bench) throws IOException {
    CiVector vector = KernelBenchmarks.fullVector(14, 7);
    TableLog.write(vector, bench.scratch().resolve("all.log"));
    Bench.alternate(
        "CAS(14,14) log in a 1 GB heap",
        () ->
            new Timed(
                Launch.inHeap(bench, "1g", "analyze", "--as-read", "all.log")
                    .printing(" unchecked ")
                    .printing(" " + vector.size() + " ")
                    .seconds()),
        () -> KernelBenchmarks.pyscfContraction(bench, vector),
        0);
  }

  /** The whole recovery of a CAS(14,14) state, beside a single H·c of that size. */
  static void stilbene(Bench bench) throws IOException {
    Path log = Bench.real("logs/mcscf_stilbene_cas1414.log");
    CiVector vector = KernelBenchmarks.fullVector(14, 7);
    Bench.alternate(
        "whole run, against one H times c",
        () -> new Timed(Launch.verifying(bench, log).seconds()),
        () -> KernelBenchmarks.pyscfSigma(bench, vector),
        0);
  }

  /** A full CI of 12 hydrogen atoms, beside PySCF's solver alone. */
  static void hydrogenChain(Bench bench) throws IOException {
    Path fcidump = Bench.real("variational/h12-sto3g.fcidump");
    solve(bench, "H12 STO-3G", "hydrogen", fcidump);
    solve(bench, "H12 STO-3G", "hydrogen", fcidump, "--multiplicity", "1");
  }

  /**
   * Triplet O₂ in 13 orbitals of cc-pVDZ, beside PySCF's solver for the one irrep and its 2-RDM.
   */
  static void oxygen(Bench bench) throws IOException {
    Path fcidump = bench.scratch().resolve("o2.fcidump");
    Pyscf.run("oxygen_integrals", fcidump);
    solve(bench, "O2", "oxygen", fcidump);
    solve(bench, "O2", "oxygen", fcidump, "--symmetry", "4", "--multiplicity", "3");
  }

  private static void solve(Bench bench, String work, String script, Path fcidump, String... flags)
      throws IOException {
    Object[] words =
        Stream.concat(Stream.of("solve", fcidump, "-o", "out"), Stream.of(flags)).toArray();
    besideBoth(
        (work + " " + String.join(" ", flags)).strip(),
        () -> withEnergies(bench, Launch.of(bench, words).printing(" solved "), 1),
        1e-9,
        script,
        fcidump);
  }

  /** Beside PySCF at its best, and then as it is installed. */
  private static void besideBoth(
      String work, Bench.Work<Timed> ours, double tolerance, String script, Object... arguments)
      throws IOException {
    Bench.alternate(work, ours, () -> Pyscf.run(script, arguments), tolerance);
    Bench.alternate("  peer untuned", ours, () -> Pyscf.runUntuned(script, arguments), tolerance);
  }

  /**
   * A CISD of methanol, beside PySCF's RHF, CISD and 2-RDMs. The log's second and third states are
   * triplets, which PySCF's CISD lacks. The first agrees as far as the printed orbitals allow.
   */
  static void cisd(Bench bench) throws IOException {
    Path log = Bench.real("../research/ormas_meoh_cisd.log");
    besideBoth(
        "methanol, 46 orbitals",
        () -> withEnergies(bench, Launch.verifying(bench, log), 1),
        2e-7,
        "cisd");
  }

  /** A real CIS log, beside PySCF's RHF and TDA of the same job. */
  static void cis(Bench bench) throws IOException {
    Path imitated = bench.scratch().resolve("imitated.log");
    Path real = Bench.real("../research/cis_h2co_160_functions.log");
    Peer peer = Pyscf.run("cis", FORMALDEHYDE, "aug-cc-pvtz", "spherical", 2, 20, imitated);
    cis(bench, "H2CO, 160 functions", real, peer);
  }

  /** No real log is that large, so PySCF's side writes one, with the coefficients over 0.05. */
  static void largeCis(Bench bench) throws IOException {
    Path imitated = bench.scratch().resolve("imitated.log");
    Peer peer = Pyscf.run("cis", benzene(), "cc-pvtz", "cartesian", 6, 10, imitated);
    cis(bench, "benzene, 300 functions", imitated, peer);
  }

  private static void cis(Bench bench, String work, Path log, Peer peer) throws IOException {
    Launch run = Launch.of(bench, "analyze", log, "-o", "out");
    Bench.compare(work, withEnergies(bench, run, peer.figures().length), peer, 1e-5);
    Bench.report("", "%.0f MB resident", run.peakMegabytes());
  }

  private static String benzene() {
    StringJoiner atoms = new StringJoiner("; ");
    for (int n = 0; n < 12; n++) {
      double radius = n < 6 ? 1.39 : 2.47;
      double x = radius * Math.cos(n * Math.PI / 3);
      double y = radius * Math.sin(n * Math.PI / 3);
      atoms.add(String.format(Locale.ROOT, "%s %.8f %.8f 0", n < 6 ? "C" : "H", x, y));
    }
    return atoms.toString();
  }

  /** A run's time, with the energies of so many of its first states. */
  private static Timed withEnergies(Bench bench, Launch run, int states) throws IOException {
    List<Row> rows = Launch.summary(bench).subList(0, states);
    return new Timed(
        run.seconds(), rows.stream().mapToDouble(row -> row.require(Summary.ENERGY_RDM)).toArray());
  }
}
