package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.reports.figures.Canvas;
import org.gamessrdm.reports.figures.PlotFrame;
import org.gamessrdm.reports.figures.PlotFrame.Curve;
import org.gamessrdm.reports.figures.Ticks;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Measure;
import org.gamessrdm.reports.tables.Names;
import org.gamessrdm.reports.tables.Occupations;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Setting;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** The plots of a scan. A panel is as wide as one column of a journal, and two fit a page. */
record ScanFigures(Scan scan, String stem) {
  private static final int CELL_WIDTH = 230;
  private static final int CELL_HEIGHT = 170;
  private static final int LEFT = 48;
  private static final int BOTTOM = 28;
  private static final int MOST_PANELS = 6;

  /** An orbital that stays under this is left out. */
  private static final double LEAST_OCCUPATION = 0.001;

  /** The curves of one panel, and the name of its vertical axis. */
  private record Plot(Text title, Text axis, List<Curve> curves) {}

  private enum Scale {
    FREE,
    OCCUPATION,
    LOGARITHMIC
  }

  /** Those that have a point. The energies are relative if a unit of energy was asked for. */
  List<Figure> all(TableOptions options, RelativeEnergies gaps, Consumer<String> warnings) {
    EnergyUnit unit =
        options.units.stream().filter(each -> each != EnergyUnit.NM).findFirst().orElse(null);
    Figure energy =
        unit == null
            ? energy(Names.ENERGY, Summary.ENERGY_PERTURBED, Text.EMPTY)
            : energy(gaps.column(unit), gaps.perturbedColumn(unit), gaps.caption(List.of()));
    List<@Nullable Figure> figures =
        new ArrayList<>(Arrays.asList(energy, occupations(), borders()));
    if (figures.contains(null)) {
      warnings.accept(
          "a plot of the scan is left out, as it has no point: occupations and ε need whole"
              + " vectors, and the notes in the table say how to get them");
    }
    figures.add(options.bond == null ? null : bond(options.bond));
    return figures.stream().filter(Objects::nonNull).toList();
  }

  /** The energy, and beside it the perturbed one if there is any; {@code zero} ends the caption. */
  private @Nullable Figure energy(Column<Double> energy, Column<Double> perturbed, Text zero) {
    List<Row> rows = scan.rows();
    Text axis = energy.heading(rows).title();
    List<Plot> plots =
        List.of(
            new Plot(
                Text.plain(perturbed.isKnownIn(rows) ? "Reference" : ""),
                axis,
                each(row -> row.get(energy))),
            new Plot(
                Text.plain(Captions.perturbation(rows)), axis, each(row -> row.get(perturbed))));
    return figure(
        "energy", start("Energy").and(Captions.energies(rows)).and(zero), plots, Scale.FREE);
  }

  private @Nullable Figure occupations() {
    List<List<Row>> states = scan.curves();
    List<Plot> plots = new ArrayList<>();
    for (List<Row> state : states.subList(0, Math.min(MOST_PANELS, states.size()))) {
      List<Row> rows = state.stream().filter(Summary::isQuotable).toList();
      List<Curve> orbitals =
          Stream.iterate(1, orbital -> orbital + 1)
              .map(Occupations::of)
              .map(occupation -> curve(rows, row -> row.get(occupation), plots.size()))
              .takeWhile(curve -> Arrays.stream(curve.y()).anyMatch(y -> y >= LEAST_OCCUPATION))
              .toList();
      plots.add(new Plot(name(state), Text.plain("Occupation"), orbitals));
    }
    Text caption =
        start("Natural occupations")
            .and(" A line joins those of equal rank; it need not follow one orbital.")
            .and(states.size() > MOST_PANELS ? " Only the first six states are shown." : "")
            .and(Captions.methods(scan.rows()) + unsound());
    return figure("occupations", caption, plots, Scale.OCCUPATION);
  }

  private @Nullable Figure borders() {
    Text axis = Text.plain("ε − 1");
    List<Plot> plots =
        List.of(
            new Plot(Text.plain("To ℰ"), axis, each(reading(Resolution::particleBorder))),
            new Plot(Text.marked("To *{A}^{−1}ℰ"), axis, each(reading(Resolution::holeBorder))));
    Text caption =
        start("Distance of the two-electron density matrix from the two borders")
            .and(" The grey band holds values that cannot be told from zero.")
            .and(Captions.methods(scan.rows()))
            .and(Setting.CENTRE.caption(scan.rows(), "points.") + unsound());
    return figure("epsilon", caption, plots, Scale.LOGARITHMIC);
  }

