package org.gamessrdm.cli;

import static java.util.Objects.requireNonNullElse;
import static org.gamessrdm.cli.Flags.output;
import static org.gamessrdm.cli.Flags.plain;
import static org.gamessrdm.cli.Flags.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gamessrdm.api.Conversion;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.GamessRdmException;
import org.gamessrdm.api.MinimumMethod;
import org.gamessrdm.api.Options;
import org.gamessrdm.api.PurifiedRdm;
import picocli.AutoComplete;

/** Each command with its help and its own flags, and what it calls in the library. */
final class Commands {
  private static final String JOBS = "A log, a dataset, a folder of them, or - for standard input.";
  private static final String INTEGRALS = "An FCIDUMP or F09, a dataset, or a log.";
  private static final String RDM =
      "An npz or npy in PySCF's conventions, or lines of 'i j k l value'.";

  private Commands() {}

  /** In the order of the help. */
  static List<Subcommand> all() {
    return List.of(
        inspect(),
        analyze(),
        convert(),
        solve(),
        minimize(),
        check(),
        purify(),
        table(),
        completion());
  }

  private static Subcommand inspect() {
    return new Subcommand("inspect", InventoryView::show)
        .description(
            "List the blocks and states of a file, and the integrals and orbitals at hand.")
        .examples("gamess-rdm inspect job.log", "gamess-rdm inspect --csv *.log > states.csv")
        .input("FILE...", JOBS)
        .flags(
            plain("--csv").description("Print one CSV row for each printed state."),
            Flags.scratch())
        .flags(Flags.run());
  }

  private static Subcommand analyze() {
    return new Subcommand("analyze", Commands::analyze)
        .description("Contract CI vectors to 2-RDMs, check them and write the reports.")
        .examples(
            "gamess-rdm analyze job.log                 results in job.rdm/",
            "gamess-rdm analyze job.log --scratch $SCR  with the job's F09, F10 and F12",
            "gamess-rdm analyze scan.log --block all    every geometry of a scan",
            "gamess-rdm analyze archive -o out          every log under a folder",
            "xzcat job.log.xz | gamess-rdm analyze - -o out")
        .input("PATH...", JOBS)
        .flags(
            output("DIR")
                .description("The folder for the results (default: JOB.rdm beside each log)."),
            plain("--follow").description("Wait on a growing log until GAMESS ends."),
            value("--patience SECONDS", Long.class)
                .description(
                    "With --follow, stop waiting when the log has not grown for so long (default: a"
                        + " day)."),
            // For the hook script, which also takes a log with no CI for nothing to do.
            plain("--hook", Options::saveDataset).hidden(true))
        .flags(Flags.states(), Flags.recovery(), Flags.centre(), Flags.analysis(), Flags.batch())
        .flags(Flags.run());
  }

  private static ExitCode analyze(Subcommand given, Options flags, Screen screen)
      throws IOException {
    long patience =
        requireNonNullElse(given.value("--patience", Long.class), Duration.ofDays(1).toSeconds());
    Options options = given.has("--follow") ? flags.write().follow(patience) : flags.write();
    List<Path> paths = given.paths();
    if (GamessRdm.isBatch(paths, options)) {
      String where = Objects.toString(given.value("-o", Path.class), "JOB.rdm beside each log");
      return BatchView.show(GamessRdm.analyzeAll(paths, options), where, screen);
    }
    try {
      return options.hasSeveralBlocks()
          ? BatchView.show(GamessRdm.analyzeBlocks(paths.get(0), options), screen)
          : ResultView.show(GamessRdm.analyze(paths.get(0), options), screen);
    } catch (GamessRdmException failure) {
      if (given.has("--hook") && failure.isLogWithoutCi()) {
        return ExitCode.DONE;
      }
      throw failure;
    }
  }

  private static Subcommand convert() {
    return new Subcommand("convert", Commands::convert)
        .description(
            "Write CI vectors as a dataset that stands without the GAMESS files, or export a state"
                + " for another program.")
        .examples(
            "gamess-rdm convert job.log -o job-data",
            "gamess-rdm convert job.log -o job.npz --state all",
            "gamess-rdm convert archive -o datasets   one for each log under a folder")
        .input("PATH...", "A log, a dataset, an npz, a folder of them, or - for standard input.")
        .flags(
            output("OUT")
                .required(true)
                .description("The file of an export; the folder of a dataset or of a batch."),
            value("--to FORMAT", String.class)
                .completionCandidates(Conversion.formats())
                .description(
                    "One of ${COMPLETION-CANDIDATES}. The default is the export that OUT is named"
                        + " for, such as job.npz, or else dataset. An npz holds the states that"
                        + " --state names; the others hold one."),
            value("--cutoff C", Double.class, Options::cutoff)
                .description(
                    "For QMCPACK and ClusterDec, leave out the configurations whose norm is below"
                        + " this, and say what weight is kept."),
            value("--weight W", Double.class, Options::weight)
                .description(
                    "For QMCPACK and ClusterDec, keep the largest configurations that together have"
                        + " this weight, such as 0.999."),
            value("--field FIELD", String.class, Options::field)
                .description(
                    "What a cube shows: density (the default), spin, unpaired, or orbital:N, with N"
                        + " from the column `orbital` of orbitals.csv."),
            value("--trexio-version V", String.class, Options::trexioVersion)
                .description(
                    "The TREXIO layout to write: 2.2 to 2.6, or current (the default). The meaning"
                        + " of rdm.2e_updn changed in 2.3."))
        .flags(Flags.states(), Flags.recovery(), Flags.batch(), Flags.run());
  }

