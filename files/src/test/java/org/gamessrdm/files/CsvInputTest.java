package org.gamessrdm.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same cells however a spreadsheet or an editor has saved it. */
class CsvInputTest {
  @TempDir Path folder;

  @Test
  void everyWayOfSavingGivesTheSameCellsAndLines() throws IOException {
    for (String separator : List.of(",", ";", "\t", "|", ", ", " ; ")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        for (String above : List.of("", "sep=" + separator + end, "My values, by hand; x" + end)) {
          for (String quote : List.of("", "\"")) {
            check(
                separator,
                end,
                above,
                quote,
                end.length() > 1 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
          }
        }
      }
    }
  }

  private void check(String separator, String end, String above, String quote, Charset charset)
      throws IOException {
    String point = separator.contains(",") ? "." : ",";
    String text =
        above
            + String.join(separator, quote + "Name" + quote, quote + "value" + quote, "min_t")
            + end
            + String.join(separator, "\"é, a; b\"", "1" + point + "5", "−2" + point + "5E-3")
            + end
            + String.join(separator, "", "", "")
            + end
            + String.join(separator, "#2", "3" + point + "0", "4")
            + end;
    List<String> found = new ArrayList<>();
    try (CsvInput csv =
        CsvInput.open(Files.writeString(folder.resolve("a.csv"), text, charset), "value")) {
      while (csv.next()) {
        long line = csv.line() - (above.isEmpty() ? 0 : 1);
        found.add(
            line + " " + csv.text(csv.column("name")) + " " + csv.number(1) + " " + csv.number(2));
      }
    }
    assertThat(found).as(text).containsExactly("2 é, a; b 1.5 -0.0025", "4 #2 3.0 4.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "value\n1\n2",
        "value,x\r\n1,a\n2,b\r\n",
        "value,x\n1,\"a\"\r\n2,b",
        "value;my notes, mine;x\n1;;\n2;;",
        "value;;\n1,0;;\n2,0;;"
      })
  void oddHeadersAndMixedLineEndsAreRead(String text) throws IOException {
    List<Double> values = new ArrayList<>();
    try (CsvInput csv = CsvInput.open(Files.writeString(folder.resolve("a.csv"), text), "value")) {
      while (csv.next()) {
        values.add(csv.number(csv.column("value")));
      }
    }
    assertThat(values).containsExactly(1.0, 2.0);
  }
}
