package org.gamessrdm.reports.figures;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.model.Units;
import org.gamessrdm.model.result.Absorption;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.Text;
import org.jspecify.annotations.Nullable;

/** The absorption spectrum, with a Gaussian band for each line. It fits one column of a journal. */
final class AbsorptionFigure {
  /** The full width of a band at half its height, in eV. */
  private static final double WIDTH = 0.4;

  /**
   * The area of a band of f = 1, in eV times 1000 L/(mol cm): f = 4.319e-9 ∫ε dν with ν in cm⁻¹.
   */
  private static final double AREA = 28.707;

  /** A line that is weaker than this share of the strongest does not widen the axis. */
  private static final double VISIBLE = 0.002;

  private static final double LEAST_STRENGTH = 0.5e-4;
  private static final int POINTS = 600;
  private static final int LEFT = 40;
  private static final int BOTTOM = 28;
  private static final int ACROSS = 236;
  private static final int TOP = 148;
  private static final int[] NANOMETRES = {
    2000, 1000, 700, 500, 400, 300, 250, 200, 175, 150, 125, 100, 80, 60, 50, 40, 30, 20, 10
  };

  private AbsorptionFigure() {}

  /** Null if no line is allowed; {@code method} is the sentence on the reference states. */
  static @Nullable Figure of(Absorption spectrum, String method) {
    List<Absorption.Line> lines =
        spectrum.lines().stream().filter(line -> line.energyEv() > 0).toList();
    double strongest =
        lines.stream().mapToDouble(Absorption.Line::oscillatorStrength).max().orElse(0);
    if (strongest < LEAST_STRENGTH) {
      return null;
    }
    List<Absorption.Line> seen =
        lines.stream().filter(line -> line.oscillatorStrength() > VISIBLE * strongest).toList();
    double low = Math.max(0, lines.get(0).energyEv() - 2 * WIDTH);
    Ticks across = new Ticks(low, seen.get(seen.size() - 1).energyEv() + 2 * WIDTH, false);
    double[] x = new double[POINTS + 1];
    Arrays.setAll(x, at -> across.low() + at * (across.high() - across.low()) / POINTS);
    double[] y = Arrays.stream(x).map(energy -> absorptivity(lines, energy)).toArray();
    Canvas canvas = new Canvas(LEFT + ACROSS + 4, TOP + 28);
    PlotFrame frame = new PlotFrame(canvas, LEFT, BOTTOM, ACROSS, TOP - BOTTOM);
    frame.linearAxis(0, Arrays.stream(y).max().orElseThrow());
    for (Absorption.Line line : lines) {
      if (line.energyEv() < across.high()) {
        double at = frame.x(across, line.energyEv());
        double peak = frame.y(absorptivity(List.of(line), line.energyEv()));
        canvas.line(Canvas.colour(1), 0.7, at, frame.y(0) - 3, at, peak);
      }
    }
    frame.draw(Text.EMPTY, across, List.of(new PlotFrame.Curve(x, y, Canvas.colour(0))));
    wavelengths(frame, across, canvas);
    canvas.label("Energy (eV)", LEFT + ACROSS / 2.0, 6);
    canvas.label("Wavelength (nm)", LEFT + ACROSS / 2.0, TOP + 21);
    canvas.label(
        Text.marked("ε (10^{3} L mol^{−1} cm^{−1})"), 6, (BOTTOM + TOP) / 2.0, Anchor.UPRIGHT);
    String caption =
        "Molar absorption coefficient of the lowest level"
            + (spectrum.theory().isEmpty() ? "" : ", from the " + spectrum.theory() + " roots")
            + ". Each vertical transition is a stick, broadened to a Gaussian of "
            + WIDTH
            + " eV full width at half height."
            + (spectrum.theory().isEmpty() ? method : "");
    return canvas.figure("figure-absorption", Text.plain(caption));
  }

  /** In 1000 L/(mol cm). */
  static double absorptivity(List<Absorption.Line> lines, double energyEv) {
    double exponent = 4 * Math.log(2) / (WIDTH * WIDTH);
    double sum = 0;
    for (Absorption.Line line : lines) {
      double off = energyEv - line.energyEv();
      sum += line.oscillatorStrength() * Math.exp(-exponent * off * off);
    }
    return AREA * Math.sqrt(exponent / Math.PI) * sum;
  }

  /** Round wavelengths along the top, as many as have room. */
  private static void wavelengths(PlotFrame frame, Ticks across, Canvas canvas) {
    double free = LEFT;
    for (int nanometres : NANOMETRES) {
      double x = frame.x(across, Units.EV_NANOMETRES / nanometres);
      if (x > free && x < LEFT + ACROSS - 4) {
        frame.stroke(x, TOP, x, TOP + 2.5);
        canvas.label("" + nanometres, x, TOP + 9);
        free = x + 22;
      }
    }
  }
}
