package org.gamessrdm.parsers.log;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.Layout;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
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

  private final LineCursor line;
  private final CiContext context;
  private final JobOptions options;
  private final BlockList blocks;
  private int alpha = Fields.MISSING;
  private int beta = Fields.MISSING;
  private int excitations = Fields.MISSING;
  private @Nullable Double reference;
  private @Nullable ActiveSpace listedSpace;
  private @Nullable CiSpace listed;

  CisSpinFlipLayout(
      LineCursor line, Cues cues, CiContext context, JobOptions options, BlockList blocks) {
    this.line = line;
    this.context = context;
    this.options = options;
    this.blocks = blocks;
    cues.on(() -> alpha = Fields.lastCount(line), "NUMBER OF OCCUPIED ORBITALS (ALPHA)");
    cues.on(() -> beta = Fields.lastCount(line), "NUMBER OF OCCUPIED ORBITALS (BETA )");
    cues.on(this::readReference, "FINAL ROHF ENERGY IS");
    cues.on(() -> excitations = Fields.lastCount(line), "NUMBER OF SINGLE EXCITATIONS =");
    cues.on(this::declare, "ALPHA -> BETA SPIN-FLIP EXCITATIONS");
    cues.on(this::readSummary, "SUMMARY OF SPIN-FLIP RESULTS");
  }

  private void readReference() {
    double[] numbers = Fields.numbers(line);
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
      CisExcitations.label(declared, options.workingGroup(), context.site());
    }
    ActiveSpace space = declared.space();
    if (space != null && !space.equals(listedSpace)) {
      listedSpace = space;
      listed = new CiSpace.Enumerated(() -> allFlips(space));
    }
    declared.definition = listed;
  }

  private static CiVector allFlips(ActiveSpace space) {
    CisExcitations all = new CisExcitations(space);
    for (int from = 0; from <= space.alpha(); from++) {
      for (int to = space.beta() - 1; to < space.orbitals(); to++) {
        all.flip(from, to, 0);
      }
    }
    return all.vector();
  }

  /** The headings have excitation energies in eV; the total energies come only here. */
  private void readSummary() {
    Map<Integer, Double> totals = new HashMap<>();
    Fields.advanceTo(line, "---");
    if (context.current().program != CiProgram.SFCIS || !Fields.advanceTo(line, "STATE")) {
      return;
    }
    while (Fields.advance(line) && Fields.startsWithDigit(line)) {
      double[] numbers = Fields.numbers(line);
      if (numbers.length >= 3) {
        totals.put((int) numbers[0], numbers[1]);
      }
    }
    line.pushBack();
    blocks.amend(
        blocks.nextNumber() - 1,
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
  public StateHeading heading(Declaration declared) {
    long first = line.number();
    int number = StateHeading.number(line);
    double energy = requireNonNull(reference) + StateHeading.values(line, 1)[0] / EV_PER_HARTREE;
    String symmetry = Fields.advanceTo(line, "SYMMETRY") ? Fields.after(line, "STATE") : "";
    return new StateHeading(first, number, energy, null, 0, symmetry);
  }

  @Override
  public CiTable open(Declaration declared, StateHeading heading, boolean first, boolean keep) {
    Fields.advanceTo(line, "S-SQUARED");
    if (!Fields.advanceTo(line, "DRF") || !Fields.advanceTo(line, "---")) {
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
    private final @Nullable CisExcitations flips;

    Rows(LineCursor line, @Nullable ActiveSpace space, boolean keep) {
      super(line, LAYOUT, "a row with a coefficient, an alpha orbital and a beta orbital");
      this.space = space;
      flips = keep && space != null ? new CisExcitations(space) : null;
    }

    @Override
    boolean readRow() {
      int[] counts = Fields.counts(line);
      if (!resemblesRow() || counts.length != 4) {
        return false;
      }
      int at = FortranNumbers.skipBlanks(line.bytes(), line.wordEnd(line.first()), line.end());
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
      if (flips != null) {
        flips.flip(from, to, coefficient);
      }
      return true;
    }

    @Override
    boolean resemblesRow() {
      return Fields.startsWithDigit(line) && line.contains("->");
    }

    @Override
    @Nullable CiVector vector() {
      return flips == null ? null : flips.vector();
    }
  }
}
