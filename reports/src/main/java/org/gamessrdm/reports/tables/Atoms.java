package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNull;
import static org.gamessrdm.model.Geometry.ANGSTROM_PER_BOHR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/**
 * {@code atoms.csv} and {@code bonds.csv}, and their sums over groups of atoms in {@code
 * fragments.csv} and {@code fragment-pairs.csv}.
 */
public final class Atoms {
  /** A report leaves further levels to the CSV files. */
  private static final int MOST_LEVELS = 6;

  /** Two atoms that share fewer pairs, and have no spin coupling to speak of, are left out. */
  private static final double LEAST_BOND = 0.2;

  private static final double LEAST_COUPLING = 0.02;

  /** A fragment, or an atom alone. Its number counts from 1, and its atoms from 0. */
  private record Group(int number, int[] atoms, Atom first) {
    String element() {
      return Elements.symbol(first.atomicNumber());
    }

    /** As {@code --fragments} takes it. */
    String listed() {
      List<Integer> numbers = Arrays.stream(atoms).mapToObj(atom -> atom + 1).toList();
      return Numbers.of(numbers).toString().replace(',', '+');
    }
  }

  /** Two groups of a state's atoms; one group is paired with itself. */
  private record Pair(AtomsAndBonds figures, @Nullable Integer level, Group a, Group b) {
    double angstroms() {
      return ANGSTROM_PER_BOHR * Vector3.distance(a.first.position(), b.first.position());
    }
  }

  static final ResultTable<Pair> TABLE = table("atoms.csv", false, false, Atoms::atoms);
  private static final Column<Integer> ATOM = TABLE.key(Column.whole("atom"), s -> s.a.number);
  private static final Column<String> ELEMENT = TABLE.text("element", s -> s.a.element());

  public static final ResultTable<Pair> BONDS = table("bonds.csv", false, true, Atoms::bonds);
  public static final Column<Integer> ATOM_A =
      BONDS.key(Column.whole("atom_a"), s -> s.a.number).headed("Atom", "A");
  public static final Column<Integer> ATOM_B =
      BONDS.key(Column.whole("atom_b"), s -> s.b.number).headed("Atom", "B");
  private static final Column<Double> DISTANCE =
      BONDS.number("distance", 3, Pair::angstroms).headed("Distance", "(Å)");

  static final ResultTable<Pair> FRAGMENTS = table("fragments.csv", true, false, Atoms::fragments);
  static final Column<Integer> FRAGMENT = FRAGMENTS.key(Column.whole("fragment"), s -> s.a.number);
  private static final Column<String> MEMBERS = FRAGMENTS.text("atoms", s -> s.a.listed());

  static final ResultTable<Pair> FRAGMENT_PAIRS =
      table("fragment-pairs.csv", true, true, Atoms::fragmentPairs);

  static {
    FRAGMENT_PAIRS.key(Column.whole("fragment_a"), s -> s.a.number).headed("Fragment", "A");
    FRAGMENT_PAIRS.key(Column.whole("fragment_b"), s -> s.b.number).headed("Fragment", "B");
    add(TABLE, Measure.OF_ONE);
    add(BONDS, Measure.OF_BOND);
    add(FRAGMENTS, Measure.OF_ONE);
    add(FRAGMENT_PAIRS, Measure.OF_TWO_FRAGMENTS);
  }

  private static final Column<String> ELEMENT_A = BONDS.text("element_a", s -> s.a.element());
  private static final Column<String> ELEMENT_B = BONDS.text("element_b", s -> s.b.element());

  /** They share the names of some columns, with each other and with the tables of whole states. */
  public static final List<ResultTable<?>> ALL = List.of(TABLE, BONDS, FRAGMENTS, FRAGMENT_PAIRS);

  private Atoms() {}

  private static ResultTable<Pair> table(
      String file,
      boolean ofFragments,
      boolean ofTwo,
      Function<List<Row>, @Nullable Table> layout) {
    return ResultTable.ofStates(file, state -> pairs(state, ofFragments, ofTwo))
        .shownForOneJob(Section.ATOMS, layout)
        .askedForBy(ofFragments ? "--fragments" : "");
  }

  private static void add(ResultTable<Pair> table, List<Measure> measures) {
    measures.forEach(
        one -> table.add(one.own, s -> one.between(s.a.atoms, s.b.atoms, s.figures.own())));
    table.add(States.LEVEL, Pair::level);
    measures.forEach(
        one -> table.add(one.mean, s -> one.between(s.a.atoms, s.b.atoms, s.figures.level())));
  }

