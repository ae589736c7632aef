package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;

/** The results of one job. */
public final class Analysis {
  private final Call call;
  private final Calculation calculation;
  private final Job job;
  private final JobResult result;

  Analysis(Call call, Calculation calculation, Job job, JobResult result) {
    this.calculation = calculation;
    this.call = call;
    this.job = job;
    this.result = result;
  }

  /** The states, in the order in which GAMESS printed them, or by rising energy. */
  public List<AnalyzedState> states() {
    return result.states().stream().map(state -> new AnalyzedState(job, state)).toList();
  }

  /** What was analysed. */
  public Calculation calculation() {
    return calculation;
  }

  /** What the command would have printed on standard error. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Writes {@code summary.csv} and the other reports into a folder, which is made if need be. */
  public void writeReports(Path folder) throws IOException {
    call.write(() -> ResultFiles.writeReports(result, folder, call.author(calculation.command())));
  }

  /** Writes the dataset, as {@code gamess-rdm convert} does. */
  public void writeDataset(Path folder) throws IOException {
    calculation().writeDataset(folder);
  }
}
