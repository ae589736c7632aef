package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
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

/** The tables that need a job's vectors and occupations. */
public final class JobTables {
  private static final int PER_LINE = 6;
  private static final int DECIMALS = 5;
  private static final double LEAST_OCCUPATION = 0.5e-5;
  private static final double LEAST_COEFFICIENT = 0.01;
  private static final double LEAST_STRENGTH = 0.5e-4;
  private static final int MOST_TRANSITIONS = 30;
  private static final int MAX_STRING = 25;
  private static final int STRING_GROUP = 5;

  /** A state's later lines repeat its number, which a page break could part them from. */
  static final List<Column<?>> REPEATED = List.of(Summary.BLOCK, Summary.STATE);

  private final JobResult job;
  private final List<JobState> states;
  private final List<Row> rows;

  /** The most active orbitals that any of the job's CIs has. */
  private final int orbitals;

  public JobTables(JobResult job, List<Row> rows) {
    this.job = job;
    this.rows = rows;
    states = JobState.of(job);

    orbitals = rows.stream().mapToInt(row -> row.require(Summary.ACTIVE)).max().orElse(0);
  }

  /** The strongest transitions, each two levels once; null if none is allowed. */
  public @Nullable Table transitions() {
    Map<List<Text>, DipoleTransition> ofEnds = new LinkedHashMap<>();
    for (CiResult ci : job.cis()) {
      for (DipoleTransition one : ci.transitions()) {
        if (strength(one) >= LEAST_STRENGTH) {
          Text from = level(one.fromBlock(), one.fromState());
          ofEnds.putIfAbsent(
              List.of(from, level(ci.dataset().source().block(), one.toState())), one);
        }
      }
    }
    double least =
        ofEnds.values().stream()
            .map(JobTables::strength)
            .sorted(Comparator.reverseOrder())
            .skip(MOST_TRANSITIONS)
            .findFirst()
            .orElse(0.0);
    List<Table.Line> lines =
        ofEnds.entrySet().stream()
            .filter(one -> strength(one.getValue()) > least)
            .sorted(Comparator.comparing(one -> one.getValue().fromState()))
            .map(one -> transition(one.getKey(), one.getValue()))
            .toList();
    Text caption =
        Text.marked(
                (least > 0 ? "The " + lines.size() + " strongest" : "Allowed")
                    + " transitions between the states. *{f} is summed over the upper level and"
                    + " averaged over the lower; transitions.csv has every pair with its dipole.")
            .and(Captions.methods(rows));
    List<Heading> headings =
        List.of(
            Heading.words("From"),
            Heading.words("To"),
            States.EXCITATION.heading(rows),
            States.WAVELENGTH.heading(rows),
            States.STRENGTH.heading(rows));
    return lines.isEmpty()
        ? null
        : new Table("table-transitions", caption, headings, lines, List.of());
  }

  private static double strength(DipoleTransition one) {
    return Objects.requireNonNullElse(one.levelOscillatorStrength(), 0.0);
  }

  private static Table.Line transition(List<Text> ends, DipoleTransition one) {
    return new Table.Line(
        List.of(
            ends.get(0),
            ends.get(1),
            Cell.of(one.energyEv(), 3),
            Cell.of(Units.nanometres(one.energyEv()), 1),
            Cell.of(strength(one), 4)),
        false);
  }

  private Text level(@Nullable Integer block, int state) {
    return state == ListedState.REFERENCE
        ? Text.plain("SCF")
        : Notation.terms(Captions.level(job, block, state));
  }

  public Table occupations() {
    boolean folded = orbitals > PER_LINE;
    List<Heading> headings =
        new ArrayList<>(folded ? List.of(Heading.numbers("", "Orbitals", "")) : List.of());
    for (int i = 1; i <= Math.min(PER_LINE, orbitals); i++) {
      headings.add(
          Heading.numbers(folded ? "Occupations" : "Natural orbital", folded ? "" : "" + i, ""));
    }
    return Typesetter.spread(
        Typesetter.further(
            "table-occupations",
            "Spin-summed natural occupations of the active orbitals, in descending order.",
            List.of(),
            rows),
        REPEATED,
        headings,
        at -> occupations(states.get(at).result().figures().occupations(), folded),
        folded ? " Any that are left out round to zero." : "");
  }

