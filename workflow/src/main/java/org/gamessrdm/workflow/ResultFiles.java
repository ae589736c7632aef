package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.converters.dataset.DatasetWriter;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Status;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;

/** Writes what a job gives. */
public final class ResultFiles {
  /** In a folder of results, a batch's mark that they are current. */
  public static final String STAMP = ".gamess-rdm-done";

  private ResultFiles() {}

  /** Writes the dataset, in place of any that the folder holds. */
  public static void writeDataset(Job job, Path folder) throws IOException {
    List<Status> statuses =
        job.dataset().states().stream().map(state -> job.verdict(state).status()).toList();
    Files.deleteIfExists(folder.resolve(STAMP));
    DatasetWriter.write(job.dataset(), statuses, folder);
  }

  /** Writes the results, in place of any that the folder holds. */
  public static void writeReports(JobResult result, Path folder) throws IOException {
    try (OutputFolder out = new OutputFolder(folder)) {
      writeReports(result, folder, out);
    }
  }

  /** The same, together with the files that are already staged for that folder. */
  static void writeReports(JobResult result, Path folder, OutputFolder out) throws IOException {
    Reports.ofJob(result, out);
    Files.deleteIfExists(folder.resolve(STAMP));
    out.replace(Reports.NAMES);
  }

  /** Refuses to write over what is no plain file, or is read with this input. */
  public static void spare(Input input, Selection selection, Path file) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(),
          "expected a file to write, found a "
              + (Files.isDirectory(file) ? "folder" : "device")
              + "; name the file itself with -o");
    }
    for (Path read : Job.filesOf(input, selection)) {
      if (OutputFolder.overwrites(file, read)) {
        throw new InputException(
            file.toString(),
            "expected a file to write, found one that is read with "
                + input.name()
                + "; no input is ever changed, so name another with -o");
      }
    }
  }
}
