package org.gamessrdm.reports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.reports.Figure.Anchor;
import org.jspecify.annotations.Nullable;

/** The figures of a job. */
final class JobFigures {
  static final String SPECTRA = "figure-spectra";
  static final String OCCUPATIONS = "figure-occupations";

  private static final int WIDTH = 480;
  private static final int LEGEND = 16;

  /** States with a colour of their own; the key has room for these and one more. */
  private static final int COLOURED = 5;

  private static final List<String> SPIN_BLOCKS = List.of("αα", "ββ", "αβ");

  private final JobResult job;
  private final List<NamedRow> rows;

  JobFigures(JobResult job, List<NamedRow> rows) {
    this.job = job;
    this.rows = rows;
  }

  /** Null if no state has a 2-RDM. */
  @Nullable Figure spectra() {
    List<List<PlotFrame.Series>> panels = new ArrayList<>();
    List<PlotFrame.Series> all = new ArrayList<>();
    for (int panel = 0; panel < 6; panel++) {
      panels.add(curves(panel < 3, panel % 3));
      all.addAll(panels.get(panel));
    }
    if (all.isEmpty()) {
      return null;
    }
    List<Figure.Shape> shapes = new ArrayList<>();
    for (int at = 0; at < 6; at++) {
      PlotFrame panel = new PlotFrame(shapes, 42 + 147 * (at % 3), at < 3 ? 172 : 28, 138, 110);
      panel.logAxis(all, at % 3 == 0);
      panel.draw(
          Text.marked(
              (at < 3 ? SummaryCells.PARTICLE : SummaryCells.HOLE)
                  + ", "
                  + SPIN_BLOCKS.get(at % 3)),
          panels.get(at));
    }
    shapes.add(new Figure.Label(Text.plain("Eigenvalue"), 5, 155, Anchor.UPRIGHT));
    shapes.add(new Figure.Label(Text.plain("Number of the eigenvalue"), 258, 6, Anchor.MIDDLE));
    Text caption =
        Text.marked("Eigenvalues of the spin blocks of *{t}_{2} and *{d}_{2}, in descending order.")
            .and(band(all))
            .and(
                job.coreIncluded()
                    ? " Core orbitals are included."
                    : " Core orbitals are not included.");
    return figure(SPECTRA, caption, 298, shapes);
  }

  Figure occupations() {
    List<PlotFrame.Series> curves = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      StateResult state = job.states().get(i);
      curves.add(
          new PlotFrame.Series(
              state.figures().occupations(),
              new Resolution(job.row(state)).occupationFloor(),
              colour(i)));
    }
    List<Figure.Shape> shapes = new ArrayList<>();
    PlotFrame linear = new PlotFrame(shapes, 42, 28, 196, 110);
    linear.occupationAxis();
    linear.draw(Text.plain("Linear scale"), curves);
    PlotFrame logarithmic = new PlotFrame(shapes, 278, 28, 196, 110);
    logarithmic.logAxis(curves, true);
    logarithmic.draw(Text.plain("Logarithmic scale"), curves);
    shapes.add(new Figure.Label(Text.plain("Occupation"), 5, 83, Anchor.UPRIGHT));
    shapes.add(new Figure.Label(Text.plain("Natural orbital"), 258, 6, Anchor.MIDDLE));
    return figure(
        OCCUPATIONS,
        Text.plain("Spin-summed natural occupations of the active orbitals.").and(band(curves)),
        154,
        shapes);
  }

  private List<PlotFrame.Series> curves(boolean particle, int spinBlock) {
    List<PlotFrame.Series> curves = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      StateResult state = job.states().get(i);
      Spectra spectra = particle ? state.figures().particle() : state.figures().hole();
      if (spectra != null) {
        double[] ascending =
            spinBlock == 0
                ? spectra.alphaAlpha()
                : spinBlock == 1 ? spectra.betaBeta() : spectra.alphaBeta();
        double[] descending = new double[ascending.length];
        for (int at = 0; at < ascending.length; at++) {
          descending[at] = ascending[ascending.length - 1 - at];
        }
        Resolution resolution = new Resolution(job.row(state));
        curves.add(
            new PlotFrame.Series(
                descending,
                particle ? resolution.particleFloor() : resolution.holeFloor(),
                colour(i)));
      }
    }
    return curves;
  }

  static int colour(int state) {
    return state < COLOURED ? Legend.colour(state) : PlotFrame.GREY;
  }

  private static Text band(List<PlotFrame.Series> curves) {
    double floor = 0;
    for (PlotFrame.Series series : curves) {
      floor = Math.max(floor, series.floor());
    }
    return Text.plain(" The grey band holds those that are zero or cannot be told from it (")
        .and(Cell.of(new Reading(floor, true, 1)).text())
        .and(").");
  }

  /**
   * Adds the legend above the panels, and to the caption each status that a reader must know of.
   */
  Figure figure(String name, Text caption, int height, List<Figure.Shape> shapes) {
    Map<Status, List<Integer>> statesOf = new EnumMap<>(Status.class);
    for (int i = 0; i < rows.size(); i++) {
      StateResult state = job.states().get(i);
      statesOf.putIfAbsent(state.verdict().status(), new ArrayList<>());
      statesOf.get(state.verdict().status()).add(state.state().number() - 1);
      if (rows.size() > 1 && i <= COLOURED) {
        double x = 42 + 72 * i;
        double y = height + LEGEND / 2.0;
        shapes.add(new Figure.Polyline(colour(i), 1.5, new double[] {x, y, x + 14, y}));
        boolean others = i == COLOURED && rows.size() > i + 1;
        shapes.add(
            new Figure.Label(
                Text.plain(others ? "Other states" : "State " + state.state().number()),
                x + 18,
                y,
                Anchor.START));
      }
    }
    Text full = caption;
    for (Map.Entry<Status, List<Integer>> states : statesOf.entrySet()) {
      Status status = states.getKey();
      if (status != Status.VERIFIED && status != Status.SOLVED) {
        int[] numbers = states.getValue().stream().mapToInt(Integer::intValue).toArray();
        full =
            full.and(
                    statesOf.size() == 1
                        ? " "
                        : " State " + JobTables.ranges(numbers).characters() + ". ")
                .and(
                    status.describesState() ? Text.Style.PLAIN : Text.Style.BOLD,
                    Footnotes.meaning(status));
      }
    }
    return new Figure(name, full, WIDTH, height + (rows.size() > 1 ? LEGEND : 0), shapes);
  }
}
