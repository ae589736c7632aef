package org.gamessrdm.reports.tables;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.model.result.Irrep;

/** {@code orbitals.csv}: the orbitals in which the configurations count electrons. */
public final class Orbitals {
  /** An orbital at some place in a configuration, from 1. */
  private record Placed(int place, ActiveOrbital orbital) {
    Optional<Irrep> irrep() {
      return Optional.ofNullable(orbital.irrep());
    }
  }

  public static final ResultTable<Placed> TABLE =
      ResultTable.ofCis(
          "orbitals.csv",
          (job, ci) ->
              IntStream.range(0, ci.orbitals().size())
                  .mapToObj(at -> new Placed(at + 1, ci.orbitals().get(at))));

  static final Column<Integer> ORBITAL = TABLE.key(Column.whole("orbital"), Placed::place);
  static final Column<Integer> NUMBER = TABLE.whole("number", s -> s.orbital().number());
  static final Column<String> IRREP =
      TABLE.text("irrep", s -> s.irrep().map(Irrep::name).orElse(null));
  static final Column<Double> OCCUPATION =
      TABLE.number("occupation", 3, s -> s.orbital().occupation());
  static final Column<String> KIND = TABLE.text("kind", s -> s.orbital().kind());
  static final Column<String> COMPOSITION =
      TABLE.text("composition", s -> s.orbital().composition());
  static final Column<String> POINT_GROUP =
      TABLE.text("point_group", s -> s.irrep().map(Irrep::group).orElse(null));

  private Orbitals() {}
}
