package org.gamessrdm.cli;

import static java.util.Objects.requireNonNullElse;
import static org.gamessrdm.cli.Flag.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.gamessrdm.api.Conversion;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm convert}. */
@Command(
    name = "convert",
    description =
        "Write CI vectors as a dataset that stands without the GAMESS files, or export a state for"
            + " another program.",
    footer = {
      "  gamess-rdm convert job.log -o job-data",
      "  gamess-rdm convert job.log -o job.npz --state all",
      "  gamess-rdm convert archive -o datasets   one for each log under a folder"
    })
final class ConvertCommand implements Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A log, a dataset, an npz, a folder of them, or - for standard input.")
  private List<Path> paths;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file of an export; the folder of a dataset or of a batch.")
  private Path output;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      completionCandidates = Formats.class,
      description =
          "One of ${COMPLETION-CANDIDATES}. The default is the export that OUT is named for, such"
              + " as job.npz, or else dataset. An npz holds the states that --state names; the"
              + " others hold one.")
  private @Nullable String to;

  @Override
  public List<List<Flag>> flags() {
    List<Flag> own =
        List.of(
            value("--cutoff C", Double.class, Options::cutoff)
                .help(
                    "For QMCPACK and ClusterDec, leave out the configurations whose norm is below"
                        + " this, and say what weight is kept."),
            value("--weight W", Double.class, Options::weight)
                .help(
                    "For QMCPACK and ClusterDec, keep the largest configurations that together have"
                        + " this weight, such as 0.999."),
            value("--field FIELD", String.class, Options::field)
                .help(
                    "What a cube shows: density (the default), spin, unpaired, or orbital:N, with N"
                        + " from the column `orbital` of orbitals.csv."),
            value("--trexio-version V", String.class, Options::trexioVersion)
                .help(
                    "The TREXIO layout to write: 2.2 to 2.6, or current (the default). The meaning"
                        + " of rdm.2e_updn changed in 2.3."));
    return List.of(own, Flags.STATES, Flags.RECOVERY, Flags.SCRATCH, Flags.BATCH, Flags.RUN);
  }

  @Override
  public ExitCode run(Options options, Screen screen) throws IOException {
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

  /** The values of {@code --to}. */
  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Conversion.formats().iterator();
    }
  }
}
