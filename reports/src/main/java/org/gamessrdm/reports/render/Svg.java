package org.gamessrdm.reports.render;

import java.io.IOException;
import java.io.Writer;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.io.output.StringBuilderWriter;
import org.gamessrdm.files.Cells;

/** A figure as an element of a web page. */
final class Svg {
  /** From the middle of a line of 8-point text down to its baseline. */
  private static final double BASELINE = 2.6;

  private static final XMLOutputFactory FACTORY = XMLOutputFactory.newDefaultFactory();

  private final XMLStreamWriter xml;

  /** A figure's heights count from its foot, and those of SVG from its top. */
  private final int top;

  private Svg(XMLStreamWriter xml, int top) {
    this.xml = xml;
    this.top = top;
  }

  static void write(Figure figure, Writer out) throws IOException {
    // The XML writer hands on many small pieces, which are slow to encode one by one.
    StringBuilderWriter text = new StringBuilderWriter();
    try {
      new Svg(FACTORY.createXMLStreamWriter(text), figure.height()).draw(figure);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    out.append(text.toString()).append("\n");
  }

  private void draw(Figure figure) throws XMLStreamException {
    xml.writeStartElement("svg");
    xml.writeAttribute("role", "img");
    xml.writeAttribute("aria-label", Html.printable(figure.caption().characters()));
    xml.writeAttribute("style", "max-width:" + 2 * figure.width() + "px");
    xml.writeAttribute("viewBox", "0 0 " + figure.width() + " " + top);
    for (Figure.Shape shape : figure.shapes()) {
      xml.writeCharacters("\n");
      if (shape instanceof Figure.Polyline line) {
        polyline(line);
      } else if (shape instanceof Figure.Dot dot) {
        xml.writeEmptyElement("circle");
        xml.writeAttribute("fill", colour(dot.colour()));
        xml.writeAttribute("cx", Figure.length(dot.x()));
        xml.writeAttribute("cy", Figure.length(top - dot.y()));
        xml.writeAttribute("r", Figure.length(dot.diameter() / 2));
      } else if (shape instanceof Figure.Label label) {
        label(label);
      }
    }
    xml.writeEndElement();
    xml.flush();
  }

  private void polyline(Figure.Polyline line) throws XMLStreamException {
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < line.points().length; i += 2) {
      Figure.point(line.points()[i], top - line.points()[i + 1], points).append(' ');
    }
    xml.writeEmptyElement("polyline");
    xml.writeAttribute("stroke", colour(line.colour()));
    xml.writeAttribute("stroke-width", Figure.length(line.thickness()));
    xml.writeAttribute("points", points.toString().strip());
  }

  private void label(Figure.Label label) throws XMLStreamException {
    boolean upright = label.anchor() == Figure.Anchor.UPRIGHT;
    xml.writeStartElement("text");
    xml.writeAttribute("text-anchor", upright ? "middle" : Cells.word(label.anchor()));
    xml.writeAttribute("y", Figure.length(BASELINE));
    StringBuilder move = Figure.point(label.x(), top - label.y(), new StringBuilder("translate("));
    xml.writeAttribute("transform", move.append(upright ? ") rotate(-90)" : ")").toString());
    int raised = 0;
    for (Text.Span span : label.text().spans()) {
      Text.Style style = span.style();
      int height = style == Text.Style.SUPERSCRIPT ? 3 : style == Text.Style.SUBSCRIPT ? -2 : 0;
      xml.writeStartElement("tspan");
      xml.writeAttribute("dy", Integer.toString(raised - height));
      switch (style) {
        case PLAIN -> {}
        case BOLD -> xml.writeAttribute("font-weight", "bold");
        case ITALIC -> xml.writeAttribute("font-style", "italic");
        case SUBSCRIPT, SUPERSCRIPT -> xml.writeAttribute("font-size", "6");
      }
      xml.writeCharacters(Html.printable(span.characters()));
      xml.writeEndElement();
      raised = height;
    }
    xml.writeEndElement();
  }

  private static String colour(int rgb) {
    return "#" + Integer.toHexString(1 << 24 | rgb).substring(1);
  }
}
