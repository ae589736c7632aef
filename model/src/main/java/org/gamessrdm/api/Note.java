package org.gamessrdm.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Something that a reader of a result must know. Decide by its code, since the text may change.
 *
 * @param text whole sentences, for people
 */
public record Note(NoteCode kind, String text) {
  /** As in the column {@code note_codes}, such as {@code degenerate}. */
  public String code() {
    return kind.label();
  }

  /** Whether it bears on what the numbers mean, and not only on the status. */
  public boolean isCaution() {
    return kind.severity() == NoteCode.Severity.CAUTION;
  }

  /** The notes of a file that lists their codes and their words; it may list no codes. */
  public static List<Note> paired(List<String> codes, List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                new Note(
                    codes.size() == texts.size() ? NoteCode.named(codes.get(i)) : NoteCode.OTHER,
                    texts.get(i)))
        .toList();
  }

  /** The note that makes a sentence of a clause. */
  public static Note of(NoteCode code, String clause) {
    return new Note(
        code,
        Character.toUpperCase(clause.charAt(0))
            + clause.substring(1)
            + (clause.endsWith(".") ? "" : "."));
  }
}