  private List<List<Cell>> occupations(double[] values, boolean folded) {
    List<List<Cell>> lines = new ArrayList<>();
    for (int first = 0;
        first < values.length && (first == 0 || values[first] >= LEAST_OCCUPATION);
        first += PER_LINE) {
      List<Cell> cells = new ArrayList<>();
      if (folded) {
        cells.add(
            ranges(IntStream.range(first, Math.min(values.length, first + PER_LINE)).toArray()));
      }
      for (int i = first; i < first + Math.min(PER_LINE, orbitals); i++) {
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
    boolean strings = orbitals <= MAX_STRING;
    int most = rows.size() > 5 ? 4 : 8;
    Heading coefficient = Heading.numbers("", "Coefficient", "");
    String start =
        "Leading determinants: up to %s a state, down to a coefficient of %s."
            .formatted(most, LEAST_COEFFICIENT);
    return Typesetter.spread(
        Typesetter.further("table-determinants", start, List.of(), rows),
        REPEATED,
        strings
            ? List.of(coefficient, Heading.words("Determinant"))
            : List.of(coefficient, Heading.words("α orbitals"), Heading.words("β orbitals")),
        at -> determinants(states.get(at).result().state().vector(), most, strings),
        (strings
                ? " Each active orbital, from the left, holds 2 electrons, one α, one β, or 0."
                : " The active orbitals are numbered from 1.")
            + " Signs are for all α creators before all β. Source of the coefficients: "
            + sources(Summary.VECTOR_SOURCE)
            + "."
            + otherOrbitals());
  }

  private static List<List<Cell>> determinants(CiVector vector, int most, boolean strings) {
    List<List<Cell>> lines = new ArrayList<>();
    for (int at : leading(vector.coefficients(), most)) {
      int alpha = 0;
      while (vector.rowStart()[alpha + 1] <= at) {
        alpha++;
      }
      int beta = vector.betaIndex()[at];
      Cell size = Cell.of(vector.coefficients()[at], DECIMALS);
      lines.add(
          strings
              ? List.of(size, string(vector, alpha, beta))
              : List.of(
                  size,
                  ranges(vector.alpha().occupied(alpha)),
                  ranges(vector.beta().occupied(beta))));
    }
    return lines;
  }

  /** Names the orbitals, where they are not those of the log's table or of the configurations. */
  private String otherOrbitals() {
    for (JobState state : states) {
      if (state.result().verdict().has(NoteCode.OTHER_ORBITALS)) {
        return " They are not over the CI's own orbitals, as the log's are, but over "
            + state
                .ci()
                .dataset()
                .molecule()
                .ciOrbitals()
                .map(OrbitalSet::source)
                .orElse("those of the integrals")
            + ".";
      }
    }
    return job.cis().stream().noneMatch(CiResult::naturalOrbitals)
        ? ""
        : " They are over the CI's own orbitals, as in the log, and not over the natural ones.";
  }

  public Table provenance() {
    Source source = job.dataset().source();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Input", job.file());
    facts.put("Made from", job.file().endsWith(source.file()) ? "" : source.file());
    facts.put("SHA-256", source.sha256());
    facts.put("Program", source.program());
    facts.put("Title", job.dataset().title());
    facts.put(
        "Block",
        source.block() == null
            ? ""
            : job.cis().stream()
                .map(ci -> ci.dataset().source())
                .map(own -> own.block() + ", from line " + own.line())
                .collect(Collectors.joining("; ")));
    facts.put("Method", sources(Summary.METHOD));
    facts.put("Space", byState(row -> inWords(Summary.space(row))));
    facts.put("CI vector", sources(Summary.VECTOR_SOURCE));
    facts.put("Integrals", sources(Summary.INTEGRAL_SOURCE));
    facts.put("Status", byState(Summary.STATUS::spelled));
    facts.values().removeIf(String::isEmpty);
    List<Table.Line> lines = new ArrayList<>();
    facts.forEach(
        (item, value) ->
            lines.add(new Table.Line(List.of(Text.plain(item), Text.plain(value)), false)));
    return new Table(
        "table-provenance",
        Text.plain("Where the numbers came from."),
        List.of(Heading.words("Item"), Heading.words("Value")),
        lines,
        List.of());
  }

  private static String inWords(ActiveSpace space) {
    return String.format(
        Locale.ROOT,
        "%d α and %d β electrons in %d active orbitals; %d in the core",
        space.alpha(),
        space.beta(),
        space.orbitals(),
        space.core());
  }

  private String sources(Column<String> column) {
    return byState(
        row -> {
          String source = row.text(column);
          return source.isEmpty()
              ? "none"
              : rows.size() == 1 ? source : JobState.withoutLine(source);
        });
  }

  /** The different values of a fact, each with its states unless all have the same. */
  private String byState(Function<Row, String> fact) {
    Map<String, List<JobState>> statesOf = new LinkedHashMap<>();
    for (Row row : rows) {
      statesOf.computeIfAbsent(fact.apply(row), value -> new ArrayList<>()).add(Summary.state(row));
    }
    StringJoiner all = new StringJoiner("; ");
    statesOf.forEach(
        (value, some) ->
            all.add(statesOf.size() == 1 ? value : value + " (" + Captions.states(some) + ")"));
    return all.toString();
  }

  /** The places of the largest coefficients, in one pass over what may be millions. */
  static List<Integer> leading(double[] coefficients, int most) {
    List<Integer> best = new ArrayList<>();
    double least = LEAST_COEFFICIENT;
    for (int at = 0; at < coefficients.length; at++) {
      if (Math.abs(coefficients[at]) >= least) {
        int place = best.size();
        while (place > 0 && shown(coefficients[best.get(place - 1)]) < shown(coefficients[at])) {
          place--;
        }
        best.add(place, at);
        if (best.size() > most) {
          least = Math.max(least, Math.abs(coefficients[best.remove(most)]));
        }
      }
    }
    return best;
  }

  /** Round-off must not order coefficients that spin makes equal. */
  private static long shown(double coefficient) {
    return Math.round(Math.abs(coefficient) * 1e7);
  }

  private static Text string(CiVector vector, int alpha, int beta) {
    StringBuilder string = new StringBuilder();
    for (int i = 0; i < vector.orbitals(); i++) {
      int filling =
          (vector.alpha().isOccupied(alpha, i) ? 1 : 0)
              + (vector.beta().isOccupied(beta, i) ? 2 : 0);
      string.append(i > 0 && i % STRING_GROUP == 0 ? " " : "").append("0αβ2".charAt(filling));
    }
    return Text.plain(string.toString());
  }

  /** Orbitals that count from 0, shown from 1. */
  private static Text ranges(int[] occupied) {
    return Text.plain(
        Captions.ranges(Arrays.stream(occupied).mapToObj(place -> place + 1).toList()));
  }
}
