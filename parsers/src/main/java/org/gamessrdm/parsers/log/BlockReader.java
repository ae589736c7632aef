package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.log.Nuclei.Site;
import org.jspecify.annotations.Nullable;

/**
 * Reads a printed list of states.
 *
 * <p>Nothing marks the end of a table but the next thing printed, and a scheduler may append
 * anything to a log that it cut. So a block counts only once a line follows that GAMESS prints when
 * it goes on.
 *
 * <p>A table that cannot be read costs only its rows. Its state keeps its energy and spin, from
 * which recovery can find the vector.
 */
final class BlockReader {
  /** Rounding alone cannot take Σc² this far above 1. */
  private static final double MOST_WEIGHT = 1.01;

  private static final Pattern WORD = Pattern.compile("[A-Z]{3}|[a-z]{3}");
  private static final Pattern NUMBER_AND_COEFFICIENT = Pattern.compile("\\d+ +-?\\d?\\.\\d{6}");

  /** What follows a state's table. */
  private enum Next {
    STATE,
    /** The program's next step, which shows that the block is whole. */
    STEP,
    /** The end of the file, an error or another job. */
    CUT
  }

  private final LogCursor line;
  private final CiContext context;
  private final BlockList blocks;
  private final Damage damage;
  private final Consumer<CiBlock> onBlock;

  /** Whether GAMESS has just warned that the next state has no pure symmetry. */
  private boolean brokenSymmetry;

  BlockReader(
      LogCursor line, CiContext context, List<TableLayout> layouts, Consumer<CiBlock> onBlock) {
    this.onBlock = onBlock;
    this.line = line;
    this.context = context;
    blocks = context.blocks;
    damage = context.damage;
    for (TableLayout layout : layouts) {
      line.on(Cues.Role.STATE, () -> read(layout), layout.headings().toArray(new String[0]));
    }
    line.on(
        Cues.Role.REMARK, () -> brokenSymmetry = true, "WARNING: THIS STATE HAS BROKEN SYMMETRY");
    line.on(
        () -> {},
        "END OF CI-MATRIX",
        "END OF MC-QDPT",
        "ONE PARTICLE DENSITY MATRIX",
        "ORBITALS WILL NOT BE",
        "CPU TIME TO GENERATE",
        "STEP CPU TIME =",
        "CPU % : STEP CPU",
        "CPU TIME: STEP",
        "TIMING STATISTICS ON",
        "HEFF(",
        "FORMING CLOSED SHELL");
  }

  private void read(TableLayout style) {
    Declaration declared = style.declaration(context.current());
    if (declared != null) {
      new Block(style, declared).read();
    }
  }

  /** After its warning GAMESS still prints an irrep, but neither that nor the orbitals' hold. */
  private PrintedState heading(TableLayout style, Declaration declared) {
    boolean broken = brokenSymmetry;
    brokenSymmetry = false;
    PrintedState heading = style.heading(declared);
    declared.group = broken ? "" : declared.group;
    return broken
        ? StateHeading.of(heading.line(), heading.number(), heading.energy(), heading.spin(), "")
        : heading;
  }

  /** Stops on the first line that is no row. */
  private void readRows(CiTable rows) {
    boolean adjoining = true;
    while (line.next() && line.terminated()) {
      if (line.isBlank()) {
        adjoining = false;
      } else if (rows.readRow()) {
        adjoining = true;
      } else if (!line.isInterjection()) {
        if (adjoining && isGarbledRow()) {
          throw UnreadableTable.expected(rows.expectation, line);
        }
        break;
      }
    }
    line.pushBack();
  }

  /** Whether a line that is no row was meant for one, and is not the next thing printed. */
  private boolean isGarbledRow() {
    String text = line.stripped();
    return WORD.matcher(text).find()
        ? line.startsWithDigit()
            && (line.contains("|") || NUMBER_AND_COEFFICIENT.matcher(text).lookingAt())
        : text.chars().anyMatch(Character::isDigit);
  }

  /** The states of one block, as they are read. */
  private final class Block {
    private final TableLayout style;
    private final Declaration declared;
    private final long first = line.number();
    private final boolean keep;
    private final List<PrintedState> states = new ArrayList<>();
    private @Nullable Layout layout;
    private @Nullable String obstacle;

    /** The first fault among the tables, and the states whose tables had one. */
    private @Nullable UnreadableTable fault;

    private final Set<Integer> unread = new HashSet<>();

    Block(TableLayout style, Declaration declared) {
      this.style = style;
      this.declared = declared;
      keep = blocks.wants(declared.kind, style.layout().strings());
    }

    void read() {
      Next next;
      do {
        next = readState();
      } while (next == Next.STATE);
      if (next == Next.CUT) {
        damage.lostBlock(
            first, "the CI table that starts here is cut short; its block is left out");
      } else if (!states.isEmpty()) {
        add();
      } else if (fault != null) {
        damage.lostBlock(fault.line(), fault.getMessage() + "; its block is left out");
      }
    }

