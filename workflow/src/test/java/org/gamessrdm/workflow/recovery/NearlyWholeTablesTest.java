package org.gamessrdm.workflow.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.Status;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.workflow.Expectations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose unprinted rows weigh less than the rounding of the printed ones. */
class NearlyWholeTablesTest {
  @TempDir Path folder;

  /** The water sample, as GAMESS would print it with these digits and this PRTTOL. */
  private Path water(int decimals, double threshold, String... companions) throws IOException {
    Path log = Results.copy(Results.sample("water.log"), folder, companions);
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(log)) {
      if (line.matches(" [01]+ \\|.*")) {
        int bar = line.lastIndexOf('|') + 1;
        double c = Double.parseDouble(line.substring(bar));
        if (Math.abs(c) > threshold) {
          lines.add(line.substring(0, bar) + String.format(Locale.ROOT, " %." + decimals + "f", c));
        }
      } else {
        lines.add(line.replace("THAN 0.000E+00", "THAN " + threshold));
      }
    }
    return Files.write(log, lines);
  }

  private ExpectedRow analyze(Path input) throws IOException {
    return analyze(input, DEFAULTS);
  }

  private ExpectedRow analyze(Path input, Options options) throws IOException {
    return Results.summary(folder.resolve("out"), input, options).get(0);
  }

  @Test
  void theErrorCountsRowsThatMayBeMissing() throws IOException {
    ExpectedRow cut = analyze(water(7, 2e-4), DEFAULTS.asRead());
    assertThat(cut.text("status")).isEqualTo("unchecked");
    // The twelve rows that are left out have a length of 3.6e-4.
    assertThat(cut.number("vector_error")).isBetween(3e-4, 7e-4);
    assertThat(analyze(water(7, 0), DEFAULTS.asRead()).number("vector_error"))
        .isBetween(1e-6, 2e-6);
  }

  @Test
  void missingRowsAreNoMismatch() throws IOException {
    Path log = water(6, 8e-4, "FCIDUMP");
    ExpectedRow asRead = analyze(log, DEFAULTS.asRead());
    assertThat(asRead.number("energy_rdm") - asRead.number("energy_printed")).isGreaterThan(2e-6);
    assertThat(asRead.text("status")).isEqualTo("truncated");
    assertThat(analyze(log).text("status")).isEqualTo("verified");
  }

  @Test
  void wrongIntegralsAreStillAMismatch() throws IOException {
    Path log = water(6, 8e-4, "FCIDUMP");
    Files.writeString(log, Files.readString(log).replace("-75.0123253616", "-75.0133253616"));
    assertThat(GamessRdm.load(log).states().get(0).typedStatus()).isEqualTo(Status.MISMATCH);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recoveryFindsTheMissingRows(boolean storedIntegrals) throws IOException {
    ExpectedRow whole = analyze(Results.sample("water.log"));
    Path log = storedIntegrals ? water(7, 2e-4, "FCIDUMP") : water(7, 2e-4);
    ExpectedRow ours = analyze(log);
    assertThat(ours.text("status")).isEqualTo("verified");
    assertThat(ours.text("determinants")).isEqualTo("65");
    Expectations.near(ours, whole, "eps_e_minus_1", 1e-12, 1e-2);
  }

  @Test
  void withNoBudgetThePrintedRowsStillProveThemselves() throws IOException {
    ExpectedRow ours = analyze(water(7, 2e-4, "FCIDUMP"), DEFAULTS.budget(0));
    assertThat(ours.text("status")).isEqualTo("verified");
    assertThat(ours.text("vector_source")).startsWith("printed");
  }
}
