package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.ExpectedRow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that print a CI block again after their MCSCF, put together from a sample's sections. */
class LaterBlocksTest {
  @TempDir Path folder;

  private String molecule = "";
  private String orbitals = "";
  private String declaration = "";
  private String block = "";

  @BeforeEach
  void cutTheSample() throws IOException {
    String log = Files.readString(Results.sample("water.log"));
    int table = log.indexOf("EIGENVECTORS\n");
    int sizes = log.indexOf("AMES LABORATORY");
    int states = log.indexOf(" PRINTING ");
    molecule =
        log.substring(0, table)
            .replaceFirst("SCFTYP=RHF  ", "SCFTYP=MCSCF")
            .replaceFirst("CITYP =\\w+", "CITYP =NONE");
    orbitals = "MCSCF OPTIMIZED ORBITALS" + log.substring(log.indexOf('\n', table), sizes) + "\n";
    declaration = " MCSCF CALCULATION\n" + log.substring(sizes, states);
    block = log.substring(states, log.indexOf(" EXECUTION OF GAMESS TERMINATED"));
  }

  private String mcscf(String table) {
    return declaration
        + " FINAL MCSCF ENERGY IS -75.0 AFTER 9 ITERATIONS\n"
        + block
        + table
        + " .....DONE WITH MCSCF ITERATIONS.....\n";
  }

  private List<ExpectedRow> analyze(String steps, int block) throws IOException {
    Path log = folder.resolve("job.log");
    Files.writeString(log, molecule + "\n" + steps + " EXECUTION OF GAMESS TERMINATED NORMALLY\n");
    return Results.summary(folder.resolve("out"), log, DEFAULTS.block(block));
  }

  private static void assertOnly(List<ExpectedRow> rows, String status, String note) {
    assertThat(rows)
        .singleElement()
        .satisfies(
            row -> {
              assertThat(row.text("status")).as(row.text("note")).isEqualTo(status);
              assertThat(row.text("note")).matches(note);
            });
  }

  @Test
  void aResponseStepTakesTheOrbitalsPrintedBeforeIt() throws IOException {
    assertOnly(analyze(mcscf(orbitals) + block, 2), "verified", "");
  }

  @Test
  void eachOfTwoMcscfsAtOneGeometryFindsItsOrbitals() throws IOException {
    // In the other set, the core orbital has changed places with an active one.
    String others = orbitals.replaceAll("(?m)^(.{15})(.{5}\\d{6})(.{5}\\d{6})", "$1$3$2");
    assertThat(others).isNotEqualTo(orbitals);
    assertOnly(analyze(mcscf(others), 1), "unchecked", ".*no root has the printed energy.*");
    assertOnly(analyze(mcscf(others) + mcscf(orbitals), 2), "verified", "");
    assertOnly(analyze(mcscf(orbitals) + mcscf(others), 1), "verified", "");
  }

  @Test
  void aBlockAtAnUnprintedDisplacementIsNotRecovered() throws IOException {
    String steps = mcscf(orbitals) + " ----- NUCLEAR ENERGY ----- = 0.5\n" + mcscf("");
    assertOnly(analyze(steps, 2), "unchecked", ".*does not print the geometry.*");
    assertOnly(analyze(steps, 1), "verified", "");
  }
}
