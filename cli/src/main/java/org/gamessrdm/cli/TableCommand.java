package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gamessrdm.batch.MergedResults;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.reports.Along;
import org.gamessrdm.reports.CrossTable;
import org.gamessrdm.reports.EnergyUnit;
import org.gamessrdm.reports.Labels;
import org.gamessrdm.reports.NamedRow;
import org.gamessrdm.reports.TableRequest;
import org.gamessrdm.reports.csv.StoredResults;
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
    description =
        "Merge the results of many jobs into one table, as CSV, LaTeX and Markdown, and plot"
            + " scans.",
    footer = {
      "  gamess-rdm table water.rdm methylene.rdm -o paper",
      "  gamess-rdm table results -o states.tex --labels names.csv --relative ev",
      "  gamess-rdm table results -o spins --columns species,energy,s2",
      "  gamess-rdm table scan.rdm -o curve.tex --along distance:1,2 --relative kj"
    })
final class TableCommand implements Subcommand {
  private static final String UNITS = "ev, kcal, kj, cm-1 or nm";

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
          "Columns of summary.csv, states.csv or orders.csv, or species, energy, relative_energy,"
              + " occupations (default: those of Panin's tables).")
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
      split = ",",
      paramLabel = "UNIT",
      description = "Add relative energies in " + UNITS + ".")
  private List<String> relative = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "ROW",
      description =
          "Their zero: a label, file or folder, with :STATE if needed, or a row's number (default:"
              + " the lowest energy).")
  private @Nullable String reference;

  @Option(names = "--per-job", description = "Their zero is the lowest energy of each job.")
  private boolean perJob;

  @Option(
      names = "--along",
      paramLabel = "COORDINATE",
      description =
          "Set the states against distance:1,2, angle:1,2,3, dihedral:1,2,3,4 or order, and plot"
              + " them. Each geometry's converged block counts once.")
  private @Nullable String along;

  @Option(names = "--block", paramLabel = "LIST", description = "Only these blocks, such as 2,4-6.")
  private String block = "all";

  @Mixin private StateOptions states;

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
    TableRequest request = request();
    String name = String.valueOf(output.getFileName());
    boolean isStem =
        name.matches("(?is).+\\.(csv|tex|md" + (along == null ? ")" : "|html)"))
            && !Files.isDirectory(output);
    Path stem =
        isStem
            ? output.resolveSibling(name.substring(0, name.lastIndexOf('.')))
            : output.resolve("table");
    List<Path> summaries = MergedResults.summaries(paths);
    List<Path> inputs = new ArrayList<>(summaries);
    Stream.ofNullable(labels).forEach(inputs::add);
    for (StoredResults.Part part : request.parts()) {
      summaries.forEach(summary -> inputs.add(part.beside(summary)));
    }
    Author author = Author.of("table", inputs, screen::warn);
    requireInputsKept(Path.of(stem + ".csv"), author);

    List<NamedRow> rows = MergedResults.read(summaries, request.parts(), screen::warn);
    if (labels != null) {
      rows = Labels.apply(labels, rows, screen::warn);
    }
    CrossTable table = new CrossTable(rows, request, screen::warn);
    List<String> endings;
    try (OutputFolder out = ResultFiles.table(stem, isStem ? output : null, author)) {
      String job =
          isStem ? "table" : String.valueOf(output.toAbsolutePath().normalize().getFileName());
      endings = table.write(stem.getFileName().toString(), job, zero(table), out);
      out.replace();
    }
    if (table.passedOver() > 0) {
      screen.say(
          "Passed over "
              + rows(table.passedOver())
              + " of blocks that are unconverged or repeat a geometry.");
    }
    screen.say(
        TextTable.wrap("Wrote " + rows(table.size()) + " to " + stem + String.join(", ", endings)));
    return ExitCode.DONE;
  }

  private static String rows(int count) {
    return count + (count == 1 ? " row" : " rows");
  }

  private TableRequest request() {
    List<String> names = columnNames();
    List<EnergyUnit> units = new ArrayList<>();
    for (String word : relative) {
      units.add(
          EnergyUnit.named(word.strip())
              .orElseThrow(
                  () ->
                      new UsageException("--relative takes " + UNITS + ", found '" + word + "'")));
    }
    UsageException.unless(
        !units.isEmpty()
            || (reference == null && !perJob && !names.contains(TableRequest.RELATIVE)),
        "--reference, --per-job and the column relative_energy need --relative " + UNITS);
    UsageException.unless(
        reference == null || !perJob, "--reference and --per-job each set the zero; give one");
    UsageException.unless(
        along != null || Collections.disjoint(names, TableRequest.OF_SCAN),
        "the columns coordinate and curve need --along");
    Along coordinate;
    try {
      coordinate = along == null ? null : Along.parse(along);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--along: " + wrong.getMessage());
    }
    return new TableRequest(
        StateOptions.numbers("--block", block),
        states.filter(),
        names,
        units,
        perJob,
        caption.strip(),
        coordinate);
  }

  private List<String> columnNames() {
    List<String> names =
        columns.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    for (String name : names) {
      UsageException.unless(
          TableRequest.columnNames().contains(name),
          "there is no column '"
              + name
              + "'; choose from "
              + String.join(", ", TableRequest.columnNames()));
    }
    return names;
  }

  private static void requireInputsKept(Path csv, Author author) throws IOException {
    boolean input = author.reads(csv) || (Files.exists(csv) && csv.endsWith(SummaryCsv.NAME));
    UsageException.unless(!input, "the table would replace " + csv + "; choose another -o");
  }

  private @Nullable NamedRow zero(CrossTable table) {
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

  @Override
  public String subject() {
    return "";
  }
}
