package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many blocks of one log, and tables and plots along a coordinate. */
class ScanTest {
  @TempDir static Path stretch;
  @TempDir Path folder;

  @BeforeAll
  static void analyse() throws IOException {
    Run.analyze(stretch, Run.sample("stretch"));
  }

  private Run table(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("table", "-o", folder.resolve("scan.tex")), Stream.of(arguments))
            .toArray());
  }

  private List<ExpectedRow> rows(Object... arguments) throws IOException {
    Run run = table(arguments);
    assertThat(run.code()).as(run.err()).isZero();
    return Run.rows(folder.resolve("scan.csv"));
  }

  @Test
  void aCurveFollowsItsSpinThroughCrossings() throws IOException {
    List<ExpectedRow> rows = rows(stretch, "--along", "distance:1,2");
    assertThat(rows)
        .filteredOn(row -> row.text("state").equals("3"))
        .extracting(row -> row.text("curve").replaceAll("\\s", ""))
        .containsExactly("21A1", "21A1", "21A1", "23A1", "15A1", "15A1");
    assertThat(rows.stream().mapToDouble(row -> row.number("coordinate")).distinct().toArray())
        .containsExactly(new double[] {0.8, 1.0, 1.2, 1.5, 1.8, 2.1}, within(1e-6));
    assertThat(folder.resolve("scan.html")).content(StandardCharsets.UTF_8).contains("<svg");
    Pdflatex.compileAlone(Files.readString(folder.resolve("scan-document.tex")), folder);
  }

  @Test
  void anAngleIsInDegreesAndRowsCanBeChosen() throws IOException {
    assertThat(rows(stretch, "--along", "angle:2,1,3", "--multiplicity", 5))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row.number("coordinate")).isCloseTo(104.5, within(1e-5)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "distance:1,9; 1; expected atom 9",
        "distance:1; 2; expected distance:1,2",
        "angle:1,1,2; 2; different atoms"
      })
  void aWrongCoordinateWritesNothing(String along, int code, String complaint) {
    Run run = table(stretch, "--along", along);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(complaint);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void eachGeometryOfALogCountsOnceByItsConvergedBlock() throws IOException {
    Path log = RealFiles.data("logs/mcscf_ormas_c2_scan.log");
    Path results = folder.resolve("results");
    assertThat(Run.analyze(results, log).get(0).text("note"))
        .contains("1 other geometry (blocks 1-3)");
    assertThat(Run.analyze(results, log, "--block", "2,4-5", "--state", 1))
        .extracting(row -> row.text("block"))
        .containsExactly("2", "4", "5");
    assertThat(Run.analyze(results, log, "--block", "all", "--state", 1)).hasSize(5);
    assertThat(rows(results, "--along", "distance:1,2"))
        .extracting(row -> row.text("block"))
        .containsExactly("3", "5");
  }

  @Test
  void analyzePicksStatesBySpinAndSymmetry() throws IOException {
    assertThat(Run.analyze(folder, Run.sample("lih.log"), "--multiplicity", 1, "--symmetry", "a1"))
        .extracting(row -> row.text("state"))
        .containsExactly("1", "3");
    assertThat(Run.of("analyze", Run.sample("lih.log"), "-o", folder, "--symmetry", "B2").code())
        .isEqualTo(1);
  }

  @Test
  void twoJobsAndAScanGoIntoOneTwoColumnArticle() throws IOException {
    rows(stretch, "--along", "distance:1,2");
    Path first = stretch.resolve("jobs/water-1.0.rdm");
    Path second = stretch.resolve("jobs/water-2.1.rdm");
    StringBuilder paper =
        new StringBuilder(
            "\\documentclass[twocolumn]{article}\\usepackage{array,booktabs,longtable,color,graphicx,pict2e}\\begin{document}\n");
    for (Path fragment :
        List.of(
            first.resolve("table-main.tex"),
            second.resolve("table-main.tex"),
            second.resolve("table-states.tex"),
            stretch.resolve("table-states.tex"),
            folder.resolve("scan.tex"),
            folder.resolve("scan-energy.tex"))) {
      paper.append(Files.readString(fragment));
    }
    assertThat(paper)
        .contains("longtable}{", "rdm:water-1-0:table-main", "rdm:water-2-1:table-main");
    assertThat(Pdflatex.compileAlone(paper + "\\end{document}\n", folder))
        .doesNotContain("multiply");
  }
}
