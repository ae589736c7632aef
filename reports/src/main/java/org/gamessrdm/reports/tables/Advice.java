package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.List;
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
    IdleOrbitals idle = job.idle();
    // A single excitation may start or end in any orbital, so CIS has no active space to choose.
    boolean chosen = !job.dataset().method().endsWith("CIS");
    return Stream.of(idle != null && chosen ? onActiveSpace(job, idle) : "", onLeftOut(job))
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  /** A sentence on what was left out for its cost; empty if nothing was. */
  private static String onLeftOut(JobResult job) {
    return job.leftOut().isEmpty()
        ? ""
        : job.leftOut().stream()
            .sorted()
            .map(property -> Cells.word(property).replace('_', ' '))
            .collect(
                Collectors.joining(", ", "Left out to save time: ", "; add --all-properties."));
  }

  /** A sentence on the orbitals that hardly need to be active. */
  private static String onActiveSpace(JobResult job, IdleOrbitals idle) {
    boolean many = job.states().size() > 1;
    String margin = "within " + IdleOrbitals.MARGIN + " of ";
    String where =
        !many
            ? "."
            : job.states().size() == 2
                ? " in both states."
                : " in all " + job.states().size() + " states.";
    int count = idle.full().size() + idle.empty().size();
    if (count == 0) {
      return "No active orbital is idle: none has an occupation " + margin + "2 or of 0" + where;
    }
    List<String> orbitals = new ArrayList<>();
    List<String> limits = new ArrayList<>();
    if (!idle.full().isEmpty()) {
      orbitals.add(numbers(idle.full()));
      limits.add("2");
    }
    if (!idle.empty().isEmpty()) {
      orbitals.add(numbers(idle.empty()));
      limits.add("0");
    }
    return (count == 1 ? "Natural orbital " : "Natural orbitals ")
        + String.join(" and ", orbitals)
        + (many ? " of the states' mean density" : "")
        + (count == 1
            ? " hardly needs to be active: its occupation is "
            : " hardly need to be active: their occupations are ")
        + margin
        + String.join(" or of ", limits)
        + where;
  }

  private static String numbers(List<Integer> places) {
    return Captions.ranges(places.stream().map(place -> place + 1).toList());
  }
}
