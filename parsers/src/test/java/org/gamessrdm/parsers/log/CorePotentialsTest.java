package org.gamessrdm.parsers.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.deck.EcpGroups;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorePotentialsTest {
  private static final String GROUP =
      """
       $ECP
      X-ECP GEN 2 1 ! a comment
      1 ----- local -----
      -0.123456789, 1, 8.0D+00
      1
      22.5 2 5.000004
      X-ECP
       $END
      """;

  private static final String LISTING =
      """
       PARAMETERS FOR "X-ECP  2" ON ATOM    1 WITH ZCORE   2 AND LMAX  1 ARE
       FOR L= 1      COEFF    N           ZETA
          1       -0.12346    1        8.00000
       FOR L= 0      COEFF    N           ZETA
          1       22.50000    2        5.00000

       PARAMETERS FOR "X-ECP  2" ON ATOM    3 ARE THE SAME AS ATOM   1

       THE ECP RUN REMOVES    4 CORE ELECTRONS, AND THE SAME NUMBER OF PROTONS.
       THE ADJUSTED NUCLEAR REPULSION ENERGY=        9.3333333333
      """;

  private static final String ATOMS =
      """
       ATOM      ATOMIC                      COORDINATES (BOHR)
                 CHARGE         X                   Y                   Z
       C           6.0     0.0000000000        0.0000000000       -1.5000000000
       H           1.0     0.0000000000        0.0000000000        0.0000000000
       C           6.0     0.0000000000        0.0000000000        1.5000000000

      """;

  @TempDir Path folder;

  private static GamessLog log(String text) {
    return Logs.read(Logs.withRows(" 100 | 100 | 1.0\n").replace(Logs.BANNER, Logs.BANNER + text));
  }

  private static List<CorePotential> potentials(GamessLog log) {
    return HamiltonianTerm.corePotentials(Logs.defaultBlock(log).terms());
  }

  private List<CorePotential> refined(String deck) throws IOException {
    Path file = Files.writeString(folder.resolve("job.inp"), deck);
    return HamiltonianTerm.corePotentials(
        EcpGroups.refine(log(ATOMS + LISTING).extraTerms(), List.of(file), warning -> {}));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void eachAtomGetsItsPotentialAndLosesItsCoreOnce(int prints) {
    GamessLog log = log((ATOMS + LISTING).repeat(prints));
    CorePotential first = potentials(log).get(0);
    assertThat(potentials(log)).containsExactly(first, first.on(2));
    assertThat(first.local()).containsExactly(new CorePotential.Term(-0.12346, 1, 8));
    assertThat(first.semilocal()).containsExactly(List.of(new CorePotential.Term(22.5, 2, 5)));
    assertThat(first.rounding()).isCloseTo(5e-6, within(1e-15));
    assertThat(log.geometry().atoms()).extracting(Atom::charge).containsExactly(4.0, 1.0, 4.0);
  }

  @Test
  void aDeckAndTheEchoedCardsGiveAllDigits() throws IOException {
    String echo = GROUP.replaceAll("(?m)^", " INPUT CARD>");
    for (List<CorePotential> both :
        List.of(
            refined(GROUP),
            refined(GROUP.toLowerCase(Locale.ROOT)),
            potentials(log(echo + ATOMS + LISTING)))) {
      assertThat(both)
          .hasSize(2)
          .allSatisfy(
              potential -> {
                assertThat(potential.local())
                    .containsExactly(new CorePotential.Term(-0.123456789, 1, 8));
                assertThat(potential.rounding()).isZero();
              });
    }
  }

  @ParameterizedTest
  @CsvSource({"5.000004, 5.000006", "GEN 2, GEN 4", "22.5 2, 22.5 0", "22.5 2 5.000004, 22.5"})
  void aDeckThatDoesNotRoundToThePrintIsPassedOver(String from, String to) throws IOException {
    assertThat(refined(GROUP.replace(from, to))).isEqualTo(potentials(log(ATOMS + LISTING)));
  }

  @Test
  void twoPotentialsThatBothRoundToThePrintLeaveItOpen() throws IOException {
    assertThat(refined(GROUP + GROUP.replace("5.000004", "5.000003")))
        .allMatch(p -> p.rounding() > 0);
  }

  @Test
  void watersDeckHasAnotherPotentialForHydrogen() {
    List<HamiltonianTerm> terms =
        EcpGroups.refine(
            Logs.real("mcscf_h2o_ecp_cas88").extraTerms(),
            List.of(RealFiles.data("logs/mcscf_h2o_ecp_cas88.inp")),
            warning -> {});
    List<CorePotential> potentials = HamiltonianTerm.corePotentials(terms);
    assertThat(potentials.get(0).rounding()).isZero();
    assertThat(potentials.get(1).local().get(0).exponent()).isEqualTo(25);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.12346, ********",
    "FOR L= 0, FOR L= 2",
    "ATOM    3, ATOM    4",
    "REMOVES    4, REMOVES    6",
    "8.00000, -8.00000"
  })
  void aDamagedListingLeavesThePotentialsUnknown(String from, String to) {
    GamessLog log = log(ATOMS + LISTING.replace(from, to));
    assertThat(log.extraTerms()).containsExactly(HamiltonianTerm.Unmodelled.CORE_POTENTIALS);
    assertThat(log.warnings())
        .anyMatch(warning -> warning.matches("job.log:\\d+: the core potentials are left out.*"));
  }
}
