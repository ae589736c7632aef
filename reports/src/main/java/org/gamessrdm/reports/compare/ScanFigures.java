package org.gamessrdm.reports.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.reports.figures.Legend;
import org.gamessrdm.reports.figures.PlotFrame;
import org.gamessrdm.reports.figures.Ticks;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Column;
import org.gamessrdm.reports.tables.Measure;
import org.gamessrdm.reports.tables.Occupations;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Setting;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** The plots of a scan. A panel is as wide as one column of a journal, and two fit a page. */
final class ScanFigures {
  private static final int CELL_WIDTH = 230;
  private static final int CELL_HEIGHT = 170;
  private static final int LEFT = 48;
  private static final int BOTTOM = 28;
  private static final int MOST_PANELS = 6;

  /** An orbital that stays under this is left out. */
  private static final double LEAST_OCCUPATION = 0.001;

  /** The curves of one panel, and the name of its vertical axis. */
  private record Plot(Text title, Text axis, List<PlotFrame.Curve> curves) {}

  private final Scan scan;
  private final List<Scan.Curve> curves;
  private final Ticks across;

  ScanFigures(Scan scan) {
    this.scan = scan;
    curves = scan.curves();
    List<Row> rows = scan.rows();
    across =
        new Ticks(
            rows.get(0).require(Scan.COORDINATE),
            rows.get(rows.size() - 1).require(Scan.COORDINATE),
            scan.along().coordinate() == null);
  }

  /**
   * The energy, and beside it the perturbed one where there is any.
   *
   * @param zero the sentence on it; may be empty
   */
  @Nullable Figure energy(String name, Column<Double> energy, Column<Double> perturbed, Text zero) {
    List<Row> rows = scan.rows();
    Text axis = energy.heading(rows).title();
    boolean both = perturbed.isKnownIn(rows);
    List<Plot> plots = new ArrayList<>();
    plots.add(new Plot(Text.plain(both ? "Reference" : ""), axis, each(row -> row.get(energy))));
    if (both) {
      plots.add(
          new Plot(Text.plain(Captions.perturbation(rows)), axis, each(row -> row.get(perturbed))));
    }
    Text caption = start("Energy").and(Captions.energies(rows)).and(zero);
    return figure(name, caption, plots, Scale.FREE);
  }

  @Nullable Figure occupations(String name) {
    List<Plot> plots = new ArrayList<>();
    for (int at = 0; at < Math.min(MOST_PANELS, curves.size()); at++) {
      List<Row> rows = curves.get(at).rows();
      List<PlotFrame.Curve> orbitals = new ArrayList<>();
      for (int orbital = 1; ; orbital++) {
        Column<Double> occupation = Occupations.of(orbital);
        PlotFrame.Curve curve =
            curve(rows, row -> Summary.isQuotable(row) ? row.get(occupation) : null, at);
        if (range(List.of(curve)).getMax() < LEAST_OCCUPATION) {
          break;
        }
        orbitals.add(curve);
      }
      plots.add(new Plot(curves.get(at).name(), Text.plain("Occupation"), orbitals));
    }
    Text caption =
        start("Natural occupations")
            .and(" A line joins those of equal rank; it need not follow one orbital.")
            .and(curves.size() > MOST_PANELS ? " Only the first six states are shown." : "")
            .and(Captions.methods(scan.rows()) + unsound());
    return figure(name, caption, plots, Scale.OCCUPATION);
  }

  @Nullable Figure borders(String name) {
    Text axis = Text.plain("ε − 1");
    List<Plot> plots =
        List.of(
            new Plot(Text.plain("To ℰ"), axis, each(reading(Resolution::particleBorder))),
            new Plot(Text.marked("To *{A}^{−1}ℰ"), axis, each(reading(Resolution::holeBorder))));
    Text caption =
        start("Distance of the two-electron density matrix from the two borders")
            .and(" The grey band holds values that cannot be told from zero.")
            .and(Captions.methods(scan.rows()))
            .and(
                Setting.CENTRE.differsIn(scan.rows())
                    ? " The centre or the treatment of the core differs between points."
                    : Setting.CENTRE.caption(scan.rows()))
            .and(unsound());
    return figure(name, caption, plots, Scale.LOGARITHMIC);
  }

  @Nullable Figure bond(String name, Bond bond) {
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
    return figure(name, caption.and(unsound()), plots, Scale.FREE);
  }

  private enum Scale {
    FREE,
    OCCUPATION,
    LOGARITHMIC
  }

  /** The figure of some plots; null if they have no point. */
  private @Nullable Figure figure(String name, Text caption, List<Plot> all, Scale scale) {
    List<Plot> plots = all.stream().filter(plot -> range(plot.curves()).getCount() > 0).toList();
    if (plots.isEmpty()) {
      return null;
    }
    int columns = Math.min(2, plots.size());
    int height = CELL_HEIGHT * ((plots.size() + 1) / 2);
    List<Figure.Shape> shapes = new ArrayList<>();
    for (int at = 0; at < plots.size(); at++) {
      draw(
          plots.get(at), scale, CELL_WIDTH * (at % 2), height - CELL_HEIGHT * (at / 2 + 1), shapes);
    }
    int width = CELL_WIDTH * columns;
    if (scale != Scale.OCCUPATION && curves.size() > 1) {
      List<Text> names = curves.stream().map(Scan.Curve::name).toList();
      height += Legend.draw(names, LEFT, height, width, shapes);
    }
    return new Figure(name, caption, width, height, shapes);
  }

  private void draw(Plot plot, Scale scale, int x, int y, List<Figure.Shape> shapes) {
    double width = CELL_WIDTH - LEFT - 6;
    double height = CELL_HEIGHT - BOTTOM - (plot.title().isEmpty() ? 4 : 16);
    PlotFrame panel = new PlotFrame(shapes, x + LEFT, y + BOTTOM, width, height);
    DoubleSummaryStatistics range = range(plot.curves());
    switch (scale) {
      case FREE -> panel.linearAxis(range.getMin(), range.getMax());
      case OCCUPATION -> panel.linearAxis(0, 2);
      case LOGARITHMIC -> panel.logAxis(plot.curves(), true);
    }
    panel.draw(plot.title(), across, plot.curves());
    shapes.add(new Figure.Label(plot.axis(), x + 5, y + BOTTOM + height / 2, Anchor.UPRIGHT));
    Text coordinate = scan.along().column().heading(scan.rows()).title();
    shapes.add(new Figure.Label(coordinate, x + LEFT + width / 2, y + 7, Anchor.MIDDLE));
  }

  private Text start(String what) {
    return Text.plain(what + " along " + scan.along().inWords() + ".");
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

  private List<PlotFrame.Curve> each(Function<Row, @Nullable Double> quantity) {
    List<PlotFrame.Curve> drawn = new ArrayList<>();
    for (Scan.Curve curve : curves) {
      drawn.add(curve(curve.rows(), quantity, drawn.size()));
    }
    return drawn;
  }

  private PlotFrame.Curve curve(
      List<Row> all, Function<Row, @Nullable Double> quantity, int place) {
    List<Row> rows = all.stream().filter(row -> quantity.apply(row) != null).toList();
    return new PlotFrame.Curve(
        rows.stream().mapToDouble(row -> row.require(Scan.COORDINATE)).toArray(),
        rows.stream().mapToDouble(row -> requireNonNull(quantity.apply(row))).toArray(),
        Legend.colour(place));
  }

  private static DoubleSummaryStatistics range(List<PlotFrame.Curve> curves) {
    return PlotFrame.Curve.heights(curves).summaryStatistics();
  }
}
