package org.gamessrdm.reports.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.result.Centre;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a summary that a person has shortened or damaged. */
class SummaryTest {
  private static final String HEADER =
      "status,file,state,ncore,nact,nalpha,nbeta,determinants,weight,s2\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private List<Row> read(String rows) throws IOException {
    return Summary.read(
        Files.writeString(folder.resolve("summary.csv"), HEADER + rows), warnings::add);
  }

  @Test
  void whatStandsInForALostColumnIsSaid() throws IOException {
    List<Row> rows = read("verified,a.log,2,1,4,2,2,36,1,0\nfailed,b.log\n");
    assertThat(rows).extracting(Summary::isState).containsExactly(true, false);
    assertThat(rows.get(0).get(Summary.CENTRE)).isEqualTo(Centre.IDENTITY);
    assertThat(warnings)
        .hasSize(4)
        .anyMatch(text -> text.endsWith("'center' is missing, and taken as 'identity'"));
  }

  @Test
  void multistateRootsOfAnOlderReleaseAreLeftOut() throws IOException {
    String state = "verified,a.log,2,1,4,2,2,36,1,0,-1.5,";
    String text =
        HEADER.strip()
            + ",energy_perturbed,multistate,system\n"
            + state
            + "yes,\n"
            + state
            + "no,\n"
            + state
            + "yes,a\n";
    assertThat(Summary.read(Files.writeString(folder.resolve("summary.csv"), text), warnings::add))
        .extracting(row -> row.get(Summary.ENERGY_PERTURBED))
        .containsExactly(null, -1.5, -1.5);
    assertThat(warnings).anyMatch(warning -> warning.contains("analyze the log again"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "good,a.log,2,1,4,2,2,36,1,0|expected one of",
        "verified,a.log,,1,4,2,2,36,1,0|expected a number under 'state'",
        "verified,a.log,2,1,4,5,2,36,1,0|orbitals"
      })
  void aWrongCellIsNamedWithItsLine(String row, String complaint) {
    assertThatThrownBy(() -> read(row))
        .hasMessageContaining("summary.csv:2:")
        .hasMessageContaining(complaint);
  }
}
