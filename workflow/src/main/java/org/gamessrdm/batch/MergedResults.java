package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.reports.MergedReport;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.workflow.ResultFiles;

/** Gathers the results that jobs have written. */
public final class MergedResults {
  private MergedResults() {}

  /** Writes the CSV files and the report of a whole batch. */
  public static void write(
      List<Batch.Done> jobs, Function<Entry, Path> folders, Path folder, Author author)
      throws IOException {
    MergedReport report = new MergedReport();
    for (Batch.Done job : jobs) {
      Verdict first = job.outcomes().get(0).verdict();
      if (first.status() == Status.FAILED) {
        report.addFailure(job.entry().input().name(), first.note());
      } else {
        report.add(folders.apply(job.entry()), job.files()::contains);
      }
    }
    try (OutputFolder out = ResultFiles.results(folder, author)) {
      report.write(out);
      out.replace();
    }
  }

  /** Every job's summary under some folders, each once. */
  public static List<Path> summaries(List<Path> paths) throws IOException {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path path : paths) {
      List<Path> summaries = Files.isDirectory(path) ? summaries(path) : List.of(path);
      if (summaries.isEmpty()) {
        throw notResults(
            path,
            DatasetReader.folderOf(path) == null
                ? "a folder with no summary.csv under it"
                : "a dataset",
            "analyze");
      }
      for (Path summary : summaries) {
        // A pipe has no real path.
        found.putIfAbsent(Files.isRegularFile(summary) ? summary.toRealPath() : summary, summary);
      }
    }
    return List.copyOf(found.values());
  }

  private static boolean isOfBlock(Path summary, Set<Path> summaries) {
    Path own = summary.getParent();
    Path blocks = own == null ? null : own.getParent();
    return own != null
        && blocks != null
        && blocks.endsWith(BlockRun.BLOCKS)
        && String.valueOf(own.getFileName()).matches("\\d+")
        && summaries.contains(blocks.resolveSibling(Reports.SUMMARY));
  }

  static InputException notResults(Path path, String found, String command) {
    return new InputException(
        path.toString(),
        "expected results, found "
            + found
            + "; run "
            + command
            + " first, and give table the folder that it writes");
  }

  /**
   * A batch's own summary repeats those of its jobs, and may lag behind its shards. A job's own
   * summary has the blocks of its last run, and others may lie beside them.
   */
  private static List<Path> summaries(Path folder) throws IOException {
    List<Path> all;
    try (Stream<Path> files = Files.walk(folder.resolve("."))) {
      all =
          files
              .filter(file -> file.endsWith(Reports.SUMMARY))
              .map(Path::normalize)
              .sorted()
              .toList();
    }
    Set<Path> known = new HashSet<>(all);
    return all.stream()
        .filter(file -> !isOfBlock(file, known))
        .filter(
            file -> {
              Path jobs = file.resolveSibling(AnalysisTask.JOBS);
              return !Files.isDirectory(jobs)
                  || all.stream().noneMatch(job -> job.startsWith(jobs));
            })
        .toList();
  }
}
