package org.gamessrdm.reports.csv;

import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.OrderFigures;
import org.jspecify.annotations.Nullable;

/** The columns of {@code orders.csv} that hold a result, in order. */
public enum OrderColumn {
  MIN_T,
  MIN_D,
  EPS_E_MINUS_1,
  EPS_A_MINUS_1,
  EPS_MINUS_1,
  ENERGY_CENTER,
  ENERGY_BORDER,
  ENERGY_ERROR;

  /** The name in the header. */
  public String label() {
    return Cells.word(this);
  }

  public @Nullable Double value(OrderFigures figures) {
    Energies energies = figures.energies();
    return switch (this) {
      case MIN_T -> figures.particle();
      case MIN_D -> figures.hole();
      case EPS_E_MINUS_1 -> figures.border().particle();
      case EPS_A_MINUS_1 -> figures.border().hole();
      case EPS_MINUS_1 -> figures.border().nearest();
      case ENERGY_CENTER -> energies == null ? null : energies.centre();
      case ENERGY_BORDER -> energies == null ? null : energies.border();
      case ENERGY_ERROR -> energies == null ? null : energies.error();
    };
  }
}
