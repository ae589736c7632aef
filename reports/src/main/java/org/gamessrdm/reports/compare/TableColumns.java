package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.reports.tables.Atoms;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Occupations;
import org.gamessrdm.reports.tables.ResultTable;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.States;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.reports.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table across jobs. Some come unasked, because the others would mislead without
 * them. A reader gets each of those beside its kin, and a script at the end of the CSV file.
 */
record TableColumns(
    TableOptions options, List<Row> rows, RelativeEnergies gaps, @Nullable Scan scan) {
  /** The columns that need a scan. */
  static final List<String> OF_SCAN = List.of(Scan.COORDINATE.name(), Scan.CURVE.name());

  /** Either name gives a column for each natural orbital. */
  static final List<String> OCCUPATIONS = List.of("occupations", "occupation");

  private static final List<Column<?>> TOTAL_ENERGIES =
      List.of(Names.ENERGY, Summary.ENERGY_PRINTED, Summary.ENERGY_RDM);

  private static final List<Column<?>> OF_EXCITATION =
      List.of(States.EXCITATION, States.WAVELENGTH, States.STRENGTH);

  /** The tables that say something of single states, the summary first. */
  private static final List<ResultTable<?>> TABLES =
      Tables.ALL.stream().filter(table -> table.isOfStates() && table.isMerged()).toList();

  /** Where two tables have a column of one name, that of the earlier table is meant. */
  private static final Map<String, Column<?>> BY_NAME = new LinkedHashMap<>();

  static {
    Stream.of(Names.SPECIES, Names.ENERGY).forEach(column -> BY_NAME.put(column.name(), column));
    TABLES.forEach(table -> table.columns().forEach(one -> BY_NAME.putIfAbsent(one.name(), one)));
  }

  /** Every name that {@code --columns} takes. */
  private static List<String> names() {
    return Stream.of(BY_NAME.keySet(), List.of(RelativeEnergies.NAME), OCCUPATIONS, OF_SCAN)
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The tables beside the summary that some columns are in. */
  static List<ResultTable<?>> tablesOf(List<String> names) {
    Set<ResultTable<?>> tables = new LinkedHashSet<>();
    for (String name : names) {
      UsageException.unless(
          names().contains(name),
          "there is no column '" + name + "'; choose from " + String.join(", ", names()));
      Column<?> column = column(OCCUPATIONS.contains(name) ? "occupation" : name, names);
      Stream.concat(ofAtoms(names).stream(), TABLES.stream())
          .filter(table -> column != null && table.owns(column))
          .limit(1)
          .forEach(tables::add);
    }
    tables.remove(Summary.TABLE);
    return List.copyOf(tables);
  }

  /** Beside a column of atoms or fragments, {@code charge} is theirs and not the molecule's. */
  private static @Nullable Column<?> column(String name, List<String> names) {
    return ofAtoms(names).stream()
        .flatMap(table -> table.columns().stream())
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElse(BY_NAME.get(name));
  }

  /** The first table of atoms or fragments that has all such columns among these names. */
  private static Optional<ResultTable<?>> ofAtoms(List<String> names) {
    List<Column<?>> wanted =
        names.stream()
            .<Column<?>>map(BY_NAME::get)
            .filter(column -> Atoms.ALL.stream().anyMatch(table -> table.owns(column)))
            .filter(column -> !column.equals(States.LEVEL))
            .toList();
    return Atoms.ALL.stream()
        .filter(table -> !wanted.isEmpty() && wanted.stream().allMatch(table::owns))
        .findFirst();
  }

  /** The columns for a reader. */
  List<Column<?>> typeset() {
    List<Column<?>> ofScan =
        List.of(Scan.CURVE, Names.ENERGY, Summary.PARTICLE_BORDER, Summary.HOLE_BORDER);
    List<Column<?>> columns =
        !options.columns.isEmpty()
            ? named()
            : scan == null ? Summary.mainColumns(rows) : new ArrayList<>(ofScan);
    addRelative(columns);
    int lastEnergy =
        Stream.of(TOTAL_ENERGIES, gaps.columns, OF_EXCITATION)
            .flatMap(List::stream)
            .mapToInt(columns::lastIndexOf)
            .reduce(0, Math::max);
    columns.addAll(lastEnergy + 1, missing(perturbed(columns), columns));
    if (lacksExcitation(columns)) {
      Column<?> next = columns.contains(States.WAVELENGTH) ? States.WAVELENGTH : States.STRENGTH;
      columns.add(columns.indexOf(next), States.EXCITATION);
    }
    columns.addAll(columns.get(0).heading(rows).numeric() ? 0 : 1, missing(keys(), columns));
    return distinct(columns);
  }

  /** The columns for a script. */
  List<Column<?>> csv() {
    List<Column<?>> summary = Summary.TABLE.columns();
    // The summary has grown twice since these columns were fixed, and each keeps its place.
    int second = summary.indexOf(Summary.CORE_INCLUDED) + 1;
    int third = summary.indexOf(Summary.MULTISTATE) + 1;
    boolean whole = options.columns.isEmpty();
    List<Column<?>> columns = whole ? new ArrayList<>(summary.subList(0, second)) : named();
    columns.addAll(whole ? List.of(Names.SPECIES, Names.ENERGY) : List.of());
    addRelative(columns);
    columns.addAll(whole ? summary.subList(second, third) : List.of());
    int species = columns.indexOf(Names.SPECIES);
    if (species >= 0) {
      columns.add(species + 1, Names.TERM);
      columns.add(species, Names.LABEL);
    }
    columns.addAll(perturbed(columns));
    columns.addAll(keys());
    columns.addAll(whole && scan != null ? List.of(Scan.CURVE) : List.of());
    columns.addAll(whole ? summary.subList(third, summary.size()) : List.of());
    if (lacksExcitation(columns)) {
      columns.add(States.EXCITATION);
    }
    columns.addAll(States.ofLevels(columns, rows));
    if (!rows.stream().allMatch(Summary::isQuotable)) {
      columns.add(Summary.STATUS);
    }
    return distinct(columns);
  }

  private void addRelative(List<Column<?>> columns) {
    int energy = columns.indexOf(Names.ENERGY);
    columns.addAll(energy < 0 ? columns.size() : energy + 1, missing(gaps.columns, columns));
  }

  /** Whether a wavelength or an f would stand only beside a gap that is of another transition. */
  private boolean lacksExcitation(List<Column<?>> shown) {
    return !options.units.isEmpty()
        && !shown.contains(States.EXCITATION)
        && (shown.contains(States.WAVELENGTH) || shown.contains(States.STRENGTH))
        && !rows.stream().allMatch(gaps::isOwnExcitation);
  }

  /** No energy of a reference state is shown without the job's result. */
  private List<Column<?>> perturbed(List<Column<?>> shown) {
    List<Column<?>> columns = new ArrayList<>();
    if (Summary.ENERGY_PERTURBED.isKnownIn(rows)) {
      if (!Collections.disjoint(shown, TOTAL_ENERGIES)) {
        columns.add(Summary.ENERGY_PERTURBED);
      }
      columns.addAll(
          shown.contains(States.EXCITATION) ? List.of(States.EXCITATION_PERTURBED) : List.of());
      options.units.forEach(unit -> columns.add(gaps.perturbedColumn(unit)));
    }
    return columns;
  }

  /** The columns without which rows could not be told apart. */
  private List<Column<?>> keys() {
    List<Column<?>> columns = new ArrayList<>();
    if (scan == null) {
      Places.folders(rows).ifPresent(columns::add);
    } else {
      columns.add(scan.along().column());
    }
    options.listing().forEach(table -> columns.addAll(table.keys()));
    return columns;
  }

  private List<Column<?>> named() {
    List<Column<?>> columns = new ArrayList<>();
    for (String name : options.columns) {
      if (OCCUPATIONS.contains(name)) {
        int most =
            rows.stream().mapToInt(row -> Occupations.TABLE.attachedTo(row).size()).max().orElse(0);
        IntStream.rangeClosed(1, most).mapToObj(Occupations::of).forEach(columns::add);
      } else if (name.equals(RelativeEnergies.NAME)) {
        columns.addAll(gaps.columns);
      } else if (scan != null && OF_SCAN.contains(name)) {
        columns.add(name.equals(Scan.CURVE.name()) ? Scan.CURVE : scan.along().column());
      } else {
        columns.add(requireNonNull(column(name, options.columns)));
      }
    }
    return columns.isEmpty() ? new ArrayList<>(List.of(Names.SPECIES)) : columns;
  }

  private static List<Column<?>> missing(List<Column<?>> wanted, List<Column<?>> present) {
    List<String> names = present.stream().map(Column::name).toList();
    return wanted.stream().filter(column -> !names.contains(column.name())).toList();
  }

  /** Keeps the first column of each name. */
  private static List<Column<?>> distinct(List<Column<?>> columns) {
    Set<String> seen = new HashSet<>();
    return columns.stream().filter(column -> seen.add(column.name())).toList();
  }
}
