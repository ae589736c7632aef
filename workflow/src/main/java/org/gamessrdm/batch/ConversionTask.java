package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.files.Author;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Selection;

/** Writes each job's dataset into a folder of its own under {@code output}. */
public record ConversionTask(Selection selection, Path output) implements Task {

  @Override
  public String command() {
    return "convert";
  }

  @Override
  public String settings() {
    return selection.toString();
  }

  @Override
  public Path folder(Entry entry) {
    return output.resolve(entry.place());
  }

  @Override
  public List<Outcome> run(Job job, Entry entry, Author author) throws IOException {
    return write(job, folder(entry), author);
  }

  /** Writes a job's dataset into a folder. */
  public static List<Outcome> write(Job job, Path folder, Author author) throws IOException {
    ResultFiles.writeDataset(job, folder, author);
    return job.dataset().states().stream()
        .map(state -> new Outcome(null, state.number(), job.verdict(state)))
        .toList();
  }

  /** An older dataset stays: it may be all that is left of a log that is now damaged. */
  @Override
  public void fail(SummaryRow.Failed failure, Path folder, Author author) {}
}
