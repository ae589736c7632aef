package org.gamessrdm.reports.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.Reading;
import org.gamessrdm.model.result.Resolution;
import org.gamessrdm.reports.figures.PlotFrame.Curve;
import org.gamessrdm.reports.render.Cell;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Captions;
import org.gamessrdm.reports.tables.Footnotes;
import org.gamessrdm.reports.tables.PairMatrix;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;
import org.jspecify.annotations.Nullable;

/** The plots of a job, given the rows of its summary. */
public record JobFigures(JobResult job, List<Row> rows) {
  private static final int WIDTH = 480;

  /** Null unless some transition from the lowest level is allowed. */
  public @Nullable Figure absorption() {
    return AbsorptionFigure.of(job.absorption(), Captions.methods(rows));
  }

  /** Null if no state has a 2-RDM. */
  public @Nullable Figure spectra() {
    List<List<Curve>> panels = Stream.of(PairMatrix.values()).map(this::curves).toList();
    List<Curve> all = panels.stream().flatMap(List::stream).toList();
    if (job.states().stream()
        .map(JobState::figures)
        .allMatch(one -> one.particle() == null && one.hole() == null)) {
      return null;
    }
    Canvas canvas = new Canvas(WIDTH, 298);
    for (PairMatrix matrix : PairMatrix.values()) {
      int at = matrix.ordinal();
      PlotFrame panel = new PlotFrame(canvas, 42 + 147 * (at % 3), at < 3 ? 172 : 28, 138, 110);
      panel.logAxis(all, at % 3 == 0);
      panel.draw(Text.marked(matrix.symbol() + ", " + matrix.spins()), panels.get(at));
    }
    canvas.label(Text.plain("Eigenvalue"), 5, 155, Anchor.UPRIGHT);
    canvas.label("Number of the eigenvalue", 258, 6);
    Text caption =
        Text.marked("Eigenvalues of the spin blocks of *{t}_{2} and *{d}_{2}, in descending order.")
            .and(band(floors -> Math.max(floors.particleFloor(), floors.holeFloor())))
            .and(" Core orbitals are " + (job.coreIncluded() ? "included." : "not included."));
    return figure("figure-spectra", caption, canvas);
  }

  private List<Curve> curves(PairMatrix matrix) {
    List<Curve> curves = new ArrayList<>();
    for (JobState state : job.states()) {
      double[] ascending = matrix.in(state.figures());
      double[] descending = new double[ascending.length];
      Arrays.setAll(descending, at -> ascending[ascending.length - 1 - at]);
      Resolution floors = state.resolution();
      double floor = matrix.isOfParticles() ? floors.particleFloor() : floors.holeFloor();
      curves.add(Curve.numbered(descending, floor, Canvas.colour(curves.size())));
    }
    return curves;
  }

  public Figure occupations() {
    List<Curve> curves =
        ofOrbitals(state -> state.figures().occupations(), Resolution::occupationFloor);
    Canvas canvas = new Canvas(WIDTH, 154);
    PlotFrame linear = new PlotFrame(canvas, 42, 28, 196, 110);
    linear.linearAxis(0, 2);
    linear.draw(Text.plain("Linear scale"), curves);
    PlotFrame logarithmic = new PlotFrame(canvas, 278, 28, 196, 110);
    logarithmic.logAxis(curves, true);
    logarithmic.draw(Text.plain("Logarithmic scale"), curves);
    canvas.label(Text.plain("Occupation"), 5, 83, Anchor.UPRIGHT);
    canvas.label("Natural orbital", 258, 6);
    Text start = Text.plain("Spin-summed natural occupations of the active orbitals.");
    return figure("figure-occupations", start.and(band(Resolution::occupationFloor)), canvas);
  }

  /** Null unless the job has states with a vector. */
  public @Nullable Figure entanglement() {
    if (job.states().stream().anyMatch(state -> state.result().entropies() == null)) {
      return null;
    }
    List<Curve> curves =
        ofOrbitals(state -> requireNonNull(state.result().entropies()).single(), floors -> 0);
    EntanglementFigure drawn = new EntanglementFigure(job, curves, WIDTH);
    return figure("figure-entanglement", drawn.caption(), drawn.canvas);
  }

  /**
   * A curve for each state, up to the second natural orbital that is empty in all of them. A CIS
   * has hundreds of empty ones, which would crowd the rest against the axis.
   */
  private List<Curve> ofOrbitals(
      Function<JobState, double[]> values, ToDoubleFunction<Resolution> floor) {
    List<JobState> states = job.states();
    int shown = 2 + states.stream().mapToInt(JobFigures::filled).max().orElse(0);
    List<Curve> curves = new ArrayList<>();
    for (JobState state : states) {
      double[] some = Arrays.stream(values.apply(state)).limit(shown).toArray();
      double least = floor.applyAsDouble(state.resolution());
      curves.add(Curve.numbered(some, least, Canvas.colour(curves.size())));
    }
    return curves;
  }

  private static int filled(JobState state) {
    double floor = state.resolution().occupationFloor();
    return (int) Arrays.stream(state.figures().occupations()).filter(one -> one >= floor).count();
  }

  private Text band(ToDoubleFunction<Resolution> floorOf) {
    double floor = rows.stream().map(Summary::resolution).mapToDouble(floorOf).max().orElse(0);
    return Text.plain(" The grey band holds those that are zero or cannot be told from it (")
        .and(Cell.of(new Reading(floor, true, 1)).text())
        .and(").");
  }

  /** Adds the legend, and to the caption each status that a reader must know of. */
  private Figure figure(String name, Text caption, Canvas canvas) {
    List<JobState> states = job.states();
    Map<Status, List<JobState>> statesOf = Captions.byStatus(states);
    Text full = caption;
    for (Map.Entry<Status, List<JobState>> some : statesOf.entrySet()) {
      Status status = some.getKey();
      if (status != Status.VERIFIED && status != Status.SOLVED) {
        String which = statesOf.size() == 1 ? " " : " " + Captions.subject(some.getValue()) + ". ";
        full = full.and(which).and(Footnotes.style(status), Footnotes.meaning(status));
      }
    }
    canvas.legend(
        states.stream().map(one -> Text.plain(Captions.subject(List.of(one)))).toList(), 42);
    return canvas.figure(name, full);
  }
}
