package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.model.log.GamessLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CiSpacesTest {
  private static CiBlock block(String name) {
    return Logs.defaultBlock(Logs.archived(name, Retention.DEFAULT_BLOCK));
  }

  /** The C atom's GUGA CI, over other orbitals and with this many CSFs. */
  private static CiSpace triplet(String group, int csfs, String intact) {
    String text =
        Logs.BANNER
            + String.format(
                Locale.ROOT,
                """
                 GUGA DISTINCT ROW TABLE
                 GROUP=%s
                 FORS= F INTACT= %s
                 IEXCIT= 2
                 NFZC= 0 NDOC= 2 NEXT= 0
                 NALP= 2
                 SYMMETRIES FOR THE 0 CORE, 6 ACTIVE, 0 EXTERNAL MO-S ARE
                 ACTIVE= A A A A A A
                 NUMBER OF ALPHA ELECTRONS = 4
                 NUMBER OF BETA ELECTRONS = 2
                 THE ELECTRONIC STATE IS 3-A
                 THE WAVEFUNCTION CONTAINS %d WALKS
                 STATE # 1 ENERGY = -1.0
                 CSF COEF OCCUPANCY
                 --- ---- ---------
                 1 1.000000 221100
                 END OF CI-MATRIX DIAGONALIZATION
                """,
                group,
                intact,
                csfs)
            + Logs.END;
    return Logs.defaultBlock(Logs.read(text)).setup().definition();
  }

  @Test
  void theCountOfCsfsTellsWhichSpaceGugaMeant() {
    // CSFs with S = 1 are the determinants of Sz = 1 less those of Sz = 2.
    List<String> byLevel = ConfigurationLists.excited("221100", 2);
    int csfs =
        ConfigurationLists.determinants(new ActiveSpace(0, 6, 4, 2), byLevel).size()
            - ConfigurationLists.determinants(new ActiveSpace(0, 6, 5, 1), byLevel).size();
    assertThat(triplet("C1", csfs, "F")).isInstanceOf(CiSpace.Enumerated.class);
    assertThat(triplet("C4V", 1, "F")).isInstanceOf(CiSpace.Enumerated.class);
    assertThat(triplet("C1", csfs - 1, "F")).isInstanceOf(CiSpace.Ormas.class);
    assertThat(triplet("C1", csfs - 1, "T")).isInstanceOf(CiSpace.Unknown.class);
  }

  @ParameterizedTest
  @CsvSource({"221100,1", "221100,2", "21110,3", "2200,0"})
  void excitedConfigurationsAreThoseOfAFullSearch(String reference, int level) {
    int n = reference.length();
    List<String> expected =
        IntStream.range(0, (int) Math.pow(3, n))
            .mapToObj(i -> Integer.toString(i + (int) Math.pow(3, n), 3).substring(1))
            .filter(c -> c.chars().sum() == reference.chars().sum())
            .filter(
                c ->
                    IntStream.range(0, n)
                            .map(i -> Math.abs(c.charAt(i) - reference.charAt(i)))
                            .sum()
                        <= 2 * level)
            .toList();
    assertThat(ConfigurationLists.excited(reference, level))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aLoneHighSpinCsfIsADeterminant() {
    assertThat(Logs.determinants(Logs.vector(block("transitn_as_ecp"), 1)))
        .isEqualTo(Map.of("1111|1000", 1.0));
    assertThat(block("guga_hf2_opt").obstacle()).contains("NPRT=2");
  }

  @Test
  void gmcciHasItsRasAndItsFrozenCore() {
    CiSetup setup = block("gmcci_benzene_ras").setup();
    assertThat(setup.space()).isEqualTo(new ActiveSpace(18, 12, 3, 3));
    assertThat(setup.definition())
        .isEqualTo(
            new CiSpace.Ormas(
                List.of(new CiSpace.Subspace(6, 0, 12), new CiSpace.Subspace(6, 0, 2))));
  }

  @ParameterizedTest
  @CsvSource({"' INPUT CARD> $END',2", "'',1"})
  void wholeOrbitalsOfTheEchoedCardsAreRead(String end, int count) {
    String echo =
        """
         INPUT CARD> $VEC1
         INPUT CARD> 1  1 1.00000000E+00-5.00000000E-01
         INPUT CARD> 2  1 2.50000000E-01 1.00000000E+00
        """
            + end
            + "\n";
    GamessLog log =
        Logs.read(Logs.withRows(" 100 | 100 | 1.0\n").replace(Logs.BANNER, Logs.BANNER + echo));
    assertThat(log.orbitalSets())
        .singleElement()
        .satisfies(
            set -> {
              assertThat(set.count()).isEqualTo(count);
              assertThat(set.coefficients()).startsWith(1, -0.5);
            });
  }
}
