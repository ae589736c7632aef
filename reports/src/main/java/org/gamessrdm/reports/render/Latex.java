package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.StreamSupport;
import org.gamessrdm.files.OutputFolder;

/** A whole LaTeX document, and each of its exhibits as a fragment to {@code \input}. */
public final class Latex {
  private static final String FIGURE_PACKAGES = "color,graphicx,pict2e";

  /** How far a figure may shrink. */
  private static final double LEGIBLE = 0.8;

  /** In points: what a picture needs of the line. */
  private static final int LEAST_PICTURE = 75;

  /** A heading does not start in the last quarter of a page, where it might stand alone. */
  private static final String BEFORE_HEADING =
      "\n\\penalty0\\ifdim\\dimexpr\\pagegoal-\\pagetotal<.25\\textheight\\newpage\\fi\n";

  /**
   * Shows a picture from the folder of the file that is being read, or its name if it is not there.
   * The arguments are the share of the line that it may take, and its file.
   */
  private static final String PICTURE =
      """
      \\providecommand*{\\CurrentFilePath}{}%
      \\edef\\rdmfolder{\\ifx\\CurrentFilePath\\empty\\else\\CurrentFilePath/\\fi}%
      \\def\\rdmpicture#1#2{\\parbox{#1\\linewidth}{\\centering\\IfFileExists{\\rdmfolder#2}%
      {\\includegraphics[width=\\linewidth,height=72pt,keepaspectratio]{\\rdmfolder#2}}%
      {\\tiny no file #2}}}%
      """;

  /** A longtable refuses two columns, so it gets pages of its own in such a paper. */
  private static final String OWN_PAGES =
      "\\csname if@twocolumn\\endcsname\\onecolumn\\def\\rdmresume{\\twocolumn}"
          + "\\else\\def\\rdmresume{}\\fi\n";

  private final String job;
  private final Writer whole;
  private final OutputFolder out;

  private Latex(String job, Writer whole, OutputFolder out) {
    this.job = job;
    this.whole = whole;
    this.out = out;
  }

  /**
   * Stages the fragments, their pictures and the document, which needs only one run of pdflatex and
   * no other file.
   *
   * @param job goes into the labels of the fragments
   */
  public static void write(Document document, String file, String job, OutputFolder out)
      throws IOException {
    out.text(file, whole -> new Latex(job, whole, out).write(document));
  }

  private void write(Document document) throws IOException {
    boolean onlyTables =
        document.parts().stream()
            .flatMap(part -> StreamSupport.stream(part.exhibits().spliterator(), false))
            .allMatch(Table.class::isInstance);
    whole.write("\\documentclass{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n");
    whole.write("\\usepackage{" + LatexTable.PACKAGES + (onlyTables ? "" : "," + FIGURE_PACKAGES));
    // Long tables need the whole page, whatever the class is told.
    whole.write("}\n\\emergencystretch=8em\n\\begin{document}\\onecolumn\n");
    if (!document.title().isEmpty()) {
      whole.write("{\\raggedright{\\Large " + LatexText.of(document.title()) + "\\par}\\medskip\n");
      for (Text line : document.opening()) {
        whole.write(LatexText.of(line) + "\\par\\smallskip\n");
      }
      whole.write("}\n");
    }
    for (Document.Part part : document.parts()) {
      if (!part.heading().isEmpty()) {
        whole.write(BEFORE_HEADING + "\\section*{" + part.heading() + "}\n");
      }
      for (Exhibit exhibit : part.exhibits()) {
        whole.write("\n");
        out.text(exhibit.name() + ".tex", fragment -> write(exhibit, fragment));
      }
    }
    whole.write("\\end{document}\n");
  }

  /** Writes an exhibit both to the document and to its own file. */
  private void write(Exhibit exhibit, Writer fragment) throws IOException {
    if (exhibit instanceof Table table) {
      write(LatexTable.blocks(table), LatexTable.PACKAGES, fragment);
    } else if (exhibit instanceof Figure figure) {
      write(List.of(plot(figure)), FIGURE_PACKAGES, fragment);
    } else if (exhibit instanceof Gallery gallery) {
      write(List.of(pictures(gallery)), FIGURE_PACKAGES, fragment);
    } else {
      String paragraph = LatexText.of(exhibit.caption()) + "\n";
      fragment.write(paragraph);
      whole.write(paragraph + "\\par\\bigskip\n");
    }
  }

