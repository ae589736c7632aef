package org.gamessrdm.reports;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.result.CheckRow;
import org.gamessrdm.model.result.ConditionRow;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.ConditionsCsv;
import org.gamessrdm.reports.csv.EvidenceCsv;
import org.gamessrdm.reports.csv.GeometryCsv;
import org.gamessrdm.reports.csv.MutualInformationCsv;
import org.gamessrdm.reports.csv.OccupationsCsv;
import org.gamessrdm.reports.csv.OrdersCsv;
import org.gamessrdm.reports.csv.SpectraCsv;
import org.gamessrdm.reports.csv.StatesCsv;
import org.gamessrdm.reports.csv.SummaryCsv;

/** Stages every result file. A new one is one more {@code out.text}; no list names them. */
public final class Reports {
  /** The file that every folder of results has. */
  public static final String SUMMARY = SummaryCsv.NAME;

  private static final String LATEX = "report.tex";
  private static final String HTML = "report.html";
  private static final String TEX = ".tex";

  private Reports() {}

  /** All results of one job. */
  public static void ofJob(JobResult job, OutputFolder out) throws IOException {
    out.text(OccupationsCsv.NAME, text -> OccupationsCsv.write(job, text));
    out.text(SpectraCsv.NAME, text -> SpectraCsv.write(job, text));
    if (job.states().stream().anyMatch(result -> result.mutualInformation() != null)) {
      out.text(MutualInformationCsv.NAME, text -> MutualInformationCsv.write(job, text));
    }
    Geometry geometry = job.dataset().molecule().geometry();
    if (geometry != null) {
      out.text(GeometryCsv.NAME, text -> GeometryCsv.write(job, geometry, text));
    }
    List<SummaryRow> rows = job.rows();
    List<NamedRow> named = named(rows);
    RowTables summary = new RowTables(named);
    JobTables tables = new JobTables(job, named);
    JobFigures figures = new JobFigures(job, named);
    List<Exhibit> exhibits = new ArrayList<>(List.of(summary.main()));
    addStates(job.stateRows(), exhibits, out);
    exhibits.add(summary.eigenvalues());
    addOrders(job.orderRows(), exhibits, out);
    addConditions(job.conditionRows(), exhibits, out);
    Figure spectra = figures.spectra();
    if (spectra != null) {
      exhibits.add(spectra);
    }
    exhibits.addAll(List.of(tables.occupations(), figures.occupations()));
    Figure entanglement = EntanglementFigure.of(job, figures);
    if (entanglement != null) {
      exhibits.add(entanglement);
    }
    if (job.states().stream().anyMatch(result -> result.state().vector().size() > 0)) {
      exhibits.add(tables.determinants());
    }
    exhibits.add(summary.checks());
    addChecks(job.checkRows(), exhibits, out);
    exhibits.add(tables.provenance());
    String title = job.dataset().title();
    write(job.file() + (title.isEmpty() ? "" : ": " + title), exhibits, rows, out);
  }

  /** The summary of an input that could not be used. */
  public static void ofFailure(SummaryRow.Failed failure, OutputFolder out) throws IOException {
    out.text(SUMMARY, text -> new SummaryCsv(text).write(List.of(failure)));
  }

  /** The summary and the report of any rows, such as those of a whole batch. */
  public static void ofRows(
      List<SummaryRow> rows,
      List<StateRow> states,
      List<OrderRow> orders,
      List<ConditionRow> conditions,
      List<CheckRow> checks,
      OutputFolder out)
      throws IOException {
    RowTables summary = new RowTables(named(rows));
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    rows.forEach(row -> counts.merge(row.verdict().status(), 1, Integer::sum));
    StringJoiner subtitle = new StringJoiner(", ", "Rows: ", ".").setEmptyValue("No rows.");
    counts.forEach((status, count) -> subtitle.add(count + " " + status.label()));
    List<Exhibit> exhibits = new ArrayList<>(List.of(summary.main()));
    addStates(states, exhibits, out);
    exhibits.add(summary.eigenvalues());
    addOrders(orders, exhibits, out);
    addConditions(conditions, exhibits, out);
    exhibits.add(summary.checks());
    addChecks(checks, exhibits, out);
    exhibits.add(summary.provenance());
    write(subtitle.toString(), exhibits, rows, out);
  }

  private static void addStates(List<StateRow> states, List<Exhibit> exhibits, OutputFolder out)
      throws IOException {
    if (!states.isEmpty()) {
      out.text(StatesCsv.NAME, text -> StatesCsv.write(states, text));
      exhibits.add(StatesTable.of(states));
    }
  }

  private static void addOrders(List<OrderRow> orders, List<Exhibit> exhibits, OutputFolder out)
      throws IOException {
    if (!orders.isEmpty()) {
      out.text(OrdersCsv.NAME, text -> OrdersCsv.write(orders, text));
      exhibits.add(OrderTable.of(orders));
    }
  }

  private static void addConditions(
      List<ConditionRow> rows, List<Exhibit> exhibits, OutputFolder out) throws IOException {
    if (!rows.isEmpty()) {
      out.text(ConditionsCsv.NAME, text -> ConditionsCsv.write(rows, text));
      exhibits.add(ConditionTable.of(rows));
    }
  }

  private static void addChecks(List<CheckRow> rows, List<Exhibit> exhibits, OutputFolder out)
      throws IOException {
    out.text(EvidenceCsv.NAME, text -> EvidenceCsv.write(rows, text));
    if (!rows.isEmpty()) {
      exhibits.add(EvidenceTable.of(rows));
    }
  }

  private static List<NamedRow> named(List<SummaryRow> rows) {
    List<NamedRow> named = new ArrayList<>();
    for (SummaryRow row : rows) {
      named.add(NamedRow.of(row, ""));
    }
    return named;
  }

  /** The summary comes last: where it is, the rest is too. */
  private static void write(
      String subtitle, List<Exhibit> exhibits, List<SummaryRow> rows, OutputFolder out)
      throws IOException {
    Text title = Text.marked("*{A}(2*{m},*{p},2) representability analysis");
    String job = NamedRow.jobName(named(rows));
    for (Exhibit exhibit : exhibits) {
      out.text(exhibit.name() + TEX, text -> Latex.fragment(exhibit, job, text));
    }
    out.text(LATEX, text -> Latex.document(title, Text.plain(subtitle), exhibits, text));
    out.text(HTML, text -> Html.document(title, Text.plain(subtitle), exhibits, text));
    out.text(SummaryCsv.NAME, text -> new SummaryCsv(text).write(rows));
  }
}
