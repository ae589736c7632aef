package org.gamessrdm.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What lies under a folder. */
final class Folders {
  private Folders() {}

  /** Every file's bytes, as text, by its path from the folder. */
  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  /** The names of the files that were kept under a number. */
  static List<String> numbered(Path folder) throws IOException {
    return contents(folder).keySet().stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.matches(".+\\.\\d+(\\.\\w+)?"))
        .toList();
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
