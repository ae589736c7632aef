package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.reports.tables.Advice;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.recovery.RecoveredCi;

/** The results of one job. */
public final class Analysis {
  private final Call call;
  private final Calculation calculation;
  private final Job job;
  private final JobResult result;
  private final Optional<Path> output;

  Analysis(Call call, Calculation calculation, Job job, JobResult result)
      throws GamessRdmException {
    this.calculation = calculation;
    this.call = call;
    this.job = job;
    this.result = result;
    output = call.atOutput(this::write);
  }

  /** The states, in the order in which GAMESS printed them, or by rising energy. */
  public List<AnalyzedState> states() {
    List<AnalyzedState> states = new ArrayList<>();
    for (CiResult ci : result.cis()) {
      RecoveredCi recovered =
          job.cis().stream()
              .filter(
                  one ->
                      Objects.equals(one.dataset().source().block(), ci.dataset().source().block()))
              .findFirst()
              .orElseThrow();
      ci.states().forEach(state -> states.add(new AnalyzedState(recovered, ci.dataset(), state)));
    }
    return states;
  }

  /** The values that every report is made from. */
  public JobResult result() {
    return result;
  }

  /** Paragraphs on orbitals that the active space could do without, and on what was left out. */
  public List<String> advice() {
    List<String> advice = new ArrayList<>();
    if (result.idle() != null) {
      advice.add(Advice.onActiveSpace(result));
    }
    if (!result.leftOut().isEmpty()) {
      advice.add(Advice.onLeftOut(result));
    }
    return advice;
  }

  /** The folder that was written, if the options asked for one. */
  public Optional<Path> output() {
    return output;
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
  public void writeReports(Path folder) throws GamessRdmException {
    call.write(folder, this::write);
  }

  /** Writes the dataset, as {@code gamess-rdm convert} does. */
  public void writeDataset(Path folder) throws GamessRdmException {
    calculation.writeDataset(folder);
  }

  private void write(ResultFiles files) throws IOException {
    files.writeResults(job, result, call.options.saveDataset);
  }
}
