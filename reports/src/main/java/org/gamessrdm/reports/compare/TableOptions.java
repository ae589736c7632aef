package org.gamessrdm.reports.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.gamessrdm.model.TableRequest;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.reports.tables.Nuclei;
import org.gamessrdm.reports.tables.Occupations;
import org.gamessrdm.reports.tables.ResultTable;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** A request for a table across jobs, once it has been checked, and the files that it draws on. */
public final class TableOptions {
  final TableRequest request;

  /** The names of the columns that were asked for; empty for the default ones. */
  final List<String> columns;

  final List<EnergyUnit> units;
  final @Nullable Along along;
  final @Nullable Bond bond;

  /** The tables beside the summary that those columns are in. */
  final List<ResultTable<?>> tables;

  /** Throws a {@link UsageException} unless the request makes sense. */
  public TableOptions(TableRequest request) {
    this.request = request;
    along = request.along() == null ? null : Along.parse(request.along());
    List<String> asked =
        request.columns().stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    bond = Bond.of(request.bond(), along, asked);
    columns = bond == null ? asked : Bond.withColumns(asked, along != null);
    tables = TableColumns.tablesOf(columns);
    units = request.units().stream().map(EnergyUnit::named).distinct().toList();
    boolean hasZero = request.reference() != null || request.perJob();
    UsageException.unless(
        !units.isEmpty() || !(hasZero || columns.contains(RelativeEnergies.NAME)),
        "--reference, --per-job and the column relative_energy need --relative "
            + EnergyUnit.WORDS);
    UsageException.unless(
        request.reference() == null || !request.perJob(),
        "--reference and --per-job each set the zero; give one");
    UsageException.unless(
        along != null || Collections.disjoint(columns, TableColumns.OF_SCAN),
        "the columns coordinate and curve need --along");
    List<String> lists = listing().stream().map(ResultTable::file).toList();
    UsageException.unless(
        lists.size() < 2,
        "each of " + lists + " has several rows for a state; take columns from only one of them");
  }

  /** The tables whose columns were asked for, and which may have several rows for a state. */
  List<ResultTable<?>> listing() {
    return joined().stream().filter(table -> !table.keys().isEmpty()).toList();
  }

  /** The tables whose rows are joined to the summary's. Occupations go across the page instead. */
  List<ResultTable<?>> joined() {
    return TableColumns.tablesOf(
        columns.stream().filter(name -> !TableColumns.OCCUPATIONS.contains(name)).toList());
  }

  private Set<ResultTable<?>> needed() {
    Set<ResultTable<?>> needed = new LinkedHashSet<>(tables);
    needed.addAll(along == null ? List.of() : List.of(Nuclei.TABLE, Occupations.TABLE));
    return needed;
  }

  /** The files beside a summary that the table or its plots draw on. */
  public List<Path> filesBeside(Path summary) {
    return needed().stream().map(table -> summary.resolveSibling(table.file())).toList();
  }

  /** The rows of a summary, each with what is needed of the files beside it. */
  public List<Row> read(Path summary, Consumer<String> warnings) throws IOException {
    List<Row> rows = Summary.read(summary, warnings);
    for (ResultTable<?> table : needed()) {
      rows = table.attach(summary, rows);
    }
    return NaturalOrder.unlessChosen(rows, row -> row.text(Summary.FILE)).stream()
        .map(row -> row.with(Places.SUMMARY, summary))
        .toList();
  }

  /** A failed job stays in sight, since it might have had such a block. */
  boolean keepsBlock(Row row) {
    Integer block = row.get(Summary.BLOCK);
    return !Summary.isState(row)
        || (block == null ? request.blocks().isAll() : request.blocks().contains(block));
  }

  boolean keeps(Row row) {
    if (!Summary.isState(row)) {
      return true;
    }
    int number = row.require(Summary.STATE);
    return keepsBlock(row)
        && request
            .states()
            .keeps(number, row.get(Summary.MULTIPLICITY), row.text(Summary.SYMMETRY));
  }
}
