package org.gamessrdm.parsers.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.EnergyKind;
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
  /** FSOCI prints its Davidson correction between a state's heading and its table. */
  private static final int LINES_BEFORE_TABLE = 16;

  /** Rounding alone cannot take Σc² this far above 1. */
  private static final double MOST_WEIGHT = 1.01;

  private static final Double[] SPINS = {0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0};

  /** What a state's first line says. */
  private record Heading(
      long line, int number, double energy, @Nullable Double spin, int twiceSz, String symmetry) {}

  private final LineCursor line;
  private final Cues cues;
  private final CiContext context;
  private final Blocks blocks;
  private final Warnings warnings;
  private final Consumer<CiBlock> onBlock;
  private @Nullable CiTable table;

  BlockReader(
      LineCursor line,
      Cues cues,
      CiContext context,
      Blocks blocks,
      Warnings warnings,
      Consumer<CiBlock> onBlock) {
    this.onBlock = onBlock;
    this.line = line;
    this.cues = cues;
    this.context = context;
    this.blocks = blocks;
    this.warnings = warnings;
  }

  void listen() {
    cues.on(
        Cues.Role.STATE, this::read, "STATE % ENERGY=", "STATE # % ENERGY =", "State # % Energy =");
    cues.on(
        () -> {},
        "DONE WITH DETERMINANT",
        "DONE WITH GENERAL",
        "DONE WITH ORMAS",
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
        "FORMING CLOSED SHELL",
        "ADIABATIC STATE #");
  }

  private void read() {
    long first = line.number();
    table = null;
    try {
      readBlock();
    } catch (DamagedTable damage) {
      if (logGoesOn()) {
        throw damage.asError(line.name());
      }
      warnings.add(first, "the CI table that starts here is cut short; its block is left out");
    }
  }

  private void readBlock() {
    long first = line.number();
    CiProgram style = style();
    if (style == null) {
      return;
    }
    Declaration declared = declarationFor(style);
    boolean keep = blocks.wants(declared.kind, style.printsStrings());
    List<PrintedState> states = new ArrayList<>();
    Layout layout = null;
    String obstacle = null;
    for (boolean more = true; more; ) {
      Heading heading = heading(style, declared);
      CiTable rows = open(style, declared, heading, keep);
      if (rows == null) {
        break;
      }
      table = rows;
      readRows(rows);
      layout = layout == null ? rows.layout() : layout;
      if (rows instanceof OccupationRows occupations) {
        obstacle = obstacle == null ? occupations.obstacle() : obstacle;
        ActiveSpace space = declared.space();
        if (space != null && !occupations.fits(space)) {
          declared.active = Fields.MISSING;
        }
      }
      more = findNextState(rows, heading.number());
      blocks.requireRoom(states.size());
      states.add(state(heading, rows));
    }
    if (layout != null) {
      add(first, layout, declared, obstacle, states);
    }
  }

  /** The family of programs that prints such a heading; null for an excitation energy. */
  private @Nullable CiProgram style() {
    if (line.startsWith("State")) {
      return CiProgram.GMCCI;
    } else if (!line.contains("#")) {
      return line.contains("SZ") || !line.terminated() ? CiProgram.ALDET : null;
    }
    return line.contains("EV") ? null : CiProgram.GUGA;
  }

  private Declaration declarationFor(CiProgram style) {
    Declaration declared = context.current();
    boolean fits =
        style == declared.program
            || (style.printsStrings() && declared.program.printsStrings())
            || (style == CiProgram.GUGA && declared.program == CiProgram.MCQDPT);
    if (fits) {
      return declared;
    }
    // Nothing says what such a table is, so its energies are not trusted.
    Declaration unknown = new Declaration(style, false);
    unknown.kind = EnergyKind.INTERMEDIATE;
    return unknown;
  }

  private Heading heading(CiProgram style, Declaration declared) {
    double[] numbers = Fields.numbers(line);
    int expected = style.printsStrings() ? 4 : style == CiProgram.GMCCI ? 3 : 2;
    if (numbers.length < expected
        || numbers[0] < 1
        || numbers[0] > Integer.MAX_VALUE
        || !line.terminated()) {
      throw damaged("a state's number, energy and spin");
    }
    Double spin =
        expected > 2
            ? spin(numbers[2])
            : declared.multiplicity > 0 ? spin((declared.multiplicity - 1) / 2.0) : null;
    String symmetry =
        style.printsStrings() ? Fields.after(line, "SYM").intern() : declared.stateLabel;
    return new Heading(
        line.number(),
        (int) numbers[0],
        numbers[1],
        spin,
        expected > 3 ? (int) Math.round(2 * numbers[3]) : 0,
        symmetry);
  }

  /** Shared boxes, since a long log has a great many states. */
  private static Double spin(double value) {
    int twice = (int) (2 * value);
    return twice == 2 * value && twice >= 0 && twice < SPINS.length
        ? SPINS[twice]
        : Double.valueOf(value);
  }

  /** Reads the table's header; null if the heading has no table. */
  private @Nullable CiTable open(
      CiProgram style, Declaration declared, Heading heading, boolean keep) {
    if (!style.printsStrings()) {
      advance();
      if (line.startsWith("CSF") || line.startsWith("Det")) {
        advance();
        if (!Fields.consistsOf(line, "-")) {
          throw damaged("the rule under the table's header");
        }
        return new OccupationRows(line, declared, keep);
      } else if (table != null) {
        throw damaged("the header of a table of CSFs");
      }
      line.pushBack();
      return null;
    }
    // ORMAS has a second line, which numbers the subspaces.
    int headerLines = 0;
    for (int i = 0; i < LINES_BEFORE_TABLE; i++) {
      advance();
      if (line.contains("|")) {
        if (!Fields.consistsOf(line, "-|")) {
          headerLines++;
        } else if (headerLines == 1 || headerLines == 2) {
          return openStrings(
              headerLines == 1 ? Layout.BITS : Layout.ORMAS, declared, heading, keep);
        }
      } else if (headerLines > 0 || cues.of(line) != null) {
        break;
      }
    }
    if (table != null || headerLines > 0 || !logGoesOnHere()) {
      throw damaged("the header of a table of determinants");
    }
    warnings.add(heading.line(), "this state has no table of coefficients, and is left out");
    line.pushBack();
    return null;
  }

  private CiTable openStrings(Layout layout, Declaration declared, Heading heading, boolean keep) {
    if (layout == Layout.ORMAS) {
      declared.program = CiProgram.ORMAS;
    }
    if (table == null
        && declared.space() != null
        && declared.alpha - declared.beta != heading.twiceSz()) {
      // A search for a crossing changes the spin without declaring the CI again.
      declared.setElectrons(declared.alpha + declared.beta, heading.twiceSz());
      declared.determinants = null;
      declared.stateLabel = "";
    }
    ActiveSpace space = declared.space();
    if (space == null) {
      throw new InputException(
          line.name(),
          heading.line(),
          "expected the numbers of core and active orbitals (at most "
              + ActiveSpace.MAX_ORBITALS
              + ") and of alpha and beta electrons before this state, found none that fit it; give"
              + " the whole log");
    }
    return new StringRows(line, layout, space, keep);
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
        if (adjoining
            && (Fields.startsWithDigit(line) || line.contains("|") || line.contains("****"))) {
          throw damaged(rows.expectation());
        }
        break;
      }
    }
    line.pushBack();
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
          throw interruption == null ? damaged(rows.expectation()) : interruption;
        } else if (interruption == null && !Fields.consistsOf(line, "-")) {
          interruption = damaged(rows.expectation());
        }
      } else if (cue.role() == Cues.Role.BREAK) {
        break;
      } else if (cue.role() == Cues.Role.STATE
          && (!line.terminated() || Fields.firstCount(line) > number)) {
        return true;
      } else {
        line.pushBack();
        return false;
      }
    }
    throw damaged("the end of the table");
  }

  private PrintedState state(Heading heading, CiTable rows) {
    if (rows.weight() > MOST_WEIGHT) {
      warnings.add(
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
          rows instanceof OccupationRows csfs ? csfs.expansion() : null);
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
            Map.of());
    blocks.add(obstacle == null ? block : block.withoutVectors(), site);
    onBlock.accept(block);
  }

  private void advance() {
    if (!Fields.advance(line)) {
      throw damaged("a table");
    }
  }

  private DamagedTable damaged(String expectation) {
    return new DamagedTable(line.number(), "expected " + expectation + ", found " + line.quoted());
  }

  private boolean logGoesOnHere() {
    Cues.Cue cue = cues.of(line);
    return cue != null && cue.role() != Cues.Role.BREAK;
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
