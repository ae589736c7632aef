package org.gamessrdm.reports.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.reports.render.Text;

/**
 * What a reader must know of each row. A sentence is printed once, however many rows it is true of.
 */
public final class Footnotes {
  private static final int LETTERS = 26;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

  private final Map<Row, String> marks = new HashMap<>();
  private final List<Text> notes = new ArrayList<>();

  /**
   * The notes of some rows.
   *
   * @param full whether they also give the cause and the remedy of a status
   * @param setting what the table's numbers depend on; it is noted if the rows differ in it
   */
  Footnotes(List<Row> rows, boolean full, Setting setting) {
    Setting mixed = setting.differsIn(rows) ? setting : Setting.NONE;
    Map<String, List<Row>> rowsOf = new LinkedHashMap<>();
    for (Row row : rows) {
      for (String sentence : sentences(row, full, mixed)) {
        rowsOf.computeIfAbsent(sentence, unseen -> new ArrayList<>()).add(row);
      }
    }
    Map<List<Row>, String> merged = new LinkedHashMap<>();
    rowsOf.forEach((sentence, some) -> merged.merge(some, " " + sentence, String::concat));
    for (Map.Entry<List<Row>, String> note : merged.entrySet()) {
      String mark = letters(notes.size());
      notes.add(Text.EMPTY.and(Text.Style.SUPERSCRIPT, mark).and(note.getValue()));
      note.getKey().forEach(row -> marks.merge(row, mark, (first, next) -> first + "," + next));
    }
  }

  List<Text> notes() {
    return notes;
  }

  /** A row's name with its marks, and with its status in bold if the figures must not be quoted. */
  Text marked(Row row, Text name) {
    Status status = row.get(Summary.STATUS);
    Text flagged =
        status == null || status.describesState()
            ? name
            : name.and(name.isEmpty() ? "" : " ").and(Text.Style.BOLD, status.label());
    return flagged.and(Text.Style.SUPERSCRIPT, marks.getOrDefault(row, ""));
  }

  /** Words on a status are in bold if the figures must not be quoted. */
  public static Text.Style style(Status status) {
    return status.describesState() ? Text.Style.PLAIN : Text.Style.BOLD;
  }

  /** What a status means; empty for a verified row. */
  public static String meaning(Status status) {
    return switch (status) {
      case VERIFIED -> "";
      case SOLVED -> "Not from GAMESS: there is no printed energy to check against.";
      case MINIMIZED ->
          "Minimized: a 2-RDM found without a wavefunction, which need not be that of any state."
              + " Its energy is a lower bound to full CI.";
      case UNCONVERGED -> "Unconverged: the minimization over 2-RDMs stopped before its end.";
      case UNCHECKED -> "Unchecked: the vector has not been shown to give the printed energy.";
      case TRUNCATED ->
          "Truncated: part of the CI vector is missing, so what is computed from it does not"
              + " describe the state.";
      case MISMATCH -> "Mismatch: the vector and the integrals do not give what GAMESS printed.";
      case INFERRED ->
          "Inferred: the one-electron integrals were fitted to the printed density matrix, so the"
              + " total energy is not checked.";
      case FAILED -> "Failed: the file could not be used.";
    };
  }

  private static Set<String> sentences(Row row, boolean full, Setting mixed) {
    Status status = row.get(Summary.STATUS);
    if (status == null) {
      return Set.of();
    }
    boolean all = full || Set.of(Status.VERIFIED, Status.SOLVED, Status.MINIMIZED).contains(status);
    Set<String> sentences = new LinkedHashSet<>(List.of(meaning(status)));
    Summary.verdict(row).notes().stream()
        // Advice on what else to run says nothing of the numbers in a table.
        .filter(note -> all ? note.kind() != NoteCode.OTHER_BLOCKS : note.isCaution())
        .flatMap(note -> SENTENCE_END.splitAsStream(note.text()))
        .forEach(sentences::add);
    sentences.add(mixed.of(row));
    sentences.remove("");
    return sentences;
  }

  /** a to z, then aa, ab and so on: digits would read as powers. */
  private static String letters(int number) {
    return (number < LETTERS ? "" : letters(number / LETTERS - 1))
        + (char) ('a' + number % LETTERS);
  }
}
