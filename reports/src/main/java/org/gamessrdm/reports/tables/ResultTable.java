package org.gamessrdm.reports.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOIterator;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.reports.render.Exhibit;
import org.gamessrdm.reports.render.Table;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one CSV file of results: where its rows come from, its columns in the order in
 * which they are added, and the tables that a report makes of it. Scripts rely on that order, so a
 * new column goes last.
 *
 * @param <S> what the values of one row are taken from
 */
public final class ResultTable<S> {
  /** The parts of a report, in their order. */
  public enum Section {
    STATES("States"),
    ORBITALS("Orbitals"),
    REPRESENTABILITY("Representability of the 2-RDM"),
    CHECKS("Checks"),
    METHODS("Methods and geometry"),
    ATOMS("Atoms and bonds"),
    LISTS("Long lists");

    public final String heading;

    Section(String heading) {
      this.heading = heading;
    }
  }

  /** A layout gives null where the rows leave it nothing to say. */
  private record Layout(
      Section section, boolean inBatch, Function<List<Row>, @Nullable Table> table) {}

  private final String file;
  private final List<Column<?>> owner;
  private final Function<JobState, Stream<S>> sources;
  private final List<Column<?>> columns;

  /** The columns whose values are this table's own, and not repeated from the summary. */
  private final Map<Column<?>, Integer> places = new LinkedHashMap<>();

  private final List<Function<S, ?>> getters = new ArrayList<>();
  private final List<Column<?>> keys = new ArrayList<>();
  private final List<Layout> layouts = new ArrayList<>();
  private final Column<List<Row>> attached;
  private Consumer<Row> check = row -> {};
  private boolean alwaysWritten;
  private boolean merged = true;
  private String option = "";

  /**
   * A table with no columns of its own yet.
   *
   * @param owner the leading columns, which name the state or the CI that a row is about
   */
  private ResultTable(String file, List<Column<?>> owner, Function<JobState, Stream<S>> sources) {
    this.file = file;
    this.owner = owner;
    this.sources = sources;
    columns = new ArrayList<>(owner);
    attached = Column.<List<Row>>unstored(file).derived(row -> List.of());
  }

  /** A table whose rows lie over those of no other. */
  static <S> ResultTable<S> alone(String file) {
    return new ResultTable<>(file, List.of(), state -> Stream.empty());
  }

  /** A table that starts with {@code file, block, state}, with any number of rows for a state. */
  static <S> ResultTable<S> ofStates(String file, Function<JobState, Stream<S>> rows) {
    return new ResultTable<>(file, Summary.STATE_KEY, rows);
  }

  /** A table that starts with {@code file, block}, with rows for the first state of each CI. */
  static <S> ResultTable<S> ofCis(String file, Function<JobState, Stream<S>> rows) {
    return new ResultTable<>(file, Summary.CI_KEY, rows);
  }

  /** Takes a value from a part of a source; it is unknown where that part is missing. */
  static <S, P, V> Function<S, @Nullable V> ofPart(
      Function<S, @Nullable P> part, Function<P, @Nullable V> value) {
    return source -> Optional.ofNullable(part.apply(source)).map(value).orElse(null);
  }

  /** Adds a column that has a value of this table's own. */
  <V> Column<V> add(Column<V> column, Function<S, @Nullable V> value) {
    columns.add(column);
    places.put(column, getters.size());
    getters.add(value);
    return column;
  }

  Column<String> text(String name, Function<S, @Nullable String> value) {
    return add(Column.text(name), value);
  }

  Column<Integer> whole(String name, Function<S, @Nullable Integer> value) {
    return add(Column.whole(name), value);
  }

  Column<Double> number(String name, int decimals, Function<S, @Nullable Double> value) {
    return add(Column.number(name, decimals), value);
  }

  /** Adds a column that tells apart the rows of one state or CI. */
  <V> Column<V> key(Column<V> column, Function<S, @Nullable V> value) {
    keys.add(column);
    return add(column.required(), value);
  }

