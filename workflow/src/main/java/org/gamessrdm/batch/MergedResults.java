package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.InputException;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.compare.NaturalOrder;
import org.gamessrdm.workflow.ResultFiles;

/** Finds the results that jobs have written. */
public final class MergedResults {
  private MergedResults() {}

  /** Every job's summary under some folders, each once, and in the order in which people count. */
  public static List<Path> summaries(List<Path> paths) throws IOException {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path path : NaturalOrder.unlessChosen(paths, Path::toString)) {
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
        && blocks.endsWith(ResultFiles.BLOCKS)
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
   * summary has the blocks of its last run, and others may lie beside them. Results that were kept
   * aside count only if their own folder is named.
   */
  private static List<Path> summaries(Path folder) throws IOException {
    Path start = folder.resolve(".");
    List<Path> all;
    try (Stream<Path> files = Files.walk(start)) {
      all =
          files
              .filter(file -> file.endsWith(Reports.SUMMARY))
              .filter(file -> !Destination.isEarlier(start.relativize(file)))
              .map(Path::normalize)
              .sorted(Comparator.comparing(Path::toString, NaturalOrder::compare))
              .toList();
    }
    Set<Path> known = new HashSet<>(all);
    List<Path> found = new ArrayList<>();
    for (Path summary : all) {
      if (!isOfBlock(summary, known) && !repeatsItsJobs(summary, all)) {
        found.add(summary);
      }
    }
    return found;
  }

  /** One job's results may have been written into the folder of an older batch. */
  private static boolean repeatsItsJobs(Path summary, List<Path> all) throws IOException {
    Path jobs = summary.resolveSibling(AnalysisTask.JOBS);
    return Files.isDirectory(jobs)
        && all.stream().anyMatch(job -> job.startsWith(jobs))
        && Destination.of(summary.resolveSibling(""), List.of(), unused -> {})
            .recorded(ResultFiles.RESULTS)
            .filter(results -> !results.findings().isEmpty())
            .isEmpty();
  }
}
