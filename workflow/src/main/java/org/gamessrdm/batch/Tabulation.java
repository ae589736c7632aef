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
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TableRequest;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.Words;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.compare.CrossTable;
import org.gamessrdm.reports.compare.Labels;
import org.gamessrdm.reports.compare.NaturalOrder;
import org.gamessrdm.reports.compare.TableOptions;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;

/** Makes one table of the results that many jobs have written. */
public final class Tabulation {

  private Tabulation() {}

  /**
   * Writes the table as CSV, LaTeX and Markdown, and the plots of a scan, and gives their paths.
   *
   * @param results folders with results anywhere under them, or summaries
   * @param output a folder, or one of the files, whose name the others then take
   * @throws UsageException if the request is wrong, or would replace an input
   */
  public static List<Path> write(
      List<Path> results,
      Path output,
      TableRequest request,
      Consumer<String> warnings,
      Consumer<String> remarks)
      throws IOException {
    Path labels = request.labels();
    if (labels != null && Input.of(labels).path() == null) {
      labels = Input.STANDARD_FILE;
    }
    TableOptions options = new TableOptions(request);
    String name = String.valueOf(output.getFileName());
    boolean isStem =
        name.matches("(?is).+\\.(csv|tex|md" + (request.along() == null ? ")" : "|html)"))
            && !Files.isDirectory(output);
    Path stem =
        isStem
            ? output.resolveSibling(name.substring(0, name.lastIndexOf('.')))
            : output.resolve("table");
    List<Path> summaries = summaries(results);
    List<Path> inputs = new ArrayList<>(summaries);
    Stream.ofNullable(labels).forEach(inputs::add);
    summaries.forEach(summary -> inputs.addAll(options.filesBeside(summary)));
    requireInputsKept(Path.of(stem + ".csv"), inputs);
    List<Row> rows = new ArrayList<>();
    for (Path summary : summaries) {
      rows.addAll(read(summary, options, warnings));
    }
    if (labels != null) {
      rows = Labels.apply(labels, rows, warnings);
    }
    CrossTable table = new CrossTable(rows, options, warnings);

    String job =
        isStem ? "table" : String.valueOf(output.toAbsolutePath().normalize().getFileName());
    List<String> endings = new ArrayList<>();
    String start = String.valueOf(stem.getFileName());
    Destination folder = Destination.of(stem.toAbsolutePath().resolveSibling(""), inputs, warnings);
    folder.write(
        folder.gathering("table " + start, results),
        out -> endings.addAll(table.write(start, job, out)));
    if (table.passedOver() > 0) {
      String why = " of blocks that are unconverged or repeat a geometry.";
      remarks.accept("Passed over " + Words.counted(table.passedOver(), "row") + why);
    }
    remarks.accept(
        "Wrote " + Words.counted(table.size(), "row") + " to " + stem + String.join(", ", endings));
    return endings.stream().map(ending -> Path.of(stem + ending)).toList();
  }

  private static void requireInputsKept(Path csv, List<Path> inputs) throws IOException {
    if (Files.exists(csv)) {
      boolean isInput = csv.endsWith(Reports.SUMMARY);
      for (Path input : inputs) {
        isInput |= Files.exists(input) && Files.isSameFile(csv, input);
      }
      UsageException.unless(!isInput, "the table would replace " + csv + "; choose another -o");
    }
  }

  /** Each summary once, with the jobs under a folder in the order in which people count. */
  private static List<Path> summaries(List<Path> results) throws IOException {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path path : NaturalOrder.unlessChosen(results, Path::toString)) {
      List<Path> summaries = Files.isDirectory(path) ? summariesUnder(path) : List.of(path);
      if (summaries.isEmpty()) {
        boolean isDataset = DatasetReader.folderOf(path) != null;
        throw notResults(
            path, isDataset ? "a dataset" : "a folder with no summary.csv under it", "analyze");
      }
      for (Path summary : summaries) {
        // A pipe has no real path.
        found.putIfAbsent(Files.isRegularFile(summary) ? summary.toRealPath() : summary, summary);
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * A batch's own summary repeats those of its jobs, and may lag behind its shards. A job's own
   * summary has the blocks of its last run, and others may lie beside them. Results that were kept
   * aside count only if their own folder is named.
   */
  private static List<Path> summariesUnder(Path folder) throws IOException {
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

  private static boolean isOfBlock(Path summary, Set<Path> summaries) {
    Path own = summary.resolveSibling("");
    Path blocks = own.resolveSibling("");
    return blocks.endsWith(ResultFiles.BLOCKS)
        && String.valueOf(own.getFileName()).matches("\\d+")
        && summaries.contains(blocks.resolveSibling(Reports.SUMMARY));
  }

  private static InputException notResults(Path path, String found, String command) {
    return new InputException(
        path.toString(),
        "expected results, found %s; run %s first, and give table the folder that it writes"
            .formatted(found, command));
  }

  /** Says what to do if the file is an input and no summary. */
  private static List<Row> read(Path summary, TableOptions options, Consumer<String> warnings)
      throws IOException {
    try {
      return options.read(summary, warnings);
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
}
