package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.DipoleTransition;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Notation;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** The tables that need more of a job than the rows of its CSV files. */
public record JobTables(JobResult job, List<Row> rows) {
  private static final int PER_LINE = 6;
  private static final int DECIMALS = 5;
  private static final double LEAST_OCCUPATION = 0.5e-5;
  private static final double LEAST_COEFFICIENT = 0.01;
  private static final double LEAST_STRENGTH = 0.5e-4;
  private static final int MOST_TRANSITIONS = 30;
  private static final int MAX_STRING = 25;
  private static final int STRING_GROUP = 5;

  /** The strongest transitions, each two levels once; null if none is allowed. */
  public @Nullable Table transitions() {
    Map<List<Cell>, DipoleTransition> ofEnds = new LinkedHashMap<>();
    Map<Object, Text> named = new HashMap<>();
    for (CiResult ci : job.cis()) {
      for (DipoleTransition one : ci.transitions()) {
        if (strength(one) >= LEAST_STRENGTH) {
          Text to = level(ci.dataset().source().block(), one.toState(), named);
          ofEnds.putIfAbsent(List.of(level(one.fromBlock(), one.fromState(), named), to), one);
        }
      }
    }
    double[] rising = ofEnds.values().stream().mapToDouble(JobTables::strength).sorted().toArray();
    double least =
        rising.length > MOST_TRANSITIONS ? rising[rising.length - 1 - MOST_TRANSITIONS] : 0;
    List<Table.Line> lines =
        ofEnds.entrySet().stream()
            .filter(one -> strength(one.getValue()) > least)
            .sorted(Comparator.comparing(one -> one.getValue().fromState()))
            .map(one -> transition(one.getKey(), one.getValue()))
            .toList();
    String start =
        (least > 0 ? "The " + lines.size() + " strongest" : "Allowed")
            + " transitions between the states. *{f} is summed over the upper level and"
            + " averaged over the lower; transitions.csv has every pair with its dipole.";
    Text caption = Text.marked(start).and(Captions.methods(rows));
    List<Heading> headings = new ArrayList<>(List.of(Heading.words("From"), Heading.words("To")));
    headings.addAll(
        Typesetter.headings(List.of(States.EXCITATION, States.WAVELENGTH, States.STRENGTH), rows));
    return lines.isEmpty()
        ? null
        : new Table("table-transitions", caption, headings, lines, List.of());
  }

  private static double strength(DipoleTransition one) {
    return requireNonNullElse(one.levelOscillatorStrength(), 0.0);
  }

  private static Table.Line transition(List<Cell> ends, DipoleTransition one) {
    List<Cell> cells = new ArrayList<>(ends);
    cells.add(Cell.of(one.energyEv(), 3));
    cells.add(Cell.of(Units.nanometres(one.energyEv()), 1));
    cells.add(Cell.of(strength(one), 4));
    return new Table.Line(cells, false);
  }

  /** Each level is named once, since the transitions grow as the square of the states. */
  private Text level(@Nullable Integer block, int state, Map<Object, Text> named) {
    return state == ListedState.REFERENCE
        ? Text.plain("SCF")
        : named.computeIfAbsent(
            Arrays.asList(block, state), key -> Notation.terms(Captions.level(job, block, state)));
  }

  /** The most active orbitals that any of the job's CIs has. */
  private int orbitals() {
    return job.cis().stream().mapToInt(ci -> ci.dataset().space().orbitals()).max().orElse(0);
  }

  public Table occupations() {
    boolean folded = orbitals() > PER_LINE;
    List<Heading> headings =
        new ArrayList<>(folded ? List.of(Heading.numbers("", "Orbitals", "")) : List.of());
    for (int i = 1; i <= Math.min(PER_LINE, orbitals()); i++) {
      headings.add(
          Heading.numbers(folded ? "Occupations" : "Natural orbital", folded ? "" : "" + i, ""));
    }
    String start = "Spin-summed natural occupations of the active orbitals, in descending order.";
    Table states = Typesetter.further("table-occupations", start, List.of(), rows);
    Text end = Text.plain(folded ? " Any that are left out round to zero." : "");
    return Typesetter.spread(states, true, headings, at -> occupations(rows.get(at), folded), end);
  }

  private List<List<Cell>> occupations(Row row, boolean folded) {
    double[] values = Summary.state(row).figures().occupations();
    List<List<Cell>> lines = new ArrayList<>();
    for (int first = 0;
        first < values.length && (first == 0 || values[first] >= LEAST_OCCUPATION);
        first += PER_LINE) {
      int end = first + Math.min(PER_LINE, orbitals());
      List<Cell> cells = new ArrayList<>();
      if (folded) {
        cells.add(numbers(IntStream.range(first, Math.min(values.length, end))));
      }
      for (int i = first; i < end; i++) {
        cells.add(i < values.length ? Cell.of(values[i], DECIMALS) : Text.EMPTY);
      }
      lines.add(cells);
    }
    return lines;
  }

  /** Null if no state has a vector. */
  public @Nullable Table determinants() {
    if (rows.stream().allMatch(row -> row.require(Summary.DETERMINANTS) == 0)) {
      return null;
    }
    boolean strings = orbitals() <= MAX_STRING;
    int most = rows.size() > 5 ? 4 : 8;
    List<Heading> headings = new ArrayList<>(List.of(Heading.numbers("", "Coefficient", "")));
    (strings ? List.of("Determinant") : List.of("α orbitals", "β orbitals"))
        .forEach(head -> headings.add(Heading.words(head)));
    String start =
        "Leading determinants: up to %s a state, down to a coefficient of %s."
            .formatted(most, LEAST_COEFFICIENT);
    String end =
        (strings
                ? " Each active orbital, from the left, holds 2 electrons, one α, one β, or 0."
                : " The active orbitals are numbered from 1.")
            + " Signs are for all α creators before all β. Source of the coefficients: "
            + (sources(Summary.VECTOR_SOURCE) + "." + otherOrbitals());
    Table states = Typesetter.further("table-determinants", start, List.of(), rows);
    return Typesetter.spread(
        states, true, headings, at -> determinants(rows.get(at), most, strings), Text.plain(end));
  }

