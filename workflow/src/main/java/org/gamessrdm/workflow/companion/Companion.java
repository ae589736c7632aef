package org.gamessrdm.workflow.companion;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.parsers.FileKind;

/** The files of a job that we can use, by GAMESS's extension for each. */
public enum Companion {
  AO_INTEGRALS("F08", FileKind.AO_INTEGRALS),
  MO_INTEGRALS("F09", FileKind.MO_INTEGRALS),
  DICTIONARY("F10", FileKind.DICTIONARY),
  CI_VECTOR("F12", FileKind.CI_VECTOR),
  DENSITY("F15", FileKind.DENSITY),
  PUNCH("dat", FileKind.PUNCH),
  INPUT("inp", FileKind.PUNCH),
  FCIDUMP("FCIDUMP", FileKind.FCIDUMP);

  private static final List<String> ENDINGS =
      Stream.concat(Stream.of(""), FileNames.COMPRESSED.stream()).toList();

  private final String extension;
  private final FileKind kind;

  Companion(String extension, FileKind kind) {
    this.extension = extension;
    this.kind = kind;
  }

  FileKind kind() {
    return kind;
  }

  /** This file of a job in a folder. Names are tried, because a folder may be too large to list. */
  Optional<Path> in(Path folder, String job) {
    String lower = extension.toLowerCase(Locale.ROOT);
    String otherCase = extension.equals(lower) ? extension.toUpperCase(Locale.ROOT) : lower;
    String start = folder.resolve(job + ".").toString();
    for (String compressed : ENDINGS) {
      for (String spelling : List.of(extension, otherCase)) {
        File file = new File(start + spelling + compressed);
        // GAMESS leaves empty the files that it opened and had no use for.
        if (file.length() > 0 && file.isFile()) {
          return Optional.of(file.toPath());
        }
      }
    }
    return Optional.empty();
  }

  /** The job whose companion has this name, if it is the name of one. */
  static Optional<String> jobOf(String fileName) {
    String name = FileNames.uncompressed(fileName);
    int dot = name.lastIndexOf('.');
    boolean known =
        dot > 0
            && Arrays.stream(values())
                .anyMatch(c -> c.extension.equalsIgnoreCase(name.substring(dot + 1)));
    return known ? Optional.of(name.substring(0, dot)) : Optional.empty();
  }
}
