package org.gamessrdm.workflow.companion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegralFilesTest {
  /** Two core orbitals, and two electrons in two active ones. */
  private static final ActiveSpace SPACE = new ActiveSpace(2, 2, 1, 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "4, 6, 9, 2", "6, 6, 9, 2", "6, 0, 9, 2", "6, 4, 9, 2", "6, 6, -9, 2",
    "2, 2, -9, 0", "2, 0, -9, 0", "6, 2, -9, 0", "3, 4, -9, 1", "6, 4, -9, 1"
  })
  void theCoreThatAFileStillHasIsFolded(int orbitals, int electrons, double constant, int folded)
      throws IOException {
    Integrals integrals = IntegralFiles.fit(fcidump(orbitals, electrons, constant), SPACE);
    assertThat(integrals.hamiltonian().oneElectron()).containsExactly(folded + 1, 0, folded + 2);
    assertThat(integrals.hamiltonian().constant()).isEqualTo(constant + folded * (folded + 1));
    assertThat(integrals.withCore())
        .isEqualTo(folded == 2 ? new DiagonalSums(constant, 10, 0, 0) : null);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "3, 6", "3, 0"})
  void aFileThatCannotSpanTheSpaceIsRefused(int orbitals, int electrons) throws IOException {
    Path file = fcidump(orbitals, electrons, 1);
    assertThatThrownBy(() -> IntegralFiles.fit(file, SPACE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("NORB=" + orbitals);
  }

  @Test
  void anF09AloneAsksForItsF10() throws IOException {
    Path file = Files.copy(RealFiles.data("binary/h2_guga_fci.F09"), folder.resolve("job.F09"));
    assertThatThrownBy(() -> IntegralFiles.load(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("F10 beside it");
  }

  /** Its h is diagonal, with each orbital's number. */
  private Path fcidump(int orbitals, int electrons, double constant) throws IOException {
    String body =
        IntStream.rangeClosed(1, orbitals)
            .mapToObj(i -> i + " " + i + " " + i + " 0 0\n")
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("FCIDUMP"),
        "&FCI NORB=" + orbitals + " NELEC=" + electrons + " /\n" + body + constant + " 0 0 0 0\n");
  }
}