  private static List<List<Cell>> determinants(Row row, int most, boolean strings) {
    CiVector vector = Summary.state(row).state().vector();
    List<List<Cell>> lines = new ArrayList<>();
    for (int at : leading(vector.coefficients(), most)) {
      int alpha = 0;
      while (vector.rowStart()[alpha + 1] <= at) {
        alpha++;
      }
      int[] up = vector.alpha().occupied(alpha);
      int[] down = vector.beta().occupied(vector.betaIndex()[at]);
      Cell size = Cell.of(vector.coefficients()[at], DECIMALS);
      lines.add(
          strings
              ? List.of(size, string(vector.orbitals(), up, down))
              : List.of(size, numbers(IntStream.of(up)), numbers(IntStream.of(down))));
    }
    return lines;
  }

  /** The places of the largest coefficients, in one pass over what may be millions. */
  static List<Integer> leading(double[] coefficients, int most) {
    List<Integer> best = new ArrayList<>();
    double least = LEAST_COEFFICIENT;
    for (int at = 0; at < coefficients.length; at++) {
      if (Math.abs(coefficients[at]) >= least) {
        best.add(at);
        // Round-off must not order coefficients that spin makes equal.
        best.sort(Comparator.comparing(place -> -Math.round(Math.abs(coefficients[place]) * 1e7)));
        if (best.size() > most) {
          least = Math.max(least, Math.abs(coefficients[best.remove(most)]));
        }
      }
    }
    return best;
  }

  /** Such as "22αβ0 0", from the occupied orbitals of each spin. */
  private static Text string(int orbitals, int[] up, int[] down) {
    StringBuilder string = new StringBuilder("0".repeat(orbitals));
    IntStream.of(up).forEach(at -> string.setCharAt(at, 'α'));
    IntStream.of(down).forEach(at -> string.setCharAt(at, string.charAt(at) == 'α' ? '2' : 'β'));
    return Text.plain(string.toString().replaceAll(".{" + STRING_GROUP + "}(?!$)", "$0 "));
  }

  private static Text numbers(IntStream orbitals) {
    return Text.plain(Captions.places(orbitals));
  }

  /** Names the orbitals, where they are not those of the log's table or of the configurations. */
  private String otherOrbitals() {
    for (Row row : rows) {
      if (Summary.has(row, NoteCode.OTHER_ORBITALS)) {
        Optional<OrbitalSet> used = Summary.state(row).dataset().molecule().ciOrbitals();
        return " They are not over the CI's own orbitals, as the log's are, but over "
            + (used.map(OrbitalSet::source).orElse("those of the integrals") + ".");
      }
    }
    return job.cis().stream().noneMatch(CiResult::naturalOrbitals)
        ? ""
        : " They are over the CI's own orbitals, as in the log, and not over the natural ones.";
  }

  public Table provenance() {
    Source source = job.dataset().source();
    StringJoiner blocks = new StringJoiner("; ");
    job.cis().stream()
        .map(ci -> ci.dataset().source())
        .forEach(own -> blocks.add(own.block() + ", from line " + own.line()));
    List<Table.Line> lines = new ArrayList<>();
    addFact(lines, "Input", job.file());
    addFact(lines, "Made from", job.file().endsWith(source.file()) ? "" : source.file());
    addFact(lines, "SHA-256", source.sha256());
    addFact(lines, "Program", source.program());
    addFact(lines, "Title", job.dataset().title());
    addFact(lines, "Block", source.block() == null ? "" : blocks.toString());
    addFact(lines, "Method", sources(Summary.METHOD));
    addFact(lines, "Space", byState(row -> inWords(Summary.space(row))));
    addFact(lines, "CI vector", sources(Summary.VECTOR_SOURCE));
    addFact(lines, "Integrals", sources(Summary.INTEGRAL_SOURCE));
    addFact(lines, "Status", byState(Summary.STATUS::spelled));
    List<Heading> headings = List.of(Heading.words("Item"), Heading.words("Value"));
    Text caption = Text.plain("Where the numbers came from.");
    return new Table("table-provenance", caption, headings, lines, List.of());
  }

  private static void addFact(List<Table.Line> lines, String item, String value) {
    if (!value.isEmpty()) {
      lines.add(new Table.Line(List.of(Text.plain(item), Text.plain(value)), false));
    }
  }

  private static String inWords(ActiveSpace space) {
    return "%s α and %s β electrons in %s active orbitals; %s in the core"
        .formatted(space.alpha(), space.beta(), space.orbitals(), space.core());
  }

  private String sources(Column<String> column) {
    UnaryOperator<String> shown = rows.size() == 1 ? whole -> whole : JobState::withoutLine;
    return byState(row -> row.text(column).isEmpty() ? "none" : shown.apply(row.text(column)));
  }

  /** The different values of a fact, each with its states unless all have the same. */
  private String byState(Function<Row, String> fact) {
    List<List<Row>> alike = Row.groups(rows, fact::apply);
    StringJoiner all = new StringJoiner("; ");
    for (List<Row> some : alike) {
      String states = Captions.states(some.stream().map(Summary::state).toList());
      all.add(fact.apply(some.get(0)) + (alike.size() == 1 ? "" : " (" + states + ")"));
    }
    return all.toString();
  }
}