  private static ExitCode convert(Subcommand given, Options options, Screen screen)
      throws IOException {
    List<Path> paths = given.paths();
    Path output = given.output();
    String to = given.value("--to", String.class);
    if (GamessRdm.isBatch(paths, options)) {
      String format = requireNonNullElse(to, Conversion.DATASET);
      return BatchView.show(
          GamessRdm.convertAll(paths, format, output, options), output.toString(), screen);
    }
    String format = to == null ? Conversion.formatOf(output) : to.toLowerCase(Locale.ROOT);
    Conversion done = GamessRdm.convert(paths.get(0), format, output, options);
    screen.say(ResultView.heading(done.file(), done.cis()));
    ResultView.notes(done.outcomes(), true, screen);
    screen.say("\nWrote the " + format + (Files.isDirectory(output) ? " " : " file ") + output);
    done.remarks().forEach(screen::say);
    return ExitCode.of(done.outcomes());
  }

  private static Subcommand solve() {
    return new Subcommand("solve", Commands::solve)
        .description("Run a full CI on a file of integrals, and analyse its roots.")
        .examples(
            "gamess-rdm solve water.FCIDUMP -o out --ncore 1 --states 3",
            "gamess-rdm solve water-data -o triplet --ms2 2   from a dataset",
            "gamess-rdm solve water.log --multiplicity 1 --symmetry B1")
        .input("FCIDUMP", INTEGRALS)
        .flags(
            output("DIR")
                .description(
                    "The folder for the results (default: NAME.fci.rdm beside the input)."),
            value("--states N", Integer.class, Options::states)
                .description(
                    "How many of the lowest roots (default: 1). They are counted over all spins and"
                        + " symmetries, or over those that --multiplicity and --symmetry seek. An"
                        + " FCIDUMP's irreps are its ORBSYM numbers."))
        .flags(Flags.electrons(), Flags.states(), Flags.centre(), Flags.analysis(), Flags.run());
  }

  private static ExitCode solve(Subcommand given, Options options, Screen screen)
      throws IOException {
    return ResultView.show(GamessRdm.solve(given.path(), options.write()).analyze(), screen);
  }

  private static Subcommand minimize() {
    return new Subcommand("minimize", Commands::minimize)
        .description(
            "Find the energy straight from the 2-RDM, with no wavefunction.",
            "A --budget that is given also limits the minimization.")
        .examples(
            "gamess-rdm minimize water.FCIDUMP -o out",
            "gamess-rdm minimize job.log -o out --conditions PQGT1T2")
        .input("PATH", INTEGRALS)
        .flags(
            output("DIR")
                .description(
                    "The folder for the results (default: NAME.min.rdm beside the input)."),
            value("--conditions C", Options.Conditions.class, Options::conditions)
                .description(
                    "What the 2-RDM must meet, from loose to tight: paper, PQ, PQG, PQGT1 or"
                        + " PQGT1T2 (default: PQG, but paper for lagrangian and box)."),
            value("--method M", MinimumMethod.class, Options::method)
                .description(
                    "One of: ${COMPLETION-CANDIDATES} (default: auto, which takes interior for a"
                        + " small problem and boundary for a large one)."),
            value("--tolerance EH", Double.class, Options::tolerance)
                .description(
                    "The error that may be left in the energy (default: 1e-5; 5e-6 for lagrangian,"
                        + " 1e-3 for box)."),
            value("--max-iterations N", Integer.class, Options::maxIterations)
                .description(
                    "Give up after so many, with exit code 4 (default: 20000; 200000 for"
                        + " lagrangian)."),
            value("--export-sdpa FILE", Path.class, Options::exportSdpa)
                .description("First write the problem for other solvers, in SDPA's sparse format."))
        .flags(Flags.electrons(), Flags.states(), Flags.recovery(), Flags.centre(), Flags.run());
  }

  private static ExitCode minimize(Subcommand given, Options options, Screen screen)
      throws IOException {
    return RdmView.show(GamessRdm.minimize(given.path(), options.write()), screen);
  }

