package org.gamessrdm.reports.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NaturalOrderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "r1.log r2.log r10.log",
        "w-0.8 w-1.25 w-1.5 w-10",
        "r1p25 r1p5 r2",
        "a9/b2 a9/b10 a10/b1",
        "r r01 r1 r1a s"
      })
  void namesSortByTheirNumbers(String names) {
    List<String> natural = List.of(names.split(" ", -1));
    assertThat(NaturalOrder.unlessChosen(natural.stream().sorted().toList(), name -> name))
        .isEqualTo(natural);
  }

  @Test
  void aUsersOwnOrderStays() {
    List<String> path = List.of("reactant", "ts10", "ts2", "product");
    assertThat(NaturalOrder.unlessChosen(path, name -> name)).isEqualTo(path);
  }
}
