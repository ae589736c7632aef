package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.FileSet;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/** The sets of files that the commands write. {@link OutputFolder} applies the rule to each. */
public final class ResultFiles {
  /** In a folder of results, a batch's mark that they are current. */
  public static final String STAMP = ".gamess-rdm-done";

  private final Path path;
  private final boolean named;
  private final Author author;

  private ResultFiles(Path path, boolean named, Author author) {
    this.path = path;
    this.named = named;
    this.author = author;
  }

  /**
   * Where a command writes what it makes of one input.
   *
   * @param output the file or folder that the user named; null for the folder beside the input
   */
  public static ResultFiles of(
      String command, Input input, Selection selection, @Nullable Path output, Context context)
      throws IOException {
    String suffix = command.equals("solve") ? ".fci" : command.equals("minimize") ? ".min" : "";
    return new ResultFiles(
        output == null
            ? beside(input, (input.path() == null ? "stdin" : input.stem()) + suffix)
            : output,
        output != null,
        author(command, input, selection, context));
  }

  /** The folder {@code NAME.rdm} beside an input. */
  public static Path beside(Input input, String name) {
    Path file = input.path();
    if (file == null) {
      return Path.of(name + ".rdm");
    }
    boolean plain = String.valueOf(file.getFileName()).equals(input.fileName());
    return (plain ? file : file.toAbsolutePath().normalize()).resolveSibling(name + ".rdm");
  }

  public Path path() {
    return path;
  }

  /** Refuses a folder or an input as the file to write, before any work is spent. */
  public void requireFile() throws IOException {
    OutputFolder.requireWritable(path, author);
  }

  /** Refuses to write a dataset over the one that is read, before any work is spent. */
  public void requireDataset() throws IOException {
    spareDataset(path, author);
  }

  /** Refuses a folder that cannot take the results, before any work is spent. */
  public void requireResults(boolean withDataset) throws IOException {
    if (withDataset) {
      spareDataset(path.resolve("dataset"), author);
    }
  }

  /** Writes the reports, and the dataset into {@code dataset/} if it is wanted. */
  public void writeResults(Job job, JobResult result, boolean withDataset) throws IOException {
    if (!named) {
      OutputFolder.makeRoom(path, author);
    }
    if (withDataset) {
      writeDataset(job, path.resolve("dataset"), author);
    }
    writeReports(result, path, author);
  }

  /** Writes an export. */
  public void writeExport(Job job, Export export) throws IOException {
    export.write(path, author);
  }

  /**
   * Writes a command's own files into the folder.
   *
   * @param findings the status of each thing that they hold, under any name that tells it apart
   */
  public void writeFolder(Map<String, Status> findings, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    if (!named) {
      OutputFolder.makeRoom(path, author);
    }
    try (OutputFolder out = results(path, author)) {
      files.writeTo(out);
      out.replace();
    }
  }

  /** Writes the file, which is staged under the last part of {@link #path}. */
  public void writeFile(Map<String, Status> findings, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    try (OutputFolder out = OutputFolder.named(path, author)) {
      files.writeTo(out);
      out.commit();
    }
  }

  /**
   * Writes the files of a table.
   *
   * @param stem their path without its ending
   * @param sources the files and folders that the user named as its input
   * @param inputs every file that was read for it
   */
  public static void writeTable(
      Path stem,
      List<Path> sources,
      List<Path> inputs,
      Consumer<String> warnings,
      OutputFolder.Content<OutputFolder> files)
      throws IOException {
    try (OutputFolder out = table(stem, null, Author.of("table", inputs, warnings))) {
      files.writeTo(out);
      out.replace();
    }
  }

  public Author author() {
    return author;
  }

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

  /** Writes the dataset. */
  public void writeDataset(Job job) throws IOException {
    writeDataset(job, path, author);
  }

  /** Writes the dataset, in place of the one that the command wrote there before. */
  public static void writeDataset(Job job, Path folder, Author author) throws IOException {
    spareDataset(folder, author);
    try (OutputFolder out =
        new OutputFolder(folder, author, new FileSet("dataset", FirstRelease::dataset))) {
      job.writeDataset(out);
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
