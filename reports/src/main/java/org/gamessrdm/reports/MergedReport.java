package org.gamessrdm.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
  private record Job(Path summary, List<Row> rows, List<ResultTable<?>> current) {
    Stream<Row> read(ResultTable<?> table) {
      try {
        return current.contains(table) ? table.readBeside(summary, rows).stream() : Stream.empty();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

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

  /** Stages the files. A table that the report does not show is in memory one job at a time. */
  public void write(OutputFolder out) throws IOException {
    Reports report = new Reports(rows, true, out);
    try {
      for (ResultTable<?> table : Tables.BESIDE_SUMMARY) {
        if (table.isMerged()) {
          report.add(table, jobs.stream().flatMap(job -> job.read(table)));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    report.add(Section.CHECKS, Summary.provenance(rows));
    Map<Status, Integer> counts = new EnumMap<>(Status.class);
    rows.forEach(row -> counts.merge(row.require(Summary.STATUS), 1, Integer::sum));
    StringJoiner subtitle = new StringJoiner(", ", "Rows: ", ".").setEmptyValue("No rows.");
    counts.forEach((status, count) -> subtitle.add(count + " " + status.label()));
    report.finish(Text.plain("Results of a batch"), List.of(Text.plain(subtitle.toString())));
  }
}
