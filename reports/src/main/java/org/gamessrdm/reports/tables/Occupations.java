package org.gamessrdm.reports.tables;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.jspecify.annotations.Nullable;

/**
 * A state's natural orbitals: {@code occupations.csv} has their spin-summed occupations,
 * descending, and their entropies. {@code mutual-information.csv} has a row for each pair.
 */
public final class Occupations {
  private record Orbital(int number, double occupation, @Nullable Double entropy) {}

  private record Pair(int i, int j, double value) {}

  public static final ResultTable<Orbital> TABLE =
      ResultTable.ofStates("occupations.csv", Occupations::orbitals).alwaysWritten();

  static final Column<Integer> ORBITAL = TABLE.key(Column.whole("orbital"), Orbital::number);
  static final Column<Double> OCCUPATION =
      TABLE.number("occupation", 4, Orbital::occupation).required();

  static final ResultTable<Pair> PAIRS =
      ResultTable.ofStates("mutual-information.csv", Occupations::pairs);

  static {
    TABLE.number("entropy", 4, Orbital::entropy);
    PAIRS.key(Column.whole("orbital_i"), Pair::i).headed("*{i}", "");
    PAIRS.key(Column.whole("orbital_j"), Pair::j).headed("*{j}", "");
    PAIRS.number("value", 4, Pair::value).headed("*{I}_{ij}", "").required();
  }

  private Occupations() {}

  private static Stream<Orbital> orbitals(JobState state) {
    double[] all = state.figures().occupations();
    OrbitalEntropies entropies = state.result().entropies();
    return IntStream.range(0, all.length)
        .mapToObj(
            at -> new Orbital(at + 1, all[at], entropies == null ? null : entropies.single()[at]));
  }

  private static Stream<Pair> pairs(JobState state) {
    SymmetricMatrix values = state.result().mutualInformation();
    Stream.Builder<Pair> pairs = Stream.builder();
    for (int i = 0; values != null && i < values.order(); i++) {
      for (int j = i + 1; j < values.order(); j++) {
        pairs.add(new Pair(i + 1, j + 1, values.get(i, j)));
      }
    }
    return pairs.build();
  }

  /** The occupation of this number, from 1, for rows that have this table attached. */
  public static Column<Double> of(int orbital) {
    return Column.number("occupation_" + orbital, 4)
        .headed("Natural occupation", "" + orbital, "")
        .derived(
            state ->
                TABLE.attachedTo(state).stream()
                    .filter(row -> row.require(ORBITAL) == orbital)
                    .map(row -> row.require(OCCUPATION))
                    .findAny()
                    .orElse(null));
  }
}
