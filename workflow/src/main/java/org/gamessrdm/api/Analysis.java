package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.reports.Reports;
import org.gamessrdm.reports.tables.Advice;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.jspecify.annotations.Nullable;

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
    List<Map<String, @Nullable Object>> rows = Reports.values(result, "summary");
    List<Map<String, @Nullable Object>> properties = Reports.values(result, "states");
    for (int i = 0; i < result.cis().size(); i++) {
      for (StateResult state : result.cis().get(i).states()) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>(rows.get(states.size()));
        row.putAll(properties.get(states.size()));
        states.add(new AnalyzedState(job.cis().get(i), state, new Row(row)));
      }
    }
    return states;
  }

  /** The names of the tables, which are those of their CSV files without the ending. */
  public static List<String> tableNames() {
    return Reports.tableNames();
  }

  /** The rows of one of the {@link #tableNames}; none if the options did not ask for the table. */
  public List<Row> table(String name) {
    return Reports.values(result, name).stream().map(Row::new).toList();
  }

  /** The values that every report is made from. */
  public JobResult result() {
    return result;
  }

  /** Paragraphs on orbitals that the active space could do without, and on what was left out. */
  public List<String> advice() {
    return Advice.on(result);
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
