package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.api.Status;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.CsvInput;
import org.gamessrdm.files.Digest;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.files.Temporaries;
import org.gamessrdm.model.HeapShare;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.Version;

/**
 * Says that a job is done: for which input, with what outcome, and into which files. It is written
 * last. It has a row for each state, one for each file, and one for the input.
 */
final class Stamp {
  /** Every release's stamp starts so. */
  private static final String HEADING = "input,state,status,note";

  private static final List<String> HEADER =
      List.of("input", "state", "status", "note", "note_codes", "output", "digest");

  private final Path folder;
  private final String fingerprint;
  private final Map<Path, Digest> outputs = new LinkedHashMap<>();

  /** Looks at the job's files now, so that one that changes during the run is done again. */
  Stamp(Entry entry, List<Path> inputs, Task task) throws IOException {
    folder = task.folder(entry).toAbsolutePath();
    StringBuilder facts =
        new StringBuilder(Version.build() + task.settings() + entry.input().name());
    for (Path input : inputs) {
      facts.append('\n').append(input.getFileName());
      if (Files.isReadable(input)) {
        facts.append(' ').append(Files.size(input));
        facts.append(' ').append(Files.getLastModifiedTime(input));
      }
    }
    fingerprint =
        UUID.nameUUIDFromBytes(facts.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** The outcomes of an earlier run on the same input, if its files are all as it wrote them. */
  List<Outcome> earlier() throws IOException {
    Path file = folder.resolve(ResultFiles.STAMP);
    if (!OutputFolder.startsWith(file, String.join(",", HEADER))) {
      return List.of();
    }
    List<Outcome> outcomes = new ArrayList<>();
    Map<Path, Digest> whole = new LinkedHashMap<>();
    try (CsvInput csv = CsvInput.open(file, HEADER.get(0))) {
      while (csv.next()) {
        if (!csv.text(0).isEmpty()) {
          // The last row, so a stamp that is cut short counts for nothing.
          if (!csv.text(0).equals(fingerprint) && !csv.text(0).equals(withHeap())) {
            break;
          }
          outputs.putAll(whole);
          sweep();
          return outcomes;
        } else if (csv.text(5).isEmpty()) {
          outcomes.add(outcome(csv));
        } else {
          Path output = folder.resolve(csv.text(5));
          Digest digest = new Digest(csv.text(6));
          if (!digest.matches(output.normalize())) {
            break;
          }
          whole.put(output, digest);
        }
      }
      return List.of();
    } catch (InputException | InvalidPathException damaged) {
      return List.of();
    }
  }

  private String withHeap() {
    return fingerprint + " in " + Runtime.getRuntime().maxMemory();
  }

  /** A later run may have been killed here. The folder that many exports share has no leftovers. */
  private void sweep() throws IOException {
    Set<Path> folders = new HashSet<>(List.of(folder));
    for (Path output : outputs.keySet()) {
      if (output.normalize().startsWith(folder.normalize())) {
        folders.add(requireNonNull(output.getParent()));
      }
    }
    for (Path written : folders) {
      Temporaries.sweep(written);
    }
  }

  /** The names of the files that the job wrote into its own folder, now or earlier. */
  Set<String> names() {
    return outputs.keySet().stream()
        .filter(output -> folder.equals(output.getParent()))
        .map(output -> String.valueOf(output.getFileName()))
        .collect(Collectors.toSet());
  }

  private static Outcome outcome(CsvInput csv) {
    Status status = Cells.word(Status.class, csv.text(2)).orElseThrow(() -> csv.error("no status"));
    return new Outcome(
        null,
        csv.text(1).isEmpty() ? null : csv.integer(1, 0, Integer.MAX_VALUE),
        Verdict.stored(status, csv.text(3), csv.text(4)));
  }

  /** Hears of a file that the job has written. */
  void add(Path output, Digest digest) {
    outputs.put(output, digest);
  }

  /** Writes it, unless the job wrote nothing or the heap refused it a step. */
  void write(List<Outcome> outcomes, HeapShare heap, Author author) throws IOException {
    if (!outputs.isEmpty() && !heap.wasRefused()) {
      String input = heap.wasLimited() ? withHeap() : fingerprint;
      OutputFolder.writeHidden(
          folder.resolve(ResultFiles.STAMP), HEADING, author, text -> write(input, outcomes, text));
    }
  }

  private void write(String input, List<Outcome> outcomes, Writer text) throws IOException {
    CSVPrinter csv = Cells.printer(text, HEADER);
    for (Outcome outcome : outcomes) {
      Verdict verdict = outcome.verdict();
      String state = Cells.integer(outcome.state());
      csv.printRecord("", state, verdict.status().label(), verdict.note(), verdict.codes(), "", "");
    }
    for (Map.Entry<Path, Digest> output : outputs.entrySet()) {
      csv.printRecord(
          "", "", "", "", "", folder.relativize(output.getKey()), output.getValue().text());
    }
    csv.printRecord(input, "", "", "", "", "", "");
  }
}
