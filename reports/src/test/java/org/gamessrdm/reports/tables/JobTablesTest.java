package org.gamessrdm.reports.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobTablesTest {
  @Test
  void orbitalListsAreRanges() {
    assertThat(Captions.ranges(List.of(1, 2, 3, 12, 134))).isEqualTo("1–3, 12, 134");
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
}
