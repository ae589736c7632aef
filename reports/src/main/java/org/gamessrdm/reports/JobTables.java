package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.reports.Table.Column;
import org.gamessrdm.reports.csv.SummaryColumn;

/** The tables that need a job's vectors and occupations. */
final class JobTables {
  static final String OCCUPATIONS = "table-occupations";
  static final String DETERMINANTS = "table-determinants";

  private static final int PER_LINE = 6;
  private static final int DECIMALS = 5;
  private static final double LEAST_OCCUPATION = 0.5e-5;
  private static final double LEAST_COEFFICIENT = 0.01;
  private static final int MAX_STRING = 25;
  private static final int STRING_GROUP = 5;

  private final JobResult job;
  private final List<NamedRow> rows;
  private final Footnotes footnotes;

  JobTables(JobResult job, List<NamedRow> rows) {
    this.job = job;
    this.rows = rows;
    footnotes = new Footnotes(rows, false);
  }

  Table occupations() {
    int orbitals = job.dataset().space().orbitals();
    int across = Math.max(1, Math.min(PER_LINE, orbitals));
    boolean folded = orbitals > across;
    List<Column> columns = leadingColumns();
    if (folded) {
      columns.add(Column.numbers("Orbitals"));
    }
    for (int i = 1; i <= across; i++) {
      columns.add(
          Column.numbers(folded ? "Occupations" : "Natural orbital", folded ? "" : "" + i, ""));
    }
    List<Table.Line> lines = new ArrayList<>();
    boolean cut = false;
    for (int state = 0; state < rows.size(); state++) {
      double[] values = job.states().get(state).figures().occupations();
      for (int first = 0; first < values.length; first += across) {
        if (first > 0 && values[first] < LEAST_OCCUPATION) {
          cut = true;
          break;
        }
        List<Cell> cells = leadingCells(state, first == 0);
        if (folded) {
          cells.add(Text.plain(range(first + 1, Math.min(values.length, first + across))));
        }
        for (int i = first; i < first + across; i++) {
          cells.add(i < values.length ? Cell.of(values[i], DECIMALS) : Text.EMPTY);
        }
        lines.add(new Table.Line(cells, folded && first == 0));
      }
    }
    String caption =
        "Spin-summed natural occupations of the active orbitals, in descending order."
            + (cut ? " Those left out round to zero." : "");
    return new Table(
        OCCUPATIONS,
        Text.plain(caption + Captions.methods(rows)),
        columns,
        lines,
        footnotes.notes());
  }

  Table determinants() {
    boolean strings = job.dataset().space().orbitals() <= MAX_STRING;
    int most = rows.size() > 5 ? 4 : 8;
    List<Column> columns = leadingColumns();
    columns.add(Column.numbers("Coefficient"));
    columns.addAll(
        strings
            ? List.of(Column.words("Determinant"))
            : List.of(Column.words("α orbitals"), Column.words("β orbitals")));
    List<Table.Line> lines = new ArrayList<>();
    for (int state = 0; state < rows.size(); state++) {
      CiVector vector = job.states().get(state).state().vector();
      boolean first = true;
      for (int at : leading(vector.coefficients(), most)) {
        int alpha = 0;
        while (vector.rowStart()[alpha + 1] <= at) {
          alpha++;
        }
        int beta = vector.betaIndex()[at];
        List<Cell> cells = leadingCells(state, first);
        cells.add(Cell.of(vector.coefficients()[at], DECIMALS));
        if (strings) {
          cells.add(string(vector, alpha, beta));
        } else {
          cells.add(ranges(vector.alpha().occupied(alpha)));
          cells.add(ranges(vector.beta().occupied(beta)));
        }
        lines.add(new Table.Line(cells, first));
        first = false;
      }
    }
    String caption =
        "Leading determinants: up to "
            + most
            + " a state, down to a coefficient of "
            + LEAST_COEFFICIENT
            + ". "
            + (strings
                ? "Each active orbital, from the left, holds 2 electrons, one α, one β, or 0."
                : "The active orbitals are numbered from 1.")
            + " Signs are for all α creators before all β. Source of the coefficients: "
            + sources(SummaryColumn.VECTOR_SOURCE)
            + "."
            + otherOrbitals();
    return new Table(
        DETERMINANTS,
        Text.plain(caption + Captions.methods(rows)),
        columns,
        lines,
        footnotes.notes());
  }

