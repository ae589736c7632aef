package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm table}. */
@Command(
    name = "table",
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
  private String @Nullable [] columns;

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
  private String @Nullable [] relative;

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
  public void addTo(Flags flags) {
    flags.add(states, run);
    flags.value(columns, Options::columns);
    flags.value(labels, Options::labels);
    flags.value(relative, Options::relative);
    flags.value(reference, Options::reference);
    flags.flag(perJob, Options::perJob);
    flags.value(along, Options::along);
    flags.value(block, Options::block);
    flags.value(caption, Options::caption);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    GamessRdm.table(paths, output, options);
    return ExitCode.DONE;
  }
}
