package org.gamessrdm.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.api.GamessRdm;
import org.gamessrdm.api.Listener;
import org.gamessrdm.api.Options;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;

/** Writes results and tables through the library, and reads them as a script would. */
public final class Results {
  public static final Options DEFAULTS = Options.defaults();

  /** A table's rows as its CSV file has them, its Markdown, and the warnings that it gave. */
  record Tabulated(List<ExpectedRow> rows, String markdown, List<String> warnings) {
    double[] numbers(String column) {
      return rows.stream().mapToDouble(row -> row.number(column)).toArray();
    }

    List<String> texts(String column) {
      return rows.stream().map(row -> row.text(column)).toList();
    }
  }

  private Results() {}

  /** One of the project's own sample files. */
  public static Path sample(String name) {
    return RealFiles.project().resolve("gamess-samples").resolve(name);
  }

  /** Analyses a log, or all the logs in a folder, and gives the folder of the results. */
  static Path analyse(Path input, Path output, Options options) throws IOException {
    if (Files.isDirectory(input)) {
      GamessRdm.analyzeAll(List.of(input), options.output(output));
    } else {
      GamessRdm.analyze(input, options.output(output));
    }
    return output;
  }

  /**
   * Analyses one job into a folder, and gives the rows of its summary, of which none mismatches.
   */
  public static List<ExpectedRow> summary(Path output, Path input, Options options)
      throws IOException {
    List<ExpectedRow> rows =
        rows(
            GamessRdm.analyze(input, options.output(output))
                .output()
                .orElseThrow()
                .resolve("summary.csv"));
    assertThat(rows).extracting(row -> row.text("status")).doesNotContain("mismatch");
    return rows;
  }

  public static List<ExpectedRow> summary(Path output, Path input) throws IOException {
    return summary(output, input, DEFAULTS);
  }

  /** Writes {@code mine.csv}, {@code mine.md} and so on into a folder. */
  static Tabulated table(Path folder, Options options, Path... results) throws IOException {
    List<String> warnings = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void warn(String text) {
            warnings.add(text);
          }
        };
    GamessRdm.table(List.of(results), folder.resolve("mine.md"), options.listener(listener));
    return new Tabulated(
        rows(folder.resolve("mine.csv")), Files.readString(folder.resolve("mine.md")), warnings);
  }

  public static List<ExpectedRow> rows(Path csv) throws IOException {
    List<CSVRecord> records =
        CSVParser.parse(Files.readString(csv), CSVFormat.RFC4180).getRecords();
    return records.stream()
        .skip(1)
        .map(record -> new ExpectedRow(records.get(0).toList(), record.toList()))
        .toList();
  }

  /** Copies a file into a folder, with a text replaced wherever it stands. */
  public static Path altered(Path file, Path folder, String from, String to) throws IOException {
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    assertThat(text).contains(from);
    return Files.writeString(
        folder.resolve(String.valueOf(file.getFileName())),
        text.replace(from, to),
        StandardCharsets.ISO_8859_1);
  }

  /** Copies a log and those of its companions that have the given extensions; gives the log. */
  public static Path copy(Path log, Path folder, String... extensions) throws IOException {
    Files.createDirectories(folder);
    String stem = log.getFileName().toString().replaceFirst("log$", "");
    for (String extension : extensions) {
      Files.write(
          folder.resolve(stem + extension),
          Files.readAllBytes(log.resolveSibling(stem + extension)));
    }
    return Files.write(folder.resolve(log.getFileName()), Files.readAllBytes(log));
  }
}
