package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.Unmodelled;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Relativity.Method;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelativityOptionsTest {
  private static List<HamiltonianTerm> terms(String options, int ispher) {
    return Logs.read(
            Logs.BANNER
                + " RELATIVISTIC WAVEFUNCTION OPTIONS\n -----\n "
                + options
                + "\n\n $CONTRL OPTIONS\n -----\n SCFTYP=RHF  RELWFN=DK  ISPHER= "
                + ispher
                + "\n"
                + Logs.END)
        .extraTerms();
  }

  @ParameterizedTest
  @CsvSource({
    "METHOD=DK NORDER= 1, DK1",
    "METHOD=DK NORDER= 2, DK2",
    "METHOD=DK NORDER= 3, DK3",
    "METHOD=IOTC NORDER= 2, IOTC",
    "METHOD=LUT-IOTC NORDER= 2, LUT_IOTC",
    "METHOD=RESC, RESC"
  })
  void optionsThatAreNotPrintedHaveTheirDefaults(String options, Method method) {
    assertThat(terms(options, -1)).containsExactly(Relativity.of(method));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, false, false",
    "1, 1, true, false",
    "2, 1, false, true",
    "3, -1, true, false",
    "5, 1, true, false",
    "11, 1, true, true"
  })
  void modeqrIsASumOfOptions(int mode, int ispher, boolean uncontracted, boolean spherical) {
    String options =
        "METHOD=IOTC MODEQR= %d\n QMTTOL= 1.000E-07 QRTOL= 1.000E-03\n CLIGHT=137.0 TAU= 2.500E+00";
    assertThat(terms(options.replace("%d", Integer.toString(mode)), ispher))
        .containsExactly(new Relativity(Method.IOTC, 137, uncontracted, spherical, 1e-7, 2.5));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"METHOD=NESC", "METHOD=DK NORDER= 4", "METHOD=RESC CLIGHT=************", "?"})
  void whatCannotBeComputedIsLeftToInference(String options) {
    assertThat(terms(options, 1)).containsExactly(Unmodelled.RELATIVITY);
  }
}
