package org.gamessrdm.reports;

import java.util.StringJoiner;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.result.StateRow;
import org.gamessrdm.reports.Table.Column;
import org.gamessrdm.reports.csv.StatesColumn;
import org.gamessrdm.reports.csv.SummaryColumn;

/** How the columns of {@code states.csv} are headed and rounded for a reader. */
final class StateCells {
  /** In more orbitals a configuration is easier to read as an excitation. */
  private static final int MOST_DIGITS = 16;

  private StateCells() {}

  static Column column(StatesColumn source) {
    return switch (source) {
      case FILE, BLOCK, STATE, STATUS, METHOD ->
          SummaryCells.column(SummaryColumn.valueOf(source.name()));
      case TERM -> Column.words("Term");
      case ENERGY -> Column.numbers("", "Energy", Field.HARTREE);
      case EXCITATION_EV -> Column.numbers("", "Δ*{E}", "(eV)");
      case WAVELENGTH_NM -> Column.numbers("", "λ", "(nm)");
      case OSCILLATOR_STRENGTH -> Column.numbers("*{f}");
      case DIPOLE_DEBYE -> Column.numbers("", "μ", "(D)");
      case UNPAIRED_ELECTRONS -> Column.numbers("*{N}_{u}");
      case CONFIGURATIONS -> Column.words("Configurations");
      case AVERAGING_WEIGHT -> Column.numbers("*{w}");
    };
  }

  static Cell cell(StatesColumn source, StateRow row) {
    Object value = source.value(row);
    Double number = value instanceof Double known ? known : null;
    return switch (source) {
      case FILE, BLOCK, STATE, STATUS, METHOD ->
          SummaryCells.cell(SummaryColumn.valueOf(source.name()), row.state());
      case TERM -> "".equals(value) ? Text.UNKNOWN : Notation.term(String.valueOf(value));
      case ENERGY -> Cell.of(number, 6);
      case EXCITATION_EV, DIPOLE_DEBYE -> Cell.of(number, 3);
      case WAVELENGTH_NM -> Cell.of(number, 1);
      case OSCILLATOR_STRENGTH -> Cell.of(number, 4);
      case UNPAIRED_ELECTRONS -> Cell.of(number, 2);
      case AVERAGING_WEIGHT -> Cell.of(number == null || number == 0 ? null : number, 2);
      case CONFIGURATIONS -> configurations(row);
    };
  }

  private static Text configurations(StateRow row) {
    StringJoiner all = new StringJoiner("; ");
    for (Configuration one : row.properties().configurations()) {
      all.add(written(one, row.state().origin().space()) + " (" + StatesColumn.percent(one) + "%)");
    }
    return Text.plain(all.toString());
  }

  static boolean isExcitation(ActiveSpace space) {
    return space.orbitals() > MOST_DIGITS;
  }

  /** Such as 22110, or 12,13→15,15 in GAMESS's numbers of the orbitals. */
  static String written(Configuration configuration, ActiveSpace space) {
    if (!isExcitation(space)) {
      return configuration.occupations();
    }
    StringJoiner holes = new StringJoiner(",");
    StringJoiner particles = new StringJoiner(",");
    for (int i = 0; i < space.orbitals(); i++) {
      int lowest = (i < space.alpha() ? 1 : 0) + (i < space.beta() ? 1 : 0);
      int change = configuration.occupations().charAt(i) - '0' - lowest;
      for (int n = 0; n < Math.abs(change); n++) {
        (change < 0 ? holes : particles).add(Integer.toString(space.core() + i + 1));
      }
    }
    return holes.length() == 0 ? "aufbau" : holes + "→" + particles;
  }
}
