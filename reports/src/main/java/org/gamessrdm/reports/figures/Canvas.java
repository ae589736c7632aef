package org.gamessrdm.reports.figures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.Figure.Anchor;
import org.gamessrdm.reports.render.LatexText;
import org.gamessrdm.reports.render.Text;

/** A figure that is being drawn, in points from its lower left corner. */
public final class Canvas {
  static final int GREY = 0xb4b4b4;

  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  private static final int LINE = 12;
  private static final int SAMPLE = 14;
  private static final double POINTS_PER_EM = 8.5;

  private final List<Figure.Shape> shapes = new ArrayList<>();
  private final int width;
  private int height;

  public Canvas(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The colour of the state at a place; grey once the colours have run out. */
  public static int colour(int place) {
    return place < COLOURS.size() ? COLOURS.get(place) : GREY;
  }

  /** A round number with no more digits than it needs. */
  static String digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  void line(int colour, double thickness, double... points) {
    shapes.add(new Figure.Polyline(colour, thickness, points));
  }

  void dot(int colour, double x, double y) {
    shapes.add(new Figure.Dot(colour, x, y, 2.4));
  }

  /** Writes a text, unless it is empty. */
  public void label(Text text, double x, double y, Anchor anchor) {
    if (!text.isEmpty()) {
      shapes.add(new Figure.Label(text, x, y, anchor));
    }
  }

  /** Centres our own wording, which is in the markup of {@link Text#marked}. */
  void label(String wording, double x, double y) {
    label(Text.marked(wording), x, y, Anchor.MIDDLE);
  }

  /** Adds the key to the states' colours on top. A single state needs none. */
  public void legend(List<Text> all, int left) {
    if (all.size() < 2) {
      return;
    }
    List<Text> names = new ArrayList<>(all.subList(0, Math.min(all.size(), COLOURS.size() + 1)));
    if (all.size() > names.size()) {
      names.set(COLOURS.size(), Text.plain("Other states"));
    }
    double each =
        POINTS_PER_EM * names.stream().mapToDouble(LatexText::width).max().orElse(0) + SAMPLE + 10;
    double start = Math.max(0, Math.min(left, width - each));
    int across = Math.max(1, (int) ((width - start) / each));
    int lines = (names.size() + across - 1) / across;
    for (int at = 0; at < names.size(); at++) {
      int line = at / across;
      double x = start + each * (at % across);
      double y = height + 2 + LINE * (lines - line - 0.5);
      line(colour(at), 1.5, x, y, x + SAMPLE, y);
      label(names.get(at), x + SAMPLE + 3, y, Anchor.START);
    }
    height += LINE * lines + 4;
  }

  public Figure figure(String name, Text caption) {
    return new Figure(name, caption, width, height, shapes);
  }
}
