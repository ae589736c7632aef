package org.gamessrdm.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.binary.AoIntegralFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.parsers.log.LogReader;
import org.gamessrdm.parsers.log.Retention;
import org.gamessrdm.parsers.printed.PrintedIntegrals;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our integrals, from a log's printed basis and geometry, against those that GAMESS left. */
class RebuiltIntegralsTest {
  /** Logs give exponents and coordinates to about seven decimals. */
  private static final double PRINTED_BASIS = 2e-7;

  private record Rebuilt(GamessLog log, Basis basis, Geometry geometry) {
    static Rebuilt of(String name) throws IOException {
      try (InputStream in = Files.newInputStream(RealFiles.data(name))) {
        GamessLog log = LogReader.read(in, name, Retention.DEFAULT_BLOCK);
        return new Rebuilt(
            log, Objects.requireNonNull(log.basis()), Objects.requireNonNull(log.geometry()));
      }
    }

    SymmetricMatrix overlap() {
      return OneElectron.overlap(new MolecularSystem(geometry, basis));
    }

    double[] bare() {
      double[] bare = OneElectron.kinetic(new MolecularSystem(geometry, basis)).packed();
      double[] attraction = OneElectron.attraction(new MolecularSystem(geometry, basis)).packed();
      Arrays.setAll(bare, at -> bare[at] + attraction[at]);
      return bare;
    }

    Hamiltonian over(OrbitalSet orbitals, int core, int active) {
      return ActiveHamiltonian.of(
              new MolecularSystem(geometry, basis),
              orbitals,
              core,
              active,
              new Workers(2),
              Progress.NONE)
          .hamiltonian();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"c_rhf_nprint3_spdfg", "ch2_rhf_nprint3_Lshell", "h2_uhf_nprint4"})
  void printedMatrices(String job) throws IOException {
    String name = "printed/" + job + ".log";
    Rebuilt ours = Rebuilt.of(name);
    List<String> warnings = new ArrayList<>();
    PrintedIntegrals printed =
        PrintedIntegrals.read(RealFiles.data(name), Long.MAX_VALUE, warnings::add);
    assertThat(warnings).isEmpty();
    assertClose(ours.overlap().packed(), Objects.requireNonNull(printed.overlap()), 7e-7);
    assertClose(ours.bare(), Objects.requireNonNull(printed.oneElectron()), 1.5e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"he_rhf_nprint4", "heh2_ormas_fci", "ne_frozencore_debug"})
  void dictionaryMatrices(String job) throws IOException {
    Rebuilt ours = Rebuilt.of("binary/" + job + ".log");
    DictionaryFile stored = DictionaryFile.read(RealFiles.data("binary/" + job + ".F10"));
    assertClose(ours.overlap().packed(), stored.overlap(), PRINTED_BASIS);
    assertClose(ours.bare(), stored.oneElectron(), PRINTED_BASIS);
  }

  /** Single atoms, whose lists symmetry does not reduce. */
  @ParameterizedTest
  @ValueSource(strings = {"he_rhf_nprint4", "ne_frozencore_debug", "ne_guga_cisdt"})
  void aoIntegrals(String job) throws IOException {
    Rebuilt ours = Rebuilt.of("binary/" + job + ".log");
    int n = ours.basis.functions();
    double[] unit = new double[n * n];
    Arrays.setAll(unit, at -> at % (n + 1) == 0 ? 1 : 0);
    OrbitalSet atomic = new OrbitalSet("the basis", OrbitalSet.Kind.OTHER, n, unit, List.of());
    assertClose(
        ours.over(atomic, 0, n).twoElectron(),
        AoIntegralFile.read(RealFiles.data("binary/" + job + ".F08"), n),
        PRINTED_BASIS);
  }

  @ParameterizedTest
  @CsvSource({"heh2_ormas_fci, 0", "ne_frozencore_debug, 1", "ne_guga_cisdt, 0"})
  void activeHamiltonian(String job, int core) throws IOException {
    Rebuilt ours = Rebuilt.of("binary/" + job + ".log");
    DictionaryFile stored = DictionaryFile.read(RealFiles.data("binary/" + job + ".F10"));
    Hamiltonian theirs =
        MoIntegralFile.read(RealFiles.data("binary/" + job + ".F09")).hamiltonian();
    Orthonormal orbitals =
        Orthonormal.of(stored.orbitals(), core + theirs.orbitals(), ours.overlap());
    assertThat(orbitals.deviation()).isLessThan(1e-6);

    Hamiltonian found = ours.over(orbitals.orbitals(), core, theirs.orbitals());
    assertThat(found.constant())
        .isCloseTo(stored.nuclearRepulsion() + stored.frozenCoreEnergy(), within(PRINTED_BASIS));
    assertClose(found.oneElectron(), theirs.oneElectron(), PRINTED_BASIS);
    // He–H₂ has coefficients of 22, whose fourth power magnifies what GAMESS neglects.
    assertClose(found.twoElectron(), theirs.twoElectron(), 1e-6);
  }

  @Test
  void contractionsThatGamessLeftUnnormalisedStaySo() throws IOException {
    Rebuilt ours = Rebuilt.of("logs/guga_casscf_ecp_nprt2_2018.log");
    SymmetricMatrix overlap = ours.overlap();
    assertThat(
            IntStream.range(0, overlap.order())
                .mapToDouble(mu -> Math.abs(overlap.get(mu, mu) - 1))
                .max()
                .orElseThrow())
        .isGreaterThan(1e-3);
    OrbitalSet printed = ours.log.orbitalSets().get(ours.log.orbitalSets().size() - 1);
    assertThat(Orthonormal.of(printed, printed.count(), overlap).deviation()).isLessThan(1e-5);
  }

  private static void assertClose(double[] ours, double[] theirs, double tolerance) {
    assertThat(ours.length).isEqualTo(theirs.length);
    for (int at = 0; at < ours.length; at++) {
      assertThat(ours[at]).isCloseTo(theirs[at], within(tolerance));
    }
  }
}
