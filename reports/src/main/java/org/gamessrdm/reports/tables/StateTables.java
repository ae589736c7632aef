package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.model.Units;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** What a reader sees of {@code states.csv}: one line a state, and a degenerate level once. */
final class StateTables {
  private static final Column<Double> PERTURBED_WAVELENGTH =
      Column.number("wavelength_perturbed_nm", 1)
          .derived(row -> Units.nanometres(row.get(States.EXCITATION_PERTURBED)))
          .headed(rows -> Heading.numbers(Captions.perturbation(rows), "λ", "(nm)"));

  private static final Column<Configuration> LEADING =
      Column.<Configuration>unstored("configuration")
          .derived(row -> row.require(States.CONFIGURATIONS).stream().findFirst().orElse(null))
          .shownAs((first, row) -> Text.plain(States.written(first, row) + States.weight(first, 0)))
          .explained(StateTables::explainConfigurations);

  private static final List<Column<?>> OF_EXCITATION =
      List.of(
          States.CHARACTER,
          States.EXCITATION,
          States.WAVELENGTH,
          States.STRENGTH,
          States.EXCITATION_PERTURBED,
          PERTURBED_WAVELENGTH,
          States.PERTURBED_STRENGTH,
          States.DIPOLE,
          LEADING);

  private StateTables() {}

  /** The excitations. A job that has none shows its total energies and moments here. */
  static Table states(List<Row> rows) {
    List<Column<?>> columns = new ArrayList<>(OF_EXCITATION);
    if (!States.EXCITATION.isWorthShowing(rows)) {
      columns.addAll(columns.indexOf(States.DIPOLE), properties(rows));
    }
    return table("table-states", "Electronic states", columns, levels(rows));
  }

  /** All that the table of excitations has no room for; null if that table has it. */
  static @Nullable Table others(List<Row> rows) {
    return States.EXCITATION.isWorthShowing(rows)
        ? table("table-properties", "Total energies and properties", properties(rows), levels(rows))
        : null;
  }

  /** A new column of {@code states.csv} is shown here if it is explained. */
  private static List<Column<?>> properties(List<Row> rows) {
    Stream<Column<?>> others =
        States.TABLE.columns().stream()
            .filter(column -> States.TABLE.owns(column) && !column.explanation(rows).isEmpty())
            .filter(column -> !OF_EXCITATION.contains(column) && !column.equals(States.LEVEL));
    return Stream.concat(Stream.of(Names.ENERGY, Summary.ENERGY_PERTURBED), others).toList();
  }

  /** Each state with a line for each of its leading configurations. */
  static Table configurations(List<Row> rows) {
    Table states =
        Typesetter.further("table-configurations", "Leading configurations.", List.of(), rows);
    List<Heading> more =
        List.of(Heading.words("Configuration"), Heading.numbers("", "Weight", "(%)"));
    return Typesetter.spread(
        states, true, more, at -> configurations(rows.get(at)), explainConfigurations(rows));
  }

  private static List<List<Cell>> configurations(Row row) {
    return row.require(States.CONFIGURATIONS).stream()
        .map(one -> List.of(Text.plain(States.written(one, row)), Cell.of(100 * one.weight(), 1)))
        .toList();
  }

  /**
   * The first member of each level. Members that differ in status, or that a perturbation theory
   * splits, keep lines of their own; the level's f still stands once, so that nobody adds it up.
   */
  static List<Row> levels(List<Row> rows) {
    Set<Object> counted = new HashSet<>();
    List<Row> lines = new ArrayList<>();
    for (List<Row> members : Row.groups(rows, StateTables::line)) {
      Row first = members.get(0);
      Row line =
          first
              .with(Names.MEMBERS, members.stream().map(row -> row.require(Summary.STATE)).toList())
              .with(Names.NAME, String.join(" + ", Captions.distinct(members, Names::term)));
      boolean again =
          requireNonNullElse(first.get(States.LEVEL_STRENGTH), 0.0) > 0
              && !counted.add(
                  first.key(List.of(Summary.FILE, States.LEVEL, States.LEVEL_STRENGTH)));
      lines.add(again ? line.with(States.STRENGTH, null) : line);
    }
    return lines;
  }

  /** What the rows that share a line have in common. */
  private static Object line(Row row) {
    List<@Nullable Object> key =
        row.key(List.of(Summary.FILE, Summary.BLOCK, Summary.STATUS, States.LEVEL));
    key.add(Cell.of(row.get(Summary.ENERGY_PERTURBED), 4));
    return row.get(States.LEVEL) == null ? row : key;
  }

  private static Table table(String name, String what, List<Column<?>> wanted, List<Row> lines) {
    List<Column<?>> columns = Names.identity(lines);
    List<String> species = Captions.distinct(lines, row -> row.text(Names.SPECIES));
    boolean ofOne = species.size() == 1 && !Typesetter.namesFiles(columns);
    columns.remove(Summary.STATE);
    columns.addAll(List.of(Names.MEMBERS, Names.NAME));
    if (Captions.mixesTheories(lines)) {
      columns.add(Names.THEORY);
    }
    wanted.stream().filter(column -> column.isWorthShowing(lines)).forEach(columns::add);
    boolean mulliken = lines.stream().anyMatch(line -> line.is(States.MULLIKEN_AXES));
    boolean degenerate = lines.stream().anyMatch(line -> line.require(Names.MEMBERS).size() > 1);
    Text start =
        Text.plain(what)
            .and(ofOne ? Text.plain(" of ").and(Notation.species(species.get(0))) : Text.EMPTY)
            .and(".")
            .and(Captions.group(lines, States.POINT_GROUP, "Terms"))
            .and(mulliken ? " The axes are Mulliken's." : "")
            .and(degenerate ? " A degenerate level is shown once, by its first member." : "");
    return Typesetter.table(name, start, columns, lines, false);
  }

  private static Text explainConfigurations(List<Row> rows) {
    Predicate<Row> isLarge = row -> row.require(Summary.ACTIVE) > States.MOST_DIGITS;
    String digits = " A configuration lists the electrons in each active orbital.";
    String arrows =
        " An arrow moves electrons of the aufbau configuration, between orbitals that are"
            + " numbered with the core.";
    String natural = " In CASSCF these are natural orbitals, by falling occupation.";
    return Text.plain(rows.stream().allMatch(isLarge) ? "" : digits)
        .and(rows.stream().anyMatch(isLarge) ? arrows : "")
        .and(rows.stream().anyMatch(row -> row.is(States.NATURAL_ORBITALS)) ? natural : "");
  }
}
