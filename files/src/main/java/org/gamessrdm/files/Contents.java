package org.gamessrdm.files;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gamessrdm.api.Status;

/**
 * What a set of files holds, which decides whether a later set may replace it.
 *
 * @param kind tells the set from the others in its folder, such as {@code dataset}
 * @param job marks of the job, such as its log's checksum; sets that share one are of one job
 * @param findings the status of each state in the files, under any name that tells it apart
 */
public record Contents(String kind, Set<String> job, Map<String, Status> findings, Origin origin) {
  /**
   * The input that the files were made from.
   *
   * @param label its name in the results
   * @param place what {@link Destination#placeOf} gives for it
   * @param version its size and date
   */
  public record Origin(String label, String place, String version) {
    /** For files that gather many inputs. */
    static final Origin MANY = new Origin("", "", "");

    /** Whether both are one file, unchanged, however it was named. */
    public boolean isSameInput(Origin other) {
      return place.equals(other.place) && version.equals(other.version);
    }
  }

  /** This together with another block of the same input. */
  public Contents and(Contents other) {
    Set<String> marks = new HashSet<>(job);
    marks.addAll(other.job);
    Map<String, Status> states = new HashMap<>(findings);
    states.putAll(other.findings);
    return new Contents(kind, marks, states, origin);
  }

  public Contents with(Map<String, Status> otherFindings) {
    return new Contents(kind, job, otherFindings, origin);
  }

  public boolean isOfSameJob(Contents other) {
    return !Collections.disjoint(job, other.job);
  }

  /** Whether the files say no more than that the job has failed. */
  public boolean isFailure() {
    return !findings.isEmpty() && findings.values().stream().allMatch(Status.FAILED::equals);
  }

  /** Whether this has a state that the other lacks, or has with a worse status. */
  public boolean addsTo(Contents other) {
    return findings.keySet().stream().anyMatch(state -> worth(state) > other.worth(state));
  }

  private int worth(String state) {
    return switch (findings.getOrDefault(state, Status.FAILED)) {
      case FAILED -> 0;
      case TRUNCATED, MISMATCH, UNCONVERGED -> 1;
      case UNCHECKED -> 2;
      case INFERRED -> 3;
      case VERIFIED, SOLVED, MINIMIZED -> 4;
    };
  }
}
