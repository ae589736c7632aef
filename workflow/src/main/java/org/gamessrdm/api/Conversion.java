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
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.input.Input;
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
        .filter(format -> isMeant.test(format) && !format.isFolder() && !Files.isDirectory(output))
        .max(Comparator.comparingInt(format -> format.extension().length()))
        .map(ExportFormat::label)
        .orElse(DATASET);
  }

  static Conversion of(Call call, String to, Path output) throws IOException {
    ConversionTask.Written written =
        task(to, output, call.options).convert(call.input, call.files(output), call.context);
    Export export = written.export();
    List<String> remarks = export == null ? List.of() : export.remarks();
    return new Conversion(call.input.name(), written.cis(), written.outcomes(), remarks);
  }

  /** The conversion that some options ask for. */
  static ConversionTask task(String to, Path output, Options options) {
    return new ConversionTask(
        options.ofOneBlock(), checked(to, output, options), options.export(), output);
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
        (options.cutoff == null && options.weight == null)
            || (format != null && format.hasCutoff()),
        (options.cutoff == null ? "--weight" : "--cutoff")
            + " goes with --to "
            + String.join(", ", ExportFormat.labels(ExportFormat::hasCutoff)));
    UsageException.unless(
        options.trexio == null || format == ExportFormat.TREXIO,
        "--trexio-version goes with --to trexio");
    UsageException.unless(
        options.field == null || format == ExportFormat.CUBE, "--field goes with --to cube");
    return format;
  }
}
