package org.gamessrdm.reports.tables;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.model.result.StateResult;

/** {@code occupations.csv}: spin-summed natural occupations, descending, and entropies. */
public final class Occupations {
  /** A state's natural orbital at some place, from 0. */
  private record Orbital(StateResult state, int place) {}

  public static final ResultTable<Orbital> TABLE =
      ResultTable.ofStates(
              "occupations.csv",
              state ->
                  IntStream.range(0, state.result().figures().occupations().length)
                      .mapToObj(place -> new Orbital(state.result(), place)))
          .alwaysWritten();

  static final Column<Integer> ORBITAL = TABLE.key(Column.whole("orbital"), s -> s.place() + 1);
  static final Column<Double> OCCUPATION =
      TABLE.number("occupation", 4, s -> s.state().figures().occupations()[s.place()]).required();
  static final Column<Double> ENTROPY =
      TABLE.number(
          "entropy",
          4,
          s ->
              Optional.ofNullable(s.state().entropies())
                  .map(all -> all.single()[s.place()])
                  .orElse(null));

  private Occupations() {}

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
