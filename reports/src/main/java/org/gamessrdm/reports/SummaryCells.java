package org.gamessrdm.reports;

import org.gamessrdm.model.result.OrderRow;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.Table.Column;
import org.gamessrdm.reports.csv.OrderColumn;
import org.gamessrdm.reports.csv.SummaryColumn;

/** How the columns of {@code summary.csv} are headed and rounded for a reader. */
final class SummaryCells {
  static final String PARTICLE = "*{t}_{2}";
  static final String HOLE = "*{d}_{2} = *{At}_{2}";
  private static final String DEVIATION = "|ε − 1| for the set";

  private SummaryCells() {}

  static Column column(SummaryColumn source) {
    return switch (source) {
      case BLOCK, STATE, DETERMINANTS, CHARGE -> Column.numbers(inWords(source));
      case CENTER -> Column.words("Centre");
      case MULTIPLICITY -> Column.numbers("2*{S} + 1");
      case NCORE -> Column.numbers("Orbitals", "core", "");
      case NACT -> Column.numbers("Orbitals", "active", "");
      case NALPHA -> Column.numbers("*{N}_{α}");
      case NBETA -> Column.numbers("*{N}_{β}");
      case WEIGHT -> Column.numbers("", "Σ*{c}^{2}", "as read");
      case VECTOR_ERROR -> Column.numbers("", "Vector", "error");
      case S2 -> Column.numbers("⟨*{S}^{2}⟩");
      case ENERGY_PRINTED -> energy("printed");
      case ENERGY_TOLERANCE -> energy("tolerance");
      case ENERGY_RDM -> energy("2-RDM");
      case ENERGY_PERTURBED -> energy("perturbed");
      case ENERGY_CENTER -> energy("centre");
      case ENERGY_BORDER -> energy("border");
      case ENERGY_ERROR -> Column.numbers("", "|*{E}_{border} − *{E}|", Field.HARTREE);
      case MIN_T_AA -> lowest(PARTICLE, "αα");
      case MIN_T_BB -> lowest(PARTICLE, "ββ");
      case MIN_T_AB -> lowest(PARTICLE, "αβ");
      case MIN_D_AA -> lowest(HOLE, "αα");
      case MIN_D_BB -> lowest(HOLE, "ββ");
      case MIN_D_AB -> lowest(HOLE, "αβ");
      case EPS_E_MINUS_1 -> Column.numbers(DEVIATION, "ℰ", "");
      case EPS_A_MINUS_1 -> Column.numbers(DEVIATION, "*{A}^{−1}ℰ", "");
      case EPS_MINUS_1 -> Column.numbers(DEVIATION, "ℰ ∩ *{A}^{−1}ℰ", "");
      default -> Column.words(inWords(source));
    };
  }

  static Column column(OrderColumn source) {
    return switch (source) {
      case MIN_T -> Column.numbers("λ_{min} of", "*{t}_{q}", "");
      case MIN_D -> Column.numbers("λ_{min} of", "*{At}_{q}", "");
      default -> column(SummaryColumn.valueOf(source.name()));
    };
  }

  static Setting setting(SummaryColumn source) {
    return switch (source) {
      case MIN_T_AA, MIN_T_BB, MIN_T_AB, MIN_D_AA, MIN_D_BB, MIN_D_AB -> Setting.CORE;
      case EPS_E_MINUS_1, EPS_A_MINUS_1, EPS_MINUS_1, ENERGY_CENTER, ENERGY_BORDER, ENERGY_ERROR ->
          Setting.CENTRE;
      default -> Setting.NONE;
    };
  }

  private static Column energy(String of) {
    return Column.numbers("Energy " + Field.HARTREE, of, "");
  }

  private static Column lowest(String operator, String block) {
    return Column.numbers("λ_{min} of " + operator, block, "");
  }

  private static String inWords(SummaryColumn source) {
    return source.name().charAt(0) + source.label().substring(1).replace('_', ' ');
  }

  static Cell cell(SummaryColumn source, SummaryRow row) {
    Object value = source.value(row);
    if (value instanceof Double number && row instanceof SummaryRow.Analysed state) {
      return figure(source, number, new Resolution(state));
    } else if (value instanceof String text && !text.isEmpty()) {
      return source == SummaryColumn.FORMULA ? Notation.species(text) : Text.plain(text);
    }
    return value instanceof Integer whole ? Cell.of(whole) : Text.UNKNOWN;
  }

  static Cell cell(OrderColumn source, OrderRow row) {
    Double value = source.value(row.figures());
    return switch (source) {
      case MIN_T -> Cell.of(row.resolution().particle(value));
      case MIN_D -> Cell.of(row.resolution().hole(value));
      default ->
          value == null
              ? Text.UNKNOWN
              : figure(SummaryColumn.valueOf(source.name()), value, row.resolution());
    };
  }

  private static Cell figure(SummaryColumn source, double value, Resolution resolution) {
    return switch (source) {
      case MIN_T_AA, MIN_T_BB, MIN_T_AB -> Cell.of(resolution.particle(value));
      case MIN_D_AA, MIN_D_BB, MIN_D_AB -> Cell.of(resolution.hole(value));
      case EPS_E_MINUS_1 -> Cell.of(resolution.particleBorder());
      case EPS_A_MINUS_1 -> Cell.of(resolution.holeBorder());
      case EPS_MINUS_1 -> Cell.of(resolution.nearestBorder());
      case ENERGY_ERROR -> Cell.of(resolution.energyError());
      case VECTOR_ERROR, ENERGY_TOLERANCE -> Cell.size(value);
      case S2 -> Cell.of(value, 4);
      case ENERGY_PRINTED, ENERGY_RDM -> Cell.of(value, 8);
      default -> Cell.of(value, 6);
    };
  }
}
