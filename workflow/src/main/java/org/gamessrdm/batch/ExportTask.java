package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Admission;

/**
 * Writes each job's export as {@code FOLDER/JOB.ext} under {@code output}. Many jobs share such a
 * folder, so each has one of its own, under {@link #WORK}, for its records and unfinished files.
 */
public record ExportTask(
    Selection selection, ExportFormat format, ExportOptions options, Path output) implements Task {
  static final String WORK = ".exports";

  @Override
  public String command() {
    return "convert";
  }

  @Override
  public Admission admission() {
    return format.needsTransition() ? Admission.WITH_LOWER_STATES : Admission.ALL;
  }

  @Override
  public String settings() {
    return selection + " " + format + " " + options;
  }

  @Override
  public Path folder(Entry entry) {
    return output.resolve(WORK).resolve(place(entry));
  }

  /** Where a job's export is, from {@code output}. */
  public Path place(Entry entry) {
    return Path.of(entry.place() + "." + format.extension());
  }

  @Override
  public List<Outcome> run(Job job, Entry entry, Author author) throws IOException {
    Path file = output.resolve(place(entry)).toAbsolutePath();
    author.spare(file);
    Export export = new Export(job, format, options, selection);
    OutputFolder.makeRoom(requireNonNull(file.getParent()), author);
    try (OutputFolder out = ResultFiles.export(file, folder(entry), author)) {
      export.write(out, String.valueOf(file.getFileName()));
    }
    return Outcome.of(export.verdicts());
  }

  /** An older export stays, as an older dataset does. */
  @Override
  public void fail(SummaryRow.Failed failure, Path folder, Author author) {}
}
