package org.gamessrdm.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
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
 * file summary.csv 812%3A5d41402a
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
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return HEADING.equals(new String(in.readNBytes(HEADING.length()), UTF_8));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** A set that is damaged is left out, which only makes its files count as the user's. */
  static List<Entry> read(Path folder) throws IOException {
    List<Entry> entries = new ArrayList<>();
    Path file = folder.resolve(NAME);
    List<String> lines = new ArrayList<>();
    for (String line : isLedger(file) ? Files.readAllLines(file, ISO_8859_1) : List.<String>of()) {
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
    List<String> words = List.of();
    for (String line : lines) {
      words = Stream.of(line.split(" ", -1)).map(word -> URLDecoder.decode(word, UTF_8)).toList();
      switch (words.get(0)) {
        case "job" -> job.add(words.get(1));
        case "finding" -> findings.put(words.get(1), Status.valueOf(words.get(2)));
        case "file" -> files.put(Path.of(words.get(1)).toString(), new Digest(words.get(2)));
        case "outcome" ->
            outcomes.add(
                new Outcome(
                    number(words.get(1)),
                    number(words.get(2)),
                    Verdict.stored(Status.valueOf(words.get(3)), words.get(4), words.get(5))));
        default -> {}
      }
    }
    Contents.Origin origin = new Contents.Origin(words.get(2), words.get(3), words.get(4));
    return new Entry(new Contents(words.get(1), job, findings, origin), files, outcomes);
  }

  private static @Nullable Integer number(String word) {
    return word.isEmpty() ? null : Integer.valueOf(word);
  }

  static void write(List<Entry> entries, Writer out) throws IOException {
    out.write(HEADING + ", and so may replace while they are unedited.\n");
    for (Entry entry : entries) {
      Contents contents = entry.contents();
      for (String mark : new TreeSet<>(contents.job())) {
        line(out, "job", mark);
      }
      for (Map.Entry<String, Status> finding : new TreeMap<>(contents.findings()).entrySet()) {
        line(out, "finding", finding.getKey(), finding.getValue().name());
      }
      for (Map.Entry<String, Digest> file : entry.files().entrySet()) {
        line(out, "file", file.getKey(), file.getValue().text());
      }
      for (Outcome outcome : entry.outcomes()) {
        Verdict verdict = outcome.verdict();
        String block = Cells.integer(outcome.block());
        String state = Cells.integer(outcome.state());
        line(
            out, "outcome", block, state, verdict.status().name(), verdict.note(), verdict.codes());
      }
      Contents.Origin origin = contents.origin();
      line(out, "set", contents.kind(), origin.label(), origin.place(), origin.version());
    }
  }

  private static void line(Writer out, String keyword, String... words) throws IOException {
    out.write(keyword);
    for (String word : words) {
      out.write(" " + URLEncoder.encode(word, UTF_8));
    }
    out.write('\n');
  }
}
