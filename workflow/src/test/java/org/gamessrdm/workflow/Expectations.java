package org.gamessrdm.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.batch.Results.DEFAULTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.batch.Results;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.testkit.ExpectedRow;

/** Compares results with a row of the expected tables. */
public final class Expectations {
  private static final List<String> EIGENVALUES =
      List.of("min_t_aa", "min_t_bb", "min_t_ab", "min_d_aa", "min_d_bb", "min_d_ab");

  private Expectations() {}

  /** The number that {@code inspect} gives the block at a line. */
  public static String blockAt(Path log, String line) throws IOException {
    List<CiBlock> blocks = new ArrayList<>();
    GamessRdm.inspect(log, DEFAULTS, blocks::add);
    return blocks.stream()
        .filter(block -> block.line() == Long.parseLong(line))
        .map(block -> String.valueOf(block.number()))
        .findFirst()
        .orElseThrow();
  }

  public static void near(
      ExpectedRow ours, ExpectedRow known, String column, double absolute, double relative) {
    if (known.has(column)) {
      double value = known.number(column);
      assertThat(ours.number(column))
          .as(column)
          .isCloseTo(value, within(absolute + relative * Math.abs(value)));
    }
  }

  public static void eigenvalues(
      ExpectedRow ours, ExpectedRow known, double absolute, double relative) {
    EIGENVALUES.forEach(column -> near(ours, known, column, absolute, relative));
  }

  public static void epsilons(
      ExpectedRow ours, ExpectedRow known, double absolute, double relative) {
    near(ours, known, "eps_e_minus_1", absolute, relative);
    near(ours, known, "eps_a_minus_1", absolute, relative);
  }

  public static void occupations(Path results, String state, ExpectedRow known, double tolerance)
      throws IOException {
    assertThat(occupations(results, state))
        .containsExactly(known.numbers("occupations"), within(tolerance));
  }

  public static double[] occupations(Path results, String state) throws IOException {
    return Results.rows(results.resolve("occupations.csv")).stream()
        .filter(row -> row.text("state").equals(state))
        .mapToDouble(row -> row.number("occupation"))
        .toArray();
  }
}
