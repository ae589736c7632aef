package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.Vector3;
import org.gamessrdm.model.result.AtomsAndBonds;
import org.gamessrdm.model.result.AtomsAndBonds.Quantity;
import org.gamessrdm.model.result.AtomsAndBonds.Shares;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.jspecify.annotations.Nullable;

/**
 * {@code atoms.csv} and {@code bonds.csv}, and their sums over groups of atoms in {@code
 * fragments.csv} and {@code fragment-pairs.csv}.
 */
public final class Atoms {
  /**
   * Two groups of a state's atoms; one group is paired with itself.
   *
   * @param groups the fragments, or each atom alone
   */
  private record Source(
      AtomsAndBonds figures,
      Geometry geometry,
      @Nullable Integer level,
      List<int[]> groups,
      int a,
      int b) {
    Atom atom(int at) {
      return geometry.atoms().get(at);
    }

    String element(int at) {
      return Elements.symbol(atom(at).atomicNumber());
    }

    /** As {@code --fragments} takes it. */
    String listed() {
      List<Integer> numbers = Arrays.stream(groups.get(a)).mapToObj(atom -> atom + 1).toList();
      return Numbers.of(numbers).toString().replace(',', '+');
    }
  }

  /** A quantity's column for the state itself, and that for its level's mean. */
  public record Measure(
      Column<Double> own, Column<Double> mean, Quantity quantity, boolean reversed) {
    private static Measure of(
        Quantity quantity, String name, String head, String unit, String sentence) {
      Measure measure =
          new Measure(
              Column.number(name, 3),
              Column.number("level_" + name, 3),
              quantity,
              name.endsWith("b_to_a"));
      for (Column<Double> column : List.of(measure.own, measure.mean)) {
        column.headed(head, unit).explained(rows -> measure.explanation(sentence, rows));
      }
      measure.own.shownAs((value, row) -> Cell.of(measure.shown(row), 3));
      return measure;
    }

    /** A reader sees the level's mean, where it is known. */
    public @Nullable Double shown(Row row) {
      return row.get(row.get(mean) == null ? own : mean);
    }

    /** Whether a reader sees another value than the state's own in any of some rows. */
    public boolean showsMean(List<Row> rows) {
      return rows.stream()
          .filter(row -> row.get(own) != null && row.get(mean) != null)
          .anyMatch(row -> Math.abs(row.require(own) - row.require(mean)) > 5e-4);
    }

    private Text explanation(String sentence, List<Row> rows) {
      return Text.marked(
          " " + sentence + (showsMean(rows) ? "; a degenerate level has its members' mean." : "."));
    }

    private @Nullable Double in(Shares shares, Source s) {
      return shares.between(
          quantity, s.groups.get(reversed ? s.b : s.a), s.groups.get(reversed ? s.a : s.b));
    }
  }

  static final List<Measure> OF_ONE =
      List.of(
          Measure.of(Quantity.CHARGE, "charge", "Charge", "", "Charge: Mulliken's"),
          Measure.of(
              Quantity.SPIN_POPULATION,
              "spin_population",
              "Spin",
              "population",
              "Spin population: Mulliken's, for *{M}_{S} = *{S}"),
          Measure.of(
              Quantity.UNPAIRED_ELECTRONS,
              "unpaired_electrons",
              "Unpaired",
              "electrons",
              "Unpaired electrons: Head-Gordon's, in Becke cells"),
          Measure.of(
              Quantity.SPIN,
              "local_spin",
              "Local",
              "spin",
              "Local spin: ⟨*{S}_{A}^{2}⟩ of Ramos-Cordoba and others, in Becke cells"));

  static final Measure ORDER =
      Measure.of(
          Quantity.BOND_ORDER,
          "bond_order",
          "Bond",
          "order",
          "Bond order: Mayer's, in Mulliken's partition");

  static final Measure INDEX =
      Measure.of(
          Quantity.DELOCALIZATION_INDEX,
          "delocalization_index",
          "Delocalization",
          "index",
          "Delocalization index: the electron pairs that Becke cells share, from the correlated"
              + " 2-RDM");

  static final Measure COUPLING =
      Measure.of(
          Quantity.SPIN,
          "spin_coupling",
          "Spin",
          "coupling",
          "Spin coupling: ⟨*{S}_{A}·*{S}_{B}⟩ of Becke cells, negative for antiparallel"
              + " spins");

  public static final List<Measure> OF_TWO = List.of(ORDER, INDEX, COUPLING);

  static final List<Measure> OF_FRAGMENTS =
      Stream.concat(OF_TWO.stream(), Stream.of(transfer("a", "b"), transfer("b", "a"))).toList();

