package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.batch.ConversionIndex;
import org.gamessrdm.batch.ConversionTask;
import org.gamessrdm.batch.Entry;
import org.gamessrdm.batch.ExportTask;
import org.gamessrdm.converters.export.ExportFormat;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.converters.export.TrexioVersion;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gamess-rdm convert}. */
@Command(
    description =
        "Write CI vectors as a dataset that stands without the GAMESS files, or export a state for"
            + " another program.",
    footer = {
      "  gamess-rdm convert job.log -o job-data",
      "  gamess-rdm convert job.log -o job.npz --to npz --state all",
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
          "One of ${COMPLETION-CANDIDATES}. The default is dataset. An npz holds the states that"
              + " --state names; the others hold one.")
  private String to = Formats.DATASET;

  @Option(
      names = "--cutoff",
      paramLabel = "C",
      description =
          "For QMCPACK and ClusterDec, leave out determinants with |c| below this, and say what"
              + " weight is kept.")
  private @Nullable Double cutoff;

  @Option(
      names = "--trexio-version",
      paramLabel = "V",
      description =
          "The TREXIO layout to write: 2.2 to 2.6, or current (default: 2.2.3). The meaning of"
              + " rdm.2e_updn changed in 2.3.")
  private @Nullable String trexioVersion;

  @Mixin private SelectionOptions selection;
  @Mixin private BatchOptions batch;
  @Mixin private RunOptions run;

  @Override
  public ExitCode run(Screen screen) throws IOException {
    Context context = run.context(screen);
    Selection chosen = selection.ofOneBlock();
    ExportFormat format = ExportFormat.named(to).orElse(null);
    UsageException.unless(
        format != null || to.equalsIgnoreCase(Formats.DATASET),
        "--to must be one of " + String.join(", ", new Formats()) + ", not '" + to + "'");
    UsageException.unless(Input.of(output).path() != null, "-o must name a file or a folder");
    ExportOptions options = options(format);
    if (batch.isBatch(paths)) {
      ExportTask exports = format == null ? null : new ExportTask(chosen, format, options, output);
      Function<Entry, Path> place = exports == null ? Entry::place : exports::place;
      return batch.run(
          exports == null ? new ConversionTask(chosen, output) : exports,
          paths,
          output,
          (jobs, folder, author) -> ConversionIndex.write(jobs, place, folder, author),
          context,
          screen);
    }
    Input input = Input.of(paths.get(0));
    Author author = ResultFiles.author("convert", input, chosen, context);
    if (format == null) {
      ResultFiles.spareDataset(output, author);
      warnIfNamedAsFile(screen);
    } else {
      OutputFolder.requireWritable(output, author);
    }
    Job job =
        Job.load(input, chosen, format == null ? Admission.ALL : Export.admission(format), context);
    Export export = format == null ? null : new Export(job, format, options, chosen);
    // An export's are taken first, so that they do not repeat its warnings.
    List<Outcome> outcomes =
        export == null ? ConversionTask.write(job, output, author) : Outcome.of(export.verdicts());
    if (export != null) {
      export.write(output, author);
    }
    screen.say(ResultView.heading(input.name(), job.dataset()));
    ResultView.notes(outcomes, true, screen);
    screen.say("\nWrote the " + (format == null ? "dataset " : format.label() + " file ") + output);
    if (export != null) {
      export.remarks().forEach(screen::say);
    }
    return ExitCode.of(outcomes.stream().map(Outcome::verdict));
  }

  private ExportOptions options(@Nullable ExportFormat format) {
    UsageException.unless(
        cutoff == null || (format != null && format.hasCutoff()),
        "--cutoff goes with --to "
            + String.join(", ", ExportFormat.labels(ExportFormat::hasCutoff)));
    UsageException.unless(
        trexioVersion == null || format == ExportFormat.TREXIO,
        "--trexio-version goes with --to trexio");
    try {
      return new ExportOptions(
          cutoff == null ? 0 : cutoff,
          trexioVersion == null ? null : TrexioVersion.parse(trexioVersion));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(String.valueOf(wrong.getMessage()));
    }
  }

  /** Release 1.0.0 made a folder of such a name, so that stays. */
  private void warnIfNamedAsFile(Screen screen) {
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    String formats =
        ExportFormat.labels(
                known ->
                    name.endsWith("." + known.extension())
                        || name.endsWith("." + known.label())
                        || name.equals(known.label()))
            .stream()
            .map(label -> "--to " + label)
            .collect(Collectors.joining(" or "));
    if (!formats.isEmpty()) {
      screen.warn(
          output + ": this will be a dataset, which is a folder; for one file, add " + formats);
    }
  }

  /** The values of {@code --to}. */
  static final class Formats implements Iterable<String> {
    static final String DATASET = "dataset";

    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Stream.of(DATASET), ExportFormat.labels(any -> true).stream())
          .iterator();
    }
  }

  @Override
  public String subject() {
    return Input.of(paths.get(0)).name();
  }
}
