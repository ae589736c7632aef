package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gamessrdm.testkit.Program;

/** The outside judge of our LaTeX. */
final class Pdflatex {
  private Pdflatex() {}

  /** Compiles a document once, where nothing else is, and gives the log. No box may stick out. */
  static String compileAlone(String document, Path scratch) throws IOException {
    Program.need("pdflatex");
    Path folder = Files.createTempDirectory(scratch, "latex");
    Files.writeString(folder.resolve("alone.tex"), document, StandardCharsets.US_ASCII);
    Program run =
        Program.run(
            folder,
            "pdflatex",
            "-no-shell-escape",
            "-halt-on-error",
            "-interaction=batchmode",
            "alone.tex");
    String log = Files.readString(folder.resolve("alone.log"), StandardCharsets.ISO_8859_1);
    assertThat(run.exitCode()).as(log).isZero();
    assertThat(log.lines())
        .noneMatch(
            line ->
                line.matches(
                    "(Overfull|Missing character|.*Float too large|.*Table widths have).*"));
    assertThat(folder.resolve("alone.pdf")).isNotEmptyFile();
    return log;
  }
}
