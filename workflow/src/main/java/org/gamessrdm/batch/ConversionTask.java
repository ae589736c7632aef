package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;

/** Writes each job's dataset into a folder of its own under {@code output}. */
public record ConversionTask(Selection selection, Path output) implements Task {
  @Override
  public String settings() {
    return selection.toString();
  }

  @Override
  public Path path(Entry entry) {
    return output.resolve(entry.place());
  }

  @Override
  public List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException {
    files.requireDataset();
    Job job = Job.load(input, selection, Wants.STATES, context);
    files.writeDataset(job);
    return outcomes(job);
  }

  /** What became of each state of a job's dataset. */
  public static List<Outcome> outcomes(Job job) {
    List<Outcome> outcomes = new ArrayList<>();
    for (RecoveredCi ci : job.cis()) {
      for (RecoveredState state : ci.states()) {
        outcomes.add(new Outcome(ci.dataset().source().block(), state.number(), state.verdict()));
      }
    }
    return outcomes;
  }
}
