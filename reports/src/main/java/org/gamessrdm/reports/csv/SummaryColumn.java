package org.gamessrdm.reports.csv;

import java.util.Optional;
import java.util.function.Function;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.log.PerturbedEnergy;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.model.result.SummaryRow.Analysed;
import org.jspecify.annotations.Nullable;

/** The columns of {@code summary.csv}, in order. Scripts rely on them: add only at the end. */
public enum SummaryColumn {
  FILE(row -> row.file()),
  BLOCK(analysed(row -> row.origin().block())),
  STATE(analysed(row -> row.origin().state())),
  METHOD(analysed(row -> row.origin().method())),
  NCORE(analysed(row -> row.origin().space().core())),
  NACT(analysed(row -> row.origin().space().orbitals())),
  NALPHA(analysed(row -> row.origin().space().alpha())),
  NBETA(analysed(row -> row.origin().space().beta())),
  DETERMINANTS(analysed(row -> row.origin().determinants())),
  WEIGHT(analysed(row -> row.origin().weight())),
  VECTOR_SOURCE(analysed(row -> row.origin().vectorSource())),
  INTEGRAL_SOURCE(analysed(row -> row.origin().integralSource())),
  STATUS(row -> row.verdict().status().label()),
  NOTE(row -> row.verdict().note()),
  ENERGY_PRINTED(analysed(row -> row.origin().energyPrinted())),
  ENERGY_RDM(analysed(row -> energy(row, Energies::state))),
  S2(analysed(row -> row.spinSquared())),
  MIN_T_AA(analysed(row -> row.particle().alphaAlpha())),
  MIN_T_BB(analysed(row -> row.particle().betaBeta())),
  MIN_T_AB(analysed(row -> row.particle().alphaBeta())),
  MIN_D_AA(analysed(row -> row.hole().alphaAlpha())),
  MIN_D_BB(analysed(row -> row.hole().betaBeta())),
  MIN_D_AB(analysed(row -> row.hole().alphaBeta())),
  EPS_E_MINUS_1(analysed(row -> row.border().particle())),
  EPS_A_MINUS_1(analysed(row -> row.border().hole())),
  EPS_MINUS_1(analysed(row -> row.border().nearest())),
  ENERGY_CENTER(analysed(row -> energy(row, Energies::centre))),
  ENERGY_BORDER(analysed(row -> energy(row, Energies::border))),
  ENERGY_ERROR(analysed(row -> energy(row, Energies::error))),
  TITLE(analysed(row -> row.species().title())),
  FORMULA(analysed(row -> row.species().formula())),
  CHARGE(analysed(row -> row.species().charge())),
  MULTIPLICITY(analysed(row -> row.species().multiplicity())),
  SYMMETRY(analysed(row -> row.species().symmetry())),
  VECTOR_ERROR(analysed(row -> row.origin().vectorError())),
  CENTER(analysed(row -> Cells.word(row.centre()))),
  CORE_INCLUDED(analysed(row -> row.coreIncluded() ? "yes" : "no")),
  NOTE_CODES(row -> row.verdict().codes()),
  ENERGY_TOLERANCE(analysed(row -> row.origin().energyTolerance())),
  ENERGY_PERTURBED(perturbed(PerturbedEnergy::energy)),
  PERTURBATION(perturbed(PerturbedEnergy::method)),
  MULTISTATE(perturbed(energy -> energy.multistate() ? "yes" : "no"));

  // The functions hold no state.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Function<SummaryRow, @Nullable Object> value;

  SummaryColumn(Function<SummaryRow, @Nullable Object> value) {
    this.value = value;
  }

  /** A column that a failed input leaves empty. */
  private static Function<SummaryRow, @Nullable Object> analysed(
      Function<Analysed, @Nullable Object> value) {
    return row -> row instanceof Analysed state ? value.apply(state) : null;
  }

  private static @Nullable Double energy(Analysed row, Function<Energies, @Nullable Double> which) {
    Energies energies = row.energies();
    return energies == null ? null : which.apply(energies);
  }

  private static Function<SummaryRow, @Nullable Object> perturbed(
      Function<PerturbedEnergy, Object> value) {
    return analysed(row -> Optional.ofNullable(row.origin().perturbed()).map(value).orElse(null));
  }

  /** The name in the header. */
  public String label() {
    return Cells.word(this);
  }

  /** This column's value in a row: a String, an Integer, a Double, or null where it is unknown. */
  public @Nullable Object value(SummaryRow row) {
    return value.apply(row);
  }

  /** This column's value as CSV spells it. */
  public String cell(SummaryRow row) {
    return spelled(value(row));
  }

  static String spelled(@Nullable Object known) {
    if (known instanceof Double number) {
      return Cells.number(number);
    }
    return known instanceof String text ? Cells.text(text) : Cells.integer((Number) known);
  }
}
