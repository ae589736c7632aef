package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.testkit.ExpectedRow;

/** Compares results with a row of the expected tables. */
final class Expectations {
  private static final List<String> EIGENVALUES =
      List.of("min_t_aa", "min_t_bb", "min_t_ab", "min_d_aa", "min_d_bb", "min_d_ab");

  private Expectations() {}

  /** The number that {@code inspect} gives the block at a line. */
  static String blockAt(Path log, String line) throws IOException {
    return Run.rows(Run.of("inspect", "--csv", log).out()).stream()
        .filter(row -> row.text("block_line").equals(line))
        .findFirst()
        .orElseThrow()
        .text("block");
  }

  static void near(
      ExpectedRow ours, ExpectedRow known, String column, double absolute, double relative) {
    if (known.has(column)) {
      double value = known.number(column);
      assertThat(ours.number(column))
          .as(column)
          .isCloseTo(value, within(absolute + relative * Math.abs(value)));
    }
  }

  static void eigenvalues(ExpectedRow ours, ExpectedRow known, double absolute, double relative) {
    EIGENVALUES.forEach(column -> near(ours, known, column, absolute, relative));
  }

  static void epsilons(ExpectedRow ours, ExpectedRow known, double absolute, double relative) {
    near(ours, known, "eps_e_minus_1", absolute, relative);
    near(ours, known, "eps_a_minus_1", absolute, relative);
  }

  static void occupations(Path results, String state, ExpectedRow known, double tolerance)
      throws IOException {
    assertThat(occupations(results, state))
        .containsExactly(known.numbers("occupations"), within(tolerance));
  }

  static double[] occupations(Path results, String state) throws IOException {
    return Run.rows(results.resolve("occupations.csv")).stream()
        .filter(row -> row.text("state").equals(state))
        .mapToDouble(row -> row.number("occupation"))
        .toArray();
  }
}
