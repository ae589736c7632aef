package org.gamessrdm.converters.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.Volume;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankedDeterminantsTest {
  /** For each determinant, the weight of all those that have its occupations. */
  private static double[] configurationWeights(CiVector vector) {
    List<List<Integer>> occupations = new ArrayList<>();
    vector.forEach(
        (a, b, c) ->
            occupations.add(
                IntStream.concat(
                        Arrays.stream(vector.alpha().occupied(a)),
                        Arrays.stream(vector.beta().occupied(b)))
                    .sorted()
                    .boxed()
                    .toList()));
    return occupations.stream()
        .mapToDouble(
            own ->
                IntStream.range(0, vector.size())
                    .filter(at -> occupations.get(at).equals(own))
                    .mapToDouble(at -> Math.pow(vector.coefficients()[at], 2))
                    .sum())
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"4, 2, 2, 1", "5, 3, 2, 0.8", "6, 3, 3, 1", "70, 1, 1, 0.1"})
  void aCutoffKeepsTheConfigurationsWithThatNorm(int orbitals, int alpha, int beta, double filled) {
    ActiveSpace space = new ActiveSpace(0, orbitals, alpha, beta);
    CiVector vector = ExportedState.normalised(RandomStates.vector(space, filled, orbitals));
    double[] weights = configurationWeights(vector);
    double cutoff = 0.999_999 * Math.sqrt(weights[new Random(orbitals).nextInt(weights.length)]);
    double[] expected =
        IntStream.range(0, weights.length)
            .mapToDouble(at -> weights[at] >= cutoff * cutoff ? vector.coefficients()[at] : 0)
            .toArray();
    assertThat(
            RankedDeterminants.kept(vector, new ExportOptions(cutoff, 1, "", Volume.Field.DENSITY))
                .coefficients())
        .containsExactly(expected)
        .contains(0);
  }

  @ParameterizedTest
  @CsvSource({"0.5", "0.9", "0.999"})
  void aWeightKeepsTheFewestConfigurationsThatReachIt(double weight) {
    CiVector vector =
        ExportedState.normalised(RandomStates.vector(new ActiveSpace(0, 6, 3, 2), 1, 7));
    CiVector kept =
        RankedDeterminants.kept(vector, new ExportOptions(0, weight, "", Volume.Field.DENSITY));
    double[] weights = configurationWeights(vector);
    double least =
        IntStream.range(0, weights.length)
            .filter(at -> kept.coefficients()[at] != 0)
            .mapToDouble(at -> weights[at])
            .min()
            .orElseThrow();
    assertThat(kept.weight()).isBetween(weight, weight + least);
    for (int at = 0; at < weights.length; at++) {
      assertThat(kept.coefficients()[at])
          .isEqualTo(weights[at] >= least ? vector.coefficients()[at] : 0);
    }
  }

  @Test
  void aWeightDoesNotPartConfigurationsThatSymmetryMakesEqual() {
    StringTable strings = StringTable.complete(3, 1);
    double small = Math.sqrt(0.05);
    CiVector vector =
        CiVector.ofMatrix(
            strings, strings, new double[] {Math.sqrt(0.9), 0, 0, 0, small, 0, 0, 0, small + 1e-9});
    assertThat(
            RankedDeterminants.kept(vector, new ExportOptions(0, 0.92, "", Volume.Field.DENSITY))
                .coefficients())
        .doesNotContain(0);
  }
}
