package org.gamessrdm.reports.csv;

import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Origin;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.SummaryRow.Analysed;
import org.jspecify.annotations.Nullable;

/** The columns of {@code summary.csv}, in order. Scripts rely on them: add only at the end. */
public enum SummaryColumn {
  FILE,
  BLOCK,
  STATE,
  METHOD,
  NCORE,
  NACT,
  NALPHA,
  NBETA,
  DETERMINANTS,
  WEIGHT,
  VECTOR_SOURCE,
  INTEGRAL_SOURCE,
  STATUS,
  NOTE,
  ENERGY_PRINTED,
  ENERGY_RDM,
  S2,
  MIN_T_AA,
  MIN_T_BB,
  MIN_T_AB,
  MIN_D_AA,
  MIN_D_BB,
  MIN_D_AB,
  EPS_E_MINUS_1,
  EPS_A_MINUS_1,
  EPS_MINUS_1,
  ENERGY_CENTER,
  ENERGY_BORDER,
  ENERGY_ERROR,
  TITLE,
  FORMULA,
  CHARGE,
  MULTIPLICITY,
  SYMMETRY,
  VECTOR_ERROR,
  CENTER,
  CORE_INCLUDED;

  /** The name in the header. */
  public String label() {
    return Cells.word(this);
  }

  /** This column's value in a row: a String, an Integer, a Double, or null where it is unknown. */
  public @Nullable Object value(SummaryRow row) {
    return switch (this) {
      case FILE -> row.file();
      case STATUS -> row.verdict().status().label();
      case NOTE -> row.verdict().note();
      default -> row instanceof Analysed analysed ? figure(analysed) : null;
    };
  }

  /** This column's value as CSV spells it. */
  public String cell(SummaryRow row) {
    Object value = value(row);
    if (value instanceof Double number) {
      return Cells.number(number);
    }
    return value instanceof String text ? Cells.text(text) : Cells.integer((Number) value);
  }

  private @Nullable Object figure(Analysed row) {
    Origin origin = row.origin();
    Energies energies = row.energies();
    return switch (this) {
      case FILE, STATUS, NOTE -> value(row);
      case BLOCK -> origin.block();
      case STATE -> origin.state();
      case METHOD -> origin.method();
      case NCORE -> origin.space().core();
      case NACT -> origin.space().orbitals();
      case NALPHA -> origin.space().alpha();
      case NBETA -> origin.space().beta();
      case DETERMINANTS -> origin.determinants();
      case WEIGHT -> origin.weight();
      case VECTOR_SOURCE -> origin.vectorSource();
      case INTEGRAL_SOURCE -> origin.integralSource();
      case ENERGY_PRINTED -> origin.energyPrinted();
      case ENERGY_RDM -> energies == null ? null : energies.state();
      case S2 -> row.spinSquared();
      case MIN_T_AA -> row.particle().alphaAlpha();
      case MIN_T_BB -> row.particle().betaBeta();
      case MIN_T_AB -> row.particle().alphaBeta();
      case MIN_D_AA -> row.hole().alphaAlpha();
      case MIN_D_BB -> row.hole().betaBeta();
      case MIN_D_AB -> row.hole().alphaBeta();
      case EPS_E_MINUS_1 -> row.border().particle();
      case EPS_A_MINUS_1 -> row.border().hole();
      case EPS_MINUS_1 -> row.border().nearest();
      case ENERGY_CENTER -> energies == null ? null : energies.centre();
      case ENERGY_BORDER -> energies == null ? null : energies.border();
      case ENERGY_ERROR -> energies == null ? null : energies.error();
      case TITLE -> row.species().title();
      case FORMULA -> row.species().formula();
      case CHARGE -> row.species().charge();
      case MULTIPLICITY -> row.species().multiplicity();
      case SYMMETRY -> row.species().symmetry();
      case VECTOR_ERROR -> origin.vectorError();
      case CENTER -> Cells.word(row.centre());
      case CORE_INCLUDED -> row.coreIncluded() ? "yes" : "no";
    };
  }
}
