package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --order}. */
class OrderTest {
  @TempDir Path folder;

  private List<ExpectedRow> orders() throws IOException {
    return Run.rows(folder.resolve("orders.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--center=identity", "--center=spin", "--include-core"})
  void orderTwoRepeatsTheSummary(String option) throws IOException {
    ExpectedRow summary =
        Run.analyze(folder, Run.sample("nh2.log"), "--order", "3,1", "--order=2", option).get(0);
    List<ExpectedRow> rows = orders();
    assertThat(rows).extracting(row -> row.text("order")).containsExactly("1", "2", "3");
    assertThat(rows).extracting(row -> row.text("status")).containsOnly("verified");
    for (String column : List.of("eps_e_minus_1", "eps_a_minus_1", "eps_minus_1")) {
      assertThat(rows.get(1).number(column)).isCloseTo(summary.number(column), within(1e-12));
      // Eq. 54b: the sets shrink as the order grows.
      assertThat(rows.get(2).number(column)).isLessThan(rows.get(1).number(column) + 1e-12);
      assertThat(rows.get(1).number(column)).isLessThan(rows.get(0).number(column) + 1e-12);
    }
    assertThat(rows.get(0).text("energy_center")).isEmpty();
    assertThat(rows.get(2).text("energy_center")).isEqualTo(summary.text("energy_center"));
  }

  @Test
  void reportsShowTheOrdersOnlyWhileTheyAreAskedFor() throws IOException {
    Run run = Run.of("solve", Run.sample("water.FCIDUMP"), "-o", folder, "--order", "3,99");
    assertThat(run.out()).contains("min of A t_q", "There is no 99-RDM");
    assertThat(orders().get(1).text("min_t")).isEmpty();
    assertThat(folder.resolve("report.html")).content().contains("its image under");
    assertThat(folder.resolve("table-orders.tex")).exists();
    assertThat(Run.of("solve", Run.sample("water.FCIDUMP"), "-o", folder).code()).isZero();
    assertThat(folder.resolve("orders.csv")).doesNotExist();
    assertThat(folder.resolve("table-orders.tex")).doesNotExist();
  }

  @Test
  void aBatchMergesItsJobsAndIsRedoneForOtherOrders() throws IOException {
    Run.analyze(folder, Run.sample("water.log"), Run.sample("lih.log"));
    int states =
        Run.analyze(folder, Run.sample("water.log"), Run.sample("lih.log"), "--order=1,3").size();
    assertThat(orders()).hasSize(2 * states);
    List<String> merged = Files.readAllLines(folder.resolve("orders.csv"));
    try (Stream<Path> files = Files.walk(folder.resolve("jobs"))) {
      List<Path> parts = files.filter(file -> file.endsWith("orders.csv")).toList();
      assertThat(parts).hasSize(2);
      for (Path part : parts) {
        assertThat(merged).containsAll(Files.readAllLines(part));
      }
    }
    assertThat(folder.resolve("table-orders.tex")).exists();
  }

  @Test
  void aRecoveryThatCouldNotBeAnalysedIsNotStarted() {
    // Its 14 printed determinants would be analysed at order 3 in well under this budget.
    Path log = RealFiles.data("logs/mcscf_stilbene_cas1414.log");
    Run run = Run.of("analyze", log, "-o", folder, "--order=3", "--order-budget=60");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("--order 3 over 14 orbitals needs");
  }

  @Test
  void whatDoesNotFitIsRefusedAndNothingIsWritten() {
    Run work =
        Run.of("analyze", Run.sample("water.log"), "-o", folder, "--order=3", "--order-budget=0");
    assertThat(work.code()).isEqualTo(1);
    assertThat(work.err()).contains("core-seconds", "--order-budget 1");
    Run memory = Run.of("solve", Run.sample("paper/b.FCIDUMP"), "-o", folder, "--order=5");
    assertThat(memory.code()).isEqualTo(1);
    assertThat(memory.err()).contains("--order 5 over 15 orbitals needs", "GB of memory");
    assertThat(Run.of("analyze", Run.sample("water.log"), "-o", folder, "--order=0").code())
        .isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
