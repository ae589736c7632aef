package org.gamessrdm.reports;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.model.Numbers;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.OrderColumn;
import org.gamessrdm.reports.csv.StatesColumn;
import org.gamessrdm.reports.csv.StoredResults.Part;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/**
 * How a user lays out one table across jobs.
 *
 * @param columns by name; empty for the paper's columns, and all of the summary's in the CSV
 * @param units of relative energies
 * @param perJob whether those count from each job's lowest energy
 * @param caption in place of ours; may be empty
 * @param along null unless the table is of a scan
 */
public record TableLayout(
    Numbers blocks,
    StateFilter states,
    List<String> columns,
    List<EnergyUnit> units,
    boolean perJob,
    String caption,
    @Nullable Along along) {
  /** The column that needs a unit. */
  public static final String RELATIVE = RelativeEnergies.NAME;

  /** The columns that need a scan. */
  public static final List<String> OF_SCAN = List.of(Scan.COORDINATE, "curve");

  static final String SPECIES = "species";
  static final String ENERGY = "energy";
  static final List<String> OCCUPATIONS = List.of("occupations", "occupation");

  /** Any of these gives each order a row. */
  static final List<String> OF_ORDERS =
      List.of("order", OrderColumn.MIN_T.label(), OrderColumn.MIN_D.label());

  /** Those that {@code states.csv} has and the summary lacks. */
  static final List<String> OF_STATES =
      Arrays.stream(StatesColumn.values())
          .skip(StatesColumn.EXCITATION_EV.ordinal())
          .map(StatesColumn::label)
          .toList();

  /** Every name that {@code columns} may have. */
  public static List<String> columnNames() {
    return Stream.of(
            List.of(SPECIES, ENERGY, RELATIVE),
            OF_SCAN,
            OCCUPATIONS,
            OF_ORDERS,
            OF_STATES,
            List.of(StatesColumn.TERM.label()),
            Arrays.stream(SummaryColumn.values()).map(SummaryColumn::label).toList())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** The files beside each summary that the table or its plots draw on. */
  public Set<Part> parts() {
    Set<Part> parts = partsOfColumns();
    if (along != null) {
      parts.addAll(List.of(Part.GEOMETRY, Part.OCCUPATIONS));
    }
    return parts;
  }

  Set<Part> partsOfColumns() {
    Set<Part> parts = EnumSet.noneOf(Part.class);
    for (String name : columns) {
      if (OCCUPATIONS.contains(name)) {
        parts.add(Part.OCCUPATIONS);
      } else if (OF_ORDERS.contains(name)) {
        parts.add(Part.ORDERS);
      } else if (OF_STATES.contains(name)) {
        parts.add(Part.STATES);
      }
    }
    return parts;
  }

  /** A failed job stays in sight, since it might have had such a state. */
  boolean keeps(NamedRow row) {
    if (!(row.row() instanceof SummaryRow.Analysed state)) {
      return true;
    }
    Integer block = state.origin().block();
    return (block == null ? blocks.isAll() : blocks.contains(block))
        && states.keeps(
            state.origin().state(), state.species().multiplicity(), state.species().symmetry());
  }
}
