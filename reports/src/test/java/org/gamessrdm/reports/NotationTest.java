package org.gamessrdm.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gamessrdm.model.result.Species;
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
    assertThat(Html.of(Notation.species(written), "")).isEqualTo(html);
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
    assertThat(Html.of(Notation.term(written), "")).isEqualTo(html);
  }

  @Test
  void gamessLabelsBecomeTerms() {
    assertThat(new Species("", "", 0, 3, "B1U").term()).isEqualTo("3B1u");
    assertThat(new Species("", "", 0, 1, "APP").term()).isEqualTo("1A''");
    assertThat(new Species("", "", 0, 2, "").term()).isEqualTo("doublet");
    assertThat(Notation.speciesOf(new Species("", "N2", -2, 1, ""))).isEqualTo("N2^2-");
  }

  @Test
  void orbitalListsAreRanges() {
    assertThat(JobTables.ranges(new int[] {0, 1, 2, 11, 133}).characters())
        .isEqualTo("1–3, 12, 134");
  }

  @Test
  void leadingCoefficientsAreThoseThatSortingGives() {
    double[] values = new Random(5).doubles(5000, -1, 1).toArray();
    List<Integer> sorted =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -Math.abs(values[at])))
            .limit(8)
            .toList();
    assertThat(JobTables.leading(values, 8)).isEqualTo(sorted);
  }

  @Test
  void thinningKeepsACliff() {
    double[] heights = new double[18_000];
    Arrays.setAll(heights, at -> (at < 7000 ? 90 : 20) - at * 1e-4);
    assertThat(PlotFrame.thinned(heights, 0, 17_999, 0.007).stream())
        .containsExactly(0, 6999, 7000, 17_999);
  }
}
