package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.StateResult;

/** One state of a job, with the CI that it belongs to and its row of the summary. */
public record JobState(JobResult job, CiResult ci, StateResult result, Row row) {
  /** All the states of a job, in the order of its summary. */
  public static List<JobState> of(JobResult job) {
    List<JobState> states = new ArrayList<>();
    for (CiResult ci : job.cis()) {
      for (StateResult result : ci.states()) {
        states.add(new JobState(job, ci, result, Summary.row(job.row(result), ci, result)));
      }
    }
    return states;
  }

  public static List<Row> rows(List<JobState> states) {
    return states.stream().map(JobState::row).toList();
  }

  /** Such as "state 2", or "state 2 of block 3" in a job of several CIs. */
  public String inWords() {
    return inWords(List.of(this));
  }

  /** Such as "state 1–3, 5"; in a job of several CIs, each block is named. */
  public static String inWords(List<JobState> states) {
    Map<String, List<Integer>> ofBlock = new LinkedHashMap<>();
    for (JobState state : states) {
      String block = state.job.cis().size() > 1 ? " of block " + state.row.get(Summary.BLOCK) : "";
      ofBlock
          .computeIfAbsent(block, key -> new ArrayList<>())
          .add(state.row.require(Summary.STATE));
    }
    List<String> words = new ArrayList<>();
    ofBlock.forEach((block, numbers) -> words.add("state " + Captions.ranges(numbers) + block));
    return Captions.and(words);
  }
}
