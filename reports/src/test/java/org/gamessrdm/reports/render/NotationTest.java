package org.gamessrdm.reports.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.gamessrdm.model.result.Irrep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource({
    "H2O+,H<sub>2</sub>O<sup>+</sup>",
    "O2-,O<sub>2</sub><sup>−</sup>",
    "Fe^2+,Fe<sup>2+</sup>",
    "Fe 3+,Fe<sup>3+</sup>",
    "SO4--,SO<sub>4</sub><sup>2−</sup>",
    "Fe+2,Fe<sup>2+</sup>",
    "C10H8,C<sub>10</sub>H<sub>8</sub>",
    "(CH3)2O,(CH<sub>3</sub>)<sub>2</sub>O",
    "+,+"
  })
  void species(String written, String html) {
    assertThat(Html.of(Notation.species(written))).isEqualTo(html);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "3P,<sup>3</sup>P",
        "1Sigma+,<sup>1</sup>Σ<sup>+</sup>",
        "X 3Sigma_g-,X <sup>3</sup>Σ<sub>g</sub><sup>−</sup>",
        "2Pi3/2,<sup>2</sup>Π<sub>3/2</sub>",
        "1A'',<sup>1</sup>A″",
        "triplet,triplet",
        "Ground,Ground",
        "2,2"
      })
  void terms(String written, String html) {
    assertThat(Html.of(Notation.term(written))).isEqualTo(html);
  }

  @Test
  void gamessLabelsBecomeTerms() {
    assertThat(Irrep.term(3, "B1U")).isEqualTo("3B1u");
    assertThat(Irrep.term(1, "APP")).isEqualTo("1A''");
    assertThat(Irrep.term(2, "")).isEqualTo("doublet");
    assertThat(Notation.speciesOf("N2", -2)).isEqualTo("N2^2-");
  }
}
