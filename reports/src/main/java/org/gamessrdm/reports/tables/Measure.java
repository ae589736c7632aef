package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumSet;
import java.util.List;
import org.gamessrdm.files.Cells;
import org.gamessrdm.model.result.AtomsAndBonds.Quantity;
import org.gamessrdm.model.result.AtomsAndBonds.Shares;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** A figure of atoms, of their pairs or of fragments. Its columns take its name in lower case. */
@SuppressWarnings("ImmutableEnumChecker") // A column does not change once it is declared.
public enum Measure {
  CHARGE(Quantity.CHARGE, "Charge", "", "Charge: Mulliken's"),
  SPIN_POPULATION(
      Quantity.SPIN_POPULATION,
      "Spin",
      "population",
      "Spin population: Mulliken's, for *{M}_{S} = *{S}"),
  UNPAIRED_ELECTRONS(
      Quantity.UNPAIRED_ELECTRONS,
      "Unpaired",
      "electrons",
      "Unpaired electrons: Head-Gordon's, in Becke cells"),
  LOCAL_SPIN(
      Quantity.SPIN,
      "Local",
      "spin",
      "Local spin: ⟨*{S}_{A}^{2}⟩ of Ramos-Cordoba and others, in Becke cells"),
  BOND_ORDER(Quantity.BOND_ORDER, "Bond", "order", "Bond order: Mayer's, in Mulliken's partition"),
  DELOCALIZATION_INDEX(
      Quantity.DELOCALIZATION_INDEX,
      "Delocalization",
      "index",
      "Delocalization index: the electron pairs that Becke cells share, from the correlated 2-RDM"),
  SPIN_COUPLING(
      Quantity.SPIN,
      "Spin",
      "coupling",
      "Spin coupling: ⟨*{S}_{A}·*{S}_{B}⟩ of Becke cells, negative for antiparallel spins"),
  TRANSFER_A_TO_B(Quantity.TRANSFER, "Transfer", "A→B", Measure.TRANSFER),
  TRANSFER_B_TO_A(Quantity.TRANSFER, "Transfer", "B→A", Measure.TRANSFER);

  static final List<Measure> OF_ONE = List.copyOf(EnumSet.range(CHARGE, LOCAL_SPIN));
  public static final List<Measure> OF_BOND =
      List.of(BOND_ORDER, DELOCALIZATION_INDEX, SPIN_COUPLING);
  static final List<Measure> OF_TWO_FRAGMENTS =
      List.copyOf(EnumSet.range(BOND_ORDER, TRANSFER_B_TO_A));

  private static final String TRANSFER =
      "Transfer: the share of the excitation that moves an electron so, in Becke cells";

  /** The column for the state itself, and that for its level's mean. */
  public final Column<Double> own = Column.number(Cells.word(this), 3);

  public final Column<Double> mean = Column.number("level_" + own.name(), 3);

  private final Quantity quantity;

  Measure(Quantity quantity, String head, String unit, String sentence) {
    this.quantity = quantity;
    String ofLevel = " " + sentence + "; a degenerate level has its members' mean.";
    for (Column<Double> column : List.of(own, mean)) {
      column.headed(head, unit);
      column.explained(rows -> Text.marked(showsMean(rows) ? ofLevel : " " + sentence + "."));
    }
    own.shownAs((value, row) -> Cell.of(shown(row), 3));
  }

  /** A reader sees the level's mean, where it is known. */
  public @Nullable Double shown(Row row) {
    return row.get(row.get(mean) == null ? own : mean);
  }

  /** Whether a reader sees another value than the state's own in any of some rows. */
  boolean showsMean(List<Row> rows) {
    return Column.differ(own, mean, 5e-4, rows);
  }

  /** Whether a reader sees a value of at least this size. */
  boolean reaches(double least, Row row) {
    return Math.abs(requireNonNullElse(shown(row), 0.0)) >= least;
  }

  @Nullable Double between(int[] a, int[] b, Shares shares) {
    return this == TRANSFER_B_TO_A
        ? shares.between(quantity, b, a)
        : shares.between(quantity, a, b);
  }
}