  private static Subcommand check() {
    return new Subcommand("check", Commands::check)
        .description("Test whether a 2-RDM meets the conditions that every real state meets.")
        .examples(
            "gamess-rdm check rdm.npz                         exit code 0 or 5",
            "gamess-rdm check rdm.npz --conditions PQGT1T2 -o out",
            "gamess-rdm check rdm.txt --spin interleaved --index-order openfermion")
        .input("RDM", RDM)
        .flags(
            output("DIR").description("Also write the results to DIR/check.csv."),
            value("--tolerance T", Double.class, Options::tolerance)
                .description(
                    "The error allowed in each trace, element and eigenvalue (default: 1e-6)."))
        .flags(Flags.rdm(), List.of(Flags.largestBlock()), Flags.run());
  }

  private static ExitCode check(Subcommand given, Options options, Screen screen)
      throws IOException {
    return RdmView.show(GamessRdm.check(given.path(), options).result(), screen);
  }

  private static Subcommand purify() {
    return new Subcommand("purify", Commands::purify)
        .description("Write the nearest 2-RDM that meets the conditions.")
        .examples(
            "gamess-rdm purify noisy.npz -o clean.npz",
            "gamess-rdm purify noisy.txt -o clean.txt --nelec 4 --conditions PQGT1T2")
        .input("RDM", RDM)
        .flags(
            output("OUT")
                .required(true)
                .description(
                    "The file to write: an npz or npy if it is named so, and otherwise text."),
            value("--max-iterations N", Integer.class, Options::maxIterations)
                .description("Give up after so many, with exit code 4 (default: 20000)."),
            value("--budget SECONDS", Double.class, Options::budget)
                .description(
                    "The most work to do, in estimated seconds of one core (default: no limit)."))
        .flags(Flags.rdm(), Flags.run());
  }

  private static ExitCode purify(Subcommand given, Options options, Screen screen)
      throws IOException {
    PurifiedRdm nearest = GamessRdm.purify(given.path(), options);
    screen.paragraph(nearest.conclusion());
    screen.say("\nThe 2-RDM is in " + given.output());
    return nearest.converged() ? ExitCode.DONE : ExitCode.UNCONVERGED;
  }

  private static Subcommand table() {
    return new Subcommand("table", Commands::table)
        .description(
            "Merge the results of many jobs into one table, as CSV, LaTeX and Markdown, and plot"
                + " scans.")
        .examples(
            "gamess-rdm table water.rdm methylene.rdm -o paper",
            "gamess-rdm table results -o states.tex --labels names.csv --relative ev",
            "gamess-rdm table results -o spins --columns species,energy,s2",
            "gamess-rdm table scan.rdm -o curve.tex --along distance:1,2 --relative kj")
        .input("DIR...", "A folder with results anywhere under it, or a summary.csv.")
        .flags(
            output("OUT")
                .required(true)
                .description(
                    "The folder for table.csv, table.tex, table.md and table-document.tex; or"
                        + " NAME.csv, NAME.tex or NAME.md, to call the files NAME."),
            value("--columns NAME", String[].class, Options::columns)
                .description(
                    "Columns of summary.csv or any other table of states, or species, energy,"
                        + " relative_energy, occupations (default: those of Panin's tables)."),
            value("--labels CSV", Path.class, Options::labels)
                .description(
                    "Names and orders the rows. Its columns file, folder, block, state or"
                        + " multiplicity pick rows; label, species or term name them."),
            value("--relative UNIT", String[].class, Options::relative)
                .description("Add relative energies in ev, kcal, kj, cm-1 or nm."),
            value("--reference ROW", String.class, Options::reference)
                .description(
                    "Their zero: a label, file or folder, with :STATE if needed, or a row's number"
                        + " (default: the lowest energy among jobs of the same nuclei, basis and"
                        + " core potentials)."),
            plain("--per-job", Options::perJob)
                .description("Their zero is the lowest energy of each job."),
            value("--along COORDINATE", String.class, Options::along)
                .description(
                    "Set the states against distance:1,2, angle:1,2,3, dihedral:1,2,3,4 or order,"
                        + " and plot them. Each geometry's converged block counts once."),
            value("--bond A,B", String.class, Options::bond)
                .description(
                    "Add the bond order, delocalization index and spin coupling of two atoms; a"
                        + " scan plots them."),
            value("--caption TEXT", String.class, Options::caption)
                .description("The start of the caption, as plain text."),
            value("--block LIST", String.class, Options::block)
                .description("Only these blocks, such as 2,4-6."))
        .flags(Flags.states(), Flags.run());
  }

  private static ExitCode table(Subcommand given, Options options, Screen screen)
      throws IOException {
    GamessRdm.table(given.paths(), given.output(), options);
    return ExitCode.DONE;
  }

  private static Subcommand completion() {
    return new Subcommand("completion", Commands::completion)
        .description("Print the script for tab completion in bash.")
        .examples("gamess-rdm completion > ~/.local/share/bash-completion/completions/gamess-rdm");
  }

  private static ExitCode completion(Subcommand given, Options options, Screen screen) {
    screen.out().print(AutoComplete.bash("gamess-rdm", Main.commandLine()));
    return ExitCode.DONE;
  }
}
