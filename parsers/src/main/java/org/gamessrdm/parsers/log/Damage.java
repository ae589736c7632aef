package org.gamessrdm.parsers.log;

import java.util.Objects;
import java.util.Set;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * Notices what a log has lost in its middle, warns of it, and notes it on the blocks. A crash of a
 * file server leaves pages of zeros, and two writers to one file drop or double lines.
 */
final class Damage {
  /** GAMESS itself prints a label that it never set as up to eight zero bytes. */
  private static final int UNSET_LABEL = 8;

  /** GAMESS's correlation energy analysis pads a determinant with up to so many zero bytes. */
  private static final int UNSET_STRING = 64;

  /** "All non-zero" coefficients leave out at most this much of Σc². */
  private static final double UNPRINTED = 1e-9;

  private final LogCursor line;
  private final BlockList blocks;
  private final int firstBlock;

  /** The job's first damage, which its later blocks bear too. */
  private @Nullable Note note;

  /** The last place where a block may have been, and whether one surely was. */
  private long lostAt;

  private boolean surelyLost;

  /** The line that announced a table which has not come yet; 0 if none is due. */
  private long announced;

  /** Rows are not reported until the next cue: they were already, or are of another table. */
  private boolean rowsExplained;

  Damage(LogCursor line, BlockList blocks) {
    this.line = line;
    this.blocks = blocks;
    firstBlock = blocks.nextNumber();

    line.onZeros(this::readZeros);
    line.on(() -> rowsExplained = true, "ADIABATIC STATE #", "CORRELATION ENERGY ANALYSIS");
  }

  /** Warns of damage that cannot have taken a whole block. */
  void report(long where, String problem) {
    line.warn(where, problem);
    if (note == null) {
      note = Note.of(NoteCode.DAMAGED_LOG, "the log is damaged at line " + where + ": " + problem);
    }
  }

  void mayHaveLostBlock(long where, String problem) {
    report(where, problem);
    if (!surelyLost || lostAt < blocks.defaultLine()) {
      lostAt = where;
      surelyLost = false;
    }
  }

  /** Warns of a block that was printed, or was due, and cannot be read. */
  void lostBlock(long where, String problem) {
    report(where, problem);
    lostAt = where;
    surelyLost = true;
    announced = 0;
  }

  /** Takes a line that GAMESS prints only above a CI table. */
  void expectTable() {
    announced = line.number();
  }

  /** Takes a line that comes only after any table that was announced. */
  void requireTable() {
    if (announced > 0) {
      lostBlock(announced, "the CI table that belongs here is missing");
    }
  }

  /** Takes a line with a cue, before its action. */
  void passCue() {
    rowsExplained = false;
  }

  /** Takes a row of a CI table that stands outside any table. */
  void strayRow() {
    if (!rowsExplained) {
      lostBlock(line.number(), "these rows of a CI table have no STATE heading, and are left out");
      rowsExplained = true;
    }
  }

  /** Takes the block that was just read, and the states whose rows were passed over. */
  void check(CiBlock block, Declaration declared, Set<Integer> unread) {
    announced = 0;
    // Nakano's programs print only the states that KSTATE picks.
    boolean consecutive =
        declared.program != CiProgram.MCQDPT
            && declared.program != CiProgram.GMCCI
            && declared.kind != EnergyKind.INTERMEDIATE;
    int expected = 1;
    for (PrintedState state : block.states()) {
      if (consecutive && state.number() != expected) {
        report(
            state.line(),
            "expected state %s, found state %s; the states between are lost"
                .formatted(expected, state.number()));
      }
      expected = state.number() + 1;
      double rounding = Math.sqrt((double) state.rows()) * Math.pow(10, -state.decimals()) + 1e-12;
      if (Objects.equals(block.threshold(), 0.0)
          && block.kind() == EnergyKind.VARIATIONAL
          && block.layout().strings()
          && !unread.contains(state.number())
          && state.weight() < 1 - 2 * rounding - UNPRINTED) {
        report(state.line(), "this state's table should be whole, but rows are missing");
      }
    }
  }

  /** Puts the notes on the job's blocks, once it is read. */
  void finish() {
    Note damaged = note;
    if (damaged != null) {
      blocks.amend(firstBlock, block -> block.with(damaged));
    }
    Integer standIn = blocks.defaultNumber();
    if (standIn != null && lostAt > blocks.defaultLine()) {
      String verb = surelyLost ? "is" : "may be";
      Note lost =
          Note.of(
              NoteCode.LOST_BLOCK,
              "a later block %s lost at line %s, and this earlier one stands in for it"
                  .formatted(verb, lostAt));
      line.warn(
          lostAt,
          "a block %s lost here, and the earlier block %s stands in for it"
              .formatted(verb, standIn));
      blocks.amend(standIn, block -> block.number() == standIn ? block.with(lost) : block);
    }
  }

  private void readZeros(long number) {
    int longest = 0;
    for (int at = line.start(), run = 0; at < line.end(); at++) {
      run = line.bytes()[at] == 0 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    if (longest > (line.contains("|") ? UNSET_STRING : UNSET_LABEL)) {
      mayHaveLostBlock(number, longest + " bytes are zeros (NUL) in place of text");
    }
  }
}
