package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.converters.dataset.DatasetWriter;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.FileSet;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Status;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** The sets of files that the commands write. {@link OutputFolder} applies the rule to each. */
public final class ResultFiles {
  /** In a folder of results, a batch's mark that they are current. */
  public static final String STAMP = ".gamess-rdm-done";

  private ResultFiles() {}

  /** A run of a command on one input, which spares every file that is read with it. */
  public static Author author(String command, Input input, Selection selection, Context context)
      throws IOException {
    List<Path> inputs = new ArrayList<>(Job.filesOf(input, selection));
    inputs.add(fileOf(input));
    return Author.of(command, inputs, context.warnings());
  }

  /** The same for an input that has no companions. */
  public static Author author(String command, Input input, Context context) {
    return Author.of(command, List.of(fileOf(input)), context.warnings());
  }

  /** The shell may have opened standard input on a file. */
  private static Path fileOf(Input input) {
    return requireNonNullElse(input.path(), Input.STANDARD_FILE);
  }

  /** Refuses a folder whose dataset is an input, before any work is spent. */
  public static void spareDataset(Path folder, Author author) throws IOException {
    author.spare(folder.resolve(DatasetReader.MANIFEST));
  }

  /** Writes the dataset, in place of the one that the command wrote there before. */
  public static void writeDataset(Job job, Path folder, Author author) throws IOException {
    spareDataset(folder, author);
    List<Status> statuses =
        job.dataset().states().stream().map(state -> job.verdict(state).status()).toList();
    try (OutputFolder out =
        new OutputFolder(folder, author, new FileSet("dataset", FirstRelease::dataset))) {
      DatasetWriter.write(job.dataset(), statuses, out);
      out.replace();
    }
  }

  /** Writes the results, in place of those that the command wrote there before. */
  public static void writeReports(JobResult result, Path folder, Author author) throws IOException {
    try (OutputFolder out = results(folder, author)) {
      Reports.ofJob(result, out);
      out.replace();
    }
  }

  /** For the reports of a job or a batch. */
  public static OutputFolder results(Path folder, Author author) {
    return new OutputFolder(folder, author, new FileSet("results", FirstRelease::results));
  }

  /** For {@code check.csv}. */
  public static OutputFolder check(Path folder, Author author) {
    return new OutputFolder(
        folder, author, new FileSet("check", (at, command) -> FirstRelease.check(at)));
  }

  /** For {@code converted.csv}. */
  public static OutputFolder index(Path folder, Author author) {
    return new OutputFolder(
        folder, author, new FileSet("index", (at, command) -> FirstRelease.index(at)));
  }

  /**
   * For the files of a table.
   *
   * @param stem their path without its ending
   * @param named the one that the user named; null if the user named their folder
   */
  public static OutputFolder table(Path stem, @Nullable Path named, Author author)
      throws IOException {
    String name = String.valueOf(stem.getFileName());
    FileSet set = new FileSet(name, (at, command) -> FirstRelease.table(at, name));
    return named == null
        ? new OutputFolder(requireNonNull(stem.toAbsolutePath().getParent()), author, set)
        : OutputFolder.named(named, author, set);
  }

  /** For an export of a batch, whose job keeps its own records in {@code desk}. */
  public static OutputFolder export(Path file, Path desk, Author author) {
    return new OutputFolder(
        requireNonNull(file.toAbsolutePath().getParent()),
        desk,
        author,
        new FileSet("export", (at, command) -> FirstRelease.export(file, desk)));
  }
}
