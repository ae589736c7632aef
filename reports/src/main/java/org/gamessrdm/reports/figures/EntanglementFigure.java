package org.gamessrdm.reports.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.model.result.StateResult;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Advice;
import org.gamessrdm.reports.tables.Captions;
import org.jspecify.annotations.Nullable;

/** The entropies of the natural orbitals, and a map of the mutual information of each state. */
final class EntanglementFigure {

  private static final int MOST_MAPS = 5;
  private static final int MOST_ORBITALS = 30;
  private static final double SIDE = 110;
  private static final int ROW = 156;

  /** Where each shade begins. The shades darken steadily, so they also print in grey. */
  private static final List<String> LEVELS =
      List.of("0.001", "0.003", "0.01", "0.03", "0.1", "0.3", "1");

  private static final int[] SHADES = {
    0xfcf0c4, 0xfad489, 0xf5a95c, 0xe3744a, 0xb9444f, 0x7a2458, 0x2f1240
  };

  private final List<Figure.Shape> shapes = new ArrayList<>();

  private EntanglementFigure() {}

  /** Null unless the job has states with a vector. */
  static @Nullable Figure of(JobResult job, List<JobState> states, JobFigures figures) {
    List<PlotFrame.Curve> curves = new ArrayList<>();
    List<JobState> mapped = new ArrayList<>();

    for (JobState state : states) {
      OrbitalEntropies entropies = state.result().entropies();
      if (entropies == null) {
        return null;
      }
      curves.add(
          PlotFrame.Curve.numbered(
              figures.withoutEmpty(entropies.single()), 0, Legend.colour(curves.size())));

      if (entropies.mutualInformation() != null) {
        mapped.add(state);
      }
    }
    int maps = Math.min(MOST_MAPS, mapped.size());
    int height = ROW * (1 + maps / 3) - 2;
    EntanglementFigure figure = new EntanglementFigure();
    figure.entropies(curves, height - ROW + 30, maps == 0 ? 432 : maps == 1 ? 240 : 104);
    for (int n = 0; n < maps; n++) {
      int place = maps == 1 ? 2 : n + 1;
      figure.map(mapped.get(n), 36 + 140 * (place % 3), height - ROW * (1 + place / 3) + 30);
    }
    if (maps > 0) {
      figure.key(438, height - ROW + 30);
    }
    return figures.figure(
        "figure-entanglement", caption(job, mapped.size()), height, figure.shapes);
  }

  private static Text caption(JobResult job, int mapped) {
    boolean cut =
        job.states().stream()
            .map(StateResult::mutualInformation)
            .anyMatch(matrix -> matrix != null && matrix.order() > MOST_ORBITALS);
    String maps =
        ", and the mutual information *{I} = *{s}_{i} + *{s}_{j} − *{s}_{ij} of each two"
            + (cut ? " of the " + MOST_ORBITALS + " around the most entangled" : "")
            + (mapped > MOST_MAPS ? ", for the first " + MOST_MAPS + " states" : "");
    return Text.marked(
            "Entropy *{s} of each state's own natural orbitals, in the order of falling occupation"
                + (mapped == 0 ? "" : maps)
                + ".")
        .and(Advice.on(job).stream().map(" "::concat).collect(Collectors.joining()));
  }

  private void entropies(List<PlotFrame.Curve> curves, double bottom, double width) {
    PlotFrame panel = new PlotFrame(shapes, 42, bottom, width, SIDE);
    panel.linearAxis(0, PlotFrame.Curve.heights(curves).reduce(0.01, Math::max));
    panel.draw(Text.marked("Entropy *{s}"), curves);
    label("Natural orbital", 42 + width / 2, bottom - 20, Anchor.MIDDLE);
  }

  /** Orbital 1 is at the top left, as in a matrix. */
  private void map(JobState state, double left, double bottom) {
    OrbitalEntropies entropies = requireNonNull(state.result().entropies());
    SymmetricMatrix values = requireNonNull(entropies.mutualInformation());
    int count = Math.min(MOST_ORBITALS, values.order());
    int first = mostEntangled(Arrays.copyOf(entropies.single(), values.order()), count);
    double cell = SIDE / count;
    double top = bottom + SIDE;
    double[] levels = LEVELS.stream().mapToDouble(Double::parseDouble).toArray();
    int step = count <= 10 ? 1 : count <= 16 ? 2 : 5;
    for (int i = 0; i < count; i++) {
      double y = top - (i + 0.5) * cell;
      for (int j = 0; j < count; j++) {
        int shade = levels.length - 1;
        while (shade >= 0 && values.get(first + i, first + j) < levels[shade]) {
          shade--;
        }
        if (shade >= 0) {
          square(SHADES[shade], left + j * cell, y, cell, cell);
        }
      }
      if ((first + i + 1) % step == 0) {
        label("" + (first + i + 1), left - 3, y, Anchor.END);
        label("" + (first + i + 1), left + (i + 0.5) * cell, bottom - 9, Anchor.MIDDLE);
      }
    }
    new PlotFrame(shapes, left, bottom, SIDE, SIDE)
        .frame(Text.marked("*{I}, " + Captions.states(List.of(state))));
    label("Natural orbital", left + SIDE / 2, bottom - 20, Anchor.MIDDLE);
  }

  /** The start of the run of so many orbitals that has the most entropy. */
  private static int mostEntangled(double[] entropies, int count) {
    int best = 0;
    double gain = 0;
    for (int first = 1; first + count <= entropies.length; first++) {
      gain += entropies[first + count - 1] - entropies[first - 1];
      if (gain > 0) {
        best = first;
        gain = 0;
      }
    }
    return best;
  }

  private void key(double left, double bottom) {
    double step = SIDE / SHADES.length;
    for (int n = 0; n < SHADES.length; n++) {
      square(SHADES[n], left, bottom + (n + 0.5) * step, 9, step);
      label(LEVELS.get(n), left + 12, bottom + n * step, Anchor.START);
    }
    shapes.add(new Figure.Label(Text.marked("*{I}"), left + 4.5, bottom + SIDE + 8, Anchor.MIDDLE));
  }

  private void square(int colour, double left, double middle, double width, double height) {
    shapes.add(new Figure.Polyline(colour, height, left, middle, left + width, middle));
  }

  private void label(String text, double x, double y, Anchor anchor) {
    shapes.add(new Figure.Label(Text.plain(text), x, y, anchor));
  }
}
