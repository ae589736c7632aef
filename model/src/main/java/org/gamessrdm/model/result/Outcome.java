package org.gamessrdm.model.result;

import java.util.List;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * What became of one state of a job.
 *
 * @param block null if the input is no log, or if one CI alone is written
 * @param state null if the whole job failed
 */
public record Outcome(@Nullable Integer block, @Nullable Integer state, Verdict verdict) {
  /** The outcome of an input that could not be used. */
  public static Outcome failed(String reason) {
    return new Outcome(
        null, null, new Verdict(Status.FAILED, List.of(new Note(NoteCode.UNUSABLE, reason))));
  }
}
