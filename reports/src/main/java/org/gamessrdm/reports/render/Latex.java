package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Whole LaTeX documents, and fragments to {@code \input}. */
public final class Latex {
  private static final String FIGURE_PACKAGES = "color,graphicx,pict2e";

  /** How far a figure may shrink. */
  private static final double LEGIBLE = 0.8;

  private Latex() {}

  /** Needs no other file, and only one run of pdflatex. */
  public static void document(Text title, Text subtitle, List<Exhibit> exhibits, Writer out)
      throws IOException {
    boolean figures = exhibits.stream().anyMatch(Figure.class::isInstance);
    out.write(
        "\\documentclass{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n\\usepackage{"
            + LatexTable.PACKAGES
            + (figures ? "," + FIGURE_PACKAGES : "")
            + "}\n\\emergencystretch=8em\n\\begin{document}\n");
    if (!title.isEmpty()) {
      out.write(
          "{\\raggedright{\\Large %s\\par}\\medskip\n%s\\par}\n"
              .formatted(LatexText.of(title), LatexText.of(subtitle)));
    }
    for (Exhibit exhibit : exhibits) {
      out.write("\n");
      if (exhibit instanceof Table table) {
        LatexTable.write(table, null, out);
      } else if (exhibit instanceof Figure figure) {
        // A float on a page where a longtable starts would push it over the foot.
        out.write(
            "\\noindent\\begin{minipage}{\\linewidth}\\small\\expandafter\\def\\csname"
                + " @captype\\endcsname{figure}\n");
        picture(figure, label(figure), out);
        out.write("\\end{minipage}\\par\\bigskip\n");
      }
    }
    out.write("\\end{document}\n");
  }

  /** One exhibit of a job, whose name goes into the label. */
  public static void fragment(Exhibit exhibit, String job, Writer out) throws IOException {
    LatexFragment fragment = new LatexFragment(job);
    out.write(
        "% Needs \\usepackage{"
            + (exhibit instanceof Table ? LatexTable.PACKAGES : FIGURE_PACKAGES)
            + "}\n% Cite it as \\ref{"
            + fragment.ownLabel(exhibit)
            + "}\n");
    if (exhibit instanceof Table table) {
      LatexTable.write(table, fragment, out);
    } else if (exhibit instanceof Figure figure) {
      out.write(LatexFragment.begin("figure", Math.round(LEGIBLE * figure.width()) + "pt"));
      picture(figure, fragment.labels(figure), out);
      out.write(LatexFragment.end("figure"));
    }
  }

  /** The label in a document of our own. */
  static String label(Exhibit exhibit) {
    return "\\label{" + LatexFragment.sharedLabel(exhibit) + "}";
  }

  private static void picture(Figure figure, String labels, Writer out) throws IOException {
    out.write(
        "\\centering\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}%\n"
            + "{\\footnotesize\\setlength{\\unitlength}{1pt}%\n");
    out.write("\\begin{picture}(" + figure.width() + "," + figure.height() + ")\\roundjoin\n");
    int colour = -1;
    for (Figure.Shape shape : figure.shapes()) {
      int wanted =
          shape instanceof Figure.Polyline line
              ? line.colour()
              : shape instanceof Figure.Dot dot ? dot.colour() : 0;
      if (wanted != colour) {
        colour = wanted;
        out.write(
            "\\color[RGB]{%s,%s,%s}%%\n"
                .formatted(colour >> 16, colour >> 8 & 0xff, colour & 0xff));
      }
      out.write(shape(shape) + "%\n");
    }
    out.write("\\end{picture}}\n\\caption{" + LatexText.of(figure.caption()) + "}" + labels + "\n");
  }

  private static String shape(Figure.Shape shape) {
    if (shape instanceof Figure.Polyline line) {
      StringBuilder path =
          new StringBuilder("\\linethickness{" + Figure.length(line.thickness()) + "pt}\\polyline");
      for (int i = 0; i < line.points().length; i += 2) {
        path.append(point(line.points()[i], line.points()[i + 1]));
      }
      return path.toString();
    } else if (shape instanceof Figure.Dot dot) {
      return "\\put%s{\\circle*{%s}}"
          .formatted(point(dot.x(), dot.y()), Figure.length(dot.diameter()));
    }
    Figure.Label label = (Figure.Label) shape;
    String text = LatexText.of(label.text());
    return "\\put"
        + point(label.x(), label.y())
        + "{\\makebox(0,0)"
        + switch (label.anchor()) {
          case START -> "[l]{\\strut " + text + "}}";
          case MIDDLE -> "{\\strut " + text + "}}";
          case END -> "[r]{\\strut " + text + "}}";
          case UPRIGHT -> "{\\rotatebox{90}{" + text + "}}}";
        };
  }

  private static String point(double x, double y) {
    return "(" + Figure.length(x) + "," + Figure.length(y) + ")";
  }
}
