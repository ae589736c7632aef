package org.gamessrdm.files;

import java.io.IOException;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder's hidden record of the files that we wrote there. */
final class Ledger {
  static final String NAME = ".gamess-rdm-files";
  static final String HEADING = "# The files that gamess-rdm wrote here";

  /**
   * One file.
   *
   * @param owner the command and its set of files, as {@code analyze:results}
   */
  record Line(String owner, Digest digest, String name) {}

  private Ledger() {}

  /** A line that is damaged is left out, which only makes its file count as the user's. */
  static List<Line> read(Path folder) throws IOException {
    List<Line> lines = new ArrayList<>();
    Path file = folder.resolve(NAME);
    if (OutputFolder.startsWith(file, HEADING)) {
      for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
        String[] words = line.split(" ", -1);
        if (words.length == 3) {
          try {
            String name = URLDecoder.decode(words[2], StandardCharsets.UTF_8);
            lines.add(
                new Line(
                    URLDecoder.decode(words[0], StandardCharsets.UTF_8),
                    new Digest(words[1]),
                    name));
          } catch (IllegalArgumentException damaged) {
            // A damaged line records nothing, so its file counts as the user's.
          }
        }
      }
    }
    return lines;
  }

  static void write(List<Line> lines, Writer out) throws IOException {
    out.write(HEADING + ", and so may replace while they are unedited.\n");
    for (Line line : lines) {
      out.write(encoded(line.owner()) + " " + line.digest().text() + " " + encoded(line.name()));
      out.write('\n');
    }
  }

  private static String encoded(String word) {
    return URLEncoder.encode(word, StandardCharsets.UTF_8);
  }
}
