package org.gamessrdm.reports.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.TableRequest;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.Words;
import org.gamessrdm.reports.render.Document;
import org.gamessrdm.reports.render.Exhibit;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Html;
import org.gamessrdm.reports.render.Latex;
import org.gamessrdm.reports.render.Markdown;
import org.gamessrdm.reports.render.Table;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Atoms;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.ResultTable;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.gamessrdm.reports.tables.Typesetter;
import org.jspecify.annotations.Nullable;

/** One table across jobs, as a user lays it out, and the plots if it is of a scan. */
public final class CrossTable {
  private final TableOptions options;
  private final Consumer<String> warnings;
  private final @Nullable Scan scan;

  /** One for each state or failed input. */
  private final List<Row> rows;

  /** As the table has them: a state has several if its orders or its checks are listed. */
  private final List<Row> lines;

  private final RelativeEnergies gaps;
  private final int passedOver;

  /** Takes the rows that the options keep. */
  public CrossTable(List<Row> all, TableOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    TableRequest request = options.request;
    List<Row> kept = all.stream().filter(options::keeps).toList();
    if (kept.size() < all.size() && kept.stream().noneMatch(Summary::isState)) {
      String blocks = request.blocks().isAll() ? "" : " in block " + request.blocks();
      String wanted = request.states().inWords() + blocks;
      throw Places.error(all.get(0), "expected " + wanted + ", found none in these results");
    }
    List<Row> ofBlocks = all.stream().filter(options::keepsBlock).toList();
    scan =
        options.along == null || kept.isEmpty()
            ? null
            : Scan.of(options.along, ofBlocks, options::keeps, warnings);
    rows = scan == null ? kept : scan.rows();
    passedOver = kept.size() - rows.size();
    options.tables.forEach(this::require);
    List<Row> joined = rows;
    for (ResultTable<?> table : options.joined()) {
      joined = joined.stream().flatMap(row -> join(row, table)).toList();
    }
    lines = joined;
    Row reference = request.reference() == null ? null : find(request.reference());
    gaps = new RelativeEnergies(rows, reference, options, warnings);
  }

  private Stream<Row> join(Row state, ResultTable<?> table) {
    if (options.bond != null && table.equals(Atoms.BONDS)) {
      return Stream.of(options.bond.in(state));
    }
    List<Row> own = table.attachedTo(state);
    return own.isEmpty() ? Stream.of(state) : own.stream().map(row -> row.over(state));
  }

  /** How many states and failed inputs the table has. */
  public int size() {
    return rows.size();
  }

  /** How many rows a scan has left out, as unconverged or as a repeat of a geometry. */
  public int passedOver() {
    return passedOver;
  }

  /**
   * The row that a label, a file or a folder names, with {@code :STATE} or without, or a number.
   */
  private Row find(String reference) {
    int colon = reference.lastIndexOf(':');
    String name = reference.substring(0, Math.max(0, colon));
    String state = reference.substring(colon + 1);
    Predicate<Row> withState =
        row -> Places.isCalled(row, name) && Summary.STATE.spelled(row).equals(state);
    List<Row> found =
        rows.stream().filter(withState.or(row -> Places.isCalled(row, reference))).toList();
    if (found.isEmpty() && reference.matches("[1-9]\\d{0,8}")) {
      found = lines.stream().skip(Integer.parseInt(reference) - 1L).limit(1).toList();
    }
    found = found.stream().filter(row -> row.get(Names.ENERGY) != null).toList();
    String count =
        "but '" + reference + "' names " + found.size() + "; give NAME:STATE or the row's number";
    UsageException.unless(
        found.size() == 1, "--reference must name one row that has an energy, " + count);
    return found.get(0);
  }

  /**
   * Stages the files, and gives what follows the stem in their names.
   *
   * @param job tells its LaTeX labels from those of another table of this stem
   */
  public List<String> write(String stem, String job, OutputFolder out) throws IOException {
    TableColumns columns = new TableColumns(options, lines, gaps, scan);
    Table table = Typesetter.table(stem, start(), columns.typeset(), lines, true);
    List<Exhibit> exhibits = new ArrayList<>(List.of(table));
    List<Document.Part> parts = List.of(new Document.Part("", exhibits));
    List<String> endings = new ArrayList<>(List.of(".csv", ".tex", ".md", "-document.tex"));
    if (scan != null) {
      List<Figure> plots = new ScanFigures(scan, stem).all(options, gaps, warnings);
      exhibits.addAll(plots);
      Text title = Text.plain("Scan along " + scan.along().inWords());
      out.text(stem + ".html", text -> Html.write(new Document(title, List.of(), parts), text));
      endings.add(".html");
      plots.forEach(plot -> endings.add(plot.name().substring(stem.length()) + ".tex"));
    }
    List<Column<?>> csv = columns.csv();
    out.text(stem + ".csv", text -> IOConsumer.forEach(lines, ResultTable.printer(csv, text)));
    out.text(stem + ".md", text -> Markdown.write(table, text));
    Latex.write(new Document(Text.EMPTY, List.of(), parts), stem + "-document.tex", job, out);
    return endings;
  }

  private Text start() {
    String caption = options.request.caption().strip();
    if (!caption.isEmpty()) {
      return Text.plain(caption.matches("(?s).*[.!?]") ? caption : caption + ".");
    } else if (scan != null) {
      String ranks =
          "numbered by energy among those of their spin and symmetry that were analysed.";
      return Text.plain("States along " + scan.along().inWords() + ", " + ranks);
    }
    return options.columns.isEmpty() ? Summary.MAIN_CAPTION : Text.plain("Electronic states.");
  }

  /** A column may have gaps, with a warning, but must not be all gaps. */
  private void require(ResultTable<?> table) {
    List<Row> states = rows.stream().filter(Summary::isState).toList();
    List<Row> without = states.stream().filter(row -> table.attachedTo(row).isEmpty()).toList();
    if (!without.isEmpty()) {
      String count = Words.counted(without.size(), "row");
      String remedy = "analyze again" + (table.option().isEmpty() ? "" : " with " + table.option());
      String expected = "expected " + table.file() + " beside it, with the same states, found none";
      InputException gap =
          Places.error(without.get(0), expected + " for " + count + " of the table; " + remedy);
      if (without.size() == states.size()) {
        throw gap;
      }
      warnings.accept(gap.getMessage());
    }
  }
}
