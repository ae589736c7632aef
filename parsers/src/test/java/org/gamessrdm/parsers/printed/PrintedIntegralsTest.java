package org.gamessrdm.parsers.printed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedIntegralsTest {
  private static final String MATRICES =
      """
      Not written by GAMESS
       OVERLAP MATRIX

                            1          2

          1  U  1  S    1.000000
          2  U  1XXXX   0.250000   1.000000
       BARE NUCLEUS HAMILTONIAN INTEGRALS (H=T+V)

                            1          2

          1  U  1  S -900.500000
          2  U  1XXXX-100.250000-200.125000
                2 ELECTRON INTEGRALS
      """;

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"he_rhf_nprint4", "ne_frozencore_debug"})
  void aoMatricesAreTheDictionarys(String job) {
    PrintedIntegrals printed = real("binary/" + job + ".log");
    DictionaryFile dictionary = DictionaryFile.read(RealFiles.data("binary/" + job + ".F10"));
    assertThat(printed.overlap()).containsExactly(dictionary.overlap(), within(6e-7));
    assertThat(printed.oneElectron()).containsExactly(dictionary.oneElectron(), within(6e-7));
  }

  @Test
  void heliumsListedIntegralGivesItsEnergy() {
    PrintedIntegrals printed = real("binary/he_rhf_nprint4.log");
    assertThat(printed.twoElectron()).containsExactly(1.028536923);
    assertThat(2 * Objects.requireNonNull(printed.oneElectron())[0] + 1.028536923)
        .isCloseTo(-2.8356798736, within(1e-6));
  }

  @Test
  void moIntegralsAndVectorsAreThoseOfTheScratchFiles() {
    PrintedIntegrals printed = real("binary/ne_frozencore_debug.log");
    Hamiltonian stored =
        MoIntegralFile.read(RealFiles.data("binary/ne_frozencore_debug.F09")).hamiltonian();
    Hamiltonian active = Objects.requireNonNull(printed.active());
    assertThat(active.oneElectron()).containsExactly(stored.oneElectron(), within(1e-9));
    assertThat(active.twoElectron()).containsExactly(stored.twoElectron(), within(1e-11));
    double[] all =
        DictionaryFile.read(RealFiles.data("binary/ne_frozencore_debug.F10"))
            .orbitals()
            .coefficients();
    assertThat(Objects.requireNonNull(printed.activeOrbitals()).coefficients())
        .containsExactly(Arrays.copyOfRange(all, 15, all.length), within(6e-8));
    assertThat(printed.twoElectron()).isNull();
  }

  @Test
  void carbonsPunchedOrbitalsAreOrthonormalInThePrintedOverlap() {
    double[] overlap = Objects.requireNonNull(real("printed/c_rhf_nprint3_spdfg.log").overlap());
    OrbitalSet set =
        PunchReader.readPunch(
                RealFiles.data("printed/c_rhf_nprint3_spdfg.dat"), null, warnings::add)
            .get(0);
    assertThat(set.count()).isEqualTo(109);
    for (int p = 0; p < set.count(); p++) {
      double norm = 0;
      double rounding = 1e-7;
      for (int i = 0; i < 139; i++) {
        for (int j = 0; j < 139; j++) {
          norm +=
              set.coefficient(p, i) * set.coefficient(p, j) * overlap[Combinatorics.triangle(i, j)];
          rounding += 5e-7 * Math.abs(set.coefficient(p, i) * set.coefficient(p, j));
        }
      }
      assertThat(norm).isCloseTo(1, within(rounding));
    }
  }

  @Test
  void labelsAndValuesMayTouch() throws IOException {
    PrintedIntegrals printed =
        read(
            MATRICES
                + "   1   1   1   1  1.0      0.500000000    2   2   2   1  1.0     -0.250000000\n"
                + " II,JST,KST,LST =  2  1  1  1 NREC =         1 INTLOC =    2\n"
                + "   2   2   2   2  1.0      0.750000000\n"
                + " TOTAL NUMBER OF NONZERO TWO-ELECTRON INTEGRALS =    3\n");
    assertThat(printed.oneElectron()).containsExactly(-900.5, -100.25, -200.125);
    assertThat(printed.twoElectron()).containsExactly(0.5, 0, 0, 0, -0.25, 0.75);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2.0, 1, NOSYM=1", "1.0, 2, expected the total of the 1 integrals"})
  void aWeightedOrIncompleteListIsNotUsed(String factor, int total, String warning)
      throws IOException {
    PrintedIntegrals printed =
        read(
            MATRICES
                + "   1   1   1   1  "
                + factor
                + "      0.500000000\n TOTAL NUMBER OF NONZERO TWO-ELECTRON INTEGRALS = "
                + total
                + "\n");
    assertThat(printed.twoElectron()).isNull();
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @Test
  void aLaterGeometryOutdatesTheMatrices() throws IOException {
    String text = MATRICES + " STEP CPU TIME\n BEGINNING GEOMETRY SEARCH POINT NSERCH=   1\n";
    assertThat(read(text).overlap()).isNull();
    assertThat(PrintedIntegrals.read(folder.resolve("job.log"), 15, warnings::add).overlap())
        .containsExactly(1, 0.25, 1);
  }

  private PrintedIntegrals read(String text) throws IOException {
    return PrintedIntegrals.read(
        Files.writeString(folder.resolve("job.log"), text), Long.MAX_VALUE, warnings::add);
  }

  private static PrintedIntegrals real(String name) {
    return PrintedIntegrals.read(
        RealFiles.data(name),
        Long.MAX_VALUE,
        warning -> {
          throw new AssertionError(warning);
        });
  }
}
