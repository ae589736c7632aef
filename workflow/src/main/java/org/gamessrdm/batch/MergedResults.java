package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.CheckRow;
import org.gamessrdm.model.result.ConditionRow;
import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.reports.NamedRow;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.csv.ConditionsCsv;
import org.gamessrdm.reports.csv.EvidenceCsv;
import org.gamessrdm.reports.csv.GeometryCsv;
import org.gamessrdm.reports.csv.MutualInformationCsv;
import org.gamessrdm.reports.csv.OccupationsCsv;
import org.gamessrdm.reports.csv.OrdersCsv;
import org.gamessrdm.reports.csv.StatesCsv;
import org.gamessrdm.reports.csv.StoredResults;
import org.gamessrdm.reports.csv.SummaryCsv;
import org.gamessrdm.reports.csv.SummaryReader;
import org.gamessrdm.workflow.ResultFiles;

/** Gathers the results that jobs have written. */
public final class MergedResults {
  private MergedResults() {}

  /** Writes the CSV files and the report of a whole batch. */
  public static void write(
      List<Batch.Done> jobs, Function<Entry, Path> folders, Path folder, Author author)
      throws IOException {
    List<SummaryRow> rows = new ArrayList<>();
    List<Path> occupations = new ArrayList<>();
    List<Path> geometries = new ArrayList<>();
    List<Path> mutual = new ArrayList<>();
    List<StateRow> states = new ArrayList<>();
    List<OrderRow> orders = new ArrayList<>();
    List<ConditionRow> conditions = new ArrayList<>();
    List<CheckRow> checks = new ArrayList<>();
    for (Batch.Done job : jobs) {
      Verdict first = job.outcomes().get(0).verdict();
      Path results = folders.apply(job.entry());
      if (first.status() == Status.FAILED) {
        rows.add(new SummaryRow.Failed(job.entry().input().name(), first.note()));
      } else {
        List<SummaryRow> own = SummaryReader.read(results.resolve(SummaryCsv.NAME));
        rows.addAll(own);
        if (job.files().contains(OrdersCsv.NAME)) {
          orders.addAll(OrdersCsv.read(results.resolve(OrdersCsv.NAME), own));
        }
        if (job.files().contains(ConditionsCsv.NAME)) {
          conditions.addAll(ConditionsCsv.read(results.resolve(ConditionsCsv.NAME), own));
        }
        if (job.files().contains(EvidenceCsv.NAME)) {
          checks.addAll(EvidenceCsv.read(results.resolve(EvidenceCsv.NAME), own));
        }
        occupations.add(results.resolve(OccupationsCsv.NAME));
        if (job.files().contains(GeometryCsv.NAME)) {
          geometries.add(results.resolve(GeometryCsv.NAME));
        }
        if (job.files().contains(StatesCsv.NAME)) {
          states.addAll(StatesCsv.read(results.resolve(StatesCsv.NAME), own));
        }
        if (job.files().contains(MutualInformationCsv.NAME)) {
          mutual.add(results.resolve(MutualInformationCsv.NAME));
        }
      }
    }
    try (OutputFolder out = ResultFiles.results(folder, author)) {
      out.text(OccupationsCsv.NAME, text -> OccupationsCsv.concatenate(occupations, text));
      if (!mutual.isEmpty()) {
        out.text(MutualInformationCsv.NAME, text -> MutualInformationCsv.concatenate(mutual, text));
      }
      if (!geometries.isEmpty()) {
        out.text(GeometryCsv.NAME, text -> GeometryCsv.concatenate(geometries, text));
      }
      Reports.ofRows(rows, states, orders, conditions, checks, out);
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

  /** The rows of some summaries. */
  public static List<NamedRow> read(
      List<Path> summaries, Set<StoredResults.Part> parts, Consumer<String> warnings)
      throws IOException {
    List<NamedRow> rows = new ArrayList<>();
    for (Path summary : summaries) {
      Path folder = requireNonNull(summary.toAbsolutePath().normalize().getParent());
      List<SummaryRow> own = rows(summary, warnings);
      StoredResults stored = new StoredResults(summary, own, parts);
      for (SummaryRow row : own) {
        rows.add(NamedRow.of(row, String.valueOf(folder.getFileName()), stored.details(row)));
      }
    }
    return rows;
  }

  private static List<SummaryRow> rows(Path summary, Consumer<String> warnings) throws IOException {
    try {
      return SummaryReader.read(summary, warnings);
    } catch (InputException unreadable) {
      FileKind kind = Files.isRegularFile(summary) ? FileKind.of(summary) : FileKind.OTHER;
      if (DatasetReader.folderOf(summary) != null) {
        throw notResults(summary, "a dataset", "analyze");
      } else if (kind == FileKind.OTHER) {
        throw unreadable;
      }
      boolean integrals = kind == FileKind.FCIDUMP || kind == FileKind.MO_INTEGRALS;
      throw notResults(summary, kind.description(), integrals ? "solve" : "analyze");
    }
  }

  private static boolean isOfBlock(Path summary, Set<Path> summaries) {
    Path own = summary.getParent();
    Path blocks = own == null ? null : own.getParent();
    return own != null
        && blocks != null
        && blocks.endsWith(BlockRun.BLOCKS)
        && String.valueOf(own.getFileName()).matches("\\d+")
        && summaries.contains(blocks.resolveSibling(SummaryCsv.NAME));
  }

  private static InputException notResults(Path path, String found, String command) {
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
              .filter(file -> file.endsWith(SummaryCsv.NAME))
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