  /** Names the orbitals, where they are not those of the printed coefficients. */
  private String otherOrbitals() {
    if (job.states().stream().noneMatch(result -> result.verdict().has(NoteCode.OTHER_ORBITALS))) {
      return "";
    }
    return " They are not over the CI's own orbitals, as the log's are, but over "
        + job.dataset()
            .molecule()
            .ciOrbitals()
            .map(OrbitalSet::source)
            .orElse("those of the integrals")
        + ".";
  }

  Table provenance() {
    Dataset dataset = job.dataset();
    Source source = dataset.source();
    ActiveSpace space = dataset.space();
    List<Table.Line> lines = new ArrayList<>();
    fact(lines, "Input", job.file());
    fact(lines, "Made from", job.file().endsWith(source.file()) ? "" : source.file());
    fact(lines, "SHA-256", source.sha256());
    fact(lines, "Program", source.program());
    fact(lines, "Title", dataset.title());
    fact(
        lines,
        "Block",
        source.block() == null ? "" : source.block() + ", from line " + source.line());
    fact(lines, "Method", dataset.method());
    fact(
        lines,
        "Space",
        space.alpha()
            + " α and "
            + space.beta()
            + " β electrons in "
            + space.orbitals()
            + " active orbitals; "
            + space.core()
            + " in the core");
    fact(lines, "CI vector", sources(SummaryColumn.VECTOR_SOURCE));
    fact(lines, "Integrals", sources(SummaryColumn.INTEGRAL_SOURCE));
    fact(lines, "Status", sources(SummaryColumn.STATUS));
    return new Table(
        RowTables.PROVENANCE,
        Text.plain("Where the numbers came from."),
        List.of(Column.words("Item"), Column.words("Value")),
        lines,
        List.of());
  }

  private static void fact(List<Table.Line> lines, String item, String value) {
    if (!value.isEmpty()) {
      lines.add(new Table.Line(List.of(Text.plain(item), Text.plain(value)), false));
    }
  }

  /** The distinct values of a column, each with its states unless all have the same. */
  private String sources(SummaryColumn column) {
    Map<String, List<Integer>> statesOf = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      String value = String.valueOf(column.value(rows.get(i).row()));
      String source =
          value.isEmpty() ? "none" : rows.size() == 1 ? value : Origin.withoutLine(value);
      statesOf.putIfAbsent(source, new ArrayList<>());
      statesOf.get(source).add(job.states().get(i).state().number() - 1);
    }
    StringJoiner all = new StringJoiner("; ");
    for (Map.Entry<String, List<Integer>> source : statesOf.entrySet()) {
      all.add(
          statesOf.size() == 1
              ? source.getKey()
              : source.getKey()
                  + " (state "
                  + ranges(source.getValue().stream().mapToInt(Integer::intValue).toArray())
                      .characters()
                  + ")");
    }
    return all.toString();
  }

  private List<Column> leadingColumns() {
    List<Column> columns = new ArrayList<>(List.of(Field.SPECIES.column()));
    if (rows.size() > 1) {
      columns.add(SummaryCells.column(SummaryColumn.STATE));
    }
    return columns;
  }

  /** A state's later lines repeat only its number, which a page break could part them from. */
  private List<Cell> leadingCells(int state, boolean first) {
    List<Cell> cells = new ArrayList<>();
    cells.add(first ? footnotes.marked(state, rows.get(state).name()) : Text.EMPTY);
    if (rows.size() > 1) {
      cells.add(Cell.of(job.states().get(state).state().number()));
    }
    return cells;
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

  /** Ascending numbers from 0, shown from 1: such as 1–9, 12, 134. */
  static Text ranges(int[] numbers) {
    StringJoiner ranges = new StringJoiner(", ").setEmptyValue("none");
    int first = 0;
    for (int i = 0; i < numbers.length; i++) {
      if (i + 1 == numbers.length || numbers[i + 1] != numbers[i] + 1) {
        ranges.add(range(numbers[first] + 1, numbers[i] + 1));
        first = i + 1;
      }
    }
    return Text.plain(ranges.toString());
  }

  private static String range(int first, int last) {
    return first == last ? "" + first : first + "–" + last;
  }
}
