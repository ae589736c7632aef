package org.gamessrdm.analysis.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.Transition;
import org.gamessrdm.model.result.CiResult.IdleOrbitals;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CharactersTest {
  private static CiVector vector(String... terms) {
    String[] first = terms[0].split(" ", -1);
    int orbitals = first[0].length();
    CiVectorBuilder builder =
        new CiVectorBuilder(
            new ActiveSpace(0, orbitals, occupied(first[0]).length, occupied(first[1]).length));
    for (String term : terms) {
      String[] parts = term.split(" ", -1);
      builder.add(
          StringTable.stringOf(orbitals, occupied(parts[0])),
          StringTable.stringOf(orbitals, occupied(parts[1])),
          Double.parseDouble(parts[2]));
    }
    return builder.build();
  }

  private static int[] occupied(String string) {
    return IntStream.range(0, string.length()).filter(i -> string.charAt(i) == '1').toArray();
  }

  @Test
  void aConfigurationSumsItsSpinCouplingsInTheRenormalisedVector() {
    List<Configuration> leading =
        LeadingConfigurations.of(vector("100 100 4", "100 010 3", "010 100 3", "001 001 0.1"));
    assertThat(leading).extracting(Configuration::occupations).containsExactly("110", "200");
    assertThat(leading.get(0).weight()).isCloseTo(18 / 34.01, within(1e-12));
  }

  /** A high power leaves a few heavy determinants, and the first power none that weighs 1 %. */
  @Property(tries = 30, seed = "1")
  void theLeadingConfigurationsAreThoseOfAllDeterminants(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int root) {
    CiVector random = RandomStates.vector(new ActiveSpace(0, 9, 4, 3), 0.7, seed);
    CiVector vector =
        random.withCoefficients(
            Arrays.stream(random.coefficients()).map(c -> Math.pow(c, root * root)).toArray());
    double total = vector.weight();
    Map<String, Double> weights = new HashMap<>();
    vector.forEach(
        (a, b, c) -> {
          StringBuilder digits = new StringBuilder();
          for (int i = 0; i < vector.orbitals(); i++) {
            digits.append(
                (vector.alpha().isOccupied(a, i) ? 1 : 0)
                    + (vector.beta().isOccupied(b, i) ? 1 : 0));
          }
          weights.merge(digits.toString(), c * c / total, Double::sum);
        });
    List<String> falling =
        weights.keySet().stream().sorted(Comparator.comparing(weights::get).reversed()).toList();
    long heavy =
        weights.values().stream().filter(w -> w >= LeadingConfigurations.LEAST_WEIGHT).count();

    List<Configuration> leading = LeadingConfigurations.of(vector);

    assertThat(leading)
        .extracting(Configuration::occupations)
        .isEqualTo(
            falling.subList(0, (int) Math.max(1, Math.min(LeadingConfigurations.MOST, heavy))));
    for (Configuration found : leading) {
      assertThat(found.weight()).isCloseTo(weights.get(found.occupations()), within(1e-12));
    }
  }

  @Test
  void anOrbitalIsIdleOnlyIfEveryStateLeavesItSo() {
    List<DensityMatrices> states =
        Stream.of(vector("1100 1100 1"), vector("1010 1100 1", "1100 1010 1"))
            .map(state -> Contraction.of(state, new Workers(1), Progress.NONE))
            .toList();
    assertThat(NaturalOrbitals.idle(4, states.subList(0, 1)))
        .isEqualTo(new IdleOrbitals(List.of(0, 1), List.of(2, 3)));
    assertThat(NaturalOrbitals.idle(4, states)).isEqualTo(new IdleOrbitals(List.of(0), List.of(3)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  @Timeout(10)
  void orbitalsThatNoStateOccupiesAreIdleAtNoCost(int pairs) {
    int m = 6000;
    StringTable strings =
        new StringTable(m, pairs, Arrays.copyOf(new long[] {4L * pairs}, StringTable.wordsFor(m)));
    DensityMatrices state =
        Contraction.of(
            CiVector.ofMatrix(strings, strings, new double[] {1}), new Workers(1), Progress.NONE);
    IdleOrbitals idle = NaturalOrbitals.idle(m, List.of(state));
    assertThat(idle.full()).hasSize(pairs);
    assertThat(idle.empty()).hasSize(m - pairs).startsWith(pairs);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aSingleExcitationIsOnePairOfTransitionOrbitals(int spinSign) {
    CiVector excited =
        vector(
            "010 100 0.6", "001 100 0.8", "100 010 " + 0.6 * spinSign, "100 001 " + 0.8 * spinSign);
    List<Transition.Pair> pairs =
        TransitionOrbitals.of(
            TransitionDensity.between(vector("100 100 1"), excited, new Workers(1)),
            1,
            2 - spinSign,
            0);
    assertThat(pairs).hasSize(1);
    Transition.Pair pair = pairs.get(0);
    double sign = pair.hole()[0];
    assertThat(pair.weight()).isCloseTo(1, within(1e-12));
    assertThat(pair.particle())
        .containsExactly(new double[] {0, 0.6 * sign, 0.8 * sign}, within(1e-12));
  }
}
