package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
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
            Run.analyze(out, log, log.endsWith(AWKWARD) ? "--include-core" : "--as-read");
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
    Path log = Run.sample("lih.log");
    Path out = folder.resolve("out");
    Run.analyze(out, log);
    Path summary = out.resolve("summary.csv");
    Files.writeString(summary, Files.readString(summary).replace(log.toString(), "'" + AWKWARD));
    String label = "[*] <script>|\\input{x} ~^ `a' --- Å é ő ß α₂ → 水 Ж 🙂 " + "W".repeat(70);
    Path labels = Files.writeString(folder.resolve("labels.csv"), "state,label\n1," + label + "\n");

    Run run =
        Run.of(
            "table",
            out,
            "-o",
            folder,
            "--labels",
            labels,
            "--caption",
            label,
            "--columns",
            "species,file,energy");

    assertThat(run.err()).isEmpty();
    assertThat(Run.rows(folder.resolve("table.csv")).get(0).text("file")).isEqualTo("'" + AWKWARD);
    assertThat(folder.resolve("table.md"))
        .content(StandardCharsets.UTF_8)
        .contains("\\[\\*\\] &lt;script&gt;\\|\\\\input");
    String document = Files.readString(folder.resolve("table-document.tex"));
    assertThat(document).contains("\\r{A} \\'{e} \\H{o} {\\ss}", "[U+6C34]");
    Pdflatex.compileAlone(document, folder);
  }

  @Test
  void fragmentsNeedOnlyThePackagesThatTheyName() throws IOException {
    Path out = folder.resolve("out");
    Run.analyze(out, Run.sample("lih.log"), "--as-read", "--order", 1, "--conditions");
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
    ExpectedRow summary = Run.analyze(folder, Run.sample("nh2.log")).get(0);
    List<ExpectedRow> spectra = Run.rows(folder.resolve("spectra.csv"));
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
  void aLargeBatchWithFailuresCompiles() throws IOException {
    Run.analyze(folder.resolve("one"), Run.sample("lih.log"), "--as-read");
    MergedReport report = new MergedReport();
    for (int i = 0; i < 100; i++) {
      report.add(folder.resolve("one"), name -> false);
      report.addFailure(
          "archive/" + "long_name_".repeat(4) + i + ".log",
          "Line " + i + " has $CIDET & no table.");
    }
    Outputs.write(folder, report::write);
    assertThat(folder.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("100 failed", "Line 99 has $CIDET &amp; no table.");
    assertThat(folder.resolve("table-main.tex"))
        .content()
        .containsOnlyOnce("Failed: the file could not be used.");
    Pdflatex.compileAlone(Files.readString(folder.resolve("report.tex")), folder);
  }
}
