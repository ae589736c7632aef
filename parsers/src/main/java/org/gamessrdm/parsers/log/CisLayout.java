package org.gamessrdm.parsers.log;

import static org.gamessrdm.parsers.log.LogCursor.MISSING;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiBlock.Layout;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.PrintedProperty;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * The tables of CIS, whose rows are single excitations from the RHF determinant: of one spin, or as
 * a spin-adapted product (SAP), (α ± β)/√2 for a singlet or a triplet. The reference does not mix
 * with them, and is no part of the space.
 */
final class CisLayout implements TableLayout {
  private static final Layout DETERMINANTS = new Layout("cis", true);
  private static final Layout PRODUCTS = new Layout("cis-sap", true);

  private final LogCursor line;
  private final CiContext context;
  private final PrintedProperties properties;

  CisLayout(LogCursor line, CiContext context, PrintedProperties properties) {
    this.line = line;
    this.context = context;
    this.properties = properties;
    line.on(this::readSizes, "# CORE ORBITALS =");
    line.on(
        () -> {}, "CI-SINGLES EXCITATION ENERGIES", "CIS TRANSITION DIPOLE", "CIS- ENERGY TOOK");
    line.on(this::readDipole, "EXPECTATION VALUE DIPOLE MOMENT FOR EXCITED STATE");
  }

  private void readSizes() {
    if (!context.options.ciType().equals("CIS")) {
      return;
    }
    Declaration declared = context.declare(CiProgram.CIS);
    declared.core = line.lastCount();
    int occupied = line.advanceTo("# OCCUPIED") ? line.lastCount() : MISSING;
    int all = line.advanceTo("# MOLECULAR") ? line.lastCount() : MISSING;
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

  /**
   * The dipole of the state's own density; the later CIS PROPERTIES are of the relaxed one. An
   * ion's is left out, since the log does not give the origin. So are those over determinants,
   * which GAMESS of 2005 gets wrong for all states but one.
   */
  private void readDipole() {
    int number = StateHeading.number(line);
    line.advanceTo("STATE MULTIPLICITY");
    Double energy = line.advanceTo("STATE ENERGY") ? line.lastNumber() : null;
    boolean found = Stream.of("X", "STATE DIPOLE", "STATE DIPOLE").allMatch(line::advanceTo);
    double[] debye = found && line.contains("DEBYE") ? line.numbers() : new double[0];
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
      return context.options.ciType().equals("CIS") ? Declaration.unknown(CiProgram.CIS) : null;
    }
    CisExcitations.label(current, context.options.workingGroup(), context.site());
    return current;
  }

  @Override
  public PrintedState heading(Declaration declared) {
    return StateHeading.withSpin(line, line.after("SYM"));
  }

  @Override
  public CiTable open(Declaration declared, PrintedState heading, boolean first, boolean keep) {
    require("---", "SINGLE EXCITATION");
    boolean products = line.contains("SAP");
    require("FROM", "---");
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

  private void require(String... starts) {
    if (!Stream.of(starts).allMatch(line::advanceTo)) {
      throw UnreadableTable.expected("the header of a table of single excitations", line);
    }
  }

  private static final class Rows extends CiTable {
    private final @Nullable ActiveSpace space;
    private final boolean products;
    private final boolean triplet;

    Rows(
        LogCursor line,
        @Nullable ActiveSpace space,
        boolean products,
        boolean triplet,
        boolean keep) {
      super(line, products ? PRODUCTS : DETERMINANTS, "a row with two orbitals and a coefficient");
      this.space = space;
      this.products = products;
      this.triplet = triplet;
      builder = keep && space != null ? new CiVectorBuilder(space) : null;
    }

    @Override
    boolean readRow() {
      int[] counts = line.counts();
      if (!resemblesRow() || counts.length != 3 || line.words().size() != (products ? 3 : 4)) {
        return false;
      }
      double coefficient = coefficient(line.end() - line.lastWord().length(), line.end());
      int from = counts[0] - 1 - (space == null ? 0 : space.core());
      int to = counts[1] - 1 - (space == null ? 0 : space.core());
      if (Double.isNaN(coefficient)
          || from < 0
          || (space != null
              && (from >= space.alpha() || to < space.alpha() || to >= space.orbitals()))) {
        return false;
      }
      count(coefficient);
      if (builder != null && space != null) {
        CisExcitations excitations = new CisExcitations(space, builder);
        if (products) {
          excitations.move(true, from, to, coefficient / Math.sqrt(2));
          excitations.move(false, from, to, (triplet ? -coefficient : coefficient) / Math.sqrt(2));
        } else {
          excitations.move(line.startsWith("ALPHA"), from, to, coefficient);
        }
      }
      return true;
    }

    @Override
    boolean resemblesRow() {
      return products
          ? line.startsWithDigit() && line.consistsOf("0123456789.-")
          : line.startsWith("ALPHA ") || line.startsWith("BETA ");
    }
  }
}
