package org.gamessrdm.parsers.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.model.InputException;
import org.junit.jupiter.api.Test;

class TextTest {
  @Property(tries = 300, seed = "1")
  void realsAreParsedAsTheJdkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 6);
    String text =
        String.format(
            Locale.ROOT, "%30." + random.nextInt(18) + (random.nextBoolean() ? "f" : "E"), value);
    assertThat(FortranNumbers.real(text.replace('E', 'D'))).isEqualTo(Double.parseDouble(text));
  }

  @Test
  void onlyFortranNumbersAreNumbers() {
    assertThat(FortranNumbers.real("0.1-100")).isEqualTo(1e-101);
    for (String text :
        List.of(
            "",
            "-",
            ".",
            "NaN",
            "Infinity",
            "0x1p3",
            "1e999",
            "1.0-2",
            "1 2",
            "***",
            "0.123:567",
            "/.1234567",
            "0.1234567x")) {
      assertThat(FortranNumbers.real(text)).as(text).isNaN();
      assertThat(FortranNumbers.integer(text)).as(text).isEqualTo(FortranNumbers.NO_INTEGER);
    }
  }

  @Test
  void eachLineWithZerosIsReportedOnce() {
    byte[] bytes =
        "the first line is long and sound\nsecond\0\0 line\nthird\n\0"
            .getBytes(StandardCharsets.UTF_8);
    LineCursor lines = new LineCursor(new ByteArrayInputStream(bytes), "zeroed");
    List<Long> reported = new ArrayList<>();
    lines.onZeros(reported::add);
    while (lines.next()) {
      lines.pushBack();
      lines.next();
    }
    assertThat(reported).containsExactly(2L, 4L);
  }

  @Test
  void blankLinesHaveAStatedLimit() {
    byte[] bytes = new byte[LineCursor.MAX_BLANK_LINES + 1];
    Arrays.fill(bytes, (byte) '\n');
    LineCursor lines = new LineCursor(new ByteArrayInputStream(bytes), "blank");
    assertThatThrownBy(lines::nextNonBlank).hasMessageContaining("limit of 10000000");
    bytes[bytes.length - 1] = 'x';
    assertThat(new LineCursor(new ByteArrayInputStream(bytes), "blank").nextNonBlank()).isTrue();
  }

  @Test
  void unpackingHasAStatedLimit() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write("x\n".repeat(1 << 20).getBytes(StandardCharsets.UTF_8));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int i = 0; i < 2000; i++) {
      member.writeTo(file);
    }
    InputStream in = Inputs.decompress(new ByteArrayInputStream(file.toByteArray()), "4 GB");
    assertThatThrownBy(() -> in.transferTo(OutputStream.nullOutputStream()))
        .hasMessageContaining("limit of 500 times");
  }

  @Property(tries = 60, seed = "2")
  void linesDoNotDependOnHowTheStreamIsChunked(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> lines =
        random.ints(40, 0, 30).mapToObj(n -> "a\tb".repeat(n == 7 ? 30_000 : n)).toList();
    String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    InputStream in =
        new ByteArrayInputStream((String.join(end, lines) + end).getBytes(StandardCharsets.UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int at, int length) {
            return super.read(into, at, Math.min(length, 1 + random.nextInt(500)));
          }
        };
    List<String> found = new ArrayList<>();
    try (LineCursor cursor = new LineCursor(in, "text")) {
      while (cursor.next()) {
        found.add(cursor.text());
      }
    }
    assertThat(found).isEqualTo(lines);
  }

  @Test
  void anEndlessLineIsRefused() {
    LineCursor cursor =
        new LineCursor(
            new ByteArrayInputStream("x".repeat(3 << 20).getBytes(StandardCharsets.UTF_8)), "text");
    assertThatThrownBy(cursor::next)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("text:1: expected text");
  }
}
