package org.gamessrdm.reports.tables;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Table.Heading;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a column: its name and spelling in a CSV file, and its heading, unit, format
 * and explanation for a reader. The methods that return a column complete its declaration, and are
 * not called after it.
 *
 * @param <V> the type of its values
 */
public final class Column<V> {
  /** The unit of total energies. */
  public static final String HARTREE = "(*{E}_{h})";

  private final String name;
  private final Function<V, String> spelling;
  private final BiFunction<CsvInput, Integer, V> reading;
  private Function<List<Row>, Heading> heading;
  private BiFunction<V, Row, Cell> format;
  private Function<Row, @Nullable V> derivation = row -> null;
  private Function<List<Row>, Text> explanation = rows -> Text.EMPTY;
  private Predicate<List<Row>> informative = rows -> true;
  private Setting setting = Setting.NONE;
  private boolean required;
  private @Nullable V assumed;

  /**
   * A column that a reader sees as the CSV file spells it, under its name in words.
   *
   * @param reading gives the value at a place in the current row of a file
   */
  Column(
      String name,
      boolean numeric,
      Function<V, String> spelling,
      BiFunction<CsvInput, Integer, V> reading) {
    this.name = name;
    this.spelling = spelling;
    this.reading = reading;
    String words = Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
    heading = rows -> new Heading(Text.EMPTY, Text.plain(words), Text.EMPTY, numeric);
    format = (value, row) -> Text.plain(Cells.unguarded(spelling.apply(value)));
  }

  public static Column<String> text(String name) {
    return new Column<>(name, false, Cells::text, (csv, at) -> Cells.unguarded(csv.text(at)));
  }

  public static Column<Integer> whole(String name) {
    int most = Integer.MAX_VALUE;
    return new Column<Integer>(
            name, true, Cells::integer, (csv, at) -> csv.integer(at, -most, most))
        .shownAs((value, row) -> Cell.of(value));
  }

  /** A file has all the digits of its values, and a reader sees so many decimals. */
  public static Column<Double> number(String name, int decimals) {
    return new Column<Double>(name, true, Cells::number, CsvInput::number)
        .shownAs((value, row) -> Cell.of(value, decimals));
  }

  /** Its values are constants, which a file spells in lower case. */
  static <E extends Enum<E>> Column<E> word(String name, Class<E> type) {
    return new Column<>(name, false, Cells::word, (csv, at) -> csv.word(at, type));
  }

  static Column<Boolean> flag(String name) {
    enum Answer {
      YES,
      NO
    }
    return new Column<>(
        name,
        false,
        yes -> yes ? "yes" : "no",
        (csv, at) -> csv.word(at, Answer.class) == Answer.YES);
  }

  /** Its values go along with a row, but no file holds them. */
  public static <V> Column<V> unstored(String name) {
    return new Column<>(
        name,
        false,
        String::valueOf,
        (csv, at) -> {
          throw new IllegalStateException("no file holds " + name);
        });
  }

  /** The heading of a column of numbers, in the markup of {@link Text#marked}. */
  public Column<V> headed(String head, String unit) {
    return headed("", head, unit);
  }

  /** A heading that stands with its neighbours' under {@code group}. */
  public Column<V> headed(String group, String head, String unit) {
    return headed(rows -> Heading.numbers(group, head, unit));
  }

  /** A heading that may depend on a table's rows. */
  public Column<V> headed(Function<List<Row>, Heading> ofRows) {
    heading = ofRows;
    return this;
  }

  /** How a known value looks to a reader. */
  public Column<V> shownAs(BiFunction<V, Row, Cell> cell) {
    format = cell;
    return this;
  }

  /** A sentence for the caption of every table that has this column, in our markup. */
  Column<V> explained(String sentence) {
    return explained(rows -> Text.marked(sentence.isEmpty() ? "" : " " + sentence));
  }

  /** Sentences that depend on a table's rows; they start with a blank. */
  public Column<V> explained(Function<List<Row>, Text> sentences) {
    explanation = sentences;
    return this;
  }

  /** A report leaves the column out of a table whose rows fail this test. */
  Column<V> informativeIf(Predicate<List<Row>> test) {
    informative = test;
    return this;
  }

  /** How the value follows from other columns, in a row that does not hold it. */
  public Column<V> derived(Function<Row, @Nullable V> fromOthers) {
    derivation = fromOthers;
    return this;
  }

  /** The options of the analysis that its values depend on, which captions then state. */
  Column<V> dependingOn(Setting options) {
    setting = options;
    return this;
  }

  /** A file must have this column and fill it. Any other column may be missing or empty. */
  Column<V> required() {
    required = true;
    return this;
  }

  /** What stands in, with a warning, if a user has taken the column out of a file. */
  Column<V> assuming(V value) {
    assumed = value;
    return required();
  }

  /** The name in a file's header and after {@code --columns}. */
  public String name() {
    return name;
  }

  public Heading heading(List<Row> rows) {
    return heading.apply(rows);
  }

  /** A row's value as a CSV file spells it. */
  public String spelled(Row row) {
    V value = row.get(this);
    return value == null ? "" : spelling.apply(value);
  }

  /** A row's value for a reader. */
  Cell cell(Row row) {
    V value = row.get(this);
    Cell cell = value == null ? Text.EMPTY : format.apply(value, row);
    return cell.equals(Text.EMPTY) ? Text.UNKNOWN : cell;
  }

  public Text explanation(List<Row> rows) {
    return explanation.apply(rows);
  }

  /** Whether it says something of these rows. */
  boolean isWorthShowing(List<Row> rows) {
    return informative.test(rows) && rows.stream().anyMatch(row -> !cell(row).equals(Text.UNKNOWN));
  }

  public boolean isKnownIn(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.get(this) != null);
  }

  /** Whether any row has numbers in both columns that are more than a margin apart. */
  static boolean differ(Column<Double> one, Column<Double> other, double margin, List<Row> rows) {
    return rows.stream()
        .filter(row -> row.get(one) != null && row.get(other) != null)
        .anyMatch(row -> Math.abs(row.require(one) - row.require(other)) > margin);
  }

  Setting setting() {
    return setting;
  }

  @Nullable V derive(Row row) {
    return derivation.apply(row);
  }

  /** The column's place in a file; negative if it is missing and may be. */
  int placeIn(CsvInput csv, Consumer<String> warnings) {
    int place = required && assumed == null ? csv.column(name) : csv.header().indexOf(name);
    if (place < 0 && assumed != null) {
      warnings.accept(
          "the column '" + name + "' is missing, and taken as '" + spelling.apply(assumed) + "'");
    }
    return place;
  }

  /** The value in the current row of a file. The row of a failed input need not have any. */
  @Nullable V read(CsvInput csv, int place, boolean failed) {
    if (place < 0) {
      return failed ? null : assumed;
    }
    return csv.text(place).isEmpty() && (failed || !required) ? null : reading.apply(csv, place);
  }
}
