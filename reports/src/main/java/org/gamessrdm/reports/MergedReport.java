package org.gamessrdm.reports;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.ResultTable;
import org.gamessrdm.reports.tables.ResultTable.Section;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.reports.tables.Tables;

/** The CSV files and the report of a batch, gathered from the folders of its jobs. */
public final class MergedReport {
  private record Job(Path summary, List<Row> rows, List<ResultTable<?>> current) {}

  private final List<Row> rows = new ArrayList<>();
  private final List<Job> jobs = new ArrayList<>();

  /**
   * Adds the results of one job.
   *
   * @param isCurrent tells by a file's name whether the job's last run wrote it
   */
  public void add(Path folder, Predicate<String> isCurrent) throws IOException {
    Path summary = folder.resolve(Reports.SUMMARY);
    // Thousands of jobs are held at once, so none keeps the whole list of its files.
    List<ResultTable<?>> current =
        Tables.BESIDE_SUMMARY.stream().filter(table -> isCurrent.test(table.file())).toList();
    Job job = new Job(summary, Summary.read(summary, unused -> {}), current);
    jobs.add(job);
    rows.addAll(job.rows());
  }

  /** Adds an input that could not be used. */
  public void addFailure(String file, String reason) {
    rows.add(Summary.failure(file, reason));
  }

  /** Stages the files. Only the tables that the report shows are ever in memory. */
  public void write(OutputFolder out) throws IOException {
    Reports report = new Reports(rows, true, out);
    for (ResultTable<?> table : Tables.BESIDE_SUMMARY) {
      List<Job> having = jobs.stream().filter(job -> job.current().contains(table)).toList();
      if (!table.isMerged()) {
        continue;
      } else if (table.isShown(true) || having.isEmpty()) {
        List<Row> all = new ArrayList<>();
        for (Job job : having) {
          all.addAll(table.readBeside(job.summary(), job.rows()));
        }
        report.add(table, all.stream());
      } else {
        out.text(table.file(), merged -> join(table.file(), having, merged));
      }
    }
    report.add(Section.CHECKS, Summary.provenance(rows));
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    rows.forEach(row -> counts.merge(row.require(Summary.STATUS), 1, Integer::sum));
    StringJoiner subtitle = new StringJoiner(", ", "Rows: ", ".").setEmptyValue("No rows.");
    counts.forEach((status, count) -> subtitle.add(count + " " + status.label()));
    report.finish(Text.plain("Results of a batch"), List.of(Text.plain(subtitle.toString())));
  }

  /**
   * Joins the jobs' files under one header. They are ours and unedited, so they need no parsing.
   */
  private static void join(String file, List<Job> jobs, Writer merged) throws IOException {
    for (int at = 0; at < jobs.size(); at++) {
      String text = Files.readString(jobs.get(at).summary().resolveSibling(file));
      merged.append(text, at == 0 ? 0 : text.indexOf('\n') + 1, text.length());
    }
  }
}
