package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.gamessrdm.converters.export.ExportFormat;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Selection;

/**
 * Writes each job's export as {@code FOLDER/JOB.ext} under {@code output}. Many jobs share such a
 * folder, so each has one of its own, under {@link #WORK}, for its stamp and its unfinished file.
 */
public record ExportTask(Selection selection, ExportFormat format, Path output) implements Task {
  static final String WORK = ".exports";

  @Override
  public String settings() {
    return selection + " " + format;
  }

  @Override
  public Path folder(Entry entry) {
    return output.resolve(WORK).resolve(place(entry));
  }

  @Override
  public Path proof(Entry entry) {
    return output.resolve(place(entry));
  }

  /** Where a job's export is, from {@code output}. */
  public Path place(Entry entry) {
    return Path.of(entry.place() + "." + format.extension());
  }

  @Override
  public List<Outcome> run(Job job, Entry entry) throws IOException {
    Path file = proof(entry).toAbsolutePath();
    ResultFiles.spare(entry.input(), selection, file);
    Export export = new Export(entry.input(), job, format, selection);
    Path finished = folder(entry).resolve(format.extension());
    export.write(finished);
    Files.createDirectories(requireNonNull(file.getParent()));
    Files.move(finished, file, StandardCopyOption.ATOMIC_MOVE);
    return List.of(new Outcome(export.number(), export.verdict()));
  }

  /** An older export stays, as an older dataset does. */
  @Override
  public void fail(SummaryRow.Failed failure, Path folder) {}
}
