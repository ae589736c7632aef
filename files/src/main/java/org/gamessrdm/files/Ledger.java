package org.gamessrdm.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A folder's hidden record of the sets of files that we wrote there. Each line is a keyword and
 * some URL-encoded words. A set's last line is its name, so one that is cut short is not read:
 *
 * <pre>
 * job 9f86d081
 * finding state+1 VERIFIED
 * file summary.csv 812:5d41402a
 * set results water.log 3e25960a 70213+1700000000
 * </pre>
 */
final class Ledger {
  static final String NAME = ".gamess-rdm-files";
  private static final String HEADING = "# The files that gamess-rdm wrote here";

  /**
   * One set of files.
   *
   * @param files by their paths from the folder
   * @param outcomes those of a finished job of a batch; otherwise empty
   */
  record Entry(Contents contents, Map<String, Digest> files, List<Outcome> outcomes) {
    boolean is(String kind) {
      return contents.kind().equals(kind);
    }

    /** Whether a folder has all the files, as they were written. */
    boolean isWholeIn(Path folder) {
      return files.entrySet().stream()
          .allMatch(file -> file.getValue().matches(folder.resolve(file.getKey()).normalize()));
    }
  }

  private Ledger() {}

  /** Whether a file is a record, and not a user's file of that name. */
  static boolean isLedger(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !text(file, 0).isEmpty();
  }

  /** The heading and at most so many bytes after it; empty if the file is no record. */
  private static String text(Path file, int most) {
    try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
      String start = new String(in.readNBytes(HEADING.length()), ISO_8859_1);
      return start.equals(HEADING) ? start + new String(in.readNBytes(most), ISO_8859_1) : "";
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** A set that is damaged is left out, which only makes its files count as the user's. */
  static List<Entry> read(Path folder) {
    List<Entry> entries = new ArrayList<>();
    Path file = folder.resolve(NAME);
    List<String> lines = new ArrayList<>();
    String text = Files.isRegularFile(file) ? text(file, Integer.MAX_VALUE) : "";
    for (String line : text.lines().toList()) {
      lines.add(line);
      if (line.startsWith("set ")) {
        try {
          entries.add(entry(lines));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
          // The next set may be in order.
        }
        lines.clear();
      }
    }
    return entries;
  }

  private static Entry entry(List<String> lines) {
    Set<String> job = new TreeSet<>();
    Map<String, Status> findings = new TreeMap<>();
    Map<String, Digest> files = new LinkedHashMap<>();
    List<Outcome> outcomes = new ArrayList<>();
    String[] words = {};
    for (String line : lines) {
      words = line.split(" ", -1);
      for (int at = 1; at < words.length; at++) {
        // Most words are plain, and a batch reads millions of them.
        boolean isPlain = words[at].indexOf('%') < 0 && words[at].indexOf('+') < 0;
        words[at] = isPlain ? words[at] : URLDecoder.decode(words[at], UTF_8);
      }
      switch (words[0]) {
        case "job" -> job.add(words[1]);
        case "finding" -> findings.put(words[1], Status.valueOf(words[2]));
        case "file" -> files.put(Path.of(words[1]).toString(), new Digest(words[2]));
        case "outcome" ->
            outcomes.add(
                new Outcome(
                    number(words[1]),
                    number(words[2]),
                    Verdict.stored(Status.valueOf(words[3]), words[4], words[5])));
        default -> {}
      }
    }
    Contents.Origin origin = new Contents.Origin(words[2], words[3], words[4]);
    return new Entry(new Contents(words[1], job, findings, origin), files, outcomes);
  }

  private static @Nullable Integer number(String word) {
    return word.isEmpty() ? null : Integer.valueOf(word);
  }

  /** The text of a whole record. */
  static String text(List<Entry> entries) {
    StringBuilder out =
        new StringBuilder(HEADING + ", and so may replace while they are unedited.\n");
    entries.forEach(entry -> write(entry, out));
    return out.toString();
  }

  /** Adds an entry to a folder's record. Replacing the file would make ext4 wait for the disk. */
  static void append(Entry entry, Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    // The record keeps its permissions, as all files do, so it may have been made read-only.
    if (isLedger(file) && (Files.isWritable(file) || file.toFile().setWritable(true))) {
      Files.writeString(file, write(entry, new StringBuilder()), StandardOpenOption.APPEND);
    }
  }

  private static StringBuilder write(Entry entry, StringBuilder out) {
    Contents contents = entry.contents();
    new TreeSet<>(contents.job()).forEach(mark -> line(out, "job", mark));
    new TreeMap<>(contents.findings())
        .forEach((name, status) -> line(out, "finding", name, status.name()));
    entry
        .files()
        .forEach(
            (name, digest) -> out.append("file " + encoded(name) + " " + digest.text() + "\n"));
    for (Outcome outcome : entry.outcomes()) {
      Verdict verdict = outcome.verdict();
      String block = Cells.integer(outcome.block());
      String state = Cells.integer(outcome.state());
      line(out, "outcome", block, state, verdict.status().name(), verdict.note(), verdict.codes());
    }
    Contents.Origin origin = contents.origin();
    line(out, "set", contents.kind(), origin.label(), origin.place(), origin.version());
    return out;
  }

  private static void line(StringBuilder out, String keyword, String... words) {
    out.append(keyword);
    for (String word : words) {
      out.append(' ').append(encoded(word));
    }
    out.append('\n');
  }

  private static String encoded(String word) {
    return URLEncoder.encode(word, UTF_8);
  }
}
