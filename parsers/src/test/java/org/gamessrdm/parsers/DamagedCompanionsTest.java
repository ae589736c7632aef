package org.gamessrdm.parsers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.parsers.binary.AoIntegralFile;
import org.gamessrdm.parsers.binary.CiVectorFile;
import org.gamessrdm.parsers.binary.DensityFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.parsers.printed.PrintedIntegrals;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of file but the log's tables, cut or mutated, gives a result or a clear error. */
class DamagedCompanionsTest {
  private static final int TRIALS = 60;

  @TempDir Path folder;

  static Stream<String> files() {
    return Stream.of(
        "binary/he_rhf_nprint4.F08",
        "binary/heh2_ormas_fci.F09",
        "binary/ne_guga_cisdt.F10",
        "binary/heh2_ormas_fci.F12",
        "binary/h2_guga_fci.F12",
        "binary/ne_guga_cisdt.F15",
        "binary/ne_guga_cisdt.dat",
        "fcidump/molpro_h2.FCIDUMP",
        "printed/h2_uhf_nprint4.log",
        "binary/ne_frozencore_debug.log");
  }

  @ParameterizedTest
  @MethodSource("files")
  void aCutFileNeverGivesOtherNumbers(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(RealFiles.data(name));
    List<double[]> whole = read(name, bytes);
    assertThat(whole).isNotEmpty();
    Random random = new Random(1);
    int lessened = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      int length =
          trial % 3 == 0 ? bytes.length - 1 - random.nextInt(40) : place(random, bytes.length);
      List<double[]> parts = read(name, Arrays.copyOf(bytes, length));
      assertThat(parts)
          .as("cut at %d", length)
          .allMatch(part -> whole.stream().anyMatch(other -> Arrays.equals(part, other)));
      lessened += parts.size() < whole.size() ? 1 : 0;
    }
    assertThat(lessened).isPositive();
  }

  @ParameterizedTest
  @MethodSource("files")
  void aMutatedFileGivesFiniteNumbersOrAnError(String name) throws IOException {
    byte[] original = Files.readAllBytes(RealFiles.data(name));
    List<double[]> whole = read(name, original);
    int noticed = 0;
    Random random = new Random(2);
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] bytes = original.clone();
      for (int change = random.nextInt(6); change >= 0; change--) {
        bytes[place(random, bytes.length)] =
            (byte)
                (random.nextBoolean() ? random.nextInt() : "09 -.\n\177".charAt(random.nextInt(7)));
      }
      List<double[]> parts = read(name, bytes);
      assertThat(parts).allMatch(part -> Arrays.stream(part).allMatch(Double::isFinite));
      noticed += parts.size() < whole.size() ? 1 : 0;
    }
    assertThat(noticed).isPositive();
  }

  /** Half of the places are near the start, where the counts are. */
  private static int place(Random random, int length) {
    return random.nextBoolean()
        ? random.nextInt(length)
        : (int) Math.pow(length, random.nextDouble()) - 1;
  }

  /** The arrays that the file gives; none if it is refused. */
  private List<double[]> read(String name, byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("damaged"), bytes);
    Consumer<String> named = message -> assertThat(message).startsWith(file + ":");
    try {
      Stream<double[]> parts =
          switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "F08" -> Stream.of(AoIntegralFile.read(file, 1));
            case "F09" -> Stream.of(MoIntegralFile.read(file).hamiltonian().twoElectron());
            case "F10" -> Stream.of(DictionaryFile.read(file).orbitals().coefficients());
            case "F12" -> Stream.of(CiVectorFile.open(file).coefficients(1));
            case "F15" -> Stream.of(new double[] {DensityFile.read(file).electrons()});
            case "FCIDUMP" -> Stream.of(FcidumpReader.read(file).hamiltonian().oneElectron());
            case "dat" ->
                PunchReader.readPunch(file, null, named).stream().map(OrbitalSet::coefficients);
            default -> parts(PrintedIntegrals.read(file, Long.MAX_VALUE, named));
          };
      return parts.toList();
    } catch (InputException e) {
      named.accept(String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  private static Stream<double[]> parts(PrintedIntegrals printed) {
    return Stream.of(
            Stream.ofNullable(printed.overlap()),
            Stream.ofNullable(printed.oneElectron()),
            Stream.ofNullable(printed.twoElectron()),
            Stream.ofNullable(printed.active()).map(Hamiltonian::twoElectron),
            Stream.ofNullable(printed.activeOrbitals()).map(OrbitalSet::coefficients))
        .flatMap(part -> part);
  }

  /** Taken for another kind, a damaged file would be handed to the wrong reader. */
  @ParameterizedTest
  @MethodSource("files")
  void aCutFileKeepsItsKindOrHasNone(String name) throws IOException {
    FileKind kind = FileKind.of(RealFiles.data(name));
    byte[] bytes = Files.readAllBytes(RealFiles.data(name));
    // Only its last record tells a file of densities from one of integrals.
    FileKind cutKind = kind == FileKind.DENSITY ? FileKind.AO_INTEGRALS : kind;
    Random random = new Random(3);
    List<FileKind> found = new ArrayList<>();
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      byte[] start = Arrays.copyOf(bytes, place(random, bytes.length));
      found.add(FileKind.of(Files.write(folder.resolve("cut"), start)));
    }
    assertThat(kind).isNotEqualTo(FileKind.OTHER);
    assertThat(found).contains(cutKind).isSubsetOf(kind, cutKind, FileKind.OTHER);
  }
}
