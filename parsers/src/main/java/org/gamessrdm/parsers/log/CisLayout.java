package org.gamessrdm.parsers.log;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.Layout;
import org.gamessrdm.model.log.PrintedProperty;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * The tables of CIS, whose rows are single excitations from the RHF determinant: of one spin, or as
 * a spin-adapted product (SAP), (α ± β)/√2 for a singlet or a triplet. The reference does not mix
 * with them, and is no part of the space.
 */
final class CisLayout implements TableLayout {
  private static final Layout DETERMINANTS = new Layout("cis", true);
  private static final Layout PRODUCTS = new Layout("cis-sap", true);

  private final LineCursor line;
  private final CiContext context;
  private final JobOptions options;
  private final PrintedProperties properties;

  CisLayout(
      LineCursor line,
      Cues cues,
      CiContext context,
      JobOptions options,
      PrintedProperties properties) {
    this.line = line;
    this.context = context;
    this.options = options;
    this.properties = properties;
    cues.on(this::readSizes, "# CORE ORBITALS =");
    cues.on(
        () -> {}, "CI-SINGLES EXCITATION ENERGIES", "CIS TRANSITION DIPOLE", "CIS- ENERGY TOOK");
    cues.on(this::readDipole, "EXPECTATION VALUE DIPOLE MOMENT FOR EXCITED STATE");
  }

  private void readSizes() {
    if (!options.ciType().equals("CIS")) {
      return;
    }
    Declaration declared = context.declare(CiProgram.CIS);
    declared.core = Fields.lastCount(line);
    int occupied = next("# OCCUPIED") ? Fields.lastCount(line) : Fields.MISSING;
    int all = next("# MOLECULAR") ? Fields.lastCount(line) : Fields.MISSING;
    int virtual = all - declared.core - occupied;
    if (declared.core >= 0 && occupied > 0 && virtual > 0) {
      declared.active = occupied + virtual;
      declared.setElectrons(2 * occupied, 0);
      declared.determinants = 2L * occupied * virtual;
      declared.definition =
          new CiSpace.Ormas(
              List.of(
                  new CiSpace.Subspace(occupied, 2 * occupied - 1, 2 * occupied - 1),
                  new CiSpace.Subspace(virtual, 1, 1)));
    }
  }

  private boolean next(String start) {
    return Fields.advanceTo(line, start);
  }

  /**
   * The dipole of the state's own density; the later CIS PROPERTIES are of the relaxed one. An
   * ion's is left out, since the log does not give the origin. So are those over determinants,
   * which GAMESS of 2005 gets wrong for all states but one.
   */
  private void readDipole() {
    int number = StateHeading.number(line);
    next("STATE MULTIPLICITY");
    Double energy = next("STATE ENERGY") ? Fields.lastNumber(line) : null;
    boolean found = next("X") && next("STATE DIPOLE") && next("STATE DIPOLE");
    double[] debye = found && line.contains("DEBYE") ? Fields.numbers(line) : new double[0];
    CiBlock block = properties.current();
    if (block != null
        && energy != null
        && debye.length == 4
        && block.layout().equals(PRODUCTS)
        && isNeutral(block)
        && PrintedProperties.hasState(block, number, energy)) {
      properties.add(
          new PrintedProperty.Dipole(Map.of(number, 1.0), Arrays.copyOf(debye, 3), null));
    }
  }

  private static boolean isNeutral(CiBlock block) {
    Geometry geometry = block.geometry();
    ActiveSpace space = block.setup().space();
    return geometry != null
        && space != null
        && geometry.nuclearCharge() == 2 * space.core() + space.electrons();
  }

  @Override
  public Layout layout() {
    return DETERMINANTS;
  }

  @Override
  public List<String> headings() {
    return List.of("EXCITED STATE % ENERGY=");
  }

  @Override
  public @Nullable Declaration declaration(Declaration current) {
    if (current.program != CiProgram.CIS) {
      return options.ciType().equals("CIS") ? Declaration.unknown(CiProgram.CIS) : null;
    }
    CisExcitations.label(current, options.workingGroup(), context.site());
    return current;
  }

  @Override
  public StateHeading heading(Declaration declared) {
    return StateHeading.withSpin(line, Fields.after(line, "SYM"));
  }

  @Override
  public CiTable open(Declaration declared, StateHeading heading, boolean first, boolean keep) {
    require("---");
    require("SINGLE EXCITATION");
    boolean products = line.contains("SAP");
    require("FROM");
    require("---");
    Double spin = heading.spin();
    return new Rows(line, declared.space(), products, spin != null && spin > 0.5, keep);
  }

  /** A spin-adapted product stands for two determinants. */
  @Override
  public long mostStates(Declaration declared, @Nullable Layout layout) {
    return declared.determinants == null
        ? Long.MAX_VALUE
        : declared.determinants / (PRODUCTS.equals(layout) ? 2 : 1);
  }

  private void require(String start) {
    if (!next(start)) {
      throw UnreadableTable.expected("the header of a table of single excitations", line);
    }
  }

  private static final class Rows extends CiTable {
    private final @Nullable ActiveSpace space;
    private final boolean products;
    private final boolean triplet;
    private final @Nullable CisExcitations excitations;

    Rows(
        LineCursor line,
        @Nullable ActiveSpace space,
        boolean products,
        boolean triplet,
        boolean keep) {
      super(line, products ? PRODUCTS : DETERMINANTS, "a row with two orbitals and a coefficient");
      this.space = space;
      this.products = products;
      this.triplet = triplet;
      excitations = keep && space != null ? new CisExcitations(space) : null;
    }

    @Override
    boolean readRow() {
      int[] counts = Fields.counts(line);
      if (!resemblesRow() || counts.length != 3 || line.words().size() != (products ? 3 : 4)) {
        return false;
      }
      double coefficient = coefficient(line.end() - Fields.lastWord(line).length(), line.end());
      int from = counts[0] - 1 - (space == null ? 0 : space.core());
      int to = counts[1] - 1 - (space == null ? 0 : space.core());
      if (Double.isNaN(coefficient)
          || from < 0
          || (space != null
              && (from >= space.alpha() || to < space.alpha() || to >= space.orbitals()))) {
        return false;
      }
      count(coefficient);
      if (excitations != null && products) {
        excitations.move(true, from, to, coefficient / Math.sqrt(2));
        excitations.move(false, from, to, (triplet ? -coefficient : coefficient) / Math.sqrt(2));
      } else if (excitations != null) {
        excitations.move(line.startsWith("ALPHA"), from, to, coefficient);
      }
      return true;
    }

    @Override
    boolean resemblesRow() {
      return products
          ? Fields.startsWithDigit(line) && Fields.consistsOf(line, "0123456789.-")
          : line.startsWith("ALPHA ") || line.startsWith("BETA ");
    }

    @Override
    @Nullable CiVector vector() {
      return excitations == null ? null : excitations.vector();
    }
  }
}
