package org.gamessrdm.reports;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.SummaryRow;

/** The sentences that say what a table's figures are. */
final class Captions {
  private Captions() {}

  static String setting(SummaryRow.Analysed row) {
    return "The centre is the "
        + (row.centre() == Centre.IDENTITY ? "normalised" : "spin-adapted")
        + " identity; core orbitals are "
        + (row.coreIncluded() ? "included." : "not included.");
  }

  /** The distinct settings of some rows. */
  static Set<String> settings(List<NamedRow> rows) {
    Set<String> settings = new LinkedHashSet<>();
    for (NamedRow row : rows) {
      if (row.row() instanceof SummaryRow.Analysed state) {
        settings.add(setting(state));
      }
    }
    return settings;
  }

  /** The centre and the core, after a blank. */
  static String conditions(List<NamedRow> rows) {
    Set<String> settings = settings(rows);
    return settings.size() > 1
        ? " The centre or the treatment of the core differs between rows; see the notes."
        : settings.isEmpty() ? "" : " " + settings.iterator().next();
  }

  /** Whose the total energies are, after a blank. */
  static String energies(List<NamedRow> rows) {
    boolean printed = false;
    boolean ours = false;
    for (NamedRow row : rows) {
      if (row.row() instanceof SummaryRow.Analysed state && row.energy() != null) {
        printed |= state.origin().energyPrinted() != null;
        ours |= state.origin().energyPrinted() == null;
      }
    }
    if (printed) {
      return " Total energies are those that GAMESS printed"
          + (ours ? ", except in rows that gamess-rdm solved." : ".");
    }
    return ours ? " Total energies are computed by gamess-rdm." : "";
  }

  /** What "&lt;" means, after a blank, if a cell has it. */
  static String bounds(List<Table.Line> lines) {
    for (Table.Line line : lines) {
      for (Cell cell : line.cells()) {
        if (cell instanceof Cell.Power power && power.below()) {
          return " A figure with < cannot be told from zero at the precision of the input and"
              + " of the arithmetic.";
        }
      }
    }
    return "";
  }
}
