package org.gamessrdm.parsers.log;

import static java.util.Objects.requireNonNull;
import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * The tables of spin-flip CIS, whose rows turn one α electron of the ROHF determinant into a β
 * electron. The space is not closed under spin, so the states have no S. With a functional or
 * unrestricted orbitals the same tables are no CI vectors, and are passed over.
 */
final class CisSpinFlipLayout implements TableLayout {
  private static final Layout LAYOUT = new Layout("sf-cis", true);

  /** GAMESS's own value. */
  private static final double EV_PER_HARTREE = 27.21138386;

  /** How far a total energy may be from that of its heading, whatever the version's eV. */
  private static final double SAME_STATE = 2e-5;

  private final LogCursor line;
  private final CiContext context;
  private int alpha = MISSING;
  private int beta = MISSING;
  private int excitations = MISSING;
  private @Nullable Double reference;
  private @Nullable ActiveSpace listedSpace;
  private @Nullable CiSpace listed;

  CisSpinFlipLayout(LogCursor line, CiContext context) {
    this.line = line;
    this.context = context;
    line.on(() -> alpha = line.lastCount(), "NUMBER OF OCCUPIED ORBITALS (ALPHA)");
    line.on(() -> beta = line.lastCount(), "NUMBER OF OCCUPIED ORBITALS (BETA )");
    line.on(this::readReference, "FINAL ROHF ENERGY IS");
    line.on(() -> excitations = line.lastCount(), "NUMBER OF SINGLE EXCITATIONS =");
    line.on(this::declare, "ALPHA -> BETA SPIN-FLIP EXCITATIONS");
    line.on(this::readSummary, "SUMMARY OF SPIN-FLIP RESULTS");
  }

  private void readReference() {
    double[] numbers = line.numbers();
    reference = numbers.length > 0 && numbers[0] != 0 ? numbers[0] : null;
  }

  /** No orbital is frozen, whatever NACORE says. */
  private void declare() {
    if (reference == null) {
      return;
    }
    Declaration declared = context.declare(CiProgram.SFCIS);
    if (beta >= 0 && alpha > beta && excitations > 0 && excitations % alpha == 0) {
      declared.core = 0;
      declared.active = beta + excitations / alpha;
      declared.alpha = alpha - 1;
      declared.beta = beta + 1;
      declared.determinants = (long) excitations;
      CisExcitations.label(declared, context.options.workingGroup(), context.site());
    }
    ActiveSpace space = declared.space();
    if (space != null && !space.equals(listedSpace)) {
      listedSpace = space;
      listed = new CiSpace.Enumerated(() -> allFlips(space));
    }
    declared.definition = listed;
  }

  private static CiVector allFlips(ActiveSpace space) {
    CisExcitations all = new CisExcitations(space, new CiVectorBuilder(space));
    for (int from = 0; from <= space.alpha(); from++) {
      for (int to = space.beta() - 1; to < space.orbitals(); to++) {
        all.flip(from, to, 0);
      }
    }
    return all.builder().build();
  }

  /** The headings have excitation energies in eV; the total energies come only here. */
  private void readSummary() {
    Map<Integer, Double> totals = new HashMap<>();
    line.advanceTo("---");
    if (context.current().program != CiProgram.SFCIS || !line.advanceTo("STATE")) {
      return;
    }
    for (double[] row : line.rowsWhile(line::startsWithDigit)) {
      if (row.length >= 3) {
        totals.put((int) row[0], row[1]);
      }
    }
    context.blocks.amend(
        context.blocks.nextNumber() - 1,
        block -> block.withStates(block.states().stream().map(s -> exact(s, totals)).toList()));
  }

  private static PrintedState exact(PrintedState state, Map<Integer, Double> totals) {
    double total = totals.getOrDefault(state.number(), Double.NaN);
    return Math.abs(total - state.energy()) < SAME_STATE ? state.withEnergy(total) : state;
  }

  @Override
  public Layout layout() {
    return LAYOUT;
  }

  @Override
  public List<String> headings() {
    return List.of("STATE # % ENERGY = %.% EV", "STATE # % ENERGY = -%.% EV");
  }

  @Override
  public @Nullable Declaration declaration(Declaration current) {
    return current.program == CiProgram.SFCIS && reference != null ? current : null;
  }

  @Override
  public PrintedState heading(Declaration declared) {
    long first = line.number();
    int number = StateHeading.number(line);
    double energy = requireNonNull(reference) + StateHeading.values(line, 1)[0] / EV_PER_HARTREE;
    String symmetry = line.advanceTo("SYMMETRY") ? line.after("STATE") : "";
    return StateHeading.of(first, number, energy, null, symmetry);
  }

  @Override
  public CiTable open(Declaration declared, PrintedState heading, boolean first, boolean keep) {
    line.advanceTo("S-SQUARED");
    if (!line.advanceTo("DRF") || !line.advanceTo("---")) {
      throw UnreadableTable.expected("the header of a table of spin flips", line);
    }
    return new Rows(line, declared.space(), keep);
  }

  @Override
  public long mostStates(Declaration declared, @Nullable Layout layout) {
    return declared.determinants == null ? Long.MAX_VALUE : declared.determinants;
  }

  private static final class Rows extends CiTable {
    private final @Nullable ActiveSpace space;

    Rows(LogCursor line, @Nullable ActiveSpace space, boolean keep) {
      super(line, LAYOUT, "a row with a coefficient, an alpha orbital and a beta orbital");
      this.space = space;
      builder = keep && space != null ? new CiVectorBuilder(space) : null;
    }

    @Override
    boolean readRow() {
      int[] counts = line.counts();
      if (!resemblesRow() || counts.length != 4) {
        return false;
      }
      int at = line.skipBlanks(line.wordEnd(line.first()));
      double coefficient = coefficient(at, line.wordEnd(at));
      int from = counts[2] - 1;
      int to = counts[3] - 1;
      if (Double.isNaN(coefficient)
          || from < 0
          || (space != null
              && (from > space.alpha() || to < space.beta() - 1 || to >= space.orbitals()))) {
        return false;
      }
      count(coefficient);
      if (builder != null && space != null) {
        new CisExcitations(space, builder).flip(from, to, coefficient);
      }
      return true;
    }

    @Override
    boolean resemblesRow() {
      return line.startsWithDigit() && line.contains("->");
    }
  }
}
