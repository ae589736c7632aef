package org.gamessrdm.parsers.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputDeckTest {
  private static final String ORBITALS =
      " 1  1 1.00000000E+00\n 2  1 2.00000000E+00\n 3  1 3.00000000E+00\n $END\n";

  @TempDir Path folder;

  private Path deck(String text) throws IOException {
    return Files.writeString(folder.resolve("job.inp"), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "norder=1 iorder(2)=3,2;1 3 2",
        "NORDER=1 IORDER(1)=2 IORDER(2)=3,1;2 3 1",
        "norder=0 iorder(2)=3,2;1 2 3",
        "norder=1 iorder(2)=7;1 2 3",
        "norder=1 iorder(2)=3,2 norder=0;1 2 3",
        "norder=1 iorder(1)=2,1 iorder(1)=1,3,2;1 3 2",
        "norder = 1, iorder( 2 ) = 3 ! 1\\n 2;1 3 2",
        "norder=1 > iorder(1)=2,1\\n iorder(2)=3,2;1 3 2",
        "norder=1 $end\\n $guess iorder(2)=3,2;1 3 2",
        "norder=1 iorder(2)=3,2 $end\\n $guess norder=0;1 2 3",
        "$end norder=1 iorder(2)=3,2;1 2 3",
        "$end\\n  $guess norder=1 iorder(2)=3,2;1 2 3",
        "$end\\n$guess norder=1 iorder(2)=3,2;1 2 3",
        "$end\\n! $guess norder=1 iorder(2)=3,2;1 2 3"
      })
  void guessReordersVecAlone(String guess, String order) throws IOException {
    List<OrbitalSet> sets =
        PunchReader.readInput(
            deck(
                " $VEC2\n"
                    + ORBITALS
                    + " $guess guess=moread\n "
                    + guess.replace("\\n", "\n")
                    + " $end\n $VEC\n"
                    + ORBITALS),
            warning -> {});
    assertThat(sets).hasSize(2);
    assertThat(sets.get(0).coefficients())
        .containsExactly(
            Arrays.stream(order.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    assertThat(sets.get(1).source()).endsWith("$VEC2");
    assertThat(sets.get(1).coefficients()).containsExactly(1, 2, 3);
  }

  @ParameterizedTest
  @CsvSource({"mcscf_cn_doublet,8,5,4,16", "genci_c2,8,4,4,28"})
  void aListGivesGamesssCountOfDeterminants(
      String name, int orbitals, int alpha, int beta, int count) {
    ActiveSpace space = new ActiveSpace(2, orbitals, alpha, beta);
    List<String> list = GeneralCiList.read(RealFiles.data("logs/" + name + ".inp"), space);
    assertThat(ConfigurationLists.determinants(space, list).size()).isEqualTo(count);
  }

  @Test
  void aListOfAnotherSpaceIsAnError() throws IOException {
    Path deck = deck(" $GCILST\n2\n2 0\n2 1\n $END\n");
    assertThatThrownBy(() -> GeneralCiList.read(deck, new ActiveSpace(0, 2, 1, 1)))
        .hasMessageContaining("job.inp:4: expected 2 electrons");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?m)^ \\$VEC|'   \\$VEC below is from the RHF run\n$0'",
        "(?m)^ \\$GCILST|'   \\$GCILST below is from the RHF run\n$0'",
        "(?m)^ \\$VEC|'\\$VEC is turned off\n$0'",
        "(?m)^ \\$GUESS.*|$0 norder=1 iorder(2)=3,2",
        "(?m)^17 1 \\R|17 1 ; ",
        "(?m)^2 2 2 2 0|'2 2 > the rest follows\n! a comment\n2,2 0'",
        "(?m)^ \\$|\\$",
        "(?m)^|'    '"
      })
  void commentsAndFreeFormatChangeNothing(String pattern, String replacement) throws IOException {
    Path original = RealFiles.data("logs/genci_c2.inp");
    String edited = Files.readString(original).replaceAll(pattern, replacement);
    assertThat(edited).isNotEqualTo(Files.readString(original));
    Path deck = deck(edited);
    ActiveSpace space = new ActiveSpace(2, 8, 4, 4);
    assertThat(GeneralCiList.read(deck, space))
        .hasSize(17)
        .isEqualTo(GeneralCiList.read(original, space));
    assertThat(PunchReader.readInput(deck, warning -> {}).get(0).coefficients())
        .containsExactly(PunchReader.readInput(original, warning -> {}).get(0).coefficients());
  }

  @Test
  void anEchoGivesItsWholeOrbitalsInTheOrderOfIorder() {
    String cards = " $GUESS NORDER=1 IORDER(1)=2,1 $END\n $Vec\n" + ORBITALS.replace(" $END\n", "");
    assertThat(PunchReader.readEcho(InputDeck.echoed(cards), "job.log", 10))
        .singleElement()
        .satisfies(
            set -> {
              assertThat(set.coefficients()).containsExactly(2, 1);
              assertThat(set.source()).startsWith("job.log:12, echoed $VEC");
            });
  }
}
