package org.gamessrdm.reports.figures;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.reports.render.Figure;
import org.gamessrdm.reports.render.LatexText;
import org.gamessrdm.reports.render.Text;

/** The colours of the states in a figure, and the key to them. */
public final class Legend {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  private static final int LINE = 12;
  private static final int SAMPLE = 14;
  private static final double POINTS_PER_EM = 8.5;

  private Legend() {}

  /** Grey once the colours have run out. */
  public static int colour(int place) {
    return place < COLOURS.size() ? COLOURS.get(place) : PlotFrame.GREY;
  }

  /** Draws the key between two edges and above {@code bottom}, and gives its height. */
  public static int draw(
      List<Text> all, int left, int bottom, int right, List<Figure.Shape> shapes) {
    List<Text> names = new ArrayList<>(all.subList(0, Math.min(all.size(), COLOURS.size() + 1)));
    if (all.size() > names.size()) {
      names.set(COLOURS.size(), Text.plain("Other states"));
    }
    double widest = 0;
    for (Text name : names) {
      widest = Math.max(widest, POINTS_PER_EM * LatexText.width(name));
    }
    double each = widest + SAMPLE + 10;
    double start = Math.max(0, Math.min(left, right - each));
    int across = Math.max(1, (int) ((right - start) / each));
    int lines = (names.size() + across - 1) / across;
    for (int at = 0; at < names.size(); at++) {
      int line = at / across;
      double x = start + each * (at % across);
      double y = bottom + 2 + LINE * (lines - line - 0.5);
      shapes.add(new Figure.Polyline(colour(at), 1.5, x, y, x + SAMPLE, y));
      shapes.add(new Figure.Label(names.get(at), x + SAMPLE + 3, y, Figure.Anchor.START));
    }
    return LINE * lines + 4;
  }
}
