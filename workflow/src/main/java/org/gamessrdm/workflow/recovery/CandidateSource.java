package org.gamessrdm.workflow.recovery;

import java.util.List;
import java.util.Optional;
import org.gamessrdm.workflow.work.Obstacle;

/** One way to come by Hamiltonians for a block. */
public interface CandidateSource {
  /**
   * A candidate that is not made yet.
   *
   * @param seconds that making it takes, by estimate; 0 for one that is only read
   * @param authoritative whether it is expected to be. A file of another run shows itself only when
   *     it is read, so the candidate has the last word
   * @param maker gives nothing if the candidate proves to be missing or, with a warning, unusable
   */
  record Plan(double seconds, boolean authoritative, Maker maker) {}

  /** The work of a plan. */
  @FunctionalInterface
  interface Maker {
    Optional<Candidate> get() throws Obstacle;
  }

  /**
   * The likeliest first. Nothing costly is done yet.
   *
   * @throws Obstacle if the job's files lack what this way needs
   */
  List<Plan> plans() throws Obstacle;
}
