package org.gamessrdm.cli;

import static org.gamessrdm.cli.Flag.plain;
import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import picocli.CommandLine.Command;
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

  @Override
  public List<List<Flag>> flags() {
    List<Flag> own =
        List.of(
            value("--columns NAME", String[].class, Options::columns)
                .help(
                    "Columns of summary.csv or any other table of states, or species, energy,"
                        + " relative_energy, occupations (default: those of Panin's tables)."),
            value("--labels CSV", Path.class, Options::labels)
                .help(
                    "Names and orders the rows. Its columns file, folder, block, state or"
                        + " multiplicity pick rows; label, species or term name them."),
            value("--relative UNIT", String[].class, Options::relative)
                .help("Add relative energies in ev, kcal, kj, cm-1 or nm."),
            value("--reference ROW", String.class, Options::reference)
                .help(
                    "Their zero: a label, file or folder, with :STATE if needed, or a row's number"
                        + " (default: the lowest energy among jobs of the same nuclei, basis and"
                        + " core potentials)."),
            plain("--per-job", Options::perJob)
                .help("Their zero is the lowest energy of each job."),
            value("--along COORDINATE", String.class, Options::along)
                .help(
                    "Set the states against distance:1,2, angle:1,2,3, dihedral:1,2,3,4 or order,"
                        + " and plot them. Each geometry's converged block counts once."),
            value("--bond A,B", String.class, Options::bond)
                .help(
                    "Add the bond order, delocalization index and spin coupling of two atoms; a"
                        + " scan plots them."),
            value("--caption TEXT", String.class, Options::caption)
                .help("The start of the caption, as plain text."),
            value("--block LIST", String.class, Options::block)
                .help("Only these blocks, such as 2,4-6."));
    return List.of(own, Flags.STATES, Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
    GamessRdm.table(paths, output, options);
    return ExitCode.DONE;
  }
}
