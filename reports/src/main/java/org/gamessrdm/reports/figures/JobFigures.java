package org.gamessrdm.reports.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.reports.figures.PlotFrame.Curve;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Footnotes;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** The figures of a job. */
public final class JobFigures {
  private static final int WIDTH = 480;
  private static final List<String> SPIN_BLOCKS = List.of("αα", "ββ", "αβ");

  private final JobResult job;
  private final List<JobState> states;
  private final List<Row> rows;

  /** The most natural orbitals that are not empty in any one state. */
  private final int filled;

  public JobFigures(JobResult job, List<Row> rows) {
    this.job = job;
    this.rows = rows;
    states = JobState.of(job);
    filled = states.stream().mapToInt(JobFigures::filled).max().orElse(0);
  }

  /** Null if no state has a 2-RDM. */
  public @Nullable Figure spectra() {
    List<List<Curve>> panels = new ArrayList<>();
    List<Curve> all = new ArrayList<>();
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
          Text.marked((at < 3 ? Summary.PARTICLE : Summary.HOLE) + ", " + SPIN_BLOCKS.get(at % 3)),
          panels.get(at));
    }
    shapes.add(new Figure.Label(Text.plain("Eigenvalue"), 5, 155, Anchor.UPRIGHT));
    shapes.add(new Figure.Label(Text.plain("Number of the eigenvalue"), 258, 6, Anchor.MIDDLE));
    Text caption =
        Text.marked("Eigenvalues of the spin blocks of *{t}_{2} and *{d}_{2}, in descending order.")
            .and(band(floors -> Math.max(floors.particleFloor(), floors.holeFloor())))
            .and(
                job.coreIncluded()
                    ? " Core orbitals are included."
                    : " Core orbitals are not included.");
    return figure("figure-spectra", caption, 298, shapes);
  }

  public Figure occupations() {
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      StateResult state = states.get(i).result();
      curves.add(
          Curve.numbered(
              withoutEmpty(state.figures().occupations()),
              states.get(i).resolution().occupationFloor(),
              Legend.colour(i)));
    }
    List<Figure.Shape> shapes = new ArrayList<>();
    PlotFrame linear = new PlotFrame(shapes, 42, 28, 196, 110);
    linear.linearAxis(0, 2);
    linear.draw(Text.plain("Linear scale"), curves);
    PlotFrame logarithmic = new PlotFrame(shapes, 278, 28, 196, 110);
    logarithmic.logAxis(curves, true);
    logarithmic.draw(Text.plain("Logarithmic scale"), curves);
    shapes.add(new Figure.Label(Text.plain("Occupation"), 5, 83, Anchor.UPRIGHT));
    shapes.add(new Figure.Label(Text.plain("Natural orbital"), 258, 6, Anchor.MIDDLE));
    return figure(
        "figure-occupations",
        Text.plain("Spin-summed natural occupations of the active orbitals.")
            .and(band(Resolution::occupationFloor)),
        154,
        shapes);
  }

  /**
   * The values of the natural orbitals up to the second that is empty in all states. A CIS has
   * hundreds of empty ones, which would crowd the rest against the axis.
   */
  double[] withoutEmpty(double[] values) {
    return Arrays.copyOf(values, Math.min(values.length, filled + 2));
  }

  private static int filled(JobState state) {
    double floor = state.resolution().occupationFloor();
    double[] occupations = state.result().figures().occupations();
    return (int) Arrays.stream(occupations).filter(occupation -> occupation >= floor).count();
  }

  private List<Curve> curves(boolean particle, int spinBlock) {
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      StateResult state = states.get(i).result();
      Spectra spectra = particle ? state.figures().particle() : state.figures().hole();
      if (spectra != null) {
        double[] ascending =
            List.of(spectra.alphaAlpha(), spectra.betaBeta(), spectra.alphaBeta()).get(spinBlock);
        double[] descending = new double[ascending.length];
        Arrays.setAll(descending, at -> ascending[ascending.length - 1 - at]);
        Resolution resolution = states.get(i).resolution();
        curves.add(
            Curve.numbered(
                descending,
                particle ? resolution.particleFloor() : resolution.holeFloor(),
                Legend.colour(i)));
      }
    }
    return curves;
  }

  /** Null unless some transition from the lowest level is allowed. */
  public @Nullable Figure absorption() {
    return AbsorptionFigure.of(job.absorption(), Captions.methods(rows));
  }

  /** Null unless the job has states with a vector. */
  public @Nullable Figure entanglement() {
    return EntanglementFigure.of(job, states, this);
  }

  private Text band(ToDoubleFunction<Resolution> floorOf) {
    double floor =
        states.stream().map(state -> state.resolution()).mapToDouble(floorOf).max().orElse(0);
    return Text.plain(" The grey band holds those that are zero or cannot be told from it (")
        .and(Cell.of(new Reading(floor, true, 1)).text())
        .and(").");
  }

  /**
   * Adds the legend above the panels, and to the caption each status that a reader must know of.
   */
  Figure figure(String name, Text caption, int height, List<Figure.Shape> shapes) {
    Map<Status, List<JobState>> statesOf = Captions.byStatus(states);
    Text full = caption;
    for (Map.Entry<Status, List<JobState>> some : statesOf.entrySet()) {
      Status status = some.getKey();
      if (status != Status.VERIFIED && status != Status.SOLVED) {
        full =
            full.and(statesOf.size() == 1 ? " " : " " + Captions.subject(some.getValue()) + ". ")
                .and(
                    status.describesState() ? Text.Style.PLAIN : Text.Style.BOLD,
                    Footnotes.meaning(status));
      }
    }
    List<Text> names =
        states.stream().map(state -> Text.plain(Captions.subject(List.of(state)))).toList();
    int legend = names.size() > 1 ? Legend.draw(names, 42, height, WIDTH, shapes) : 0;
    return new Figure(name, full, WIDTH, height + legend, shapes);
  }
}
