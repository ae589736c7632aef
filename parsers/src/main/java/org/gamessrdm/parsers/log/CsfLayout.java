package org.gamessrdm.parsers.log;

import java.util.List;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.Layout;
import org.jspecify.annotations.Nullable;

/** The tables of GUGA and MCQDPT, whose rows are configuration state functions. */
record CsfLayout(LogCursor line) implements TableLayout {
  static final Layout PLAIN = new Layout("csf", false);

  /** MCQDPT marks the spin coupling with + and -. */
  static final Layout COUPLED = new Layout("csf+-", false);

  @Override
  public Layout layout() {
    return PLAIN;
  }

  @Override
  public List<String> headings() {
    return List.of("STATE # % ENERGY =");
  }

  /** Spin-flip CIS heads its states alike, but in eV. */
  @Override
  public @Nullable Declaration declaration(Declaration current) {
    if (line.contains("EV")) {
      return null;
    }
    return current.program == CiProgram.GUGA || current.program == CiProgram.MCQDPT
        ? current
        : Declaration.unknown(CiProgram.GUGA);
  }

  @Override
  public StateHeading heading(Declaration declared) {
    int number = StateHeading.number(line);
    double energy = StateHeading.values(line, 1)[0];
    return new StateHeading(line.number(), number, energy, declared.spin(), 0, declared.stateLabel);
  }

  @Override
  public @Nullable CiTable open(
      Declaration declared, StateHeading heading, boolean first, boolean keep) {
    return OccupationRows.passHeader(line, first) ? new OccupationRows(line, declared, keep) : null;
  }

  @Override
  public boolean isRow() {
    return OccupationRows.isRow(line);
  }
}
