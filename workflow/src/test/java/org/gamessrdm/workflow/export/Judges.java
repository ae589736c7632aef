package org.gamessrdm.workflow.export;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.Needs;
import org.gamessrdm.testkit.Program;

/** Outside programs that read an export with none of our code: NumPy and libtrexio. */
final class Judges {
  private static final String PYTHON = "/usr/bin/python3";

  /** The arrays are small, and idle BLAS threads would only spin. */
  private static final String PREAMBLE =
      "import os\nos.environ['OPENBLAS_NUM_THREADS'] = '1'\nimport numpy as np\n";

  private final Path folder;

  /** Works in this folder. */
  Judges(Path folder) {
    this.folder = folder;
  }

  /** Runs Python with NumPy as {@code np}, and gives what it prints. */
  String python(String program, String... arguments) {
    Needs.that(Files.isExecutable(Path.of(PYTHON)), PYTHON + " is not installed");
    Program run =
        Program.run(
            folder,
            Stream.concat(Stream.of(PYTHON, "-c", PREAMBLE + program), Stream.of(arguments))
                .toArray(String[]::new));
    Needs.that(!run.err().contains("No module named 'numpy'"), "NumPy is not installed");
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out();
  }

  /** What the judge of a format finds in a file, given the further arguments of its script. */
  ExpectedRow read(String format, Path file, Object... more) throws IOException {
    Files.writeString(folder.resolve("integrals.py"), resource("integrals.py"));
    if (format.equals("trexio") && !Files.exists(folder.resolve("trexio_dump"))) {
      Program.need("gcc");
      Files.writeString(folder.resolve("dump.c"), resource("trexio_dump.c"));
      Program build = Program.run(folder, "gcc", "-o", "trexio_dump", "dump.c", "-ltrexio");
      Needs.that(!build.err().contains("trexio.h: No such file"), "libtrexio-dev is not installed");
      assertThat(build.exitCode()).as(build.err()).isZero();
    }
    List<String[]> lines =
        python(
                resource("judge.py"),
                Stream.concat(Stream.of(format, file), Stream.of(more))
                    .map(String::valueOf)
                    .toArray(String[]::new))
            .lines()
            .map(line -> line.split("=", 2))
            .toList();
    return new ExpectedRow(
        lines.stream().map(line -> line[0]).toList(), lines.stream().map(line -> line[1]).toList());
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Judges.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
