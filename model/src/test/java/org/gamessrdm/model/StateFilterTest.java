package org.gamessrdm.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateFilterTest {
  private record Heading(int number, Double spin, String symmetry) implements LabelledState {}

  private static final List<Heading> STATES =
      List.of(
          new Heading(1, 0.0, "A'"),
          new Heading(2, 1.0, "A\""),
          new Heading(3, 0.01, "APP"),
          new Heading(4, 0.7, "A'"),
          new Heading(5, null, null));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"all|||1-5", "5,1-2|||1-2,5", "all|1||1,3", "all||app|2-3", "2-4|1|A''|3"})
  void allConditionsHold(String numbers, Integer multiplicity, String irrep, String kept) {
    StateFilter filter = new StateFilter(Numbers.parse(numbers), multiplicity, irrep);
    assertThat(Numbers.of(filter.select(STATES, "f").stream().map(Heading::number).toList()))
        .hasToString(kept);
  }

  @Test
  void errorsNameWhatThereIs() {
    assertThatThrownBy(
            () -> StateFilter.ALL.with(Numbers.parse("4-2147483647")).select(STATES, "f"))
        .hasMessageStartingWith("f: expected state 6, found only states 1-5");
    assertThatThrownBy(() -> new StateFilter(Numbers.ALL, 2, null).select(STATES, "f"))
        .hasMessageContainingAll(
            "a state of multiplicity 2", "1 (multiplicity 1 and symmetry A')", "5 (no label)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1", "3-2", "1,", "1-", "1-2-3", "x", "1,all", "99999999999"})
  void whatIsNoListIsRefused(String text) {
    assertThatThrownBy(() -> Numbers.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("expected");
  }

  @Test
  void listsAreSets() {
    Random random = new Random(14);
    for (int trial = 0; trial < 200; trial++) {
      Set<Integer> members = new HashSet<>();
      StringJoiner text = new StringJoiner(", ");
      for (int part = random.nextInt(5); part >= 0; part--) {
        int first = 1 + random.nextInt(15);
        int last = first + random.nextInt(4);
        text.add(first + "-" + last);
        for (int number = first; number <= last; number++) {
          members.add(number);
        }
      }
      Numbers numbers = Numbers.parse(text.toString());
      assertThat(numbers).isEqualTo(Numbers.of(members)).isEqualTo(Numbers.parse("" + numbers));
      for (int number = 1; number < 20; number++) {
        assertThat(numbers.contains(number)).isEqualTo(members.contains(number));
      }
    }
  }
}
