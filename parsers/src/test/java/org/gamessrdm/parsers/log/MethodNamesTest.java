package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.model.log.MethodNames;
import org.gamessrdm.parsers.text.Keywords;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodNamesTest {
  private static @Nullable String basis(String options, int element, int dShells) {
    Keywords keywords = new Keywords();
    keywords.add(options);
    Shell d = new Shell(0, 2, new double[] {1}, new double[] {1});
    return BasisName.of(
        keywords,
        new Basis(Collections.nCopies(dShells, d)),
        new Geometry(List.of(new Atom("X", element, element, 0, 0, 0))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "GBASIS=STO IGAUSS=3; STO-3G",
        "GBASIS=N21 IGAUSS=3 POLAR=NONE NDFUNC=0 DIFFSP=F BASNAM=; 3-21G",
        "GBASIS=N31 IGAUSS=6 POLAR=POPN31 NDFUNC=1; 6-31G(d)",
        "gbasis=n31 ngauss=6 ndfunc=1 npfunc=1 diffsp=.t.; 6-31+G(d,p)",
        "GBASIS=N311 IGAUSS=6 POLAR=POPN311 NDFUNC=3 NFFUNC=1 NPFUNC=2 DIFFSP=T DIFFS=T;"
            + " 6-311++G(3df,2p)",
        "GBASIS=N31 IGAUSS=6 POLAR=DUNNING NDFUNC=1;",
        "GBASIS=N31 IGAUSS=6 NPFUNC=1;",
        "GBASIS=CCD; cc-pVDZ",
        "GBASIS=ACCT; aug-cc-pVTZ",
        "GBASIS=ACCQC; aug-cc-pCVQZ",
        "GBASIS=CCTWC; cc-pwCVTZ",
        "GBASIS=CCD DIFFSP=T;",
        "GBASIS=CCD EXTFIL=.TRUE.;",
        "GBASIS=PCSEG-2; pcseg-2",
        "gbasis=SPKrTZP; Sapporo-DKH3-TZP",
        "GBASIS=SBKJC NDFUNC=1; SBKJC(d)",
        "GBASIS= IGAUSS=0 BASNAM=BSC;",
        "GBASIS=MINE;"
      })
  void aBasisIsNamedOnlyWhereItsKeywordsProveIt(String options, @Nullable String name) {
    assertThat(basis(options, 6, 1)).isEqualTo(name);
  }

  @Test
  void aTightDShellIsNamed() {
    assertThat(basis("GBASIS=CCD", 16, 2)).isEqualTo("cc-pV(D+d)Z");
    assertThat(basis("GBASIS=ACCD", 16, 2)).isEqualTo("aug-cc-pVDZ");
  }

  @Test
  void realLogsNameTheirParts() {
    assertThat(Logs.real("genci_c2").names())
        .isEqualTo(new MethodNames("aug-cc-pVTZ", "D2h", null, null, null, null));
    assertThat(Logs.archived("transitn_as_ecp", Retention.NONE).names().corePotentials())
        .isEqualTo("SBKJC");
    assertThat(Logs.archived("ssvpe_acetone", Retention.NONE).names().solventModel())
        .isEqualTo("SS(V)PE");
    assertThat(Logs.research("lut_gmcci_cof3").names())
        .isEqualTo(new MethodNames("Sapporo-DKH3-TZP", "C1", null, null, null, "LUT-IOTC"));
  }

  @Test
  void aBlockFromBeforeTheCavityHasNoSolvent() {
    GamessLog log = Logs.archived("pcm_ormas_h2co", Retention.NONE);
    MethodNames solvated = log.names().of(Logs.defaultBlock(log));
    assertThat(solvated.solventModel() + " " + solvated.solvent()).isEqualTo("C-PCM water");
    assertThat(log.names().of(log.blocks().get(0)).solventModel()).isNull();
  }
}
