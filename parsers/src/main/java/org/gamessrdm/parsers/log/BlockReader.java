package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.Layout;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * Reads a printed list of states.
 *
 * <p>Nothing marks the end of a table but the next thing printed, and a scheduler may append
 * anything to a log that it cut. So a block counts only once a line follows that GAMESS prints when
 * it goes on.
 */
final class BlockReader {
  /** Rounding alone cannot take Σc² this far above 1. */
  private static final double MOST_WEIGHT = 1.01;

  private static final Pattern WORD = Pattern.compile("[A-Z]{3}|[a-z]{3}");
  private static final Pattern NUMBER_AND_COEFFICIENT = Pattern.compile("\\d+ +-?\\d?\\.\\d{6}");

  private final LineCursor line;
  private final Cues cues;
  private final CiContext context;
  private final BlockList blocks;
  private final Damage damage;
  private final Consumer<CiBlock> onBlock;

  /** Whether GAMESS has just warned that the next state has no pure symmetry. */
  private boolean brokenSymmetry;

  private @Nullable CiTable table;

  BlockReader(
      LineCursor line,
      Cues cues,
      CiContext context,
      BlockList blocks,
      Damage damage,
      Consumer<CiBlock> onBlock) {
    this.onBlock = onBlock;
    this.line = line;
    this.cues = cues;
    this.context = context;
    this.blocks = blocks;
    this.damage = damage;
  }

  void listen(List<TableLayout> layouts) {
    for (TableLayout layout : layouts) {
      cues.on(Cues.Role.STATE, () -> read(layout), layout.headings().toArray(new String[0]));
    }
    cues.on(
        Cues.Role.REMARK, () -> brokenSymmetry = true, "WARNING: THIS STATE HAS BROKEN SYMMETRY");
    cues.on(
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

  private void read(TableLayout layout) {
    long first = line.number();
    table = null;
    try {
      Declaration declared = layout.declaration(context.current());
      if (declared != null) {
        readBlock(layout, declared);
      }
    } catch (DamagedTable fault) {
      if (logGoesOn()) {
        throw fault.asError(line.name());
      }
      damage.lostBlock(first, "the CI table that starts here is cut short; its block is left out");
    }
  }

  private void readBlock(TableLayout style, Declaration declared) {
    long first = line.number();
    boolean keep = blocks.wants(declared.kind, declared.program.printsStrings());
    List<PrintedState> states = new ArrayList<>();
    Layout layout = null;
    String obstacle = null;
    for (boolean more = true; more; ) {
      StateHeading heading = heading(style, declared);
      CiTable rows = style.open(declared, heading, table == null, keep);
      if (rows == null) {
        break;
      }
      table = rows;
      readRows(rows);
      layout = layout == null ? rows.layout : layout;
      obstacle = obstacle == null ? rows.obstacle() : obstacle;
      ActiveSpace space = declared.space();
      if (space != null && !rows.fits(space)) {
        declared.active = Fields.MISSING;
      }
      more = findNextState(rows, heading.number());
      blocks.requireRoom(states.size());
      states.add(state(heading, rows));
    }
    if (layout != null) {
      add(first, layout, declared, obstacle, states);
    }
  }

  /** After its warning GAMESS still prints an irrep, but neither that nor the orbitals' hold. */
  private StateHeading heading(TableLayout style, Declaration declared) {
    boolean broken = brokenSymmetry;
    brokenSymmetry = false;
    StateHeading heading = style.heading(declared);
    declared.group = broken ? "" : declared.group;
    return broken ? heading.withoutSymmetry() : heading;
  }

  /** Stops on the first line that is no row. */
  private void readRows(CiTable rows) {
    boolean adjoining = true;
    while (line.next() && line.terminated()) {
      if (line.isBlank()) {
        adjoining = false;
      } else if (rows.readRow()) {
        adjoining = true;
      } else if (!Fields.isInterjection(line)) {
        if (adjoining && isGarbledRow()) {
          throw damaged(rows.expectation);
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
        ? Fields.startsWithDigit(line)
            && (line.contains("|") || NUMBER_AND_COEFFICIENT.matcher(text).lookingAt())
        : text.chars().anyMatch(Character::isDigit);
  }

  /**
   * Stops on the block's next heading, or else before the line that shows the block to be whole.
   */
  private boolean findNextState(CiTable rows, int number) {
    DamagedTable interruption = null;
    while (line.nextNonBlank()) {
      Cues.Cue cue = cues.of(line);
      if (cue == null) {
        if (rows.resemblesRow()) {
          throw interruption == null ? damaged(rows.expectation) : interruption;
        } else if (interruption == null && !Fields.consistsOf(line, "-")) {
          interruption = damaged(rows.expectation);
        }
      } else if (cue.role() == Cues.Role.REMARK) {
        cue.run();
      } else if (cue.role() == Cues.Role.BREAK) {
        break;
      } else if (cue.role() == Cues.Role.STATE
          && (!line.terminated() || StateHeading.number(line) > number)) {
        return true;
      } else {
        line.pushBack();
        return false;
      }
    }
    throw damaged("the end of the table");
  }

  private PrintedState state(StateHeading heading, CiTable rows) {
    if (rows.weight() > MOST_WEIGHT) {
      damage.report(
          heading.line(),
          String.format(
              Locale.ROOT, "the squares of this state's coefficients sum to %.4f", rows.weight()));
    }
    try {
      return new PrintedState(
          heading.number(),
          heading.line(),
          heading.energy(),
          heading.spin(),
          heading.symmetry().isEmpty() ? null : heading.symmetry(),
          rows.rows(),
          rows.weight(),
          rows.decimals(),
          rows.vector(),
          rows.expansion(),
          rows.phaseFree());
    } catch (IllegalArgumentException e) {
      InputException error =
          new InputException(
              line.name(),
              heading.line(),
              "in this state's table, " + e.getMessage() + "; the log is damaged");
      error.initCause(e);
      throw error;
    }
  }

  private void add(
      long first,
      Layout layout,
      Declaration declared,
      @Nullable String obstacle,
      List<PrintedState> states) {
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
            layout,
            declared.kind,
            blocks.shared(declared.setup(context.method(declared))),
            threshold,
            context.geometry(),
            site.repulsion(),
            context.frozenCoreEnergy(),
            obstacle == null ? null : obstacle.intern(),
            List.copyOf(states),
            List.copyOf(context.remarks(declared)),
            context.terms(),
            List.of(),
            Map.of(),
            List.of());
    blocks.add(obstacle == null ? block : block.withoutVectors(), site);
    onBlock.accept(block);
    damage.check(block, declared);
  }

  private DamagedTable damaged(String expectation) {
    return DamagedTable.expected(expectation, line);
  }

  /** Whether GAMESS printed on after a fault; if not, stops before any line that says why. */
  private boolean logGoesOn() {
    long fault = line.number();
    line.pushBack();
    while (line.next()) {
      Cues.Cue cue = cues.of(line);
      if (cue != null && cue.role() == Cues.Role.BREAK) {
        line.pushBack();
        return false;
      } else if (line.number() > fault
          && (cue != null || (table != null && !line.isBlank() && table.resemblesRow()))) {
        return true;
      }
    }
    return false;
  }
}
