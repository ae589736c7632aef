package org.gamessrdm.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.SummaryRow;
import org.gamessrdm.reports.csv.StoredResults.Part;
import org.gamessrdm.reports.csv.SummaryColumn;
import org.jspecify.annotations.Nullable;

/** One table across jobs, as a user lays it out, and the plots if it is of a scan. */
public final class CrossTable {
  private final TableLayout request;
  private final Consumer<String> warnings;
  private final @Nullable Scan scan;
  private final List<NamedRow> rows;
  private final int passedOver;

  /** Takes the rows that the request keeps. */
  public CrossTable(List<NamedRow> all, TableLayout request, Consumer<String> warnings) {
    this.request = request;
    this.warnings = warnings;
    List<NamedRow> kept = all.stream().filter(request::keeps).toList();
    if (kept.size() < all.size() && states(kept).findAny().isEmpty()) {
      throw new InputException(
          all.get(0).details().summary(),
          "expected "
              + request.states().inWords()
              + (request.blocks().isAll() ? "" : " in block " + request.blocks())
              + ", found none in these results");
    }
    Along along = request.along();
    scan = along == null || kept.isEmpty() ? null : new Scan(along, kept, all, warnings);
    rows = scan == null ? kept : scan.rows();
    passedOver = kept.size() - rows.size();
    request.partsOfColumns().forEach(this::require);
  }

  /** How many rows the table has, without those for further orders. */
  public int size() {
    return rows.size();
  }

  /** How many rows a scan has left out, as unconverged or as a repeat of a geometry. */
  public int passedOver() {
    return passedOver;
  }

  /**
   * The rows with an energy that a label, a file or a folder names, with {@code :STATE} or without;
   * else a row by its number.
   */
  public List<NamedRow> find(String reference) {
    int colon = reference.lastIndexOf(':');
    List<NamedRow> found =
        rows.stream()
            .filter(
                row ->
                    isCalled(row, reference)
                        || (colon > 0
                            && isCalled(row, reference.substring(0, colon))
                            && SummaryColumn.STATE
                                .cell(row.row())
                                .equals(reference.substring(colon + 1))))
            .toList();
    if (found.isEmpty() && reference.matches("[1-9]\\d{0,8}")) {
      found = lines().stream().skip(Integer.parseInt(reference) - 1L).limit(1).toList();
    }
    return found.stream().filter(row -> row.energy() != null).toList();
  }

  private static boolean isCalled(NamedRow row, String name) {
    return !name.isEmpty()
        && (row.label().equals(name) || row.isOfFile(name) || row.folderNames().contains(name));
  }

  /**
   * Stages the files, and gives what follows the stem in their names.
   *
   * @param job tells its LaTeX labels from those of another table of this stem
   * @param zero the row that relative energies count from; null for the lowest
   */
  public List<String> write(String stem, String job, @Nullable NamedRow zero, OutputFolder out)
      throws IOException {
    List<NamedRow> lines = lines();
    RelativeEnergies gaps = new RelativeEnergies(rows, zero, request.perJob());
    boolean relative = !request.units().isEmpty();
    if (relative) {
      gaps.warnings().forEach(warnings);
    }
    Text origin = relative ? gaps.caption(lines) : Text.EMPTY;
    RowTables tables = new RowTables(lines);
    TableFields fields = new TableFields(request, rows, gaps, scan);
    Table table = tables.table(stem, start(), origin, fields.typeset(tables), true);
    List<Exhibit> exhibits = new ArrayList<>(List.of(table));
    List<String> endings = new ArrayList<>(List.of(".csv", ".tex", ".md", "-document.tex"));
    if (scan != null) {
      exhibits.addAll(plots(new ScanFigures(scan), stem, gaps));
      Text title = Text.plain("Scan along " + scan.along().inWords());
      out.text(stem + ".html", text -> Html.document(title, Text.EMPTY, exhibits, text));
      endings.add(".html");
      exhibits.stream()
          .skip(1)
          .forEach(plot -> endings.add(plot.name().substring(stem.length()) + ".tex"));
    }
    out.text(stem + ".csv", text -> csv(fields.csv(), lines, text));
    for (Exhibit exhibit : exhibits) {
      out.text(exhibit.name() + ".tex", text -> Latex.fragment(exhibit, job, text));
    }
    out.text(stem + ".md", text -> Markdown.write(table, text));
    out.text(
        stem + "-document.tex", text -> Latex.document(Text.EMPTY, Text.EMPTY, exhibits, text));
    return endings;
  }

  private List<Figure> plots(ScanFigures plots, String stem, RelativeEnergies gaps) {
    EnergyUnit unit =
        request.units().stream().filter(each -> each != EnergyUnit.NM).findFirst().orElse(null);
    String name = stem + "-energy";
    Figure energy =
        unit == null
            ? plots.energy(
                name,
                Field.ENERGY.column().title(),
                NamedRow::energy,
                NamedRow::perturbedEnergy,
                Text.EMPTY)
            : plots.energy(
                name,
                gaps.field(unit).column().title(),
                gaps.quantity(unit),
                gaps.perturbedQuantity(unit),
                gaps.caption(List.of()));
    List<Figure> figures =
        Stream.of(
                energy, plots.occupations(stem + "-occupations"), plots.borders(stem + "-epsilon"))
            .filter(Objects::nonNull)
            .toList();
    if (figures.size() < 3) {
      warnings.accept(
          "a plot of the scan is left out, as it has no point: occupations and ε need whole"
              + " vectors, and the notes in the table say how to get them");
    }
    return figures;
  }

  private Text start() {
    String caption = request.caption();
    if (!caption.isEmpty()) {
      return Text.plain(
          caption + (".!?".indexOf(caption.charAt(caption.length() - 1)) < 0 ? "." : ""));
    } else if (scan != null) {
      return Text.plain(
          "States along "
              + scan.along().inWords()
              + ", numbered by energy among those of their spin and symmetry that were analysed.");
    }
    return request.columns().isEmpty() ? RowTables.MAIN_CAPTION : Text.plain("Electronic states.");
  }

  private List<NamedRow> lines() {
    List<NamedRow> lines = new ArrayList<>();
    for (NamedRow row : rows) {
      if (row.details().orders().isEmpty()) {
        lines.add(row);
      }
      row.details().orders().forEach(order -> lines.add(row.at(order)));
    }
    return lines;
  }

  /** A column may have gaps, with a warning, but must not be all gaps. */
  private void require(Part part) {
    List<NamedRow> without = states(rows).filter(row -> !row.details().has(part)).toList();
    if (!without.isEmpty()) {
      String file = without.get(0).details().summary();
      String problem =
          "expected "
              + part
              + " beside it, with the same states, found none for "
              + without.size()
              + (without.size() == 1 ? " row" : " rows")
              + " of the table; analyze again"
              + (part == Part.ORDERS ? " with --order" : "");
      if (without.size() == states(rows).count()) {
        throw new InputException(file, problem);
      }
      warnings.accept(file + ": " + problem);
    }
  }

  private static Stream<NamedRow> states(List<NamedRow> rows) {
    return rows.stream().filter(row -> row.row() instanceof SummaryRow.Analysed);
  }

  private static void csv(List<Field> fields, List<NamedRow> lines, Writer out) throws IOException {
    CSVPrinter csv =
        Cells.printer(out, fields.stream().flatMap(field -> field.header().stream()).toList());
    for (NamedRow row : lines) {
      for (Field field : fields) {
        for (String value : field.values().apply(row)) {
          csv.print(value);
        }
      }
      csv.println();
    }
  }
}
