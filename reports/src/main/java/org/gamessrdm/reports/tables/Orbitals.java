package org.gamessrdm.reports.tables;

import static org.gamessrdm.reports.tables.ResultTable.ofPart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/** {@code orbitals.csv}: the orbitals in which the configurations count electrons. */
final class Orbitals {
  /** Of more orbitals than these, a report lists only the valence ones. */
  private static final int MOST_LISTED = 30;

  /** An orbital at some place in a configuration, from 1. */
  private record Placed(int place, ActiveOrbital orbital) {}

  static final ResultTable<Placed> TABLE =
      ResultTable.ofCis("orbitals.csv", Orbitals::placed)
          .shownForOneJob(Section.ORBITALS, Orbitals::table);

  static final Column<Integer> ORBITAL =
      TABLE.key(Column.whole("orbital"), Placed::place).headed("Place", "");

  static {
    TABLE.whole("number", s -> s.orbital.number());
    TABLE
        .text("irrep", ofPart(s -> s.orbital.irrep(), Irrep::name))
        .shownAs((name, row) -> Notation.irrep(name));
    TABLE.number("occupation", 3, s -> s.orbital.occupation());
    TABLE.text("kind", s -> s.orbital.kind());
  }

  static final Column<String> COMPOSITION = TABLE.text("composition", s -> s.orbital.composition());
  static final Column<String> POINT_GROUP =
      TABLE.text("point_group", ofPart(s -> s.orbital.irrep(), Irrep::group));

  private Orbitals() {}

  private static Stream<Placed> placed(JobState first) {
    List<ActiveOrbital> all = first.ci().orbitals();
    return IntStream.range(0, all.size()).mapToObj(at -> new Placed(at + 1, all.get(at)));
  }

  private static @Nullable Table table(List<Row> all) {
    boolean cut = all.stream().anyMatch(row -> row.require(ORBITAL) > MOST_LISTED);
    List<Row> rows = all.stream().filter(row -> !cut || !row.text(COMPOSITION).isEmpty()).toList();
    if (!COMPOSITION.isWorthShowing(rows)) {
      return null;
    }
    String start =
        (cut ? "The valence orbitals" : "The orbitals")
            + " that the configurations refer to, with their numbers in the log and the"
            + " largest shares of atomic shells in them."
            + (cut ? "" : " The place is that of the digit in a configuration.");
    Text caption =
        Text.plain(start + Captions.methods(rows)).and(Captions.group(rows, POINT_GROUP, "Irreps"));
    String columns = (cut ? "" : "orbital ") + "number irrep occupation kind composition";
    return Typesetter.plain("table-orbitals", caption, TABLE.columns(columns), rows);
  }
}
