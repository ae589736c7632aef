package org.gamessrdm.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import org.gamessrdm.files.Cells;

/** A figure as an element of a web page. */
final class Svg {
  /** From the middle of a line of 8-point text down to its baseline. */
  private static final double BASELINE = 2.6;

  private Svg() {}

  static void write(Figure figure, Writer out) throws IOException {
    int top = figure.height();
    out.write(
        "<svg role=\"img\" aria-label=\""
            + Html.escape(figure.caption().characters(), "")
            + "\" style=\"max-width:"
            + 2 * figure.width()
            + "px\" viewBox=\"0 0 "
            + figure.width()
            + " "
            + top
            + "\">\n");
    for (Figure.Shape shape : figure.shapes()) {
      if (shape instanceof Figure.Polyline line) {
        StringJoiner points = new StringJoiner(" ");
        for (int i = 0; i < line.points().length; i += 2) {
          points.add(
              Figure.length(line.points()[i]) + "," + Figure.length(top - line.points()[i + 1]));
        }
        out.write(
            "<polyline stroke=\""
                + colour(line.colour())
                + "\" stroke-width=\""
                + Figure.length(line.thickness())
                + "\" points=\""
                + points
                + "\"/>\n");
      } else if (shape instanceof Figure.Dot dot) {
        out.write(
            "<circle fill=\""
                + colour(dot.colour())
                + "\" cx=\""
                + Figure.length(dot.x())
                + "\" cy=\""
                + Figure.length(top - dot.y())
                + "\" r=\""
                + Figure.length(dot.diameter() / 2)
                + "\"/>\n");
      } else if (shape instanceof Figure.Label label) {
        out.write(label(label, top));
      }
    }
    out.write("</svg>\n");
  }

  private static String label(Figure.Label label, int top) {
    String anchor = label.anchor() == Figure.Anchor.UPRIGHT ? "middle" : Cells.word(label.anchor());
    StringBuilder svg =
        new StringBuilder(
            "<text text-anchor=\""
                + anchor
                + "\" y=\""
                + BASELINE
                + "\" transform=\"translate("
                + Figure.length(label.x())
                + " "
                + Figure.length(top - label.y())
                + ")"
                + (label.anchor() == Figure.Anchor.UPRIGHT ? " rotate(-90)" : "")
                + "\">");
    int raised = 0;
    for (Text.Span span : label.text().spans()) {
      int height =
          span.style() == Text.Style.SUPERSCRIPT
              ? 3
              : span.style() == Text.Style.SUBSCRIPT ? -2 : 0;
      String look =
          switch (span.style()) {
            case PLAIN -> "";
            case BOLD -> " font-weight=\"bold\"";
            case ITALIC -> " font-style=\"italic\"";
            case SUBSCRIPT, SUPERSCRIPT -> " font-size=\"6\"";
          };
      svg.append("<tspan dy=\"")
          .append(raised - height)
          .append('"')
          .append(look)
          .append('>')
          .append(Html.escape(span.characters(), ""))
          .append("</tspan>");
      raised = height;
    }
    return svg + "</text>\n";
  }

  private static String colour(int rgb) {
    return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
  }
}
