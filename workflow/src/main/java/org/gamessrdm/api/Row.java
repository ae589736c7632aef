package org.gamessrdm.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of results, read by the names of its CSV file's columns. Asking for a column
 * that the table lacks is an {@link IllegalArgumentException}, which lists those that it has.
 */
public final class Row {
  private final Map<String, @Nullable Object> values;

  Row(Map<String, @Nullable Object> values) {
    this.values = values;
  }

  /** The names of the columns, in order. */
  public List<String> columns() {
    return List.copyOf(values.keySet());
  }

  /** Any column's value as text; empty where the file has an empty cell. */
  public String text(String column) {
    return Objects.toString(value(column), "");
  }

  /** The value of a column of numbers, unrounded; empty where the file has an empty cell. */
  public OptionalDouble number(String column) {
    Object value = value(column);
    if (value instanceof Number number) {
      return OptionalDouble.of(number.doubleValue());
    } else if (value != null) {
      throw new IllegalArgumentException("expected a number in " + column + ", found " + value);
    }
    return OptionalDouble.empty();
  }

  private @Nullable Object value(String column) {
    if (!values.containsKey(column)) {
      throw new IllegalArgumentException(
          "expected one of the columns " + columns() + ", found '" + column + "'");
    }
    return values.get(column);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
