package org.gamessrdm.reports.csv;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.StateProperties;
import org.gamessrdm.model.result.StateRow;
import org.jspecify.annotations.Nullable;

/** The columns of {@code states.csv}, in order. Scripts rely on them: add only at the end. */
public enum StatesColumn {
  FILE,
  BLOCK,
  STATE,
  STATUS,
  METHOD,
  TERM,
  ENERGY,
  EXCITATION_EV,
  WAVELENGTH_NM,
  OSCILLATOR_STRENGTH,
  DIPOLE_DEBYE,
  UNPAIRED_ELECTRONS,
  CONFIGURATIONS,
  AVERAGING_WEIGHT;

  /** The name in the header. */
  public String label() {
    return Cells.word(this);
  }

  /** This column's value in a row: a String, an Integer, a Double, or null where it is unknown. */
  public @Nullable Object value(StateRow row) {
    StateProperties properties = row.properties();
    return switch (this) {
      case FILE, BLOCK, STATE, STATUS, METHOD -> SummaryColumn.valueOf(name()).value(row.state());
      case TERM -> row.state().species().term();
      case ENERGY -> properties.energy();
      case EXCITATION_EV -> properties.excitationEv();
      case WAVELENGTH_NM -> properties.wavelengthNm();
      case OSCILLATOR_STRENGTH -> properties.oscillatorStrength();
      case DIPOLE_DEBYE -> properties.dipoleDebye();
      case UNPAIRED_ELECTRONS -> properties.unpairedElectrons();
      case CONFIGURATIONS -> spelled(properties.configurations());
      case AVERAGING_WEIGHT -> properties.averagingWeight();
    };
  }

  /** This column's value as CSV spells it. */
  public String cell(StateRow row) {
    return SummaryColumn.spelled(value(row));
  }

  /** A weight in per cent, to the one decimal that both the file and the tables show. */
  public static String percent(Configuration configuration) {
    return new BigDecimal(100 * configuration.weight())
        .setScale(1, RoundingMode.HALF_EVEN)
        .toPlainString();
  }

  private static String spelled(List<Configuration> configurations) {
    StringJoiner all = new StringJoiner("; ");
    for (Configuration configuration : configurations) {
      all.add(configuration.occupations() + " (" + percent(configuration) + "%)");
    }
    return all.toString();
  }
}
