package org.gamessrdm.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Real GAMESS output and its known answers, which are kept outside the project. */
public final class RealFiles {
  private RealFiles() {}

  /** The project's root folder. */
  public static Path project() {
    return Path.of(System.getProperty("gamessrdm.root", "..")).toAbsolutePath().normalize();
  }

  /** A file or folder under {@code data}, such as {@code logs/genci_c2.log}. */
  public static Path data(String name) {
    return root().resolve("data").resolve(name);
  }

  /** One of the further real logs, or of their companions, under {@code archive}. */
  public static Path archive(String name) {
    return root().resolve("archive").resolve(name);
  }

  /** One of a research group's logs, under {@code research}. */
  public static Path research(String name) {
    return root().resolve("research").resolve(name);
  }

  /** One of the small inputs under {@code cases}, which once went wrong. */
  public static Path faultCase(String name) {
    return root().resolve("cases").resolve(name);
  }

  /**
   * A file under {@code data} for a benchmark, which has no test to skip; empty if the file is
   * missing.
   */
  public static Optional<Path> find(String name) {
    return Optional.of(folder().resolve("data").resolve(name)).filter(Files::exists);
  }

  /** The rows of a table under {@code expected}, such as {@code states.tsv}. */
  public static List<ExpectedRow> expected(String name) {
    try {
      List<String> lines = Files.readAllLines(root().resolve("expected").resolve(name));
      List<String> header = List.of(lines.get(0).split("\t", -1));
      return lines.stream()
          .skip(1)
          .map(line -> new ExpectedRow(header, List.of(line.split("\t", -1))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path folder() {
    return project().resolve(System.getProperty("gamessrdm.shared", "../shared")).normalize();
  }

  private static Path root() {
    Path root = folder();
    Needs.that(
        Files.isDirectory(root.resolve("data")),
        "no real GAMESS files in " + root + "; name their folder with -Dgamessrdm.shared=DIR");
    return root;
  }
}
