package org.gamessrdm.parsers.log;

import java.util.List;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.model.log.Layout;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** The tables of GMCCI, whose rows are determinants with + and - for α and β. */
final class GmcciLayout implements TableLayout {
  private static final Layout LAYOUT = new Layout("gmc", false);

  private final LineCursor line;

  GmcciLayout(LineCursor line) {
    this.line = line;
  }

  @Override
  public List<String> headings() {
    return List.of("State # % Energy =");
  }

  @Override
  public Declaration declaration(Declaration current) {
    return current.program == CiProgram.GMCCI ? current : Declaration.unknown(CiProgram.GMCCI);
  }

  @Override
  public StateHeading heading(Declaration declared) {
    return StateHeading.withSpin(line, declared.stateLabel);
  }

  @Override
  public @Nullable CiTable open(
      Declaration declared, StateHeading heading, boolean first, boolean keep) {
    return OccupationRows.passHeader(line, "Det", first)
        ? new OccupationRows(line, declared, LAYOUT, LAYOUT, keep)
        : null;
  }
}
