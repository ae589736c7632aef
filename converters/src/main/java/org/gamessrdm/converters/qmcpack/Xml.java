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
 * An XML file with one element on each line. A tag is given much as it will look: {@code
 * open("group name=u size=?", 5)} writes {@code <group name="u" size="5">}. Each ? takes the next
 * value, and a null leaves its attribute out.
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
  Xml open(String tag, @Nullable Object... values) throws IOException {
    line(() -> writeTag(tag, false, values));
    depth++;
    return this;
  }

  Xml close() throws IOException {
    depth--;
    return line(writer::writeEndElement);
  }

  Xml empty(String tag, @Nullable Object... values) throws IOException {
    return line(() -> writeTag(tag, true, values));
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
          writeTag("parameter name=?", false, name);
          writer.writeCharacters(word(value));
          writer.writeEndElement();
        });
  }

  private void writeTag(String tag, boolean empty, @Nullable Object... values)
      throws XMLStreamException {
    String[] words = tag.replace('=', ' ').split(" ", -1);
    if (empty) {
      writer.writeEmptyElement(words[0]);
    } else {
      writer.writeStartElement(words[0]);
    }
    for (int at = 1, next = 0; at < words.length; at += 2) {
      Object value = words[at + 1].equals("?") ? values[next++] : words[at + 1];
      if (value != null) {
        writer.writeAttribute(words[at], word(value));
      }
    }
  }

  private Xml line(Step content) throws IOException {
    try {
      writer.writeCharacters("\n" + "  ".repeat(depth));
      content.run();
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
