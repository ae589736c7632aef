package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gamessrdm.batch.MergedResults;
import org.gamessrdm.model.io.Author;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.reports.CrossTable;
import org.gamessrdm.reports.EnergyUnit;
import org.gamessrdm.reports.Labels;
import org.gamessrdm.reports.NamedRow;
import org.gamessrdm.reports.csv.SummaryCsv;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm table}. */
@Command(
    description = "Merge the results of many jobs into one table, as CSV, LaTeX and Markdown.",
    footer = {
      "  gamess-rdm table water.rdm methylene.rdm -o paper",
      "  gamess-rdm table results -o states.tex --labels names.csv --relative ev",
      "  gamess-rdm table results -o spins --columns species,energy,s2"
    })
final class TableCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "A folder with results anywhere under it, or a summary.csv.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "The folder for table.csv, table.tex, table.md and table-document.tex; or NAME.csv,"
              + " NAME.tex or NAME.md, to call the files NAME.")
  private Path output;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description =
          "Columns of summary.csv, or species, energy, relative_energy (default: those of the"
              + " paper's tables).")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--labels",
      paramLabel = "CSV",
      description =
          "Names and orders the rows. Its columns file, folder, block, state or multiplicity pick"
              + " rows; label, species or term name them.")
  private @Nullable Path labels;

  @Option(
      names = "--relative",
      paramLabel = "UNIT",
      description = "Add relative energies in ev, kcal or cm-1.")
  private @Nullable String relative;

  @Option(
      names = "--reference",
      paramLabel = "ROW",
      description =
          "Their zero: a label, file or folder, with :STATE if needed, or a row's number (default:"
              + " the lowest energy).")
  private @Nullable String reference;

  @Option(
      names = "--caption",
      paramLabel = "TEXT",
      description = "The start of the caption, as plain text.")
  private String caption = "";

  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    run.context(screen);
    if (labels != null && Input.of(labels).path() == null) {
      labels = Input.STANDARD_FILE;
    }
    List<String> names = columnNames();
    EnergyUnit unit = relative == null ? null : EnergyUnit.named(relative).orElse(null);
    UsageException.unless(
        relative == null || unit != null,
        "--relative takes ev, kcal or cm-1, found '" + relative + "'");
    UsageException.unless(
        unit != null || (reference == null && !names.contains(CrossTable.RELATIVE)),
        "--reference and the column relative_energy need --relative ev, kcal or cm-1");
    String name = String.valueOf(output.getFileName());
    boolean isStem = name.matches("(?is).+\\.(csv|tex|md)") && !Files.isDirectory(output);
    Path stem =
        isStem
            ? output.resolveSibling(name.substring(0, name.lastIndexOf('.')))
            : output.resolve("table");
    List<Path> summaries = MergedResults.summaries(paths);
    Author author =
        Author.of(
            "table",
            Stream.concat(summaries.stream(), Stream.ofNullable(labels)).toList(),
            screen::warn);
    requireInputsKept(Path.of(stem + ".csv"), author);

    List<NamedRow> rows = MergedResults.read(summaries, screen::warn);
    if (labels != null) {
      rows = Labels.apply(labels, rows, screen::warn);
    }
    try (OutputFolder out = ResultFiles.table(stem, isStem ? output : null, author)) {
      new CrossTable(rows, names, unit, zero(rows), caption.strip())
          .write(stem.getFileName().toString(), out);
      out.replace();
    }
    screen.say(
        "Wrote "
            + rows.size()
            + (rows.size() == 1 ? " row to " : " rows to ")
            + stem
            + String.join(", ", CrossTable.ENDINGS));
    return ExitCode.DONE;
  }

  private List<String> columnNames() {
    List<String> names =
        columns.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    for (String name : names) {
      UsageException.unless(
          CrossTable.columnNames().contains(name),
          "there is no column '"
              + name
              + "'; choose from "
              + String.join(", ", CrossTable.columnNames()));
    }
    return names;
  }

  private static void requireInputsKept(Path csv, Author author) throws IOException {
    boolean input = author.reads(csv) || (Files.exists(csv) && csv.endsWith(SummaryCsv.NAME));
    UsageException.unless(!input, "the table would replace " + csv + "; choose another -o");
  }

  private @Nullable NamedRow zero(List<NamedRow> rows) {
    if (reference == null) {
      return null;
    }
    List<NamedRow> found = CrossTable.find(rows, reference);
    UsageException.unless(
        found.size() == 1,
        "--reference must name one row that has an energy, but '"
            + reference
            + "' names "
            + found.size()
            + "; give NAME:STATE or the row's number");
    return found.get(0);
  }

  @Override
  public String subject() {
    return "";
  }
}
