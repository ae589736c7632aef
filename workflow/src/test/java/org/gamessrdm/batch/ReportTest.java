package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;
import static org.gamessrdm.batch.Results.analyse;
import static org.gamessrdm.batch.Results.sample;
import static org.gamessrdm.batch.Results.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.batch.Results.Tabulated;
import org.gamessrdm.reports.MergedReport;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.Outputs;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String AWKWARD = "=50%_a&b#{c}$.log";

  @TempDir Path folder;

  @Test
  void theReportsOfTenVariedLogsCompile() throws Exception {
    Program.need("pdflatex");
    List<Path> logs = new ArrayList<>();
    for (String name :
        List.of(
            "mrpt_nbh_ecp_manystates",
            "sformas_butadiene_134orb",
            "ormas_mn2_mult13",
            "mcscf_he",
            "mcscf_aldet_1orb",
            "guga_o2_triplet_casscf_nprt2",
            "ormas_cocation_doublet_fullvec",
            "ff_mcscf_ch2_opt",
            "aldet_tmm_2orb_multispin")) {
      logs.add(RealFiles.data("logs/" + name + ".log"));
    }
    logs.add(Files.copy(RealFiles.data("logs/mcscf_lih_sa.log"), folder.resolve(AWKWARD)));
    List<Callable<String>> jobs = new ArrayList<>();
    for (Path log : logs) {
      Path out = folder.resolve("out" + jobs.size());
      jobs.add(
          () -> {
            analyse(log, out, log.endsWith(AWKWARD) ? DEFAULTS.includeCore() : DEFAULTS.asRead());
            return Pdflatex.compileAlone(Files.readString(out.resolve("report.tex")), folder);
          });
    }
    ExecutorService two = Executors.newFixedThreadPool(2);
    try {
      for (Future<String> log : two.invokeAll(jobs)) {
        assertThat(log.get()).contains("Output written");
      }
    } finally {
      two.shutdown();
    }
    assertThat(folder.resolve("out0/table-main.tex"))
        .content()
        .contains("NbH (\\textsuperscript{5}A) \\textbf{truncated}", "\\endhead");
    assertThat(folder.resolve("out1/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("<td>1–13, 15, 38</td>", "printed table");
    assertThat(folder.resolve("out1/figure-spectra.tex")).content().hasSizeLessThan(30_000);
    assertThat(folder.resolve("out9/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("=50%_a&amp;b#{c}$.log", "recovered", "core orbitals are included")
        .doesNotContain("a&b", "<b>truncated");
  }

  @Test
  void aNameIsTextInEveryFormat() throws IOException {
    Path log = Files.copy(sample("lih.log"), folder.resolve(AWKWARD));
    Path out = analyse(log, folder.resolve("out"), DEFAULTS);
    String label = "[*] <script>|\\input{x} ~^ `a' --- Å é ő ß α₂ → 水 Ж 🙂 " + "W".repeat(70);
    Path labels = Files.writeString(folder.resolve("labels.csv"), "state,label\n1," + label + "\n");

    Tabulated table =
        table(
            folder,
            DEFAULTS.labels(labels).caption(label).columns("species", "file", "energy"),
            out);

    assertThat(table.warnings()).isEmpty();
    assertThat(table.texts("file")).containsOnly("'" + AWKWARD);
    assertThat(table.markdown()).contains("\\[\\*\\] &lt;script&gt;\\|\\\\input");
    String document = Files.readString(folder.resolve("mine-document.tex"));
    assertThat(document).contains("\\r{A} \\'{e} \\H{o} {\\ss}", "[U+6C34]");
    Pdflatex.compileAlone(document, folder);
  }

  @Test
  void fragmentsNeedOnlyThePackagesThatTheyName() throws IOException {
    Path out = folder.resolve("out");
    analyse(sample("lih.log"), out, DEFAULTS.asRead().orders(1).conditions());
    Map<String, String> byPackages = new HashMap<>();
    for (String name :
        Stream.of(out.toFile().list())
            .filter(name -> name.matches(".+-.+\\.tex"))
            .sorted()
            .toList()) {
      String fragment = Files.readString(out.resolve(name));
      byPackages.merge(
          fragment.substring("% Needs ".length(), fragment.indexOf('\n')),
          fragment,
          String::concat);
    }
    assertThat(byPackages).hasSize(2);
    for (Map.Entry<String, String> kind : byPackages.entrySet()) {
      Pdflatex.compileAlone(
          "\\documentclass{article}"
              + kind.getKey()
              + "\\begin{document}\n"
              + kind.getValue()
              + "\\end{document}\n",
          folder);
    }
  }

  @Test
  void theSpectraHaveTraceOneAndStartAtTheSummarysMinima() throws IOException {
    analyse(sample("nh2.log"), folder, DEFAULTS);
    ExpectedRow summary = Results.rows(folder.resolve("summary.csv")).get(0);
    List<ExpectedRow> spectra = Results.rows(folder.resolve("spectra.csv"));
    assertThat(spectra.stream().mapToDouble(row -> row.number("eigenvalue")).sum())
        .isCloseTo(2, within(1e-10));
    assertThat(spectra)
        .filteredOn(row -> row.integer("number") == 1)
        .hasSize(6)
        .allSatisfy(
            row ->
                assertThat(row.number("eigenvalue"))
                    .isEqualTo(summary.number("min_" + row.text("matrix"))));
  }

  @Test
  void aBatchOfOneJobHasThatJobsFilesExactly() throws IOException {
    Path job =
        analyse(
            RealFiles.faultCase("pt2-root-order-n2.log"),
            folder.resolve("job"),
            DEFAULTS.orders(1, 3).conditions().allProperties());
    MergedReport.Job read = MergedReport.Job.read(job, Set.of(job.toFile().list()));
    Outputs.write(folder, out -> MergedReport.write(List.of(read), out));
    for (String name :
        List.of(
            "summary.csv",
            "states.csv",
            "orders.csv",
            "conditions.csv",
            "checks.csv",
            "occupations.csv",
            "mutual-information.csv",
            "geometry.csv")) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(job.resolve(name));
    }
    List<ExpectedRow> states = Results.rows(job.resolve("states.csv"));
    assertThat(states.get(7).number("energy_perturbed")).isCloseTo(-108.6937254, within(1e-7));
    assertThat(states)
        .extracting(row -> row.text("energy_perturbed"))
        .isEqualTo(
            Results.rows(job.resolve("summary.csv")).stream()
                .map(row -> row.text("energy_perturbed"))
                .toList());
  }

  @Test
  void rootsWithoutVectorsAreListedApart() throws IOException {
    Path log =
        Results.altered(
            RealFiles.faultCase("pt2-root-order-n2.log"),
            folder,
            "EIGENVECTORS OF THE SECOND ORDER HAMILTONIAN",
            "");
    Path job = analyse(log, folder.resolve("job"), DEFAULTS.asRead());
    assertThat(Results.rows(job.resolve("states.csv")))
        .allMatch(row -> !row.has("energy_perturbed"));
    List<ExpectedRow> roots = Results.rows(job.resolve("roots.csv"));
    assertThat(roots).hasSize(4);
    assertThat(roots.get(0).number("excitation_perturbed_ev")).isZero();
    assertThat(job.resolve("table-roots.tex")).content().contains("-108.693725");
  }

  @Test
  void aDegenerateLevelShowsItsSummedStrengthOnce() throws IOException {
    Path job =
        analyse(RealFiles.archive("transitn_si_dipoles.log"), folder.resolve("job"), DEFAULTS);
    assertThat(job.resolve("table-states.tex"))
        .content()
        .containsOnlyOnce("$0.0979")
        .doesNotContain("$0.029", "$0.039");
    Tabulated table = table(folder, DEFAULTS.columns("state", "oscillator_strength"), job);
    assertThat(table.markdown()).contains("0.0979").doesNotContain("0.029", "0.039");
    assertThat(table.rows().get(0).header()).contains("level_oscillator_strength");
  }

  @Test
  void theStatesOfSeveralCisAreToldApartByTheirBlocks() throws IOException {
    Path job =
        analyse(RealFiles.archive("transitn_ch2_two_spins.log"), folder.resolve("job"), DEFAULTS);
    assertThat(job.resolve("table-states.tex")).content().contains("Block", "1.699", "2.863");
    assertThat(job.resolve("table-determinants.tex")).content().contains("Block");
    assertThat(job.resolve("figure-occupations.tex")).content().contains("State 1 of block 2");
    Pdflatex.compileAlone(Files.readString(job.resolve("report.tex")), folder);
  }

  @Test
  void aGugaMcscfInACompleteSpaceIsCalledCasscf() throws IOException {
    Path job =
        analyse(RealFiles.data("logs/guga_h2o_casscf_ecp.log"), folder.resolve("job"), DEFAULTS);
    assertThat(table(folder, DEFAULTS, job).markdown()).contains("CASSCF(").doesNotContain("MCSCF");
  }

  @Test
  void aLargeBatchWithFailuresCompiles() throws IOException {
    analyse(sample("lih.log"), folder.resolve("one"), DEFAULTS.asRead());
    List<MergedReport.Job> jobs = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      jobs.add(MergedReport.Job.read(folder.resolve("one"), Set.of()));
      jobs.add(
          MergedReport.Job.failed(
              "archive/" + "long_name_".repeat(4) + i + ".log",
              "Line " + i + " has $CIDET & no table."));
    }
    Outputs.write(folder, out -> MergedReport.write(jobs, out));
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("100 failed", "Line 99 has $CIDET &amp; no table.");
    assertThat(folder.resolve("table-main.tex"))
        .content()
        .containsOnlyOnce("Failed: the file could not be used.");
    Pdflatex.compileAlone(Files.readString(folder.resolve("report.tex")), folder);
  }

  @Test
  void aLargeBatchShowsEveryRowThoughItKeepsNoTable() throws IOException {
    List<MergedReport.Job> jobs =
        IntStream.range(0, 2001)
            .mapToObj(n -> MergedReport.Job.failed("job" + n + ".log", "It is empty."))
            .toList();
    Outputs.write(folder, out -> MergedReport.write(jobs, out));
    for (String name : List.of("report.html", "report.tex", "table-main.tex")) {
      assertThat(Files.readString(folder.resolve(name))).contains("job0.log", "job2000.log");
    }
  }
}
