package org.gamessrdm.parsers.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.testkit.FortranFile;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.testkit.SlowCi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "heh2_ormas_fci, 2, -3.9842266066, -4.0544723546",
    "ne_guga_cisdt, 5, -128.4887755517, -128.6763994168",
    "h2_guga_fci, 1, -1.1329605255, -1.1723345936",
    "ne_frozencore_debug, 4, -128.4887755517, -128.6736173672"
  })
  void moIntegralsAndDictionaryGiveTheScfEnergy(String job, int pairs, double scf, double ci) {
    DictionaryFile dictionary = DictionaryFile.read(real(job + ".F10"));
    int[] occupied = IntStream.range(0, pairs).toArray();
    double active =
        SlowCi.energy(MoIntegralFile.read(real(job + ".F09")).hamiltonian(), occupied, occupied);
    assertThat(active + dictionary.nuclearRepulsion() + dictionary.frozenCoreEnergy())
        .isCloseTo(scf, within(1e-9));
    assertThat(dictionary.totalEnergy()).isCloseTo(ci, within(1e-10));
  }

  @Test
  void heliumsOneIntegralIsUnscaled() {
    double[] two = AoIntegralFile.read(real("he_rhf_nprint4.F08"), 1);
    assertThat(two).containsExactly(new double[] {1.028536923}, within(1e-9));
    assertThat(2 * DictionaryFile.read(real("he_rhf_nprint4.F10")).oneElectron()[0] + two[0])
        .isCloseTo(-2.8356798736, within(1e-10));
  }

  @Test
  void theDensityHasTheElectronsAndOrbitalsOfTheCi() {
    DensityFile density = DensityFile.read(real("ne_guga_cisdt.F15"));
    assertThat(density.orbitals()).isEqualTo(MoIntegralFile.orbitals(real("ne_guga_cisdt.F09")));
    assertThat(density.electrons()).isCloseTo(10, within(1e-9));
  }

  @Test
  void theDictionaryDropsTheOrbitalsThatSphericalFunctionsRemove() {
    OrbitalSet orbitals = DictionaryFile.read(real("h2_guga_fci.F10")).orbitals();
    assertThat(orbitals.functions()).isEqualTo(30);
    assertThat(orbitals.irreps()).hasSize(28).startsWith("AG", "B1U");
  }

  @ParameterizedTest
  @CsvSource({
    "heh2_ormas_fci, 33293, false",
    "h2_guga_fci, 82, true",
    "ne_frozencore_debug, 115, true"
  })
  void vectorsAreNormalised(String job, int length, boolean csfs) {
    CiVectorFile file = CiVectorFile.open(real(job + ".F12"));
    double[] coefficients = file.coefficients(1);
    assertThat(file.csfs()).isEqualTo(csfs);
    assertThat(coefficients).hasSize(length);
    assertThat(Arrays.stream(coefficients).map(c -> c * c).sum()).isCloseTo(1, within(1e-12));
  }

  /**
   * 120 integrals end in a full buffer of 12 and then an empty one; 12 × 16 bytes are 16 × 12 too.
   */
  @ParameterizedTest
  @CsvSource({"12, false", "12, true", "16, false", "50, true", "15000, false", "15000, true"})
  void buffersOfAnySizeAndLabelWidthAreRead(int capacity, boolean wide) {
    Hamiltonian written = repulsive();
    MoIntegralFile read =
        MoIntegralFile.read(
            new FortranFile()
                .doubles(written.oneElectron())
                .buffers(written, capacity, wide)
                .writeTo(folder.resolve("f")));
    assertThat(read.wideLabels()).isEqualTo(wide);
    assertThat(read.hamiltonian().oneElectron()).isEqualTo(written.oneElectron());
    assertThat(read.hamiltonian().twoElectron()).isEqualTo(written.twoElectron());
  }

  @Test
  void whatMcscfOrAParallelRunLeavesIsRefused() {
    Hamiltonian hamiltonian = repulsive();
    assertRefused(
        new FortranFile().doubles(hamiltonian.oneElectron()), MoIntegralFile::read, "parallel run");
    assertRefused(
        new FortranFile()
            .doubles(RandomStates.hamiltonian(7, 1).oneElectron())
            .buffers(hamiltonian, 50, false),
        MoIntegralFile::read,
        "MCSCF");
  }

  @Test
  void otherBuildsAreRefusedByName() {
    Hamiltonian hamiltonian = repulsive();
    assertRefused(
        new FortranFile(ByteOrder.BIG_ENDIAN)
            .doubles(hamiltonian.oneElectron())
            .buffers(hamiltonian, 50, false),
        MoIntegralFile::read,
        "big-endian");
    assertRefused(
        new FortranFile()
            .doubles(hamiltonian.oneElectron())
            .record(180_004, record -> record.putInt(-1)),
        MoIntegralFile::read,
        "4-byte integers");
    assertRefused(
        new FortranFile().record(180_004, record -> record.putInt(-1).putInt(0x01010101)),
        file -> AoIntegralFile.read(file, 1),
        "4-byte integers");
    assertRefused(
        new FortranFile().record(8, record -> record.putInt(1).putInt(1)).doubles(new double[] {1}),
        CiVectorFile::open,
        "4-byte integers");
  }

  @Test
  void aHugeCountInASmallFileAllocatesNothing() throws IOException {
    Path file =
        new FortranFile()
            .record(16, record -> record.putLong(1).putLong(250_000_000))
            .writeTo(folder.resolve("f"));
    Files.write(
        file,
        ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).putInt(2_000_000_000).array(),
        StandardOpenOption.APPEND);
    assertThatThrownBy(() -> CiVectorFile.open(file).coefficients(1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cut short");
  }

  private void assertRefused(FortranFile contents, Consumer<Path> reader, String message) {
    Path file = contents.writeTo(folder.resolve("f"));
    assertThatThrownBy(() -> reader.accept(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Hamiltonian repulsive() {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(5, 1);
    Arrays.setAll(hamiltonian.twoElectron(), i -> Math.abs(hamiltonian.twoElectron()[i]));
    return hamiltonian;
  }

  private static Path real(String name) {
    return RealFiles.data("binary/" + name);
  }
}
