package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.parsers.deck.PunchReader;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample decks must not contradict themselves. */
class DecksTest {
  static List<Path> decks() throws IOException {
    try (Stream<Path> files = Files.walk(RealFiles.project().resolve("gamess-samples"))) {
      return files.filter(file -> file.toString().endsWith(".inp")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("decks")
  void theSpinAndTheOrbitalsSuitTheCi(Path file) throws IOException {
    String deck = Files.readString(file);
    int multiplicity = (int) keyword(deck, "MULT", 1);
    double highestSz = (multiplicity - 1) / 2.0;
    assertThat(keyword(deck, "SZ", highestSz)).isEqualTo(highestSz);
    assertThat((keyword(deck, "NELS", 0) + multiplicity) % 2).as("NELS + MULT is odd").isEqualTo(1);
    if (deck.contains("SCFTYP=RHF")) {
      assertThat(multiplicity).isOne();
    }
    if (deck.contains("SCFTYP=NONE")) {
      int orbitals = (int) (keyword(deck, "NCORE", 0) + keyword(deck, "NACT", 0));
      assertThat(deck).contains("GUESS=MOREAD NORB=" + orbitals + " ");
      assertThat(PunchReader.readInput(file, warning -> {}))
          .extracting(OrbitalSet::count)
          .containsExactly(orbitals);
    }
  }

  private static double keyword(String deck, String name, double otherwise) {
    Matcher given = Pattern.compile("(?m)^ .*\\b" + name + "=([-0-9.]+)").matcher(deck);
    return given.find() ? Double.parseDouble(given.group(1)) : otherwise;
  }
}
