package org.gamessrdm.parsers.fcidump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.RealFiles;
import org.gamessrdm.testkit.SlowCi;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FcidumpReaderTest {
  private static final String BODY =
      " 0.5 1 1 1 1\n"
          + " 0.25D0 2 1 2 2\n"
          + " 0.25 2 2 1 2\n"
          + " -1.5 1 1 0 0\n"
          + " 0.125 1 2 0 0\n"
          + " -9 1 0 0 0\n"
          + " 0.75 0 0 0 0\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "gamess_h2o_cs, 1 2 3 4 5, 1 2 3 4 5, -75.8159687797, 2e-10",
    "gamess_chplus_c2v, 1 2 3, 1 2 3, -37.9027681837, 2e-10",
    "molprostyle_o2_triplet, 1 2 3 4 5 7 8, 1 2 3 4 5, -147.63241544, 1e-8",
    "psi4style_n2, 1 3 5 7 8, 1 3 5 7 8, -106.75387309, 1e-8"
  })
  void realFilesGiveTheEnergyOfTheirDeterminant(
      String name, String alpha, String beta, double energy, double tolerance) {
    Fcidump dump = FcidumpReader.read(RealFiles.data("fcidump/" + name + ".FCIDUMP"));
    assertThat(SlowCi.energy(dump.hamiltonian(), orbitals(alpha), orbitals(beta)))
        .isCloseTo(energy, within(tolerance));
    assertThat(dump.electrons()).isEqualTo(orbitals(alpha).length + orbitals(beta).length);
    assertThat(dump.ms2()).isEqualTo(orbitals(alpha).length - orbitals(beta).length);
    assertThat(dump.orbitalSymmetry()).hasSize(dump.orbitals());
  }

  @ParameterizedTest
  @CsvSource({
    "molpro_h2, 1, -1.1478131348",
    "pyscfstyle_h4, 2, -2.1663874486",
    "nelec0_lih, 2, -7.9723355840"
  })
  void realFilesGiveTheirFullCiEnergy(String name, int pairs, double energy) {
    Hamiltonian hamiltonian =
        FcidumpReader.read(RealFiles.data("fcidump/" + name + ".FCIDUMP")).hamiltonian();
    CiVector all =
        RandomStates.vector(new ActiveSpace(0, hamiltonian.orbitals(), pairs, pairs), 1, 1);
    assertThat(SlowCi.energy(hamiltonian, SlowCi.lowest(hamiltonian, all)))
        .isCloseTo(energy, within(2e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"molpro_uhf_c", "qiskit_uhf_oh"})
  void realUnrestrictedFilesAreRefusedAsSuch(String name) {
    Path file = RealFiles.data("fcidump/" + name + ".FCIDUMP");
    assertThatThrownBy(() -> FcidumpReader.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unrestricted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " &FCI NORB=2,NELEC=2,MS2=0,ORBSYM=1,1,ISYM=1 &END\n",
        "! made by hand\n\n&fci norb = 2 nelec= 2\n orbsym=2*1\n uhf=.false. iuhf=0 /\n",
        " $FCI\nNORB=2,\nNELEC=2, ! two\nORBSYM=\n1\n1\nSYML=-20,-20 SYMLZ=0,0 PNTGRP=C1\n $END\n"
      })
  void headersOfAllDialectsMeanTheSame(String header) throws IOException {
    Fcidump dump = FcidumpReader.read(write(header + BODY));
    assertThat(dump.electrons()).isEqualTo(2);
    assertThat(dump.orbitalSymmetry()).containsExactly(1, 1);
    assertThat(dump.hamiltonian().constant()).isEqualTo(0.75);
    assertThat(dump.hamiltonian().oneElectron()).containsExactly(-1.5, 0.125, 0);
    assertThat(dump.hamiltonian().twoElectron()).containsExactly(0.5, 0, 0, 0, 0.25, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "NORB=2 UHF=T; ; :1: the header declares unrestricted",
        "NORB=2 TREL=.TRUE.; ; complex orbitals",
        "NORB=2 SYMLZ=1,-1; ; complex orbitals",
        "NORB=2; (0.5,0.1) 1 1 1 1; :2: found a complex integral",
        "NORB=2; 0.5 0.1 1 1 1 1; imaginary part",
        "NORB=2; 0.0 0 0 0 0; blocks of an unrestricted",
        "NORB=2; 0.7 1 2 2 2; given before as 0.7",
        "NORB=2; '0 1 2 1 2\n0.7 1 2 2 1'; 4-fold symmetry",
        "NORB=2; 0.7 1 2 2 9; up to NORB=2, found 9",
        "NORB=2; 0.7 1 0 2 2; expected indices",
        "NORB=2; NaN 1 1 2 2; expected a value",
        "NORB=4000; ; none past orbital 2",
        "NORB=99999; ; expected NORB from 1",
        "NELEC=2; ; expected NORB from 1",
        "NORB=2 NELEC=5; ; expected NELEC",
        "NORB=2 ORBSYM=999999999*1; ; ORBSYM"
      })
  void faultsAreNamed(String keys, @Nullable String line, String message) throws IOException {
    Path file = write("&FCI " + keys + " /\n" + (line == null ? "" : line + "\n") + BODY);
    assertThatThrownBy(() -> FcidumpReader.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void planeWavesAreRefusedForTheirSymmetry() {
    assertThatThrownBy(() -> FcidumpReader.read(RealFiles.faultCase("plane-waves.fcidump")))
        .hasMessageContainingAll("(2 1|1 2) but not (2 1|2 1)", "4-fold symmetry");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 2 1,2 1 1 2", // exchange with no pair hopping
        "1 2 1 2,2 1 2 1", // the reverse
        "2 1 1 2,3 2 2 3,3 2 2 1", // each once, as NECI and HANDE list them
        "1 2 1 2,1 2 2 1,2 1 3 1,1 3 1 2"
      })
  void fourFoldListingsAreRefused(String quartets) throws IOException {
    Path file = listing(quartets);
    assertThatThrownBy(() -> FcidumpReader.read(file)).hasMessageContaining("4-fold symmetry");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 2 1,1 3 3 2",
        "2 1 2 1,3 1 2 1,2 1 3 1",
        "1 2 1 2,2 1 2 1,1 2 2 1,2 1 1 2",
        "2 1 2 1,1 3 1 3,3 2 2 3,1 2 3 1" // orbitals renumbered after the file was written
      })
  void eightFoldListingsAreReadInAnyOrderOfIndices(String quartets) throws IOException {
    assertThat(FcidumpReader.read(listing(quartets)).hamiltonian().eri(1, 0, 1, 0)).isEqualTo(0.5);
  }

  @Test
  void anEmptyFileIsCalledSo() throws IOException {
    Path file = write("");
    assertThatThrownBy(() -> FcidumpReader.read(file)).hasMessageContaining("an empty file");
  }

  private Path listing(String quartets) throws IOException {
    return write(
        "&FCI NORB=3 /\n0.5 " + quartets.replace(",", "\n0.5 ") + "\n-1 3 3 0 0\n0 0 0 0 0\n");
  }

  @Test
  void everyCutIsRefused() throws IOException {
    String whole = "&FCI NORB=2 &END\n" + BODY.stripTrailing();
    for (int length = 0; length < whole.length(); length++) {
      Path file = write(whole.substring(0, length));
      assertThatThrownBy(() -> FcidumpReader.read(file)).isInstanceOf(InputException.class);
    }
    assertThat(FcidumpReader.read(write(whole)).hamiltonian().constant()).isEqualTo(0.75);
  }

  @ParameterizedTest
  @ValueSource(ints = {15_142, 15_143, 17_000, 17_518})
  void aGamessFileCutAfterItsFirstConstantIsRefused(int lines) throws IOException {
    List<String> all = Files.readAllLines(RealFiles.data("fcidump/gamess_chplus_c2v.FCIDUMP"));
    Path file = Files.write(folder.resolve("cut"), all.subList(0, lines));
    assertThatThrownBy(() -> FcidumpReader.read(file)).hasMessageContaining("cut short");
  }

  @Test
  void onlyTheWantedOrbitalsAreKept() throws IOException {
    Fcidump dump = FcidumpReader.read(write("&FCI NORB=3000 /\n 0.1 3000 3000 1 1\n" + BODY), 1);
    assertThat(dump.orbitals()).isEqualTo(3000);
    assertThat(dump.hamiltonian().twoElectron()).containsExactly(0.5);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("FCIDUMP"), text);
  }

  private static int[] orbitals(String numbers) {
    return Arrays.stream(numbers.split(" ", -1))
        .mapToInt(number -> Integer.parseInt(number) - 1)
        .toArray();
  }
}
