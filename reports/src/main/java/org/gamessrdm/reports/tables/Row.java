package org.gamessrdm.reports.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values in one row of a table. A row may lie over another, whose values show through where it
 * has no such column: a row of {@code orders.csv} lies over its state's row of the summary, and a
 * user's label over both.
 */
public final class Row {
  static final Row EMPTY = new Row(Map.of(), new Object[0], null);

  private final Map<Column<?>, Integer> places;
  private final @Nullable Object[] values;
  private final @Nullable Row under;

  Row(Map<Column<?>, Integer> places, @Nullable Object[] values, @Nullable Row under) {
    this.places = places;
    this.values = values;
    this.under = under;
  }

  /** Null where the value is not known. */
  @SuppressWarnings("unchecked") // A value enters a row only with a column of its type.
  public <V> @Nullable V get(Column<V> column) {
    for (Row row = this; row != null; row = row.under) {
      Integer place = row.places.get(column);
      if (place != null) {
        return (V) row.values[place];
      }
    }
    return column.derive(this);
  }

  /** A value that every such row has. */
  public <V> V require(Column<V> column) {
    return requireNonNull(get(column), column.name());
  }

  /** Empty where the text is not known. */
  public String text(Column<String> column) {
    return requireNonNullElse(get(column), "");
  }

  /** False where the answer is not known. */
  boolean is(Column<Boolean> column) {
    return requireNonNullElse(get(column), false);
  }

  /** The rows that have equal keys, in the order in which each key first comes. */
  public static List<List<Row>> groups(List<Row> rows, Function<Row, Object> key) {
    Map<Object, List<Row>> groups = new LinkedHashMap<>();
    rows.forEach(row -> groups.computeIfAbsent(key.apply(row), any -> new ArrayList<>()).add(row));
    return List.copyOf(groups.values());
  }

  public <V> Row with(Column<V> column, @Nullable V value) {
    return new Row(Map.of(column, 0), new Object[] {value}, this);
  }

  /** This row's own values, laid over another row in place of the one that they lay over. */
  public Row over(Row other) {
    return new Row(places, values, other);
  }

  /** The row that this one lies over. */
  Row under() {
    return requireNonNull(under);
  }

  /** A row with only some of this one's values. */
  Row only(List<Column<?>> columns) {
    Map<Column<?>, Integer> some = new HashMap<>();
    columns.forEach(column -> some.put(column, some.size()));
    return new Row(some, key(columns).toArray(), null);
  }

  /** The values of some columns, as the key of a map. */
  public List<@Nullable Object> key(List<Column<?>> columns) {
    List<@Nullable Object> key = new ArrayList<>();
    columns.forEach(column -> key.add(get(column)));
    return key;
  }
}
