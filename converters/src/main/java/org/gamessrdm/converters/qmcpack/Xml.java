package org.gamessrdm.converters.qmcpack;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.OutputFolder;
import org.jspecify.annotations.Nullable;

/**
 * An XML file with one element on each line. Attributes are given as a name, its value, the next
 * name, and so on; one whose value is null is left out.
 */
final class Xml {
  private static final int NUMBERS_PER_LINE = 4;

  @FunctionalInterface
  private interface Step {
    void run() throws XMLStreamException;
  }

  private final XMLStreamWriter writer;
  private int depth;

  private Xml(XMLStreamWriter writer) {
    this.writer = writer;
  }

  /** Stages a file that starts with a comment. */
  static void write(OutputFolder out, String name, String comment, OutputFolder.Content<Xml> root)
      throws IOException {
    out.text(
        name,
        text -> {
          try {
            XMLStreamWriter writer =
                XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            writer.writeStartDocument();
            root.writeTo(new Xml(writer).comment(comment));
            writer.writeCharacters("\n");
            writer.flush();
          } catch (XMLStreamException failure) {
            throw unwrapped(failure);
          }
        });
  }

  /** Two hyphens would end the comment, so they are parted. */
  Xml comment(String words) throws IOException {
    return line(() -> writer.writeComment(" " + words.replaceAll("-(?=-)", "- ") + " "));
  }

  /** Starts an element, which {@link #close} ends. */
  Xml open(String name, @Nullable Object... attributes) throws IOException {
    line(() -> writer.writeStartElement(name), attributes);
    depth++;
    return this;
  }

  Xml close() throws IOException {
    depth--;
    return line(writer::writeEndElement);
  }

  Xml empty(String name, @Nullable Object... attributes) throws IOException {
    return line(() -> writer.writeEmptyElement(name), attributes);
  }

  /** One line of an element's text. */
  Xml text(String text) throws IOException {
    return line(() -> writer.writeCharacters(text));
  }

  Xml numbers(double... values) throws IOException {
    for (int at = 0; at < values.length; at += NUMBERS_PER_LINE) {
      text(
          Arrays.stream(values, at, Math.min(values.length, at + NUMBERS_PER_LINE))
              .mapToObj(Cells::number)
              .collect(Collectors.joining(" ")));
    }
    return this;
  }

  /** QMCPACK's {@code <parameter name="charge">-1</parameter>}. */
  Xml parameter(String name, Object value) throws IOException {
    return line(
        () -> {
          writer.writeStartElement("parameter");
          writer.writeAttribute("name", name);
          writer.writeCharacters(word(value));
          writer.writeEndElement();
        });
  }

  private Xml line(Step start, @Nullable Object... attributes) throws IOException {
    try {
      writer.writeCharacters("\n" + "  ".repeat(depth));
      start.run();
      for (int at = 0; at < attributes.length; at += 2) {
        Object value = attributes[at + 1];
        if (value != null) {
          writer.writeAttribute(String.valueOf(attributes[at]), word(value));
        }
      }
      return this;
    } catch (XMLStreamException failure) {
      throw unwrapped(failure);
    }
  }

  private static String word(Object value) {
    return value instanceof Double number ? Cells.number(number) : value.toString();
  }

  private static IOException unwrapped(XMLStreamException failure) {
    return failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
  }
}