  private static Stream<Pair> pairs(JobState state, boolean ofFragments, boolean ofTwo) {
    AtomsAndBonds figures = state.result().atoms();
    Geometry geometry = state.dataset().molecule().geometry();
    if (figures == null || geometry == null) {
      return Stream.empty();
    }
    List<Group> groups = new ArrayList<>();
    for (int at = 0; at < (ofFragments ? figures.fragments() : geometry.atoms()).size(); at++) {
      int[] atoms = ofFragments ? figures.fragments().get(at) : new int[] {at};
      groups.add(new Group(at + 1, atoms, geometry.atoms().get(atoms[0])));
    }
    List<Pair> pairs = new ArrayList<>();
    for (Group a : groups) {
      for (Group b : ofTwo ? groups.subList(a.number, groups.size()) : List.of(a)) {
        pairs.add(new Pair(figures, state.properties().level(), a, b));
      }
    }
    return pairs.stream();
  }

  private static @Nullable Table atoms(List<Row> rows) {
    Column<String> atom = Column.text("atom").derived(row -> row.text(ELEMENT) + row.get(ATOM));
    String start = "Where the electrons are. Atoms are numbered as in the log.";
    return layout(TABLE, start, List.of(atom), rows);
  }

  private static @Nullable Table bonds(List<Row> rows) {
    Function<Row, String> name =
        row -> row.text(ELEMENT_A) + row.get(ATOM_A) + "–" + row.text(ELEMENT_B) + row.get(ATOM_B);
    String start =
        "Pairs of atoms with a bond order or a delocalization index from "
            + (LEAST_BOND + ", or a spin coupling from ±" + LEAST_COUPLING + ".");
    return layout(BONDS, start, List.of(Column.text("atoms").derived(name::apply), DISTANCE), rows);
  }

  private static boolean isBond(Row row) {
    return Measure.BOND_ORDER.reaches(LEAST_BOND, row)
        || Measure.DELOCALIZATION_INDEX.reaches(LEAST_BOND, row)
        || Measure.SPIN_COUPLING.reaches(LEAST_COUPLING, row);
  }

  private static @Nullable Table fragments(List<Row> rows) {
    Column<String> atoms =
        Column.text("atoms").derived(row -> row.text(MEMBERS).replace('-', '–').replace("+", ", "));
    String start =
        "Sums over the atoms of each fragment, whose local spin includes their couplings.";
    return layout(FRAGMENTS, start, List.of(FRAGMENT, atoms), rows);
  }

  private static @Nullable Table fragmentPairs(List<Row> rows) {
    String start = "Sums over the pairs of atoms between two fragments.";
    return layout(FRAGMENT_PAIRS, start, FRAGMENT_PAIRS.keys(), rows);
  }

  /**
   * A group of lines for each state; a degenerate level with a mean has only its first member's.
   * Null if there is no number to show.
   */
  private static @Nullable Table layout(
      ResultTable<Pair> source, String start, List<Column<?>> leading, List<Row> rows) {
    List<Measure> measures =
        Stream.of(Measure.values()).filter(one -> source.owns(one.own)).toList();
    Map<Object, Row> firstOfLevel = new HashMap<>();
    Map<Row, List<Row>> ofState = new LinkedHashMap<>();
    for (Row row : rows) {
      Object level =
          row.get(measures.get(0).mean) == null ? row.under() : row.require(States.LEVEL);
      if (measures.get(0).shown(row) != null
          && firstOfLevel.computeIfAbsent(level, any -> row.under()).equals(row.under())
          && (!source.equals(BONDS) || isBond(row))) {
        ofState.computeIfAbsent(row.under(), any -> new ArrayList<>()).add(row);
      }
    }
    List<Row> states = ofState.keySet().stream().limit(MOST_LEVELS).toList();
    List<Row> shown = ofState.values().stream().limit(MOST_LEVELS).flatMap(List::stream).toList();
    if (shown.isEmpty()) {
      return null;
    }
    List<Column<?>> columns = new ArrayList<>(leading);
    measures.stream().map(one -> one.own).filter(own -> own.isKnownIn(shown)).forEach(columns::add);
    String rest =
        ofState.size() > MOST_LEVELS ? " The higher states are in " + source.file() + "." : "";
    Table table = Typesetter.further("table-" + source.name(), start, List.of(), states);
    return Typesetter.spread(
        table,
        false,
        Typesetter.headings(columns, shown),
        at ->
            requireNonNull(ofState.get(states.get(at))).stream()
                .map(row -> Typesetter.cells(columns, row))
                .toList(),
        Text.plain(rest).and(Typesetter.explanations(columns, shown)));
  }
}
