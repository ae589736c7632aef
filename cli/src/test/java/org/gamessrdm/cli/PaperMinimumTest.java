package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperMinimumTest {
  @TempDir private Path folder;

  private ExpectedRow minimum(String file, String method) throws IOException {
    Run run =
        Run.of("minimize", RealFiles.data("variational/" + file), "-o", folder, "--method", method);
    assertThat(run.code()).as(run.err()).isZero();
    ExpectedRow row = Run.rows(folder.resolve("minimum.csv")).get(0);
    assertThat(row.text("conditions")).isEqualTo("paper");
    assertThat(row.text("converged")).isEqualTo("true");
    assertThat(
            Run.of(
                    "check",
                    folder.resolve(MinimumResult.NPZ),
                    "--conditions",
                    "paper",
                    "--largest-block",
                    1)
                .code())
        .isZero();
    return row;
  }

  private static List<ExpectedRow> references() {
    return RealFiles.expected("variational.tsv").stream()
        .filter(row -> row.text("conditions").equals("paper"))
        .toList();
  }

  @Test
  void lagrangianMeetsEveryReference() throws IOException {
    assertThat(references()).isNotEmpty();
    for (ExpectedRow reference : references()) {
      ExpectedRow row = minimum(reference.text("file"), "lagrangian");
      assertThat(row.number("energy"))
          .as("%s", reference)
          .isCloseTo(reference.number("energy"), within(1e-5));
      assertThat(row.number("lower_bound"))
          .as("%s", reference)
          .isLessThan(reference.number("energy") + 3e-6);
    }
  }

  @Test
  void lagrangianConvergesWhereBondsAreStretched() throws IOException {
    Run run =
        Run.of(
            "minimize",
            RealFiles.faultCase("stretched-h6.fcidump"),
            "-o",
            folder,
            "--method",
            "lagrangian",
            "--max-iterations",
            40_000);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Run.rows(folder.resolve("minimum.csv")).get(0).number("energy"))
        .isCloseTo(-3.8014873, within(5e-6));
  }

  @Test
  void boxEndsAtAFeasiblePointNearTheMinimumOfHydrogenAndRepeatsItself() throws IOException {
    ExpectedRow reference =
        references().stream()
            .filter(row -> row.text("file").startsWith("h2-"))
            .findFirst()
            .orElseThrow();
    ExpectedRow row = minimum(reference.text("file"), "box");
    assertThat(row.number("energy")).isCloseTo(reference.number("energy"), within(1e-3));
    assertThat(row.number("primal_error")).isLessThan(1e-9);
    assertThat(minimum(reference.text("file"), "box")).isEqualTo(row);
  }

  @Test
  void otherConditionsAreAUsageError() {
    for (String method : List.of("box", "lagrangian")) {
      Run run =
          Run.of(
              "minimize",
              Run.sample("water.log"),
              "-o",
              folder,
              "--method",
              method,
              "--conditions",
              "PQG");
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains("--conditions paper");
    }
  }
}
