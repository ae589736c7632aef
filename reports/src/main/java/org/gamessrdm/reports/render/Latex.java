package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.StreamSupport;
import org.gamessrdm.files.OutputFolder;
import org.jspecify.annotations.Nullable;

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

  /**
   * The source of a table or a figure, which the document and the fragment share.
   *
   * @param leastWidth as a TeX length; null for a table that breaks across pages, and so is no box
   * @param start all before the label, which differs between the two
   */
  record Block(Exhibit exhibit, @Nullable String leastWidth, String start, String end) {
    private String kind() {
      return exhibit instanceof Table ? "table" : "figure";
    }

    /** Nothing floats in our document: a float could push a long table over the foot of a page. */
    private void inDocument(Writer out) throws IOException {
      if (leastWidth != null) {
        out.write(
            "\\n"
                + "oindent\\begin{minipage}{\\linewidth}\\small\\expandafter\\def\\csname"
                + " @captype\\endcsname{"
                + kind()
                + "}\n");
      }
      out.append(start).append("\\label{" + LatexFragment.sharedLabel(exhibit) + "}").append(end);
      out.write(leastWidth == null ? "" : "\\end{minipage}\\par\\bigskip\n");
    }

    private void inPaper(LatexFragment fragment, Writer out) throws IOException {
      out.write(leastWidth == null ? "" : LatexFragment.begin(kind(), leastWidth));
      out.append(start).append(fragment.labels(exhibit)).append(end);
      out.write(leastWidth == null ? "" : LatexFragment.end(kind()));
    }
  }

  private Latex() {}

  /**
   * Stages the fragments, their pictures and the document, which needs only one run of pdflatex and
   * no other file.
   *
   * @param job goes into the labels of the fragments
   */
  public static void write(Document document, String file, String job, OutputFolder out)
      throws IOException {
    out.text(
        file,
        whole -> {
          whole.write(opening(document));
          for (Document.Part part : document.parts()) {
            if (!part.heading().isEmpty()) {
              whole.write(BEFORE_HEADING + "\\section*{" + part.heading() + "}\n");
            }
            for (Exhibit exhibit : part.exhibits()) {
              stage(exhibit, new LatexFragment(job), whole.append("\n"), out);
            }
          }
          whole.write("\\end{document}\n");
        });
  }

  /** The preamble and the title. Long tables need the whole page, whatever the class is told. */
  private static String opening(Document document) {
    boolean onlyTables =
        document.parts().stream()
            .flatMap(part -> StreamSupport.stream(part.exhibits().spliterator(), false))
            .allMatch(Table.class::isInstance);
    StringBuilder title = new StringBuilder();
    if (!document.title().isEmpty()) {
      title.append(
          "{\\raggedright{\\Large " + LatexText.of(document.title()) + "\\par}\\medskip\n");
      document.opening().forEach(line -> title.append(LatexText.of(line) + "\\par\\smallskip\n"));
      title.append("}\n");
    }
    return "\\documentclass{article}\n\\usepackage[a4paper,margin=2cm]{geometry}\n\\usepackage{"
        + LatexTable.PACKAGES
        + (onlyTables ? "" : "," + FIGURE_PACKAGES)
        + "}\n\\emergencystretch=8em\n\\begin{document}\\onecolumn\n"
        + title;
  }

  /** Stages an exhibit's own files, and adds it to the document. */
  private static void stage(
      Exhibit exhibit, LatexFragment fragment, Writer document, OutputFolder out)
      throws IOException {
    String file = exhibit.name() + ".tex";
    List<Block> blocks;
    if (exhibit instanceof Table table) {
      List<LatexLayout> parts = LatexLayout.parts(table);
      boolean boxed = parts.stream().allMatch(LatexLayout::isShort);
      blocks =
          parts.stream()
              .map(LatexTable::new)
              .map(boxed ? LatexTable::boxed : LatexTable::breaking)
              .toList();
    } else if (exhibit instanceof Figure figure) {
      blocks = List.of(plot(figure));
    } else if (exhibit instanceof Gallery gallery) {
      blocks = List.of(pictures(gallery, out));
    } else {
      String paragraph = LatexText.of(exhibit.caption()) + "\n";
      out.text(file, text -> text.write(paragraph));
      document.write(paragraph + "\\par\\bigskip\n");
      return;
    }
    boolean ownPages = blocks.get(0).leastWidth() == null;
    String packages = exhibit instanceof Table ? LatexTable.PACKAGES : FIGURE_PACKAGES;
    out.text(
        file,
        paper -> {
          paper.write("% Needs \\usepackage{" + packages + "}\n");
          paper.write("% Cite it as \\ref{" + fragment.ownLabel(exhibit) + "}\n");
          paper.write(ownPages ? LatexFragment.beginPages() : "");
          for (Block block : blocks) {
            block.inDocument(document);
            block.inPaper(fragment, paper);
          }
          paper.write(ownPages ? LatexFragment.endPages() : "");
        });
  }

  static String caption(Exhibit exhibit) {
    return "\\caption{" + LatexText.of(exhibit.caption()) + "}";
  }

  /** Stages the PNG files too. The tiles fill their rows as words fill lines. */
  private static Block pictures(Gallery gallery, OutputFolder out) throws IOException {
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
    return new Block(gallery, width, latex + "\\par}\n" + caption(gallery), "\n");
  }

  private static Block plot(Figure figure) {
    StringBuilder latex =
        new StringBuilder(
            "\\centering\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}%\n"
                + "{\\footnotesize\\setlength{\\unitlength}{1pt}%\n");
    latex.append("\\begin{picture}(" + figure.width() + "," + figure.height() + ")\\roundjoin\n");
    int colour = -1;
    for (Figure.Shape shape : figure.shapes()) {
      int wanted =
          shape instanceof Figure.Polyline line
              ? line.colour()
              : shape instanceof Figure.Dot dot ? dot.colour() : 0;
      if (wanted != colour) {
        colour = wanted;
        latex.append("\\color[RGB]{" + (colour >> 16) + "," + (colour >> 8 & 0xff) + ",");
        latex.append(colour & 0xff).append("}%\n");
      }
      draw(shape, latex);
      latex.append("%\n");
    }
    String width = Math.round(LEGIBLE * figure.width()) + "pt";
    return new Block(figure, width, latex + "\\end{picture}}\n" + caption(figure), "\n");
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
