package org.gamessrdm.reports.tables;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.SymmetricMatrix;

/** {@code mutual-information.csv}: one row for each two natural orbitals i &lt; j. */
final class MutualInformation {
  private record Pair(int i, int j, double value) {}

  static final ResultTable<Pair> TABLE =
      ResultTable.ofStates(
          "mutual-information.csv",
          state ->
              Stream.ofNullable(state.result().mutualInformation())
                  .flatMap(MutualInformation::pairs));

  static {
    TABLE.key(Column.whole("orbital_i"), pair -> pair.i() + 1).headed("*{i}", "");
    TABLE.key(Column.whole("orbital_j"), pair -> pair.j() + 1).headed("*{j}", "");
    TABLE.number("value", 4, Pair::value).headed("*{I}_{ij}", "").required();
  }

  private MutualInformation() {}

  private static Stream<Pair> pairs(SymmetricMatrix values) {
    return IntStream.range(0, values.order())
        .boxed()
        .flatMap(
            i ->
                IntStream.range(i + 1, values.order())
                    .mapToObj(j -> new Pair(i, j, values.get(i, j))));
  }
}
