package org.gamessrdm.parsers.log;

import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.Layout;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/** The tables of ALDET, GENCI, FSOCI and ORMAS, whose rows are {@code α | β | coefficient}. */
record StringLayout(LogCursor line, Damage damage) implements TableLayout {
  static final Layout BITS = new Layout("bits", true);
  static final Layout ORMAS = new Layout("ormas", true);

  /** FSOCI prints its Davidson correction between a state's heading and its table. */
  private static final int LINES_BEFORE_TABLE = 16;

  @Override
  public Layout layout() {
    return BITS;
  }

  @Override
  public List<String> headings() {
    return List.of("STATE % ENERGY=");
  }

  @Override
  public @Nullable Declaration declaration(Declaration current) {
    if (!line.contains("SZ") && line.terminated()) {
      return null;
    }
    return current.program.printsStrings() ? current : Declaration.unknown(CiProgram.ALDET);
  }

  @Override
  public StateHeading heading(Declaration declared) {
    return StateHeading.withSpin(line, line.after("SYM"));
  }

  @Override
  public @Nullable CiTable open(
      Declaration declared, StateHeading heading, boolean first, boolean keep) {
    // ORMAS has a second line, which numbers the subspaces.
    int headerLines = 0;
    boolean numbers = false;
    for (int i = 0; i < LINES_BEFORE_TABLE; i++) {
      UnreadableTable.advance(line);
      if (line.contains("|")) {
        if (!line.consistsOf("-|")) {
          headerLines++;
        } else if (headerLines == 1 || headerLines == 2) {
          declared.program = headerLines == 2 ? CiProgram.ORMAS : declared.program;
          return new StringRows(
              line, headerLines == 1 ? BITS : ORMAS, space(declared, heading, first), keep);
        }
      } else if (headerLines > 0 || line.cue() != null) {
        break;
      }
      numbers |= line.startsWithDigit();
    }
    Cues.Cue cue = line.cue();
    if (!first || numbers || headerLines > 0 || cue == null || cue.role() == Cues.Role.BREAK) {
      throw UnreadableTable.expected("the header of a table of determinants", line);
    }
    damage.mayHaveLostBlock(
        heading.line(), "this state has no table of coefficients, and is left out");
    line.pushBack();
    return null;
  }

  @Override
  public boolean isRow() {
    byte[] bytes = line.bytes();
    int bars = 0;
    for (int at = line.first(); at < line.end(); at++) {
      if (bars == 2) {
        return !Double.isNaN(line.real(at, line.end()));
      } else if (bytes[at] == '|') {
        bars++;
      } else if (bytes[at] != ' ' && !FortranNumbers.isDigit(bytes[at])) {
        return false;
      }
    }
    return false;
  }

  private ActiveSpace space(Declaration declared, StateHeading heading, boolean first) {
    if (first && declared.space() != null && declared.alpha - declared.beta != heading.twiceSz()) {
      // A search for a crossing changes the spin without declaring the CI again.
      declared.setElectrons(declared.alpha + declared.beta, heading.twiceSz());
      declared.determinants = null;
      declared.stateLabel = "";
    }
    ActiveSpace space = declared.space();
    if (space == null) {
      throw new UnreadableTable(
          heading.line(),
          "expected the numbers of core and active orbitals (at most "
              + ActiveSpace.MAX_ORBITALS
              + ") and of alpha and beta electrons before this state, found none that fit it");
    }
    return space;
  }
}
