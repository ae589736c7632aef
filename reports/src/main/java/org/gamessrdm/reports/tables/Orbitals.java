package org.gamessrdm.reports.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/** {@code orbitals.csv}: the orbitals in which the configurations count electrons. */
public final class Orbitals {
  /** Of more orbitals than these, a report lists only the valence ones. */
  private static final int MOST_LISTED = 30;

  /** An orbital at some place in a configuration, from 1. */
  private record Placed(int place, ActiveOrbital orbital) {
    Optional<Irrep> irrep() {
      return Optional.ofNullable(orbital.irrep());
    }
  }

  public static final ResultTable<Placed> TABLE =
      ResultTable.<Placed>ofCis(
              "orbitals.csv",
              s ->
                  IntStream.range(0, s.ci().orbitals().size())
                      .mapToObj(at -> new Placed(at + 1, s.ci().orbitals().get(at))))
          .shownForOneJob(Section.ORBITALS, Orbitals::table);

  static final Column<Integer> ORBITAL =
      TABLE.key(Column.whole("orbital"), Placed::place).headed("Place", "");
  static final Column<Integer> NUMBER = TABLE.whole("number", s -> s.orbital().number());
  static final Column<String> IRREP =
      TABLE
          .text("irrep", s -> s.irrep().map(Irrep::name).orElse(null))
          .shownAs((name, row) -> Notation.irrep(name));
  static final Column<Double> OCCUPATION =
      TABLE.number("occupation", 3, s -> s.orbital().occupation());
  static final Column<String> KIND = TABLE.text("kind", s -> s.orbital().kind());
  static final Column<String> COMPOSITION =
      TABLE.text("composition", s -> s.orbital().composition());
  static final Column<String> POINT_GROUP =
      TABLE.text("point_group", s -> s.irrep().map(Irrep::group).orElse(null));

  private Orbitals() {}

  /** Says which orbitals these are, and whose occupations they have. It starts with a blank. */
  public static String explain(CiResult ci) {
    Dataset dataset = ci.dataset();
    boolean averaged = dataset.list().averaged().size() > 1;
    if (ci.naturalOrbitals()) {
      return " They are the natural orbitals of the "
          + (averaged ? "state average." : "optimised state.");
    } else if (CiMethod.isSingles(dataset.method())) {
      return " They are the SCF orbitals.";
    }
    return " They are the CI's own, with the occupations of "
        + (averaged
            ? "the state average."
            : dataset.list().averaged().isEmpty() ? "its lowest level." : "the optimised state.");
  }

  private static @Nullable Table table(List<Row> all) {
    boolean cut = all.stream().anyMatch(row -> row.require(ORBITAL) > MOST_LISTED);
    List<Row> rows = all.stream().filter(row -> !cut || !row.text(COMPOSITION).isEmpty()).toList();
    if (!COMPOSITION.isWorthShowing(rows)) {
      return null;
    }
    return Typesetter.plain(
        "table-orbitals",
        Text.plain(
                (cut ? "The valence orbitals" : "The orbitals")
                    + " that the configurations refer to, with their numbers in the log and the"
                    + " largest shares of atomic shells in them."
                    + (cut ? "" : " The place is that of the digit in a configuration.")
                    + Captions.methods(rows))
            .and(Captions.group(rows, POINT_GROUP, "Irreps")),
        List.<Column<?>>of(ORBITAL, NUMBER, IRREP, OCCUPATION, KIND, COMPOSITION)
            .subList(cut ? 1 : 0, 6),
        rows);
  }
}
