package org.gamessrdm.model.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;

/** A status, with the notes on why it is so and what to do about it. */
public record Verdict(Status status, List<Note> notes) {
  /**
   * The inverse of {@link #note} and {@link #codes}. A file does not say where one note ends, so
   * the gravest code takes all the words.
   */
  public static Verdict stored(Status status, String note, String codes) {
    List<NoteCode> all =
        note.isBlank()
            ? List.of()
            : Arrays.stream(codes.strip().split(" +", -1)).map(NoteCode::named).toList();
    NoteCode gravest = all.stream().min(Comparator.comparing(NoteCode::severity)).orElse(null);
    return new Verdict(
        status, all.stream().map(code -> new Note(code, code == gravest ? note : "")).toList());
  }

  /** The words of all notes. */
  public String note() {
    return notes.stream()
        .map(Note::text)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** The labels of their codes, each once, with blanks between. */
  public String codes() {
    return notes.stream()
        .map(note -> note.kind().label())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  public boolean has(NoteCode code) {
    return notes.stream().anyMatch(note -> note.kind() == code);
  }
}