  private void write(List<LatexBlock> blocks, String packages, Writer fragment) throws IOException {
    boolean ownPages = blocks.get(0).leastWidth() == null;
    fragment.write("% Needs \\usepackage{" + packages + "}\n");
    fragment.write("% Cite it as \\ref{" + LatexBlock.label(job, blocks.get(0).exhibit()) + "}\n");
    fragment.write(ownPages ? OWN_PAGES : "");
    for (LatexBlock block : blocks) {
      block.inDocument(whole);
      block.inPaper(job, fragment);
    }
    fragment.write(ownPages ? "\\rdmresume\n" : "");
  }

  static String caption(Exhibit exhibit) {
    return "\\caption{" + LatexText.of(exhibit.caption()) + "}";
  }

  /** Stages the PNG files too. The tiles fill their rows as words fill lines. */
  private LatexBlock pictures(Gallery gallery) throws IOException {
    StringBuilder latex = new StringBuilder(PICTURE + "{\\centering\\footnotesize\\lineskip=8pt\n");
    int each = gallery.tiles().get(0).images().size();
    for (Gallery.Tile tile : gallery.tiles()) {
      StringJoiner images = new StringJoiner("$\\rightarrow$");
      for (Gallery.Image image : tile.images()) {
        out.bytes(image.file(), bytes -> bytes.write(image.png()));
        images.add("\\rdmpicture{" + (each == 1 ? ".92" : ".41") + "}{" + image.file() + "}");
      }
      latex.append("\\parbox[b]{" + Cell.digits(0.99 / gallery.across(), 3) + "\\linewidth}");
      latex.append("{\\centering\\lineskip=2pt" + images);
      tile.lines().forEach(line -> latex.append("\\par\n" + LatexText.of(line)));
      latex.append("}\\hspace{0pt}%\n");
    }
    String width = LEAST_PICTURE * each * gallery.across() + "pt";
    return new LatexBlock(gallery, width, latex + "\\par}\n" + caption(gallery), "\n");
  }

  private static LatexBlock plot(Figure figure) {
    StringBuilder latex = new StringBuilder("\\centering");
    latex.append("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}%\n");
    latex.append("{\\footnotesize\\setlength{\\unitlength}{1pt}%\n");
    latex.append("\\begin{picture}(" + figure.width() + "," + figure.height() + ")\\roundjoin\n");
    int colour = -1;
    for (Figure.Shape shape : figure.shapes()) {
      if (shape.colour() != colour) {
        colour = shape.colour();
        latex.append("\\color[RGB]{" + (colour >> 16) + "," + (colour >> 8 & 0xff) + ",");
        latex.append(colour & 0xff).append("}%\n");
      }
      draw(shape, latex);
      latex.append("%\n");
    }
    String width = Math.round(LEGIBLE * figure.width()) + "pt";
    return new LatexBlock(figure, width, latex + "\\end{picture}}\n" + caption(figure), "\n");
  }

  private static void draw(Figure.Shape shape, StringBuilder latex) {
    if (shape instanceof Figure.Polyline line) {
      Figure.length(line.thickness(), latex.append("\\linethickness{")).append("pt}\\polyline");
      for (int i = 0; i < line.points().length; i += 2) {
        Figure.point(line.points()[i], line.points()[i + 1], latex.append('(')).append(')');
      }
    } else if (shape instanceof Figure.Dot dot) {
      Figure.point(dot.x(), dot.y(), latex.append("\\put(")).append("){\\circle*{");
      Figure.length(dot.diameter(), latex).append("}}");
    } else if (shape instanceof Figure.Label label) {
      Figure.point(label.x(), label.y(), latex.append("\\put(")).append("){\\makebox(0,0)");
      String text = LatexText.of(label.text());
      latex.append(
          switch (label.anchor()) {
            case START -> "[l]{\\strut " + text + "}}";
            case MIDDLE -> "{\\strut " + text + "}}";
            case END -> "[r]{\\strut " + text + "}}";
            case UPRIGHT -> "{\\rotatebox{90}{" + text + "}}}";
          });
    }
  }
}
