package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** One page that needs no other file, with its plots as SVG and its pictures embedded. */
public final class Html {
  private static final String STYLE =
      """
      body{font:16px/1.45 "Latin Modern Roman","Latin Modern Math",Cambria,"Times New Roman",serif;
      color:#111;background:#fff;
      max-width:60em;margin:2em auto;padding:0 1em;overflow-wrap:break-word}
      h1{font-size:1.6em;font-weight:normal;margin-bottom:.2em}
      h2{font-size:1.25em;font-weight:normal;margin:1.6em 0 .6em;border-bottom:1px solid #bbb}
      p{margin:.4em 0}nav{display:flex;flex-wrap:wrap;gap:0 1.5em;margin-top:.8em}a{color:#0059a0}
      .tiles{display:flex;flex-wrap:wrap;justify-content:center;gap:1em 0;text-align:center}
      .tiles>div{display:flex;flex-direction:column}
      .tiles div div{flex:1;display:flex;align-items:center;justify-content:center;padding:0 1em}
      img{min-width:0;flex:0 1 auto;width:100%;max-height:11em;object-fit:contain}
      figure{margin:1em 0 2.2em;break-inside:avoid}figcaption{margin:.6em 0}.scroll{overflow-x:auto}
      table{border-collapse:collapse;margin:auto;border-top:2px solid;border-bottom:2px solid;
      font-variant-numeric:lining-nums tabular-nums}
      th,td{padding:.15em .6em;text-align:left;vertical-align:baseline;font-weight:normal}
      thead{border-bottom:1px solid}.n{text-align:right;white-space:nowrap}
      .group{text-align:center}.group div{border-bottom:1px solid}
      .apart td{padding-top:.6em}.pad{visibility:hidden}.note{font-size:.85em;margin:.3em 0}
      sub,sup{line-height:0;font-size:.72em}b{color:#a11}figcaption b{color:inherit}
      svg{display:block;margin:auto;width:100%;font-size:8px}polyline{fill:none;stroke-linejoin:round}
      """;

  private Html() {}

  public static void write(Document document, Writer out) throws IOException {
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n");
    out.write("<title>" + escape(document.title().characters()) + "</title>\n<style>\n" + STYLE);
    out.write("</style>\n</head>\n<body>\n<h1>" + of(document.title()) + "</h1>\n");
    for (Text paragraph : document.opening()) {
      out.write("<p>" + of(paragraph) + "</p>\n");
    }
    if (document.parts().size() > 1) {
      out.write("<nav aria-label=\"Contents\">\n");
      for (Document.Part part : document.parts()) {
        out.write("<a href=\"#" + anchor(part) + "\">" + escape(part.heading()) + "</a>\n");
      }
      out.write("</nav>\n");
    }
    int tables = 0;
    int figures = 0;
    for (Document.Part part : document.parts()) {
      if (!part.heading().isEmpty()) {
        out.write("<h2 id=\"" + anchor(part) + "\">" + escape(part.heading()) + "</h2>\n");
      }
      for (Exhibit exhibit : part.exhibits()) {
        if (exhibit instanceof Exhibit.Paragraph) {
          out.write("<p>" + of(exhibit.caption()) + "</p>\n");
        } else {
          numbered(
              exhibit, exhibit instanceof Table ? "Table " + ++tables : "Figure " + ++figures, out);
        }
      }
    }
    out.write("</body>\n</html>\n");
  }

  private static String anchor(Document.Part part) {
    return LatexBlock.key(part.heading()).toLowerCase(Locale.ROOT);
  }

  private static void numbered(Exhibit exhibit, String number, Writer out) throws IOException {
    String caption =
        "<figcaption><b>" + number + ".</b> " + of(exhibit.caption()) + "</figcaption>\n";
    out.write("<figure id=\"" + escape(exhibit.name()) + "\">\n");
    if (exhibit instanceof Table table) {
      out.write(caption);
      table(table, out);
    } else if (exhibit instanceof Figure figure) {
      Svg.write(figure, out);
      out.write(caption);
    } else if (exhibit instanceof Gallery gallery) {
      gallery(gallery, out);
      out.write(caption);
    }
    out.write("</figure>\n");
  }

  private static void gallery(Gallery gallery, Writer out) throws IOException {
    out.write("<div class=\"tiles\">\n");
    for (Gallery.Tile tile : gallery.tiles()) {
      String name = escape(tile.lines().get(0).characters());
      StringJoiner images = new StringJoiner("→", "<div>", "</div>");
      for (Gallery.Image image : tile.images()) {
        String png = "data:image/png;base64," + Base64.getEncoder().encodeToString(image.png());
        images.add("<img alt=\"" + name + "\" src=\"" + png + "\">");
      }
      out.write("<div style=\"width:" + 100 / gallery.across() + "%\">" + images);
      for (Text line : tile.lines()) {
        out.write("<span>" + of(line) + "</span>");
      }
      out.write("</div>\n");
    }
    out.write("</div>\n");
  }

  private static void table(Table table, Writer out) throws IOException {
    out.write("<div class=\"scroll\"><table>\n<thead>\n");
    List<Table.Group> groups = table.groups();
    if (!groups.isEmpty()) {
      out.write("<tr>");
      for (Table.Group group : groups) {
        String heading = group.heading().isEmpty() ? "" : "<div>" + of(group.heading()) + "</div>";
        out.write("<th class=\"group\" colspan=\"" + group.size() + "\">" + heading + "</th>");
      }
      out.write("</tr>\n");
    }
    out.write("<tr>");
    for (Table.Heading column : table.columns()) {
      out.write((column.numeric() ? "<th class=\"n\">" : "<th>") + of(column.title()) + "</th>");
    }
    out.write("</tr>\n</thead>\n<tbody>\n");
    for (Table.Line line : table.lines()) {
      out.write(line.apart() ? "<tr class=\"apart\">" : "<tr>");
      for (int i = 0; i < line.cells().size(); i++) {
        Cell cell = line.cells().get(i);
        boolean shortExponent = cell instanceof Cell.Power power && power.exponent() > -10;
        out.write(table.columns().get(i).numeric() ? "<td class=\"n\">" : "<td>");
        out.write(of(cell.text()));
        out.write(shortExponent ? "<sup class=\"pad\">0</sup></td>" : "</td>");
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table></div>\n");
    for (Text note : table.notes()) {
      out.write("<p class=\"note\">" + of(note) + "</p>\n");
    }
  }

  /** Inline HTML. */
  static String of(Text text) {
    StringBuilder html = new StringBuilder();
    for (Text.Span span : text.spans()) {
      String tag =
          switch (span.style()) {
            case PLAIN -> "";
            case BOLD -> "b";
            case ITALIC -> "i";
            case SUBSCRIPT -> "sub";
            case SUPERSCRIPT -> "sup";
          };
      String inner = escape(span.characters());
      html.append(tag.isEmpty() ? inner : "<" + tag + ">" + inner + "</" + tag + ">");
    }
    return html.toString();
  }

  private static String escape(String characters) {
    String text = printable(characters).replace("&", "&amp;").replace("\"", "&quot;");
    return text.replace("<", "&lt;").replace(">", "&gt;");
  }

  /** With blanks for the control characters, most of which XML has no way to write. */
  static String printable(String characters) {
    String text = characters;
    for (int at = 0; at < text.length(); at++) {
      text = Character.isISOControl(text.charAt(at)) ? text.replace(text.charAt(at), ' ') : text;
    }
    return text;
  }
}
