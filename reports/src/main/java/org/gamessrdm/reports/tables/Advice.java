package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.CiResult.IdleOrbitals;
import org.gamessrdm.model.result.JobResult;

/** What the report and the terminal both say of the orbitals. */
public final class Advice {
  private Advice() {}

  /** None, one or two sentences. */
  public static List<String> on(JobResult job) {
    List<String> sentences = new ArrayList<>();
    // Several CIs have no idle orbitals in common, since each has orbitals of its own.
    IdleOrbitals idle = job.cis().size() == 1 ? job.cis().get(0).idle() : null;
    // A single excitation may start or end in any orbital, so CIS has no active space to choose.
    if (idle != null && !job.dataset().method().endsWith("CIS")) {
      sentences.add(onActiveSpace(idle, job.states().size()));
    }
    StringJoiner leftOut =
        new StringJoiner(", ", "Left out to save time: ", "; add --all-properties.");
    job.leftOut().stream().sorted().forEach(one -> leftOut.add(Cells.word(one).replace('_', ' ')));
    if (!job.leftOut().isEmpty()) {
      sentences.add(leftOut.toString());
    }
    return sentences;
  }

  /** A sentence on the orbitals that hardly need to be active. */
  private static String onActiveSpace(IdleOrbitals idle, int states) {
    String margin = "within " + IdleOrbitals.MARGIN + " of ";
    String where =
        states < 2 ? "." : states == 2 ? " in both states." : " in all " + states + " states.";
    int count = idle.full().size() + idle.empty().size();
    if (count == 0) {
      return "No active orbital is idle: none has an occupation " + margin + "2 or of 0" + where;
    }
    String orbitals =
        Stream.of(idle.full(), idle.empty())
            .filter(places -> !places.isEmpty())
            .map(places -> Captions.places(places.stream().mapToInt(place -> place)))
            .collect(Collectors.joining(" and "));
    String limits = idle.full().isEmpty() ? "0" : idle.empty().isEmpty() ? "2" : "2 or of 0";
    return (count == 1 ? "Natural orbital " : "Natural orbitals ")
        + orbitals
        + (states > 1 ? " of the states' mean density" : "")
        + (count == 1
            ? " hardly needs to be active: its occupation is "
            : " hardly need to be active: their occupations are ")
        + (margin + limits + where);
  }
}