    /** Reads from a heading to the next one, or to the end of the block. */
    private Next readState() {
      long start = line.number();
      int number = StateHeading.number(line);
      PrintedState heading = null;
      CiTable rows = null;
      try {
        heading = heading(style, declared);
        rows = style.open(declared, heading, states.isEmpty(), keep);
        if (rows == null) {
          return Next.STEP;
        }
        readRows(rows);
        Next next = passToNext(number, rows);
        blocks.requireRoom(states.size());
        states.add(next == Next.CUT ? heading : state(heading, rows));
        return next;
      } catch (UnreadableTable e) {
        fault = fault == null ? e : fault;
        if (line.number() > start) {
          line.pushBack();
        }
        if (heading != null) {
          unread.add(number);
          states.add(heading);
        }
        Next next = passToNext(number, null);
        if (heading == null && next != Next.CUT) {
          damage.report(start, e.getMessage() + "; this state is left out");
        }
        return next;
      }
    }

    /**
     * Stops on the block's next heading, or else before the line that shows how the block ends.
     *
     * @param rows the table that should have ended, and of which no further row may come
     */
    private Next passToNext(int number, @Nullable CiTable rows) {
      UnreadableTable interruption = null;
      while (line.nextNonBlank()) {
        Cues.Cue cue = line.cue();
        if (cue != null && cue.role() == Cues.Role.REMARK) {
          cue.action().run();
        } else if (cue != null) {
          if (cue.role() == Cues.Role.STATE
              && (!line.terminated() || StateHeading.number(line) > number)) {
            return Next.STATE;
          }
          line.pushBack();
          return cue.role() == Cues.Role.BREAK ? Next.CUT : Next.STEP;
        } else if (rows != null && rows.resemblesRow()) {
          throw interruption == null
              ? UnreadableTable.expected(rows.expectation, line)
              : interruption;
        } else if (rows != null && interruption == null && !line.consistsOf("-")) {
          interruption = UnreadableTable.expected(rows.expectation, line);
        }
      }
      return Next.CUT;
    }

    private PrintedState state(PrintedState heading, CiTable rows) {
      ActiveSpace space = declared.space();
      if (rows.weight() > MOST_WEIGHT) {
        String sum = String.format(Locale.ROOT, "%.4f", rows.weight());
        throw new UnreadableTable(
            heading.line(), "the squares of this state's coefficients sum to " + sum);
      } else if (space != null && !rows.fits(space)) {
        throw new UnreadableTable(
            heading.line(),
            "this state's rows do not hold %s electrons in %s orbitals"
                .formatted(space.electrons(), space.orbitals()));
      }
      PrintedState state;
      try {
        state = rows.state(heading);
      } catch (IllegalArgumentException e) {
        throw new UnreadableTable(heading.line(), "in this state's table, " + e.getMessage());
      }
      layout = layout == null ? rows.layout : layout;
      obstacle = obstacle == null ? rows.obstacle() : obstacle;
      return state;
    }

    private void add() {
      List<PrintedState> distinct = style.distinct(declared, possible());
      List<Note> notes = context.remarks(declared);
      if (fault != null && distinct.stream().anyMatch(state -> unread.contains(state.number()))) {
        String loss = unread.size() == 1 ? "this table" : "this table and others of its block";
        line.warn(
            fault.line(), fault.getMessage() + "; the coefficients of " + loss + " are not used");
        String unreadable = "the table of coefficients at line " + fault.line() + " cannot be read";
        notes.add(Note.of(NoteCode.UNREAD_TABLE, unreadable));
        if (layout == null) {
          obstacle =
              "the log is damaged, or its tables are in a notation that is not known here (%s)"
                  .formatted(fault.getMessage());
        }
      }
      Double threshold = declared.program.printsStrings() ? context.threshold() : null;
      if (declared.program == CiProgram.GUGA
          && states.stream().allMatch(s -> s.rows() == declared.csfs)) {
        threshold = 0.0;
      }
      Site site = context.site();
      CiBlock block =
          new CiBlock(
              blocks.nextNumber(),
              first,
              layout == null ? style.layout() : layout,
              declared.kind,
              blocks.shared(declared.setup(context.method(declared))),
              threshold,
              context.geometry(),
              site.repulsion,
              context.frozenCoreEnergy(),
              obstacle == null ? null : obstacle.intern(),
              List.copyOf(distinct),
              List.copyOf(notes),
              context.options.extraTerms(),
              List.of(),
              Map.of(),
              List.of());
      blocks.add(obstacle == null ? block : block.withoutVectors(), site);
      onBlock.accept(block);
      damage.check(block, declared, unread);
    }

    /** Asked for more states than its space holds, CIS prints nonsense for the rest. */
    private List<PrintedState> possible() {
      long most = style.mostStates(declared, layout);
      List<PrintedState> possible =
          states.stream().filter(state -> state.number() <= most).toList();
      if (possible.size() == states.size() || possible.isEmpty()) {
        return states;
      }
      line.warn(
          states.get(possible.size()).line(),
          "the CI has only " + most + " states, so those printed from here on are left out");
      return possible;
    }
  }
}