  /** Adds columns of the summary, whose values are thus always the same in both files. */
  ResultTable<S> repeating(Column<?>... ofSummary) {
    columns.addAll(List.of(ofSummary));
    return this;
  }

  /** Adds a table to the reports that have any of these rows. */
  ResultTable<S> shownIn(Section section, Function<List<Row>, @Nullable Table> layout) {
    layouts.add(new Layout(section, true, layout));
    return this;
  }

  /** Adds a {@link Typesetter#further} table of the columns that {@link #columns(String)} finds. */
  ResultTable<S> shownIn(Section section, String name, String caption, String names) {
    return shownIn(section, rows -> Typesetter.further(name, caption, columns(names), rows));
  }

  /** Adds a table to a job's own report; that of a batch would be swamped by it. */
  ResultTable<S> shownForOneJob(Section section, Function<List<Row>, @Nullable Table> layout) {
    layouts.add(new Layout(section, false, layout));
    return this;
  }

  /** A test of each row that is read back, which throws an IllegalArgumentException to fail. */
  ResultTable<S> checking(Consumer<Row> test) {
    check = test;
    return this;
  }

  /** Its file is written even with no rows. */
  ResultTable<S> alwaysWritten() {
    alwaysWritten = true;
    return this;
  }

  /** It has rows only if the analysis was run with this option. */
  ResultTable<S> askedForBy(String flag) {
    option = flag;
    return this;
  }

  /** Empty if every analysis gives this table. */
  public String option() {
    return option;
  }

  /** The name of its file without the ending. */
  public String name() {
    return file.substring(0, file.lastIndexOf('.'));
  }

