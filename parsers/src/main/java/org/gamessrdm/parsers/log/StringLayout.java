package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.PrintedState;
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
  public PrintedState heading(Declaration declared) {
    return StateHeading.withSpin(line, line.after("SYM"));
  }

  @Override
  public @Nullable CiTable open(
      Declaration declared, PrintedState heading, boolean first, boolean keep) {
    double[] values = first ? StateHeading.values(line, 2) : new double[0];
    int twiceSz = values.length > 2 ? (int) Math.round(2 * values[2]) : 0;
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
          if (first) {
            followSpin(declared, twiceSz);
          }
          return new Rows(line, headerLines == 1 ? BITS : ORMAS, space(declared, heading), keep);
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

  /** A search for a crossing changes the spin without declaring the CI again. */
  private static void followSpin(Declaration declared, int twiceSz) {
    if (declared.space() != null && declared.alpha - declared.beta != twiceSz) {
      declared.setElectrons(declared.alpha + declared.beta, twiceSz);
      declared.determinants = null;
      declared.stateLabel = "";
    }
  }

  private static ActiveSpace space(Declaration declared, PrintedState heading) {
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

  /**
   * Rows of the form {@code α | β | coefficient}, with bit strings or ORMAS's lists of orbitals.
   */
  private static final class Rows extends CiTable {
    /** ORMAS prints an orbital in three columns, so that those from 100 on touch. */
    private static final int FIELD = 3;

    private static final long LOW_BITS = 0x0101010101010101L;

    /** Multiplying by this gathers the low bits of eight bytes in the top byte. */
    private static final long GATHER = 0x0102040810204080L;

    private final boolean isBits;
    private final ActiveSpace space;
    private final long[] alpha;
    private final long[] beta;

    Rows(LogCursor line, Layout layout, ActiveSpace space, boolean keep) {
      super(
          line,
          layout,
          "a row \"alpha | beta | coefficient\" with "
              + (space.alpha() + " and " + space.beta())
              + (" electrons in " + space.orbitals() + " orbitals"));
      this.space = space;
      isBits = layout.equals(BITS);
      alpha = new long[StringTable.wordsFor(space.orbitals())];
      beta = new long[alpha.length];
      builder = keep ? new CiVectorBuilder(space) : null;
    }

    @Override
    boolean readRow() {
      int at = string(line.first(), alpha, space.alpha());
      at = at < 0 ? at : string(at, beta, space.beta());
      double coefficient = at < 0 ? Double.NaN : coefficient(at, line.end());
      if (Double.isNaN(coefficient)) {
        return false;
      }
      count(coefficient);
      if (builder != null) {
        builder.add(alpha, beta, coefficient);
      }
      return true;
    }

    @Override
    boolean resemblesRow() {
      int bars = 0;
      for (int at = line.first(); at < line.end(); at++) {
        bars += line.bytes()[at] == '|' ? 1 : 0;
      }
      return bars == 2
          && !Character.isLetter(line.bytes()[line.first()])
          && !line.contains("<")
          && FortranNumbers.isDigit(line.bytes()[line.end() - 1]);
    }

    /** Reads a string and the bar after it. Gives the place after the bar, or -1. */
    private int string(int from, long[] string, int electrons) {
      byte[] bytes = line.bytes();
      int start = FortranNumbers.skipBlanks(bytes, from, line.end());
      int at = isBits ? bits(start, string) : list(start, string);
      if (at < 0) {
        return -1;
      }
      int found = 0;
      for (long word : string) {
        found += Long.bitCount(word);
      }
      at = FortranNumbers.skipBlanks(bytes, at, line.end());
      return found == electrons && at < line.end() && bytes[at] == '|' ? at + 1 : -1;
    }

    /**
     * Takes eight characters a step; the bar and the coefficient keep the last step in the line.
     */
    private int bits(int from, long[] string) {
      int orbitals = space.orbitals();
      if (from + orbitals >= line.end()) {
        return -1;
      }
      byte[] bytes = line.bytes();
      long word = 0;
      for (int i = 0; i < orbitals; i += Long.BYTES) {
        int count = Math.min(Long.BYTES, orbitals - i);
        long digits =
            (FortranNumbers.eightBytes(bytes, from + i) ^ ('0' * LOW_BITS))
                & (-1L >>> (Long.SIZE - Byte.SIZE * count));
        if ((digits & ~LOW_BITS) != 0) {
          return -1;
        }
        word = (i % Long.SIZE == 0 ? 0 : word) | (((digits * GATHER) >>> 56) << i);
        string[i >> 6] = word;
      }
      return from + orbitals;
    }

    private int list(int from, long[] string) {
      byte[] bytes = line.bytes();
      Arrays.fill(string, 0);
      int previous = 0;
      int at = from;
      while (at < line.end() && FortranNumbers.isDigit(bytes[at])) {
        int end = line.digitsEnd(at);
        while (at < end) {
          int orbital = 0;
          do {
            orbital = 10 * orbital + bytes[at++] - '0';
          } while ((end - at) % FIELD != 0);
          if (orbital <= previous || orbital > space.orbitals()) {
            return -1;
          }
          string[(orbital - 1) >> 6] |= 1L << (orbital - 1);
          previous = orbital;
        }
        at = FortranNumbers.skipBlanks(bytes, at, line.end());
      }
      return at;
    }
  }
}
