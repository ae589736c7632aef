package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TableRequest;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.reports.Along;
import org.gamessrdm.reports.CrossTable;
import org.gamessrdm.reports.EnergyUnit;
import org.gamessrdm.reports.Labels;
import org.gamessrdm.reports.NamedRow;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.TableLayout;
import org.gamessrdm.reports.csv.StoredResults;
import org.gamessrdm.reports.csv.SummaryReader;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.jspecify.annotations.Nullable;

/** Makes one table of the results that many jobs have written. */
public final class Tabulation {
  private static final String UNITS = "ev, kcal, kj, cm-1 or nm";

  /**
   * What was written.
   *
   * @param stem the path of the files without their endings
   * @param rows without those for further orders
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
    TableLayout layout = layout(request);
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
    for (StoredResults.Part part : layout.parts()) {
      summaries.forEach(summary -> inputs.add(part.beside(summary)));
    }
    requireInputsKept(Path.of(stem + ".csv"), inputs);
    List<NamedRow> rows = read(summaries, layout.parts(), warnings);
    if (labels != null) {
      rows = Labels.apply(labels, rows, warnings);
    }
    CrossTable table = new CrossTable(rows, layout, warnings);
    NamedRow zero = zero(table, request.reference());
    String job =
        isStem ? "table" : String.valueOf(output.toAbsolutePath().normalize().getFileName());
    List<String> endings = new ArrayList<>();
    ResultFiles.writeTable(
        stem,
        results,
        inputs,
        warnings,
        out -> endings.addAll(table.write(String.valueOf(stem.getFileName()), job, zero, out)));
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

  private static TableLayout layout(TableRequest asked) {
    List<String> names = columnNames(asked.columns());
    String reference = asked.reference();
    boolean perJob = asked.perJob();
    String along = asked.along();
    List<EnergyUnit> units = new ArrayList<>();
    for (String word : asked.units()) {
      units.add(
          EnergyUnit.named(word.strip())
              .orElseThrow(
                  () ->
                      new UsageException("--relative takes " + UNITS + ", found '" + word + "'")));
    }
    UsageException.unless(
        !units.isEmpty() || (reference == null && !perJob && !names.contains(TableLayout.RELATIVE)),
        "--reference, --per-job and the column relative_energy need --relative " + UNITS);
    UsageException.unless(
        reference == null || !perJob, "--reference and --per-job each set the zero; give one");
    UsageException.unless(
        along != null || Collections.disjoint(names, TableLayout.OF_SCAN),
        "the columns coordinate and curve need --along");
    Along coordinate;
    try {
      coordinate = along == null ? null : Along.parse(along);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--along: " + wrong.getMessage());
    }
    return new TableLayout(
        asked.blocks(), asked.states(), names, units, perJob, asked.caption().strip(), coordinate);
  }

  private static List<String> columnNames(List<String> columns) {
    List<String> names =
        columns.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    for (String name : names) {
      UsageException.unless(
          TableLayout.columnNames().contains(name),
          "there is no column '"
              + name
              + "'; choose from "
              + String.join(", ", TableLayout.columnNames()));
    }
    return names;
  }

  private static @Nullable NamedRow zero(CrossTable table, @Nullable String reference) {
    if (reference == null) {
      return null;
    }
    List<NamedRow> found = table.find(reference);
    UsageException.unless(
        found.size() == 1,
        "--reference must name one row that has an energy, but '"
            + reference
            + "' names "
            + found.size()
            + "; give NAME:STATE or the row's number");
    return found.get(0);
  }

  /** The rows of some summaries. */
  private static List<NamedRow> read(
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
        throw MergedResults.notResults(summary, "a dataset", "analyze");
      } else if (kind == FileKind.OTHER) {
        throw unreadable;
      }
      boolean integrals = kind == FileKind.FCIDUMP || kind == FileKind.MO_INTEGRALS;
      throw MergedResults.notResults(summary, kind.description(), integrals ? "solve" : "analyze");
    }
  }
}
