package org.gamessrdm.model.result;

/** One row of {@code orders.csv}: a state, and its figures at one order. */
public record OrderRow(SummaryRow.Analysed state, OrderFigures figures) {
  public Resolution resolution() {
    Origin origin = state.origin();
    return new Resolution(
        origin.space(),
        state.coreIncluded(),
        origin.determinants(),
        origin.vectorError(),
        state.centre(),
        figures.order(),
        figures.border(),
        figures.energies());
  }
}
