package org.gamessrdm.reports.figures;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.JobResult;
import org.gamessrdm.model.result.JobState;
import org.gamessrdm.model.result.OrbitalEntropies;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.gamessrdm.reports.tables.Advice;
import org.gamessrdm.reports.tables.Captions;

/** The entropies of the natural orbitals, and a map of the mutual information of each state. */
final class EntanglementFigure {
  private static final int MOST_MAPS = 5;
  private static final int MOST_ORBITALS = 30;
  private static final double SIDE = 110;
  private static final int ROW = 156;

  /** Where each shade begins. The shades darken steadily, so they also print in grey. */
  private static final double[] LEVELS = {0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1};

  private static final int[] SHADES = {
    0xfcf0c4, 0xfad489, 0xf5a95c, 0xe3744a, 0xb9444f, 0x7a2458, 0x2f1240
  };

  final Canvas canvas;
  private final JobResult job;
  private final List<JobState> mapped;

  /** Draws the curves of the entropies, and the maps beside and below them. */
  EntanglementFigure(JobResult job, List<PlotFrame.Curve> curves, int width) {
    this.job = job;
    mapped = job.states().stream().filter(one -> one.result().mutualInformation() != null).toList();
    int maps = Math.min(MOST_MAPS, mapped.size());
    int height = ROW * (1 + maps / 3) - 2;
    canvas = new Canvas(width, height);
    entropies(curves, height - ROW + 30, maps == 0 ? 432 : maps == 1 ? 240 : 104);
    for (int n = 0; n < maps; n++) {
      int place = maps == 1 ? 2 : n + 1;
      map(mapped.get(n), 36 + 140 * (place % 3), height - ROW * (1 + place / 3) + 30);
    }
    if (maps > 0) {
      key(438, height - ROW + 30);
    }
  }

  Text caption() {
    boolean cut = mapped.stream().anyMatch(one -> information(one).order() > MOST_ORBITALS);
    String maps =
        ", and the mutual information *{I} = *{s}_{i} + *{s}_{j} − *{s}_{ij} of each two"
            + (cut ? " of the " + MOST_ORBITALS + " around the most entangled" : "")
            + (mapped.size() > MOST_MAPS ? ", for the first " + MOST_MAPS + " states" : "");
    return Text.marked(
            "Entropy *{s} of each state's own natural orbitals, in the order of falling occupation"
                + (mapped.isEmpty() ? "." : maps + "."))
        .and(Advice.on(job).stream().map(" "::concat).collect(Collectors.joining()));
  }

  private static SymmetricMatrix information(JobState state) {
    return requireNonNull(state.result().mutualInformation());
  }

  private void entropies(List<PlotFrame.Curve> curves, double bottom, double width) {
    PlotFrame panel = new PlotFrame(canvas, 42, bottom, width, SIDE);
    panel.linearAxis(0, PlotFrame.Curve.heights(curves).reduce(0.01, Math::max));
    panel.draw(Text.marked("Entropy *{s}"), curves);
    canvas.label("Natural orbital", 42 + width / 2, bottom - 20);
  }

  /** Orbital 1 is at the top left, as in a matrix. */
  private void map(JobState state, double left, double bottom) {
    OrbitalEntropies entropies = requireNonNull(state.result().entropies());
    SymmetricMatrix values = information(state);
    int count = Math.min(MOST_ORBITALS, values.order());
    int first = mostEntangled(Arrays.copyOf(entropies.single(), values.order()), count);
    double cell = SIDE / count;
    double top = bottom + SIDE;
    int step = count <= 10 ? 1 : count <= 16 ? 2 : 5;
    for (int i = 0; i < count; i++) {
      double y = top - (i + 0.5) * cell;
      for (int j = 0; j < count; j++) {
        int shade = LEVELS.length - 1;
        while (shade >= 0 && values.get(first + i, first + j) < LEVELS[shade]) {
          shade--;
        }
        if (shade >= 0) {
          square(SHADES[shade], left + j * cell, y, cell, cell);
        }
      }
      if ((first + i + 1) % step == 0) {
        canvas.label(Text.plain("" + (first + i + 1)), left - 3, y, Anchor.END);
        canvas.label("" + (first + i + 1), left + (i + 0.5) * cell, bottom - 9);
      }
    }
    new PlotFrame(canvas, left, bottom, SIDE, SIDE)
        .frame(Text.marked("*{I}, " + Captions.states(List.of(state))));
    canvas.label("Natural orbital", left + SIDE / 2, bottom - 20);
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
      canvas.label(
          Text.plain(Canvas.digits(LEVELS[n])), left + 12, bottom + n * step, Anchor.START);
    }
    canvas.label("*{I}", left + 4.5, bottom + SIDE + 8);
  }

  private void square(int colour, double left, double middle, double width, double height) {
    canvas.line(colour, height, left, middle, left + width, middle);
  }
}
