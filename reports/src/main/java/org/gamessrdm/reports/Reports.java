package org.gamessrdm.reports;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.reports.compare.FileKeys;
import org.gamessrdm.reports.figures.Galleries;
import org.gamessrdm.reports.figures.JobFigures;
import org.gamessrdm.reports.render.Document;
import org.gamessrdm.reports.render.Exhibit;
import org.gamessrdm.reports.render.Html;
import org.gamessrdm.reports.render.Latex;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.JobTables;
import org.gamessrdm.reports.tables.Methods;
import org.gamessrdm.reports.tables.ResultTable;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.reports.tables.Tables;
import org.jspecify.annotations.Nullable;

/** Stages the result files of a job: a CSV file for each table, and the report in its formats. */
public final class Reports {
  /** The file that every folder of results has. */
  public static final String SUMMARY = Summary.TABLE.file();

  /** Of a batch with more rows than these, only one table is in memory at a time. */
  private static final int MANY_ROWS = 2000;

  private final List<Row> summary;
  private final OutputFolder out;
  private final boolean batch;
  private final Map<Section, List<Supplier<Exhibit>>> sections = new EnumMap<>(Section.class);

  /** Starts the report of some rows of the summary. */
  Reports(List<Row> summary, boolean batch, OutputFolder out) {
    this.summary = summary;
    this.batch = batch;
    this.out = out;
    Summary.TABLE.show(summary, batch, this::addMade);
  }

  /** All results of one job. Its pictures are drawn on the threads of {@code loop}. */
  public static void ofJob(JobResult job, Galleries.Loop loop, OutputFolder out)
      throws IOException {
    List<Row> states = Summary.rows(job);
    Reports report = new Reports(states, false, out);
    Methods methods = new Methods(job, states);
    report.add(Section.METHODS, methods.paragraph());
    Galleries galleries = new Galleries(job, states, loop);
    galleries.orbitals().forEach(gallery -> report.add(Section.ORBITALS, gallery));
    for (ResultTable<?> table : Tables.BESIDE_SUMMARY) {
      report.add(table, table.rows(states));
    }
    JobTables tables = new JobTables(job, states);
    JobFigures figures = new JobFigures(job, states);
    report.add(Section.STATES, figures.absorption());
    galleries.unpairedDensities().forEach(gallery -> report.add(Section.ATOMS, gallery));
    galleries.excitations().forEach(gallery -> report.add(Section.ORBITALS, gallery));
    report.add(Section.ORBITALS, figures.occupations());
    report.add(Section.ORBITALS, figures.entanglement());
    report.add(Section.REPRESENTABILITY, figures.spectra());
    report.add(Section.CHECKS, tables.provenance());
    report.add(Section.LISTS, tables.transitions());
    report.add(Section.LISTS, tables.occupations());
    report.add(Section.LISTS, tables.determinants());
    String title = job.dataset().title();
    Text source = Text.plain(job.file() + (title.isEmpty() ? "" : ": " + title));
    report.finish(methods.title(), List.of(source, methods.status()));
  }

  /** The summary of an input that could not be used. */
  public static void ofFailure(String file, String reason, OutputFolder out) throws IOException {
    Summary.TABLE.write(Stream.of(Summary.failure(file, reason)), out);
  }

  /** The names of a job's tables, which are those of their files without {@code .csv}. */
  public static List<String> tableNames() {
    return Tables.ALL.stream().map(ResultTable::name).toList();
  }

  /**
   * The rows of one of a job's tables, each with its values by the names of their columns. A value
   * is a Double, an Integer, a Boolean or a String, or null where the file has an empty cell.
   */
  public static List<Map<String, @Nullable Object>> values(JobResult job, String name) {
    for (ResultTable<?> table : Tables.ALL) {
      if (table.name().equals(name)) {
        return table.rows(Summary.rows(job)).map(table::values).toList();
      }
    }
    throw new IllegalArgumentException(
        "expected one of " + tableNames() + ", found '" + name + "'");
  }

  /** Stages a table's file, and adds what the report shows of it. */
  void add(ResultTable<?> table, Stream<Row> rows) throws IOException {
    if (table.isShown(batch)) {
      List<Row> all = rows.toList();
      table.write(all.stream(), out);
      if (!all.isEmpty()) {
        table.show(all, batch, this::addMade);
      }
    } else {
      table.write(rows, out);
    }
  }

  private void add(Section section, @Nullable Exhibit exhibit) {
    addMade(section, () -> exhibit);
  }

  /** Adds what a maker gives, unless that is null. */
  void addMade(Section section, Supplier<@Nullable Exhibit> maker) {
    Exhibit made = maker.get();
    if (made != null) {
      sections
          .computeIfAbsent(section, empty -> new ArrayList<>())
          .add(summary.size() > MANY_ROWS ? () -> requireNonNull(maker.get()) : () -> made);
    }
  }

  /** Stages the report. The summary comes last: where it is, the rest is too. */
  void finish(Text title, List<Text> opening) throws IOException {
    List<Document.Part> parts = new ArrayList<>();
    sections.forEach(
        (section, all) ->
            parts.add(
                new Document.Part(
                    section.heading, () -> all.stream().map(Supplier::get).iterator())));
    Document document = new Document(title, opening, parts);
    List<String> files = summary.stream().map(row -> row.text(Summary.FILE)).distinct().toList();
    String job = files.size() == 1 ? FileKeys.stem(files.get(0)) : "batch";
    Latex.write(document, "report.tex", job, out);
    out.text("report.html", text -> Html.write(document, text));
    Summary.TABLE.write(summary.stream(), out);
  }
}
