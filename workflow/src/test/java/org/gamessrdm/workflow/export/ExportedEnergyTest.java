package org.gamessrdm.workflow.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.workflow.export.Exports.PLAIN;
import static org.gamessrdm.workflow.export.Exports.export;
import static org.gamessrdm.workflow.export.Exports.printedEnergy;
import static org.gamessrdm.workflow.export.Exports.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A judge that computes its own integrals from an export gets the energy that GAMESS printed. */
class ExportedEnergyTest {
  private static final double WATER = -75.0123253616;

  @TempDir static Path folder;

  /** The bare multideterminant section is judged over the table of the log that it names. */
  private static ExpectedRow assertEnergy(
      double printed, Path input, Path log, String format, Options more) throws IOException {
    Judges judges = new Judges(folder);
    Path file = export(folder, input, format, more);
    ExpectedRow found =
        format.equals("qmcpack")
            ? judges.read(
                format, file, log, export(folder, input, "qmcpack-wavefunction", more), "--rebuild")
            : judges.read(format, file, "--rebuild");
    assertThat(found.number("rebuilt")).isCloseTo(printed, within(1e-6));
    assertThat(found.number("skew")).isLessThan(1e-10);
    return found;
  }

  @ParameterizedTest
  @ValueSource(strings = {"qmcpack", "qmcpack-wavefunction", "trexio", "molden"})
  void whenAnOrbitalIsPrintedWithTheOtherSign(String format) throws IOException {
    Path log = RealFiles.faultCase("flipped-orbital.log");
    assertEnergy(-1.1946184985, log, log, format, PLAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "logs/mcscf_cn_doublet.log, qmcpack, -92.3081442327",
    "binary/ne_frozencore_debug.log, qmcpack, -128.673617367",
    "binary/ne_frozencore_debug.log, qmcpack-wavefunction, -128.673617367",
    "binary/ne_frozencore_debug.log, trexio, -128.673617367",
    "binary/heh2_ormas_fci.log, molden, -4.0544723546"
  })
  void forRealJobsWithFlippedSignsOrScratchFiles(String name, String format, double printed)
      throws IOException {
    assertEnergy(printed, RealFiles.data(name), RealFiles.data(name), format, PLAIN);
  }

  @Test
  void forAnExcitedStateOverOrbitalsThatAreNotTheCis() throws IOException {
    Path log = RealFiles.data("logs/mcscf_lih_sa.log");
    assertEnergy(printedEnergy(log, 2), log, log, "qmcpack", PLAIN.state(2));
  }

  /** The FCIDUMP proves the vector, and the printed table has another sign than both. */
  @ParameterizedTest
  @ValueSource(strings = {"qmcpack", "qmcpack-wavefunction", "trexio", "molden"})
  void fromADatasetWhoseIntegralsCameWithoutOrbitals(String format) throws IOException {
    Path log = Files.createDirectory(folder.resolve("for-" + format)).resolve("water.log");
    Files.write(log, withThirdOrbitalFlipped(Files.readAllLines(sample("water.log"))));
    Files.copy(sample("water.FCIDUMP"), log.resolveSibling("water.FCIDUMP"));
    Path dataset = log.resolveSibling("water-data");
    GamessRdm.load(log, PLAIN).writeDataset(dataset);
    assertThat(dataset.resolve("dataset.json")).content().doesNotContain("\"kind\" : \"ci\"");

    byte[] ofLog = Files.readAllBytes(export(folder, log, format));
    assertEnergy(WATER, dataset, log, format, PLAIN);
    assertThat(export(folder, dataset, format)).hasBinaryContent(ofLog);
  }

  private static List<String> withThirdOrbitalFlipped(List<String> lines) {
    int first =
        Stream.iterate(0, n -> n + 1)
            .dropWhile(n -> !lines.get(n).contains("EIGENVECTORS"))
            .dropWhile(n -> !lines.get(n).matches(" +1 +O .*"))
            .findFirst()
            .orElseThrow();
    String[] changed = lines.toArray(String[]::new);
    for (int n = first; !changed[n].isBlank(); n++) {
      int end = changed[n].length() - 22;
      String value = changed[n].substring(end - 9, end);
      changed[n] =
          changed[n].substring(0, end - 9)
              + (value.startsWith("-") ? " " : "-")
              + changed[n].substring(end - 8);
    }
    return Arrays.asList(changed);
  }

  @Test
  void forACorePotentialInTrexio() throws IOException {
    Path log = sample("h2s-ecp.log");
    Path dataset = folder.resolve("h2s-data");
    double printed = printedEnergy(log, 1);
    GamessRdm.load(log, PLAIN).writeDataset(dataset);
    ExpectedRow found = assertEnergy(printed, dataset, log, "trexio", PLAIN);
    assertThat(found.number("energy")).isCloseTo(printed, within(1e-6));
    assertThat(found.text("z_core")).isEqualTo("10 0 0");
    assertThat(found.text("description")).doesNotContain("will lack", "folded");
    assertThat(found.text("atoms_with_terms")).isEqualTo("0 1 2");
  }
}
