package org.gamessrdm.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final List<String> LABELS =
      List.of(
          "plain", "excité", "1.3 Å", "90°", "¹A1", "³B2", "Müller", "µ", "a – b", "“x”", "π→π*",
          "nπ*", "σ", "1Σ+", "Δ", "A′", "¹Δg", "ΔE", "3Π", "S₁", "±1", "2×2", "α", "基态", "½", "é");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void aChemistsLabelsSurvive(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String label : LABELS) {
      String text = "state,label\n1," + label + "\n";
      if (charset.newEncoder().canEncode(text)) {
        TextInput input = TextInput.of(new ByteArrayInputStream(text.getBytes(charset)));
        assertThat(IOUtils.toString(input.reader())).isEqualTo(text);
        assertThat(input.isCodePageGuessed())
            .isEqualTo(name.equals("windows-1252") && !label.equals("plain"));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1 << 20})
  void aByteOrderMarkIsDropped(int padding) throws IOException {
    String text = "x".repeat(padding) + "é";
    byte[] marked = ("\uFEFF" + text).getBytes(Charset.forName("UTF-8"));
    assertThat(IOUtils.toString(TextInput.of(new ByteArrayInputStream(marked)).reader()))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "ISO-8859-1", "UTF-16", "UTF-16BE", "UTF-16LE", "x-UTF-16LE-BOM"})
  void wholeFilesSurvive(String name) throws IOException {
    Path samples = Path.of(System.getProperty("gamessrdm.root", ".."), "gamess-samples");
    for (String text :
        List.of(
            Files.readString(samples.resolve("lih.log"))
                .replace("RUN TITLE", "RUN TITLE\n éthène 1.3 Å"),
            Files.readString(samples.resolve("water.FCIDUMP")),
            "alpha;beta;coefficient\r\n" + "1100;1010;-0,0123\r\n".repeat(20_000),
            "state,label\n1,état fondamental\n2,verdrillt um 90°\n")) {
      byte[] bytes = text.getBytes(Charset.forName(name));
      assertThat(IOUtils.toString(TextInput.of(new ByteArrayInputStream(bytes)).reader()))
          .isEqualTo(text);
    }
  }
}
