package org.gamessrdm.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gamessrdm.testkit.RealFiles;

/** Fills and reads the folders of a test. */
final class Folder {
  private Folder() {}

  /** Copies one of the project's samples to a path, and gives that. */
  static Path sample(String name, Path copy) throws IOException {
    Files.createDirectories(copy.getParent());
    Path sample = RealFiles.project().resolve("gamess-samples").resolve(name);
    return Files.copy(sample, copy, StandardCopyOption.REPLACE_EXISTING);
  }

  /** Every file's bytes, as text, by its path from the folder. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  static List<CSVRecord> rows(String csv) throws IOException {
    return CSVParser.parse(csv, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
  }

  /** The different values in a column of a CSV file. */
  static List<String> column(Path csv, String name) throws IOException {
    return rows(Files.readString(csv)).stream().map(row -> row.get(name)).distinct().toList();
  }
}
