package org.gamessrdm.reports.tables;

import java.util.stream.Stream;
import org.gamessrdm.model.result.Spectra;
import org.jspecify.annotations.Nullable;

/** {@code spectra.csv}: every eigenvalue of the six spin blocks of t₂ and d₂, ascending. */
final class Eigenvalues {
  /** A larger matrix has a row only for the first of some equal eigenvalues, with their count. */
  private static final int LISTED_WHOLE = 2000;

  /** The matrices have trace 1, so eigenvalues that differ by less differ only in round-off. */
  private static final double EQUAL = 1e-15;

  record Eigenvalue(String matrix, int number, double value, int count) {}

  static final ResultTable<Eigenvalue> TABLE =
      ResultTable.ofStates(
              "spectra.csv",
              state ->
                  Stream.concat(
                      blocks("t_", state.result().figures().particle()),
                      blocks("d_", state.result().figures().hole())))
          .alwaysWritten()
          .perJobOnly();

  static {
    TABLE.key(Column.text("matrix"), Eigenvalue::matrix);
    TABLE.key(Column.whole("number"), Eigenvalue::number);
    TABLE.number("eigenvalue", 6, Eigenvalue::value);
    TABLE.whole("count", Eigenvalue::count);
  }

  private Eigenvalues() {}

  private static Stream<Eigenvalue> blocks(String matrix, @Nullable Spectra spectra) {
    return spectra == null
        ? Stream.empty()
        : Stream.of(
                block(matrix + "aa", spectra.alphaAlpha()),
                block(matrix + "bb", spectra.betaBeta()),
                block(matrix + "ab", spectra.alphaBeta()))
            .flatMap(block -> block);
  }

  static Stream<Eigenvalue> block(String name, double[] ascending) {
    Stream.Builder<Eigenvalue> rows = Stream.builder();
    for (int first = 0, end; first < ascending.length; first = end) {
      end = first + 1;
      while (ascending.length > LISTED_WHOLE
          && end < ascending.length
          && ascending[end] - ascending[first] < EQUAL) {
        end++;
      }
      rows.add(new Eigenvalue(name, first + 1, ascending[first], end - first));
    }
    return rows.build();
  }
}
