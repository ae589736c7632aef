package org.gamessrdm.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gamessrdm.files.Cells;
import org.gamessrdm.reports.csv.OrderColumn;
import org.gamessrdm.reports.csv.StatesColumn;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table across jobs. The reader gets each addition beside its kin, and scripts get
 * it at the end of the CSV file.
 */
final class TableFields {
  /** The last column of the summary that stands before the table's own in the CSV file. */
  private static final SummaryColumn LAST_LEADING = SummaryColumn.CORE_INCLUDED;

  private final TableLayout request;
  private final List<NamedRow> rows;
  private final @Nullable Scan scan;
  private final List<Field> relative;
  private final List<Field> relativePerturbed;

  TableFields(
      TableLayout request, List<NamedRow> rows, RelativeEnergies gaps, @Nullable Scan scan) {
    this.request = request;
    this.rows = rows;
    this.scan = scan;
    relative = request.units().stream().map(gaps::field).toList();
    relativePerturbed =
        hasPerturbed() ? request.units().stream().map(gaps::perturbedField).toList() : List.of();
  }

  List<Field> typeset(RowTables tables) {
    List<Field> fields;
    if (!request.columns().isEmpty()) {
      fields = named();
    } else if (scan == null) {
      fields = tables.mainFields();
    } else {
      fields = new ArrayList<>(List.of(scan.curveField(), Field.ENERGY));
      fields.addAll(Field.all(SummaryColumn.EPS_E_MINUS_1, SummaryColumn.EPS_A_MINUS_1));
    }
    addRelative(fields);
    List<Field> energies = fields.stream().filter(this::isEnergy).toList();
    if (!energies.isEmpty()) {
      fields.addAll(fields.indexOf(energies.get(energies.size() - 1)) + 1, perturbed(fields));
    }
    int start = fields.get(0).column().numeric() ? 0 : 1;
    fields.addAll(start, missing(implied(), fields));
    return distinct(fields);
  }

  List<Field> csv() {
    List<Field> fields;
    if (request.columns().isEmpty()) {
      SummaryColumn[] all = SummaryColumn.values();
      int leading = LAST_LEADING.ordinal() + 1;
      fields = Field.all(Arrays.copyOf(all, leading));
      fields.addAll(List.of(Field.SPECIES, Field.ENERGY));
      fields.addAll(relative);
      fields.addAll(Field.all(Arrays.copyOfRange(all, leading, all.length)));
    } else {
      fields = named();
      addRelative(fields);
    }
    fields.addAll(perturbed(fields));
    fields.addAll(implied());
    if (scan != null && request.columns().isEmpty()) {
      fields.add(scan.curveField());
    }
    return distinct(fields);
  }

  private void addRelative(List<Field> fields) {
    int energy = fields.indexOf(Field.ENERGY);
    fields.addAll(energy < 0 ? fields.size() : energy + 1, missing(relative, fields));
  }

  private boolean hasPerturbed() {
    return !Captions.perturbations(rows).isEmpty();
  }

  private boolean isEnergy(Field field) {
    return RowTables.isTotalEnergy(field)
        || field.is(StatesColumn.EXCITATION_EV.label())
        || relative.contains(field);
  }

  /** No energy of a reference state is shown without the job's result. */
  private List<Field> perturbed(List<Field> shown) {
    List<Field> fields = new ArrayList<>();
    if (hasPerturbed() && shown.stream().anyMatch(RowTables::isTotalEnergy)) {
      fields.add(Field.perturbed(rows));
    }
    if (hasPerturbed()
        && shown.stream().anyMatch(field -> field.is(StatesColumn.EXCITATION_EV.label()))) {
      fields.add(Field.perturbedExcitation(rows));
    }
    fields.addAll(relativePerturbed);
    return fields;
  }

  /** Those without which rows could not be told apart. */
  private List<Field> implied() {
    List<Field> fields = new ArrayList<>();
    if (scan != null) {
      fields.add(scan.coordinateField());
    }
    if (request.columns().stream().anyMatch(TableLayout.OF_ORDERS::contains)) {
      fields.add(Field.ORDER);
    }
    return fields;
  }

  private List<Field> named() {
    List<Field> fields = new ArrayList<>();
    for (String name : request.columns()) {
      fields.addAll(named(name));
    }
    return distinct(fields);
  }

  private List<Field> named(String name) {
    if (TableLayout.OCCUPATIONS.contains(name)) {
      int most = rows.stream().mapToInt(row -> row.details().occupations().size()).max().orElse(0);
      return IntStream.rangeClosed(1, most).mapToObj(Field::occupation).toList();
    }
    if (TableLayout.OF_STATES.contains(name)) {
      return List.of(Field.of(Cells.word(StatesColumn.class, name).orElseThrow()));
    }
    return switch (name) {
      case "term" -> List.of(Field.TERM);
      case TableLayout.RELATIVE -> relative;
      case TableLayout.SPECIES -> List.of(Field.SPECIES);
      case TableLayout.ENERGY -> List.of(Field.ENERGY);
      case Scan.COORDINATE -> List.of(requireNonNull(scan).coordinateField());
      case "curve" -> List.of(requireNonNull(scan).curveField());
      case "order" -> List.of(Field.ORDER);
      case "energy_perturbed" -> List.of(Field.perturbed(rows));
      default ->
          List.of(
              Cells.word(SummaryColumn.class, name)
                  .map(Field::of)
                  .orElseGet(() -> Field.of(Cells.word(OrderColumn.class, name).orElseThrow())));
    };
  }

  private static List<Field> missing(List<Field> wanted, List<Field> present) {
    return wanted.stream()
        .filter(field -> present.stream().noneMatch(other -> other.header().equals(field.header())))
        .toList();
  }

  /** The first of each name. */
  private static List<Field> distinct(List<Field> fields) {
    Set<String> seen = new HashSet<>();
    List<Field> kept = new ArrayList<>();
    for (Field field : fields) {
      if (!seen.containsAll(field.header())) {
        seen.addAll(field.header());
        kept.add(field);
      }
    }
    return kept;
  }
}
