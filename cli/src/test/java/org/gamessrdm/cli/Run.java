package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;

/** One run of the command, in this process. */
record Run(int code, String out, String err) {
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int code =
        Main.run(words, new Screen(new PrintWriter(out), new PrintWriter(err), false, false));
    return new Run(code, out.toString(), err.toString());
  }

  /** The words that start the command in a process of its own, with a heap such as {@code 64m}. */
  static List<String> process(String heap, Object... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(
        List.of("-Xmx" + heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(words::add);
    return words;
  }

  /** Runs {@code analyze} into a folder, which must succeed, and gives the summary's rows. */
  static List<ExpectedRow> analyze(Path output, Object... arguments) throws IOException {
    Run run = of(Stream.concat(Stream.of("analyze", "-o", output), Stream.of(arguments)).toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return rows(output.resolve("summary.csv"));
  }

  /** Exports an input into a folder, which must succeed, and gives the file. */
  static Path export(Path folder, Path input, String format, Object... more) {
    Path file = folder.resolve(input.getFileName() + "." + format);
    Run run =
        of(
            Stream.concat(Stream.of("convert", input, "--to", format, "-o", file), Stream.of(more))
                .toArray());
    assertThat(run.code()).as(run.err()).isZero();
    return file;
  }

  static List<ExpectedRow> rows(Path csv) throws IOException {
    return rows(Files.readString(csv));
  }

  static List<ExpectedRow> rows(String csv) throws IOException {
    List<CSVRecord> records = CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();
    return records.stream()
        .skip(1)
        .map(record -> new ExpectedRow(records.get(0).toList(), record.toList()))
        .toList();
  }

  /** Copies a log into a folder, with a text replaced wherever it stands. */
  static Path altered(Path log, Path folder, String from, String to) throws IOException {
    String text = Files.readString(log, StandardCharsets.ISO_8859_1);
    assertThat(text).contains(from);
    return Files.writeString(
        folder.resolve("altered.log"), text.replace(from, to), StandardCharsets.ISO_8859_1);
  }

  /** One of the project's own sample files. */
  static Path sample(String name) {
    return RealFiles.project().resolve("gamess-samples").resolve(name);
  }

  /** Copies a log and those of its companions that have the given extensions; gives the log. */
  static Path copy(Path log, Path folder, String... extensions) throws IOException {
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
