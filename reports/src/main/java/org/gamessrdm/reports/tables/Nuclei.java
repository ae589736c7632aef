package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/** {@code geometry.csv}: the nuclei of each block, in ångström. */
public final class Nuclei {
  private record Nucleus(int number, Atom atom) {}

  public static final ResultTable<Nucleus> TABLE =
      ResultTable.ofCis("geometry.csv", Nuclei::nuclei)
          .shownForOneJob(Section.METHODS, Nuclei::table);

  static final Column<Integer> ATOM = TABLE.key(Column.whole("atom"), Nucleus::number);
  static final Column<String> ELEMENT =
      TABLE.text("element", s -> Elements.symbol(s.atom().atomicNumber()));
  static final Column<Integer> ATOMIC_NUMBER =
      TABLE.whole("atomic_number", s -> s.atom().atomicNumber()).required();
  static final Column<Double> CHARGE = TABLE.number("charge", 1, s -> s.atom().charge()).required();
  static final Column<Double> X = coordinate("x", Atom::x);
  static final Column<Double> Y = coordinate("y", Atom::y);
  static final Column<Double> Z = coordinate("z", Atom::z);

  private Nuclei() {}

  private static Column<Double> coordinate(String name, ToDoubleFunction<Atom> bohr) {
    return TABLE
        .number(name, 6, s -> bohr.applyAsDouble(s.atom()) * Geometry.ANGSTROM_PER_BOHR)
        .headed("*{" + name + "}", "")
        .required();
  }

  /** All CIs of a job have the same nuclei, so those of the first are shown. */
  private static Table table(List<Row> rows) {
    int atoms = rows.stream().mapToInt(row -> row.require(ATOM)).max().orElse(0);
    Text caption =
        Text.plain("Cartesian coordinates of ")
            .and(Notation.species(rows.get(0).text(Names.SPECIES)))
            .and(", in ångström and in the axes of the calculation.");
    List<Column<?>> columns = List.of(ATOM, ELEMENT, X, Y, Z);
    return Typesetter.plain("table-geometry", caption, columns, rows.subList(0, atoms));
  }

  private static Stream<Nucleus> nuclei(JobState first) {
    Geometry geometry = first.dataset().molecule().geometry();
    List<Atom> atoms = geometry == null ? List.of() : geometry.atoms();
    return IntStream.range(0, atoms.size()).mapToObj(at -> new Nucleus(at + 1, atoms.get(at)));
  }

  /** The nuclei of a state that has this table attached; null if the file lacks any of them. */
  public static @Nullable Geometry of(Row state) {
    List<Row> rows = new ArrayList<>(TABLE.attachedTo(state));
    rows.sort(Comparator.comparing(row -> row.require(ATOM)));
    List<Atom> atoms = new ArrayList<>();
    for (Row row : rows) {
      if (row.require(ATOM) != atoms.size() + 1) {
        return null;
      }
      atoms.add(
          new Atom(
              row.text(ELEMENT),
              row.require(ATOMIC_NUMBER),
              row.require(CHARGE),
              row.require(X) / Geometry.ANGSTROM_PER_BOHR,
              row.require(Y) / Geometry.ANGSTROM_PER_BOHR,
              row.require(Z) / Geometry.ANGSTROM_PER_BOHR));
    }
    return atoms.isEmpty() ? null : new Geometry(atoms);
  }
}
