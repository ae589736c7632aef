package org.gamessrdm.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.batch.Results.DEFAULTS;
import static org.gamessrdm.batch.Results.analyse;
import static org.gamessrdm.batch.Results.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.gamessrdm.api.Analysis;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.model.Units;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a job's report says, and in which order. */
class SupportingInformationTest {
  @TempDir static Path shared;
  private static Path butadiene;
  private static String page;

  @TempDir Path folder;

  @BeforeAll
  static void analyseTheSample() throws IOException {
    butadiene = analyse(sample("butadiene.log"), shared.resolve("si"), DEFAULTS.pictures(true));
    page = Files.readString(butadiene.resolve("report.html"));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(one -> one.group(1)).toList();
  }

  /** The lines of one of a report's tables, without their markup and with blanks between cells. */
  private static List<String> lines(Path job, String table) throws IOException {
    String html = Files.readString(job.resolve("report.html"));
    String body = found("(?s)id=\"" + table + "\".*?<tbody>\n(.*?)</tbody>", html).get(0);
    return body.replace("</td>", " ").replaceAll("<.*?>", "").lines().map(String::strip).toList();
  }

  @Test
  void itOpensWithTheMoleculeAndLinksToEachSection() {
    assertThat(page.substring(0, page.indexOf("<nav")))
        .contains(
            "<h1>C<sub>4</sub>H<sub>6</sub>: CASSCF(4,4), 6-31G</h1>", "All 6 states are verified");
    assertThat(found("<figure id=\"(.*?)\"", page))
        .startsWith("table-states")
        .containsSubsequence(
            "figure-absorption",
            "figure-orbitals",
            "figure-excitations",
            "table-main",
            "table-checks",
            "table-geometry",
            "table-transitions");
    assertThat(found("href=\"#(.*?)\"", page))
        .isNotEmpty()
        .isEqualTo(found("<h2 id=\"(.*?)\"", page));
  }

  @Test
  void eachStateHasOneLine() throws IOException {
    assertThat(lines(butadiene, "table-states"))
        .hasSize(6)
        .endsWith("6 1B2 π→π* 9.437 131.4 0.5345 0.316 2110 (97%)");
    assertThat(lines(butadiene, "table-geometry")).startsWith("1 C 0.000000 −1.533300 1.078800");
    assertThat(lines(butadiene, "table-transitions"))
        .contains("1A1 (state 1) 1B2 (state 6) 9.437 131.4 0.5345");
  }

  @Test
  void theMethodsAreThoseOfTheLog() {
    assertThat(butadiene.resolve("methods.tex"))
        .content()
        .contains("6-31G", "3s2p", "4 electrons in 4 active orbitals", "13 doubly", "for state 1.");
  }

  @Test
  void thePageHoldsThePicturesThatLatexReadsFromFiles() throws IOException {
    byte[] png = Files.readAllBytes(butadiene.resolve("pictures/orbital-15.png"));
    assertThat(page)
        .contains(Base64.getEncoder().encodeToString(png), "15 (a<sub>2</sub>) π", "is 0.05 a.u.");
    assertThat(found("src=\"(.{5})", page)).containsOnly("data:");
    String report = Files.readString(butadiene.resolve("report.tex"));
    assertThat(Pdflatex.compileAlone(report.replace("{article}", "[twocolumn]{article}"), folder))
        .doesNotContain(".png>");
    String paper =
        "\\documentclass[twocolumn]{article}\\usepackage{color,graphicx,pict2e}\\begin{document}\\input{../si/methods}\\input{../si/figure-orbitals}\\input{../si/figure-excitations}\\input{../si/figure-absorption}\\end{document}\n";
    assertThat(Pdflatex.compileAlone(paper, shared).replace("\n", ""))
        .contains("<../si/pictures/orbital-15.png", "<../si/pictures/state-6-hole-1.png");
  }

  @Test
  void aDegenerateLevelStandsOnceAboveItsSpinOrbitLevels() throws IOException {
    Path job =
        analyse(RealFiles.archive("transitn_nicl_mcqdpt.log"), folder, DEFAULTS.pictures(false));
    assertThat(lines(job, "table-states"))
        .singleElement()
        .asString()
        .startsWith("1–2")
        .contains("2Δ");
    assertThat(lines(job, "table-spin-orbit")).contains("MCQDPT 2 2 814.8 2Δ (states 1–2) 100%");
    assertThat(job.resolve("pictures")).doesNotExist();
  }

  @Test
  void aWavelengthStandsBesideItsOwnEnergy() throws IOException {
    Path job =
        analyse(
            RealFiles.data("logs/mcqdpt_butadiene.log"), folder, DEFAULTS.pictures(false).state(7));
    assertThat(lines(job, "table-states").get(0)).contains("12.866 96.4 0.1826 4.652 266.5");
  }

  @Test
  void cisHasNoAdviceOnActiveOrbitals() throws IOException {
    Analysis cis = GamessRdm.analyze(RealFiles.archive("cis_h2o_saps_2018.log"));
    assertThat(cis.result().cis().get(0).idle()).isNotNull();
    assertThat(cis.advice()).noneMatch(sentence -> sentence.contains("active"));
  }

  @Test
  void aLevelThatIsBarelySplitHasNoWavelength() {
    assertThat(Units.nanometres(1.7e-4)).isNull();
    assertThat(Units.nanometres(0.1)).isBetween(12398.0, 12399.0);
  }

  @Test
  void aStatusThatForbidsQuotingIsInTheOpeningAndTheMethods() throws IOException {
    Path job = analyse(sample("lih.log"), folder, DEFAULTS.asRead());
    assertThat(job.resolve("report.html")).content(UTF_8).contains("All 3 states are <b>truncated");
    assertThat(job.resolve("methods.tex"))
        .content()
        .contains("truncated")
        .doesNotContain("reproduce");
  }
}
