package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TableRequest;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.compare.CrossTable;
import org.gamessrdm.reports.compare.Labels;
import org.gamessrdm.reports.compare.TableOptions;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;

/** Makes one table of the results that many jobs have written. */
public final class Tabulation {

  /**
   * What was written.
   *
   * @param stem the path of the files without their endings
   * @param rows of states and of failed inputs
   * @param passedOver rows that a scan left out, as unconverged or as a repeat of a geometry
   */
  public record Written(Path stem, List<String> endings, int rows, int passedOver) {}

  private Tabulation() {}

  /**
   * Writes the table as CSV, LaTeX and Markdown, and the plots of a scan.
   *
   * @param results folders with results anywhere under them, or summaries
   * @param output a folder, or one of the files, whose name the others then take
   * @throws UsageException if the request is wrong, or would replace an input
   */
  public static Written write(
      List<Path> results, Path output, TableRequest request, Consumer<String> warnings)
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
    List<Path> summaries = MergedResults.summaries(results);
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
    ResultFiles.writeTable(
        stem,
        results,
        inputs,
        warnings,
        out -> endings.addAll(table.write(String.valueOf(stem.getFileName()), job, out)));
    return new Written(stem, endings, table.size(), table.passedOver());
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

  /** Says what to do if the file is an input and no summary. */
  private static List<Row> read(Path summary, TableOptions options, Consumer<String> warnings)
      throws IOException {
    try {
      return options.read(summary, warnings);
    } catch (InputException unreadable) {
      FileKind kind = Files.isRegularFile(summary) ? FileKind.of(summary) : FileKind.OTHER;
      if (DatasetReader.folderOf(summary) != null) {
        throw MergedResults.notResults(summary, "a dataset", "analyze");
      } else if (kind == FileKind.OTHER) {
        throw unreadable;
      }
      boolean integrals = kind == FileKind.FCIDUMP || kind == FileKind.MO_INTEGRALS;
      throw MergedResults.notResults(summary, kind.description(), integrals ? "solve" : "analyze");
    }
  }
}
