package org.gamessrdm.workflow.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.batch.Results;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A note asks only for a rerun that would work. */
class RemediesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "genci_c2; PRTTOL=0.0 in $CIGEN; F12",
        "fsoci_bn_triplet; CITYP=ORMAS; F12",
        "mcscf_lih_sa; SCFTYP=NONE, GUESS=MOREAD; PRTTOL"
      })
  void theRemedyIsThatOfTheProgram(String job, String remedy, String useless) throws IOException {
    Path log = RealFiles.data("logs/" + job + ".log");
    assertThat(Results.summary(folder, log, DEFAULTS.asRead().state(1)).get(0).text("note"))
        .contains(remedy)
        .doesNotContain(useless);
  }
}