  public static final ResultTable<Source> TABLE =
      ResultTable.<Source>ofStates("atoms.csv", state -> sources(state, false, false))
          .shownForOneJob(Section.ATOMS, AtomTables::atoms);

  static final Column<Integer> ATOM = TABLE.key(Column.whole("atom"), s -> s.a + 1);
  static final Column<String> ELEMENT = TABLE.text("element", s -> s.element(s.a));

  public static final ResultTable<Source> BONDS =
      ResultTable.<Source>ofStates("bonds.csv", state -> sources(state, false, true))
          .shownForOneJob(Section.ATOMS, AtomTables::bonds);

  public static final Column<Integer> ATOM_A =
      BONDS.key(Column.whole("atom_a"), s -> s.a + 1).headed("Atom", "A");
  public static final Column<Integer> ATOM_B =
      BONDS.key(Column.whole("atom_b"), s -> s.b + 1).headed("Atom", "B");
  static final Column<Double> DISTANCE =
      BONDS
          .number(
              "distance",
              3,
              s ->
                  Geometry.ANGSTROM_PER_BOHR
                      * Vector3.distance(s.atom(s.a).position(), s.atom(s.b).position()))
          .headed("Distance", "(Å)");

  static final ResultTable<Source> FRAGMENTS =
      ResultTable.<Source>ofStates("fragments.csv", state -> sources(state, true, false))
          .shownForOneJob(Section.ATOMS, AtomTables::fragments)
          .askedForBy("--fragments");

  static final Column<Integer> FRAGMENT = FRAGMENTS.key(Column.whole("fragment"), s -> s.a + 1);
  static final Column<String> MEMBERS = FRAGMENTS.text("atoms", Source::listed);

  static final ResultTable<Source> FRAGMENT_PAIRS =
      ResultTable.<Source>ofStates("fragment-pairs.csv", state -> sources(state, true, true))
          .shownForOneJob(Section.ATOMS, AtomTables::fragmentPairs)
          .askedForBy("--fragments");

  static final Column<Integer> FRAGMENT_A =
      FRAGMENT_PAIRS.key(Column.whole("fragment_a"), s -> s.a + 1).headed("Fragment", "A");
  static final Column<Integer> FRAGMENT_B =
      FRAGMENT_PAIRS.key(Column.whole("fragment_b"), s -> s.b + 1).headed("Fragment", "B");

  static {
    add(TABLE, OF_ONE);
    add(BONDS, OF_TWO);
    add(FRAGMENTS, OF_ONE);
    add(FRAGMENT_PAIRS, OF_FRAGMENTS);
  }

  static final Column<String> ELEMENT_A = BONDS.text("element_a", s -> s.element(s.a));
  static final Column<String> ELEMENT_B = BONDS.text("element_b", s -> s.element(s.b));

  /** They share the names of some columns, with each other and with the tables of whole states. */
  public static final List<ResultTable<?>> ALL = List.of(TABLE, BONDS, FRAGMENTS, FRAGMENT_PAIRS);

  public static final List<Measure> MEASURES =
      Stream.concat(OF_ONE.stream(), OF_FRAGMENTS.stream()).toList();

  private Atoms() {}

  private static Measure transfer(String from, String to) {
    String arrow = (from + "→" + to).toUpperCase(Locale.ROOT);
    return Measure.of(
        Quantity.TRANSFER,
        "transfer_" + from + "_to_" + to,
        "Transfer",
        arrow,
        "Transfer: the share of the excitation that moves an electron so, in Becke cells");
  }

  private static void add(ResultTable<Source> table, List<Measure> measures) {
    measures.forEach(one -> table.add(one.own, s -> one.in(s.figures.own(), s)));
    table.add(States.LEVEL, Source::level);
    measures.forEach(one -> table.add(one.mean, s -> one.in(s.figures.level(), s)));
  }

  private static Stream<Source> sources(JobState state, boolean ofFragments, boolean inPairs) {
    AtomsAndBonds figures = state.result().atoms();

    Geometry geometry = state.ci().dataset().molecule().geometry();
    if (figures == null || geometry == null) {
      return Stream.empty();
    }
    List<int[]> groups =
        ofFragments
            ? figures.fragments()
            : IntStream.range(0, geometry.atoms().size()).mapToObj(at -> new int[] {at}).toList();
    List<Source> sources = new ArrayList<>();
    for (int a = 0; a < groups.size(); a++) {
      for (int b = inPairs ? a + 1 : a; b < (inPairs ? groups.size() : a + 1); b++) {
        sources.add(new Source(figures, geometry, state.properties().level(), groups, a, b));
      }
    }
    return sources.stream();
  }
}
