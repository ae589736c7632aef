package org.gamessrdm.reports.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class SvgTest {
  @Test
  void anyTextStaysTextInWellFormedXml() throws Exception {
    String awkward = "</svg> & \"α\" <b>";
    Text text = Text.plain(awkward + "\u0001");
    StringWriter out = new StringWriter();
    Svg.write(
        new Figure("f", text, 90, 50, List.of(new Figure.Label(text, 1, 2, Figure.Anchor.END))),
        out);
    Element svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(out.toString())))
            .getDocumentElement();
    assertThat(svg.getAttribute("aria-label").strip()).isEqualTo(awkward);
    assertThat(svg.getTextContent().strip()).isEqualTo(awkward);
  }
}
