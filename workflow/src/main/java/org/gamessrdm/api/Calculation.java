package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.converters.export.ExportFormat;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Selection;

/** The states of one input, loaded or solved for, and ready to be analysed or exported. */
public final class Calculation {
  private final Call call;
  private final Job job;
  private final String command;

  Calculation(Call call, String command, Job job) {
    this.command = command;
    this.call = call;
    this.job = job;
  }

  /** The command that would write its reports. */
  String command() {
    return command;
  }

  /** The states, in the order in which GAMESS printed them, or by rising energy. */
  public List<State> states() {
    return job.dataset().states().stream().map(state -> new State(job, state)).toList();
  }

  /** What the commands would have printed on standard error so far. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Analyses the states, under the options that they were loaded with. */
  public Analysis analyze() throws GamessRdmException {
    return new Analysis(call, this, job, call.run(() -> job.analyse(call.options().analysis())));
  }

  /** Writes the dataset, as {@code gamess-rdm convert} does. */
  public void writeDataset(Path folder) throws IOException {
    call.write(() -> ResultFiles.writeDataset(job, folder, call.author("convert")));
  }

  /**
   * Writes the first state for another program; for {@code npz}, all those that the options chose.
   * {@link #warnings} then say what the file lacks.
   *
   * @param format a value of {@code convert --to}, such as {@code molden}
   * @throws GamessRdmException before anything is written, if the format needs what the state lacks
   */
  public void export(String format, Path file) throws IOException {
    ExportFormat known =
        ExportFormat.named(format)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "expected one of "
                            + ExportFormat.labels(any -> true)
                            + ", found '"
                            + format
                            + "'"));
    Selection selection = call.options().selection();
    call.write(
        () -> {
          Author author = call.author("convert");
          OutputFolder.requireWritable(file, author);
          new Export(job, known, call.options().export(), selection).write(file, author);
        });
  }
}
