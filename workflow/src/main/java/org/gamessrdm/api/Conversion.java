package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gamessrdm.batch.ConversionTask;
import org.gamessrdm.batch.ExportTask;
import org.gamessrdm.batch.Task;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;
import org.jspecify.annotations.Nullable;

/**
 * What {@link GamessRdm#convert} wrote.
 *
 * @param file the input as the user named it
 * @param cis those whose states were written
 * @param outcomes of the states that were written
 * @param remarks sentences on the written file that are no warnings
 */
public record Conversion(
    String file, List<Dataset> cis, List<Outcome> outcomes, List<String> remarks) {
  /** The format that is a folder with all the states. The others are exports. */
  public static final String DATASET = "dataset";

  /** The values of {@code convert --to}. */
  public static List<String> formats() {
    return Stream.concat(Stream.of(DATASET), ExportFormat.labels(any -> true).stream()).toList();
  }

  /**
   * The format that the name of an output calls for: {@code npz} for {@code job.npz}, and a dataset
   * for a folder or any other name.
   */
  public static String formatOf(Path output) {
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    Predicate<ExportFormat> isMeant =
        format ->
            name.endsWith("." + format.extension())
                || name.endsWith("." + format.label())
                || (format == ExportFormat.FCIDUMP && name.equals(format.label()));
    // Of .molden and .nto.molden, the longer ending decides.
    return Stream.of(ExportFormat.values())
        .filter(format -> isMeant.test(format) && !Files.isDirectory(output))
        .max(Comparator.comparingInt(format -> format.extension().length()))
        .map(ExportFormat::label)
        .orElse(DATASET);
  }

  static Conversion of(Call call, String to, Path output) throws IOException {
    Selection selection = call.options.ofOneBlock();
    ExportFormat format = checked(to, output, call.options);
    ResultFiles files = call.files(output);
    if (format == null) {
      files.requireDataset();
      Job job = Job.load(call.input, selection, Wants.STATES, call.context);
      files.writeDataset(job);
      List<Dataset> cis = job.cis().stream().map(RecoveredCi::dataset).toList();
      return new Conversion(call.input.name(), cis, ConversionTask.outcomes(job), List.of());
    }
    files.requireFile();
    Job job = Job.load(call.input, selection, Export.wants(format), call.context);
    Export export = new Export(job, format, call.options.export(), selection);
    // They are taken before writing, so that they do not repeat its warnings.
    List<Outcome> outcomes = Outcome.of(export.verdicts());
    files.writeExport(job, export);
    return new Conversion(
        call.input.name(), List.of(job.main().dataset()), outcomes, export.remarks());
  }

  /** What a batch does to convert each job. */
  static Task task(String to, Path output, Options options) {
    Selection selection = options.ofOneBlock();
    ExportFormat format = checked(to, output, options);
    return format == null
        ? new ConversionTask(selection, output)
        : new ExportTask(selection, format, options.export(), output);
  }

  /** The export of a name. */
  static ExportFormat export(String to) {
    return ExportFormat.named(to)
        .orElseThrow(
            () ->
                new UsageException(
                    "--to must be one of " + String.join(", ", formats()) + ", not '" + to + "'"));
  }

  /** The export of a name, if the options suit it; null for a dataset. */
  private static @Nullable ExportFormat checked(String to, Path output, Options options) {
    ExportFormat format = to.equalsIgnoreCase(DATASET) ? null : export(to);
    UsageException.unless(Input.of(output).path() != null, "-o must name a file or a folder");
    UsageException.unless(
        options.cutoff == null || (format != null && format.hasCutoff()),
        "--cutoff goes with --to "
            + String.join(", ", ExportFormat.labels(ExportFormat::hasCutoff)));
    UsageException.unless(
        options.trexio == null || format == ExportFormat.TREXIO,
        "--trexio-version goes with --to trexio");
    return format;
  }
}
