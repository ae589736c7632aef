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
  void rootsOfAnOlderReleaseDoNotPassAsMatchedByWeight() throws IOException {
    Row row =
        read("verified,a.log,2,1,4,2,2,36,1,0\n")
            .get(0)
            .with(Summary.PERTURBATION, "MCQDPT2")
            .with(Summary.MULTISTATE, true);
    assertThat(Captions.perturbed(List.of(row)).characters()).contains("wrong states");
    assertThat(Captions.perturbed(List.of(row.with(Summary.SYSTEM, "a"))).characters())
        .contains("by the weights");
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
