package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Context;

/**
 * Writes each job's export as {@code FOLDER/JOB.ext} under {@code output}. Many jobs share such a
 * folder, so each has one of its own, under {@link #WORK}, for its records and unfinished files.
 */
public record ExportTask(
    Selection selection, ExportFormat format, ExportOptions options, Path output) implements Task {
  static final String WORK = ".exports";

  @Override
  public String settings() {
    return selection + " " + format + " " + options;
  }

  @Override
  public Path path(Entry entry) {
    return output.resolve(entry.place() + "." + format.extension());
  }

  @Override
  public Path recordFolder(Entry entry) {
    return output.resolve(WORK).resolve(entry.place() + "." + format.extension());
  }

  @Override
  public List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException {
    files.destination().requireNoInput(files.path());
    Job job = Job.load(input, selection, Export.wants(format), context);
    Export export = new Export(job, format, options, selection);
    files.writeExport(job, export);
    return Outcome.of(export.verdicts());
  }
}
