package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.converters.dataset.DatasetWriter;
import org.gamessrdm.converters.dataset.SavedCi;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.workflow.analyse.AnalysisSettings;
import org.gamessrdm.workflow.analyse.JobAnalysis;
import org.gamessrdm.workflow.companion.Companions;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.ReadCi;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Recovery;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;

/**
 * The recovered states of one geometry, from one input, ready to be analysed or written.
 *
 * @param run all CIs, also those of which no state was chosen: one of them has the zero of energy
 * @param context with the budget that recovery has left
 */
public record Job(String name, List<RecoveredCi> run, Context context) {
  /**
   * Reads a log, a dataset or an npz, and recovers its chosen states and whatever else is wanted.
   *
   * @throws LogFile.NoCiException for a log with no CI vector
   */
  public static Job load(Input input, Selection selection, Wants wants, Context context)
      throws IOException {
    // Each CI of a run looks at the same files, and would warn of the same faults.
    List<ReadCi> read = new JobReader(input, selection, wants, context.warningOnce()).read();
    Budget budget = new Budget(selection.budget());
    List<RecoveredCi> run = Recovery.of(read, selection, wants, context.with(budget));
    return new Job(input.label(), run, context.with(budget.forAnalysis()));
  }

  /** The CIs that hold chosen states, in the log's order. Their energies share one zero. */
  public List<RecoveredCi> cis() {
    return run.stream().filter(ci -> !ci.states().isEmpty()).toList();
  }

  /** The last CI with a chosen state, for a use that takes only one, such as an export. */
  public RecoveredCi main() {
    return cis().get(cis().size() - 1);
  }

  /** Stages the dataset of all the job's CIs. */
  public void writeDataset(OutputFolder out) throws IOException {
    IdentityHashMap<CiState, Status> statuses = new IdentityHashMap<>();
    List<SavedCi> saved = new ArrayList<>();
    for (RecoveredCi ci : run) {
      List<CiState> related = new ArrayList<>();
      for (RecoveredState state : ci.withLowerStates()) {
        statuses.put(state.state(), state.verdict().status());
        if (ci.states().stream().noneMatch(chosen -> chosen.number() == state.number())) {
          related.add(state.state());
        }
      }
      saved.add(new SavedCi(ci.dataset(), related));
    }
    DatasetWriter.write(saved, state -> requireNonNull(statuses.get(state)), out);
  }

  /** Every file that {@link #load} may read. */
  public static List<Path> filesOf(Input input, Selection selection) throws IOException {
    List<Path> files = new ArrayList<>();
    Path folder = input.path() == null ? null : DatasetReader.folderOf(input.path());
    if (folder != null) {
      files.addAll(DatasetReader.files(folder));
    } else if (input.path() != null) {
      files.add(input.path());
      if (!input.isNpz()) {
        files.addAll(Companions.find(input.path(), selection.scratch()).files());
      }
    }
    if (selection.integrals() != null) {
      files.add(selection.integrals());
    }
    return files;
  }

  /** Analyses the chosen states. */
  public JobResult analyse(AnalysisSettings settings) {
    return JobAnalysis.of(name, run, settings, context.with(context.budget().forAnalysis()));
  }
}