  private @Nullable Figure bond(Bond bond) {
    List<Row> rows = scan.rows().stream().map(bond::in).toList();
    List<Plot> plots = new ArrayList<>();
    Text caption = start("The bond of " + bond.inWords()).and(Captions.methods(rows));
    for (Measure measure : Measure.OF_BOND) {
      if (measure.own.isKnownIn(rows)) {
        Text axis = measure.own.heading(rows).title();
        plots.add(new Plot(Text.EMPTY, axis, each(row -> measure.shown(bond.in(row)))));
        caption = caption.and(measure.own.explanation(rows));
      }
    }
    return figure("bond", caption.and(unsound()), plots, Scale.FREE);
  }

  /** The figure of some plots; null if they have no point. */
  private @Nullable Figure figure(String name, Text caption, List<Plot> all, Scale scale) {
    List<Plot> plots =
        all.stream().filter(plot -> Curve.heights(plot.curves()).count() > 0).toList();
    if (plots.isEmpty()) {
      return null;
    }
    int height = CELL_HEIGHT * ((plots.size() + 1) / 2);
    Canvas canvas = new Canvas(CELL_WIDTH * Math.min(2, plots.size()), height);
    for (int at = 0; at < plots.size(); at++) {
      int bottom = height - CELL_HEIGHT * (at / 2 + 1);
      draw(plots.get(at), scale, CELL_WIDTH * (at % 2), bottom, canvas);
    }
    if (scale != Scale.OCCUPATION) {
      canvas.legend(scan.curves().stream().map(ScanFigures::name).toList(), LEFT);
    }
    return canvas.figure(stem + "-" + name, caption);
  }

  private void draw(Plot plot, Scale scale, int x, int y, Canvas canvas) {
    double width = CELL_WIDTH - LEFT - 6;
    double height = CELL_HEIGHT - BOTTOM - (plot.title().isEmpty() ? 4 : 16);
    PlotFrame panel = new PlotFrame(canvas, x + LEFT, y + BOTTOM, width, height);
    DoubleSummaryStatistics range = Curve.heights(plot.curves()).summaryStatistics();
    switch (scale) {
      case FREE -> panel.linearAxis(range.getMin(), range.getMax());
      case OCCUPATION -> panel.linearAxis(0, 2);
      case LOGARITHMIC -> panel.logAxis(plot.curves(), true);
    }
    double[] places = places(scan.rows());
    Ticks across = new Ticks(places[0], places[places.length - 1], scan.along().isOrder());
    panel.draw(plot.title(), across, plot.curves());
    canvas.label(plot.axis(), x + 5, y + BOTTOM + height / 2, Anchor.UPRIGHT);
    Text coordinate = scan.along().column().heading(scan.rows()).title();
    canvas.label(coordinate, x + LEFT + width / 2, y + 7, Anchor.MIDDLE);
  }

  private Text start(String what) {
    return Text.plain(what + " along " + scan.along().inWords() + ".");
  }

  private static Text name(List<Row> curve) {
    return curve.get(0).require(Scan.CURVE_NAME);
  }

  private String unsound() {
    return scan.rows().stream().allMatch(Summary::isQuotable)
        ? ""
        : " Points whose vector is truncated or does not match the log are left out.";
  }

  private static Function<Row, @Nullable Double> reading(
      Function<Resolution, @Nullable Reading> border) {
    return row -> {
      Reading reading = Summary.isQuotable(row) ? border.apply(Summary.resolution(row)) : null;
      return reading == null ? null : Double.valueOf(reading.below() ? 0 : reading.magnitude());
    };
  }

  private List<Curve> each(Function<Row, @Nullable Double> quantity) {
    List<Curve> drawn = new ArrayList<>();
    scan.curves().forEach(rows -> drawn.add(curve(rows, quantity, drawn.size())));
    return drawn;
  }

  private static Curve curve(List<Row> all, Function<Row, @Nullable Double> quantity, int place) {
    List<Row> rows = all.stream().filter(row -> quantity.apply(row) != null).toList();
    double[] y = rows.stream().mapToDouble(row -> requireNonNull(quantity.apply(row))).toArray();
    return new Curve(places(rows), y, Canvas.colour(place));
  }

  private static double[] places(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.require(Scan.COORDINATE)).toArray();
  }
}
