package org.gamessrdm.reports;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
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
  /**
   * The results of one job.
   *
   * @param tables those that it has, with their rows if the report shows them
   */
  public record Job(Path summary, List<Row> rows, Map<ResultTable<?>, List<Row>> tables) {
    /**
     * Reads a job's folder.
     *
     * @param current the names of the files that the job's last run wrote
     */
    public static Job read(Path folder, Set<String> current) throws IOException {
      Path summary = folder.resolve(Reports.SUMMARY);
      List<Row> rows = Summary.read(summary, unused -> {});
      Map<ResultTable<?>, List<Row>> tables = new HashMap<>();
      for (ResultTable<?> table : Tables.BESIDE_SUMMARY) {
        if (current.contains(table.file())) {
          tables.put(table, table.isShown(true) ? table.readBeside(summary, rows) : List.of());
        }
      }
      return new Job(summary, rows, Map.copyOf(tables));
    }

    /** An input that could not be used. */
    public static Job failed(String file, String reason) {
      return new Job(Path.of(""), List.of(Summary.failure(file, reason)), Map.of());
    }
  }

  private MergedReport() {}

  /** Stages the files. */
  public static void write(List<Job> jobs, OutputFolder out) throws IOException {
    List<Row> rows = jobs.stream().flatMap(job -> job.rows().stream()).toList();
    Reports report = new Reports(rows, true, out);
    for (ResultTable<?> table :
        Tables.BESIDE_SUMMARY.stream().filter(ResultTable::isMerged).toList()) {
      List<Job> having = jobs.stream().filter(job -> job.tables().containsKey(table)).toList();
      if (table.isShown(true) || having.isEmpty()) {
        report.add(
            table, having.stream().map(job -> job.tables().get(table)).flatMap(List::stream));
      } else {
        out.text(table.file(), merged -> join(table.file(), having, merged));
      }
    }
    report.addMade(Section.CHECKS, () -> Summary.provenance(rows));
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
