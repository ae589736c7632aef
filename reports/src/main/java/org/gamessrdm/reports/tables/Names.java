package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** The columns that say what a row is. They follow from the summary and from a user's labels. */
public final class Names {
  /** Plain text from the user. */
  public static final Column<String> LABEL = Column.text("label");

  /** What the user gave in place of the formula and charge. */
  public static final Column<String> GIVEN_SPECIES = Column.text("given_species");

  /** What the user gave in place of the spin and symmetry. */
  public static final Column<String> GIVEN_TERM = Column.text("given_term");

  /** A reader sees it with the term and the label. */
  public static final Column<String> SPECIES =
      Column.text("species")
          .derived(row -> orElse(row.text(GIVEN_SPECIES), formula(row)))
          .shownAs((species, row) -> of(row));

  public static final Column<String> TERM =
      Column.text("term")
          .derived(row -> orElse(row.text(GIVEN_TERM), termInGroup(row)))
          .shownAs((term, row) -> Notation.term(term));

  /** The numbers of the states that a line of a table stands for. */
  static final Column<List<Integer>> MEMBERS =
      Column.<List<Integer>>unstored("state")
          .shownAs((numbers, row) -> Text.plain(Captions.ranges(numbers)));

  /** The best {@link #term}, or those of a level's members with " + " between them. */
  static final Column<String> NAME =
      Column.text("term").derived(Names::term).shownAs((terms, row) -> Notation.terms(terms));

  /** The method as a paper names it. */
  static final Column<String> THEORY = Column.text("method").derived(Captions::method);

  /** The total energy: the printed one where there is one, as ours may be a remainder's. */
  public static final Column<Double> ENERGY =
      Column.number("energy", 6).headed("Total energy", Column.HARTREE).derived(Names::energy);

  private Names() {}

  private static @Nullable Double energy(Row row) {
    Double printed = row.get(Summary.ENERGY_PRINTED);
    return printed == null ? row.get(Summary.ENERGY_RDM) : printed;
  }

  private static String orElse(String given, String ours) {
    return given.isEmpty() ? ours : given;
  }

  private static String formula(Row row) {
    return Notation.speciesOf(
        row.text(Summary.FORMULA), requireNonNullElse(row.get(Summary.CHARGE), 0));
  }

  private static String termInGroup(Row row) {
    return Irrep.term(row.get(Summary.MULTIPLICITY), row.get(Summary.SYMMETRY));
  }

  /** The user's term; else that in the molecule's own symmetry, or else that in the CI's group. */
  public static String term(Row row) {
    return orElse(row.text(GIVEN_TERM), orElse(row.text(Summary.FULL_TERM), row.text(TERM)));
  }

  /** A label alone; else the species and its term, for which the file stands in. */
  public static Text of(Row row) {
    String label = row.text(LABEL);
    if (!label.isEmpty() && row.text(GIVEN_SPECIES).isEmpty() && row.text(GIVEN_TERM).isEmpty()) {
      return Text.plain(label);
    }
    String species = row.text(SPECIES);
    String file = row.text(Summary.FILE);
    Text name =
        species.isEmpty()
            ? Text.plain(orElse(label, file.substring(file.lastIndexOf('/') + 1)))
            : Notation.species(species);
    String term = term(row);
    if (!term.isEmpty()) {
      name = name.and(" (").and(Notation.term(term)).and(")");
    }
    return species.isEmpty() || label.isEmpty() ? name : name.and(", " + label);
  }

  /** Those of file, block and state that it takes to tell some rows apart. */
  static List<Column<?>> identity(List<Row> rows) {
    // A user's name for a row needs no help, unless another row has it too.
    boolean labelled = rows.stream().anyMatch(Names::isLabelled);
    List<Row> unnamed =
        Row.groups(rows, row -> labelled ? of(row).characters() : "").stream()
            .filter(namesakes -> namesakes.size() > 1 || !isLabelled(namesakes.get(0)))
            .flatMap(List::stream)
            .toList();
    int files = Row.groups(unnamed, row -> row.text(Summary.FILE)).size();
    List<Column<?>> columns =
        new ArrayList<>(
            files > 1 ? List.of(below("file", row -> row.text(Summary.FILE), rows)) : List.of());
    if (Row.groups(unnamed, row -> row.key(Summary.CI_KEY)).size() > files) {
      columns.add(Summary.BLOCK);
    }
    if (unnamed.stream().anyMatch(row -> requireNonNullElse(row.get(Summary.STATE), 1) != 1)) {
      columns.add(Summary.STATE);
    }
    return columns;
  }

  private static boolean isLabelled(Row row) {
    return !(row.text(LABEL) + row.text(GIVEN_SPECIES) + row.text(GIVEN_TERM)).isEmpty();
  }

  /** A column of paths, without the folder that those of all rows are under. */
  public static Column<String> below(String name, Function<Row, String> path, List<Row> rows) {
    String first = path.apply(rows.get(0));
    int length = first.lastIndexOf('/') + 1;
    for (Row row : rows) {
      while (!path.apply(row).regionMatches(0, first, 0, length)) {
        length = first.lastIndexOf('/', length - 2) + 1;
      }
    }
    int shared = length;
    return Column.text(name)
        .derived(row -> path.apply(row).substring(shared).replaceFirst("/$", ""));
  }
}
