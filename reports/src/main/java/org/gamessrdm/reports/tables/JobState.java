package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.CiResult;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.StateResult;
import org.jspecify.annotations.Nullable;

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

  public static Map<Status, List<JobState>> byStatus(List<JobState> states) {
    return states.stream()
        .collect(
            Collectors.groupingBy(
                state -> state.result.verdict().status(), TreeMap::new, Collectors.toList()));
  }

  /**
   * The level of a state, such as "2Delta (states 1–2)", or "state 3 of block 2" for one that was
   * not analysed.
   */
  static String levelInWords(List<JobState> all, @Nullable Integer block, int number) {
    List<JobState> ofBlock =
        all.stream().filter(one -> Objects.equals(one.row.get(Summary.BLOCK), block)).toList();
    for (JobState own : ofBlock) {
      if (own.result.state().number() == number) {
        List<JobState> members =
            own.level() == null
                ? List.of(own)
                : ofBlock.stream().filter(one -> Objects.equals(one.level(), own.level())).toList();
        String term = own.result.fullTerm();
        return term.isEmpty() ? inWords(members) : term + " (" + inWords(members) + ")";
      }
    }
    return "state " + number + (block == null ? "" : " of block " + block);
  }

  private @Nullable Integer level() {
    return result.properties() == null ? null : result.properties().level();
  }

  /** Such as "state 2", or "state 2 of block 3" in a job of several CIs. */
  public String inWords() {
    return inWords(List.of(this));
  }

  /** Some states {@link #inWords} at the start of a sentence. */
  public static String subject(List<JobState> states) {
    return "S" + inWords(states).substring(1);
  }

  /** Such as "states 1–3, 5"; in a job of several CIs, each block is named. */
  public static String inWords(List<JobState> states) {
    Map<String, List<Integer>> ofBlock = new LinkedHashMap<>();
    for (JobState state : states) {
      String block = state.job.cis().size() > 1 ? " of block " + state.row.get(Summary.BLOCK) : "";
      ofBlock
          .computeIfAbsent(block, key -> new ArrayList<>())
          .add(state.row.require(Summary.STATE));
    }
    List<String> words = new ArrayList<>();
    ofBlock.forEach(
        (block, numbers) ->
            words.add(
                (numbers.size() > 1 ? "states " : "state ") + Captions.ranges(numbers) + block));
    return Captions.and(words);
  }
}
