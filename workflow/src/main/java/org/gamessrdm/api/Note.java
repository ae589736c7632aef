package org.gamessrdm.api;

import java.util.List;
import org.gamessrdm.model.evidence.NoteCode;
import org.gamessrdm.model.result.Verdict;

/**
 * Something that a reader of a result must know. Decide by its code, since the text may change.
 *
 * @param code as in the column {@code note_codes}, such as {@code degenerate}
 * @param isCaution whether it bears on what the numbers mean, and not only on the status
 */
public record Note(String code, boolean isCaution, String text) {
  static List<Note> of(Verdict verdict) {
    return verdict.notes().stream()
        .map(
            note ->
                new Note(
                    note.code().label(),
                    note.code().severity() == NoteCode.Severity.CAUTION,
                    note.text()))
        .toList();
  }
}
