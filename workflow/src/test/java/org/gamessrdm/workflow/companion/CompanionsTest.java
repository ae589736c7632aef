package org.gamessrdm.workflow.companion;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompanionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"a b.1.log", "a b.1.OUT", "a b.1.out.gz", "a b.1.inp.log", "a b.1.o4711", "a b.1"})
  void filesOfTheSameNameAreFoundInEitherCaseAndCompressed(String log) throws IOException {
    List<Path> expected =
        List.of(
            touch("a b.1.f09.xz"),
            touch("a b.1.F10"),
            touch("a b.1.DAT"),
            touch("a b.1.fcidump.gz"));
    touch("a b.F12");
    Files.createFile(folder.resolve("a b.1.F08"));
    assertThat(Companions.find(touch(log), List.of()).files()).isEqualTo(expected);
  }

  @Test
  void scratchComesBeforeTheLogsFolderAndTheRunNearestInTimeIsTaken() throws IOException {
    Path log = touch("logs/job.log");
    touch("logs/job.F09");
    Path input = touch("logs/job.inp");
    Path punch = touch("restart/job.dat");
    Path integrals = touch("scr/job/second/job.F09");
    touch("scr/job/first/job.F09");
    touch("scr/job/first/job.F12");
    Files.setLastModifiedTime(folder.resolve("scr/job/first"), FileTime.fromMillis(1_000_000));

    List<Path> scratch = Stream.of("scr", "missing", "restart").map(folder::resolve).toList();
    assertThat(Companions.find(log, scratch).files()).containsExactly(integrals, punch, input);
    assertThat(Companions.find(null, scratch).files()).isEmpty();
  }

  @Test
  void eachFileIsDescribedByWhatItHolds() {
    assertThat(Companions.find(RealFiles.data("binary/heh2_ormas_fci.log"), List.of()).describe())
        .hasSize(6)
        .contains("heh2_ormas_fci.F12: GAMESS's CI vectors (F12), 1 state of 33293 determinants")
        .anyMatch(line -> line.endsWith("with orbitals: SCF, natural"));
    assertThat(Companions.find(RealFiles.data("binary/ne_guga_cisdt.log"), List.of()).describe())
        .anyMatch(line -> line.endsWith("10 electrons in 14 orbitals"));
  }

  @Test
  void aFileThatIsNotWhatItsNameSaysIsDescribedSo() throws IOException {
    touch("job.F09");
    assertThat(Companions.find(touch("job.log"), List.of()).describe())
        .singleElement()
        .asString()
        .startsWith("job.F09: not used");
  }

  private Path touch(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    return Files.writeString(folder.resolve(name), "x");
  }
}
