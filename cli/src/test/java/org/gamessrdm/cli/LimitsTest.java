package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A state whose 2-RDM is over the budget or the heap keeps its status and its energy. */
class LimitsTest {
  @TempDir Path folder;

  private double energy;

  /** A singlet pair of electrons that is spread over all orbitals, with its FCIDUMP beside it. */
  private Path log(int orbitals) throws IOException {
    Random random = new Random(24);
    StringBuilder rows = new StringBuilder();
    StringBuilder dump = new StringBuilder("&FCI NORB=" + orbitals + ",NELEC=2,MS2=0 &END\n");
    energy = 0;
    for (int i = 0; i < orbitals; i++) {
      dump.append(String.format(Locale.ROOT, "0.5 %1$d %1$d %1$d %1$d\n", i + 1));
      dump.append(String.format(Locale.ROOT, "-%1$d.0 %1$d %1$d 0 0\n", i + 1));
      for (int j = 0; j <= i; j++) {
        double c = (random.nextBoolean() ? 1.0 : -1.0) / orbitals;
        for (int[] pair :
            i == j ? List.of(new int[] {i, i}) : List.of(new int[] {i, j}, new int[] {j, i})) {
          rows.append(
              String.format(
                  Locale.ROOT,
                  " %s | %s | %14.10f\n",
                  bits(orbitals, pair[0]),
                  bits(orbitals, pair[1]),
                  c));
          energy += c * c * ((i == j ? 0.5 : 0) - (i + 1) - (j + 1));
        }
      }
    }
    Files.writeString(folder.resolve("pair.FCIDUMP"), dump + "0.0 0 0 0 0\n");
    return Files.writeString(
        folder.resolve("pair.log"),
        String.format(
            Locale.ROOT,
            """
            ! GAMESS did not write this file.
             EXECUTION OF GAMESS BEGUN
             NUMBER OF CORE ORBITALS          =    0
             NUMBER OF ACTIVE ORBITALS        = %4d
             NUMBER OF ALPHA ELECTRONS        =    1 (   1 ACTIVE)
             NUMBER OF BETA ELECTRONS         =    1 (   1 ACTIVE)

             STATE   1  ENERGY= %20.10f  S=  0.00  SZ=  0.00  SPACE SYM=A

                  ALPHA       |       BETA       | CI COEFFICIENT
            ------------------|------------------|---------------
            %s ..... DONE WITH DETERMINANT CI COMPUTATION .....
             EXECUTION OF GAMESS TERMINATED NORMALLY
            """,
            orbitals,
            energy,
            rows));
  }

  private static String bits(int orbitals, int occupied) {
    return "0".repeat(occupied) + "1" + "0".repeat(orbitals - occupied - 1);
  }

  private void assertProvenButNotAnalysed(Path out, String remedy) throws IOException {
    ExpectedRow row = Run.rows(out.resolve("summary.csv")).get(0);
    assertThat(row.text("status")).isEqualTo("verified");
    assertThat(row.number("energy_rdm")).isCloseTo(energy, within(1e-8));
    assertThat(row.number("s2")).isCloseTo(0, within(1e-12));
    assertThat(row.text("eps_minus_1")).isEmpty();
    assertThat(row.text("note_codes")).contains("not_analyzed");
    assertThat(row.text("note")).contains(remedy);
    assertThat(
            Run.rows(out.resolve("occupations.csv")).stream()
                .mapToDouble(orbital -> orbital.number("occupation"))
                .sum())
        .isCloseTo(2, within(1e-10));
  }

  @Test
  void theBudgetBoundsTheAnalysisOfAWholeVectorAndOfItsDataset() throws IOException {
    Path out = folder.resolve("out");
    Run.analyze(out, log(80), "--as-read", "--budget", 1, "--save-dataset");
    assertProvenButNotAnalysed(out, "raise that with --budget");
    Run.analyze(folder.resolve("again"), out.resolve("dataset"), "--budget", 1);
    assertProvenButNotAnalysed(folder.resolve("again"), "raise that with --budget");
  }

  @Test
  void aSmallHeapStillProvesTheStatusAndReplacesNoEigenvalues() throws IOException {
    Path log = log(40);
    Path out = folder.resolve("out");
    ExpectedRow whole = Run.analyze(out, log).get(0);
    assertThat(whole.text("eps_minus_1")).isNotEmpty();
    Program run = Program.run(new ProcessBuilder(Run.process("22m", "analyze", log, "-o", out)));
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertProvenButNotAnalysed(out, "GAMESS_RDM_HEAP");
    assertThat(Run.rows(out.resolve("earlier-1/summary.csv")).get(0).text("eps_minus_1"))
        .isEqualTo(whole.text("eps_minus_1"));
  }
}
