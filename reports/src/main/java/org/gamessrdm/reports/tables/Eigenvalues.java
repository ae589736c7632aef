package org.gamessrdm.reports.tables;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.result.Spectra;
import org.jspecify.annotations.Nullable;

/** {@code spectra.csv}: every eigenvalue of the six spin blocks of t₂ and d₂, ascending. */
final class Eigenvalues {
  private record Eigenvalue(String matrix, int number, double value) {}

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

  private static Stream<Eigenvalue> block(String name, double[] values) {
    return IntStream.range(0, values.length).mapToObj(i -> new Eigenvalue(name, i + 1, values[i]));
  }
}
