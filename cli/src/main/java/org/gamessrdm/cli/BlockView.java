package org.gamessrdm.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.Verdict;

/** The results of several blocks of one log on the terminal. */
final class BlockView {
  private BlockView() {}

  /** Shows a line for each state, and gives the exit code that they call for. */
  static ExitCode show(GamessRdm.BlockResults results, Screen screen) {
    List<SummaryRow> rows = results.rows();
    TextTable table =
        new TextTable(
            "rrllrrr",
            "block",
            "state",
            "method",
            "status",
            "energy printed",
            "eps_E - 1",
            "eps_A - 1");
    Map<Note, Set<Integer>> cautions = new LinkedHashMap<>();
    List<String> errors = new ArrayList<>();
    for (SummaryRow row : rows) {
      Verdict verdict = row.verdict();
      if (!(row instanceof SummaryRow.Analysed state)) {
        errors.add(verdict.note());
        continue;
      }
      Origin origin = state.origin();
      int block = Objects.requireNonNullElse(origin.block(), 1);
      Resolution resolution = new Resolution(state);
      table.add(
          block,
          origin.state(),
          origin.method(),
          verdict.status().label(),
          TextTable.number("%.10f", origin.energyPrinted()),
          Objects.toString(resolution.particleBorder(), "-"),
          Objects.toString(resolution.holeBorder(), "-"));
      if (verdict.status() == Status.MISMATCH) {
        errors.add(
            "Block " + block + ", state " + origin.state() + ": mismatch. " + verdict.note());
      }
      for (Note note : verdict.notes()) {
        if (note.isCaution()) {
          cautions.computeIfAbsent(note, key -> new TreeSet<>()).add(block);
        }
      }
    }
    screen.say(rows.get(0).file() + "\n\n" + table + "\n");
    cautions.forEach(
        (note, blocks) ->
            screen.say(
                TextTable.wrap(
                    (blocks.size() == 1 ? "Block " : "Blocks ")
                        + Numbers.of(blocks)
                        + ": "
                        + note.text())));
    errors.forEach(error -> screen.error(TextTable.wrap(error)));
    screen.say(
        (cautions.isEmpty() ? "" : "\n")
            + "Results are in "
            + results.folder()
            + ", with every note in its summary.csv");
    return ExitCode.of(rows.stream().map(SummaryRow::verdict));
  }
}