  /** A row for a program: numbers and flags as they are, and all else as text. */
  public Map<String, @Nullable Object> values(Row row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Column<?> column : columns) {
      Object value = row.get(column);
      String text = Cells.unguarded(column.spelled(row));
      boolean plain = value instanceof Number || value instanceof Boolean;
      values.put(column.name(), plain ? value : text.isEmpty() ? null : text);
    }
    return values;
  }

  /** It is too large to be merged across jobs. */
  ResultTable<S> perJobOnly() {
    merged = false;
    return this;
  }

  /** The name of its file. */
  public String file() {
    return file;
  }

  public List<Column<?>> columns() {
    return List.copyOf(columns);
  }

  /** Some of its columns, given by their names with blanks between. */
  List<Column<?>> columns(String names) {
    List<String> all = columns.stream().map(Column::name).toList();
    return Stream.of(names.split(" "))
        .<Column<?>>map(name -> columns.get(all.indexOf(name)))
        .toList();
  }

  /** The columns that tell apart the rows of one state or CI; none if each has just one. */
  public List<Column<?>> keys() {
    return List.copyOf(keys);
  }

  public boolean owns(Column<?> column) {
    return places.containsKey(column);
  }

  public boolean isOfStates() {
    return !owner.equals(Summary.CI_KEY);
  }

  public boolean isMerged() {
    return merged;
  }

  /** Whether the report of a job, or of a batch, needs all its rows at once. */
  public boolean isShown(boolean batch) {
    return layouts.stream().anyMatch(layout -> layout.inBatch() || !batch);
  }

  /** Hands on what makes each table that a report shows of some rows, with its section. */
  public void show(
      List<Row> rows, boolean batch, BiConsumer<Section, Supplier<@Nullable Exhibit>> report) {
    layouts.stream()
        .filter(layout -> layout.inBatch() || !batch)
        .forEach(layout -> report.accept(layout.section(), () -> layout.table().apply(rows)));
  }

  /** The rows of a job's states. Each is made when it is needed, since there may be millions. */
  public Stream<Row> rows(List<Row> states) {
    if (owner.isEmpty()) {
      return states.stream();
    }
    return Row.groups(states, state -> isOfStates() ? state : state.key(owner)).stream()
        .map(group -> under(group.get(0)))
        .flatMap(under -> sources.apply(Summary.state(under)).map(source -> row(source, under)));
  }

  Row row(S source, Row under) {
    Object[] values = new Object[getters.size()];
    Arrays.setAll(values, at -> getters.get(at).apply(source));
    return new Row(places, values, under);
  }

  /** What shows through a row of this table, given a row of the summary of its state or CI. */
  private Row under(Row summary) {
    return isOfStates() ? summary : summary.only(Summary.OF_CI);
  }

  /** Stages the file, unless it has no rows and need not be there. */
  public void write(Stream<Row> rows, OutputFolder out) throws IOException {
    Iterator<Row> all = rows.iterator();
    if (alwaysWritten || all.hasNext()) {
      out.text(file, text -> IOIterator.adapt(all).forEachRemaining(printer(columns, text)));
    }
  }

  /** Prints the header of any columns as CSV, and then each row that it is given. */
  public static IOConsumer<Row> printer(List<Column<?>> columns, Appendable out)
      throws IOException {
    Cells.printer(out, columns.stream().map(Column::name).toList());
    StringBuilder line = new StringBuilder();
    return row -> {
      line.setLength(0);
      for (int at = 0; at < columns.size(); at++) {
        Cells.append(columns.get(at).spelled(row), line, at == 0);
      }
      out.append(line.append('\n'));
    };
  }

  /**
   * Reads the file beside a summary back, also after a spreadsheet has saved it. Rows whose state
   * the summary lacks are passed over: a user may have deleted it there to shorten a table.
   *
   * @param rows those of the summary
   */
  public List<Row> readBeside(Path summary, List<Row> rows) throws IOException {
    Path path = summary.resolveSibling(file);
    return Files.exists(path) ? read(path, rows, unused -> {}) : List.of();
  }

  /** Reads a file, and lays each row over that one of {@code below} which has its leading cells. */
  List<Row> read(Path path, List<Row> below, Consumer<String> warnings) throws IOException {
    Map<List<@Nullable Object>, Row> owners = new HashMap<>();
    below.forEach(row -> owners.putIfAbsent(row.key(owner), under(row)));
    List<Column<?>> stored = new ArrayList<>(places.keySet());
    stored.addAll(owner);
    List<Row> rows = new ArrayList<>();
    try (CsvInput csv = CsvInput.open(path, owner.isEmpty() ? "status" : "block")) {
      int[] at = stored.stream().mapToInt(column -> column.placeIn(csv, warnings)).toArray();
      int status = csv.header().indexOf(Summary.STATUS.name());
      while (csv.next()) {
        boolean failed = status >= 0 && csv.text(status).equalsIgnoreCase(Status.FAILED.label());
        Object[] values = new Object[at.length];
        Arrays.setAll(values, i -> stored.get(i).read(csv, at[i], failed));
        Row under = owners.get(Arrays.asList(values).subList(places.size(), at.length));
        if (under != null) {
          Row row = new Row(places, values, under);
          try {
            check.accept(row);
          } catch (IllegalArgumentException wrong) {
            throw csv.error(String.valueOf(wrong.getMessage()));
          }
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** The rows of a summary, each with its rows from the file beside it, for {@link #attachedTo}. */
  public List<Row> attach(Path summary, List<Row> rows) throws IOException {
    Map<List<@Nullable Object>, List<Row>> ofOwner =
        readBeside(summary, rows).stream().collect(Collectors.groupingBy(row -> row.key(owner)));
    return rows.stream()
        .map(row -> row.with(attached, ofOwner.getOrDefault(row.key(owner), List.of())))
        .toList();
  }

  /** This table's rows on the state or the CI of a row of the summary; none unless attached. */
  public List<Row> attachedTo(Row row) {
    return row.require(attached);
  }
}
