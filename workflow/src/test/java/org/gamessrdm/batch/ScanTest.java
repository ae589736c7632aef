package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;
import static org.gamessrdm.batch.Results.analyse;
import static org.gamessrdm.batch.Results.sample;
import static org.gamessrdm.batch.Results.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.batch.Results.Tabulated;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many blocks of one log, and tables and plots along a coordinate. */
class ScanTest {
  @TempDir static Path stretch;
  @TempDir Path folder;

  @BeforeAll
  static void analyseTheScan() throws IOException {
    analyse(sample("stretch"), stretch, DEFAULTS);
  }

  @Test
  void aCurveFollowsItsSpinThroughCrossings() throws IOException {
    Tabulated scan = table(folder, DEFAULTS.along("distance:1,2").relative("kj"), stretch);
    assertThat(scan.rows())
        .filteredOn(row -> row.text("state").equals("3"))
        .extracting(row -> row.text("curve").replaceAll("\\s", ""))
        .containsExactly("21A1", "21A1", "21A1", "23A1", "15A1", "15A1");
    assertThat(Arrays.stream(scan.numbers("coordinate")).distinct().toArray())
        .containsExactly(new double[] {0.8, 1.0, 1.2, 1.5, 1.8, 2.1}, within(1e-6));
    assertThat(scan.texts("relative_energy_kj")).containsOnlyOnce("0.0");
    assertThat(folder.resolve("mine.html")).content(StandardCharsets.UTF_8).contains("<svg");
    Pdflatex.compileAlone(Files.readString(folder.resolve("mine-document.tex")), folder);
  }

  @Test
  void anAngleIsInDegreesAndRowsCanBeChosen() throws IOException {
    assertThat(
            table(folder, DEFAULTS.along("angle:2,1,3").multiplicity(5), stretch)
                .numbers("coordinate"))
        .containsExactly(new double[] {104.5, 104.5}, within(1e-5));
  }

  @Test
  void aBondIsFollowedAsItBreaks() throws IOException {
    Options ground = DEFAULTS.state(1).along("distance:1,2");
    Tabulated scan = table(folder, ground.bond("2,1"), stretch);
    double[] index = scan.numbers("delocalization_index");
    assertThat(index).hasSize(6);
    assertThat(index[0]).isGreaterThan(0.8);
    assertThat(index[5]).isLessThan(0.4);
    assertThat(folder.resolve("mine-bond.tex")).content(StandardCharsets.UTF_8).contains("Becke");
    assertThat(
            table(folder, ground.columns("delocalization_index"), stretch)
                .numbers("delocalization_index"))
        .containsExactly(index);
    assertThatThrownBy(() -> table(folder, ground.bond("1,4"), stretch))
        .hasMessageContaining("atoms 1 and 4");
    assertThatThrownBy(() -> table(folder, ground.bond("2,2"), stretch))
        .hasMessageContaining("two different atoms");
  }

  @Test
  void theChargeBesideAnAtomIsThatAtoms() throws IOException {
    double[] charges =
        table(folder, DEFAULTS.state(1).columns("atom", "charge"), stretch).numbers("charge");
    assertThat(charges).hasSize(18);
    assertThat(charges[0]).isLessThan(-0.2).isCloseTo(-2 * charges[1], within(1e-6));
  }

  @Test
  void aMissingAtomWritesNothing() {
    assertThatThrownBy(() -> table(folder, DEFAULTS.along("distance:1,9"), stretch))
        .hasMessageContaining("expected atom 9");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDihedralRunsOnThrough180() throws IOException {
    Path results =
        analyse(
            RealFiles.faultCase("dihedral-through-180"), folder.resolve("h4"), DEFAULTS.state(1));
    assertThat(table(folder, DEFAULTS.along("dihedral:1,2,3,4"), results).numbers("coordinate"))
        .containsExactly(new double[] {140, 160, 180, 200, 220}, within(1e-4));
  }

  @Test
  void stepsComeInTheOrderInWhichPeopleCountUnlessTheUserListsThem() throws IOException {
    Path results =
        analyse(RealFiles.faultCase("scan-order"), folder.resolve("h2"), DEFAULTS.state(1));
    assertThat(steps(results)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    assertThat(steps(results.resolve("summary.csv")))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    IntFunction<Path> job = number -> results.resolve("jobs/r" + number + ".rdm");
    assertThat(steps(job.apply(1), job.apply(10), job.apply(2))).containsExactly(1, 2, 10);
    assertThat(steps(job.apply(10), job.apply(9), job.apply(8))).containsExactly(10, 9, 8);
  }

  private List<Integer> steps(Path... results) throws IOException {
    return table(folder, DEFAULTS.along("order"), results).texts("file").stream()
        .map(file -> Integer.valueOf(file.replaceAll("\\D", "")))
        .toList();
  }

  @Test
  void aCiThatRepeatsOneStateDoesNotHideTheOthers() throws IOException {
    Path results = folder.resolve("results");
    GamessRdm.analyzeBlocks(
        RealFiles.data("logs/mcscf_ormas_c2_scan.log"),
        DEFAULTS.block("all").asRead().output(results));
    Tabulated scan = table(folder, DEFAULTS.along("distance:1,2"), results);
    assertThat(scan.texts("block")).hasSize(20).containsOnly("2", "4");
    assertThat(Set.copyOf(scan.texts("curve"))).hasSize(10);
    assertThat(table(folder, DEFAULTS.along("distance:1,2").state(1), results).texts("block"))
        .containsExactly("2", "4");
    assertThat(table(folder, DEFAULTS.along("distance:1,2").block("3,5"), results).texts("block"))
        .containsExactly("3", "5");
  }

  @Test
  void perturbedEnergiesHaveAPanelOfTheirOwn() throws IOException {
    Path results = folder.resolve("results");
    for (String step : List.of("r1", "r2")) {
      Path log =
          Files.copy(RealFiles.faultCase("pt2-root-order-n2.log"), folder.resolve(step + ".log"));
      Results.analyse(log, results.resolve(step), DEFAULTS.asRead());
    }
    table(folder, DEFAULTS.along("order"), results);
    // The ticks of the second axis reach down to the roots, far below the reference energies.
    assertThat(folder.resolve("mine-energy.tex"))
        .content()
        .contains("Reference", "MCQDPT2", "$-$109.0");
  }

  @Test
  void twoJobsAndAScanGoIntoOneTwoColumnArticle() throws IOException {
    table(folder, DEFAULTS.along("distance:1,2"), stretch);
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
            stretch.resolve("table-configurations.tex"),
            folder.resolve("mine.tex"),
            folder.resolve("mine-energy.tex"))) {
      paper.append(Files.readString(fragment));
    }
    assertThat(paper)
        .contains("longtable}{", "rdm:water-1-0:table-main", "rdm:water-2-1:table-main");
    assertThat(Pdflatex.compileAlone(paper + "\\end{document}\n", folder))
        .doesNotContain("multiply");
  }
}
