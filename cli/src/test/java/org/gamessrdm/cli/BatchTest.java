package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gamessrdm.testkit.ExpectedRow;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders of jobs. */
class BatchTest {
  private static final String RECORD = ".gamess-rdm-files";

  @TempDir Path folder;
  private Path archive;
  private Path out;

  @BeforeEach
  void makeArchive() throws IOException {
    archive = folder.resolve("old jobs");
    out = folder.resolve("out");
    for (String place : List.of("a", "b", "b/deep")) {
      Run.copy(Run.sample("water.log"), archive.resolve(place), "FCIDUMP");
    }
    Files.copy(Run.sample("water.log"), archive.resolve("a/water.out"));
    Files.copy(Run.sample("water.log"), archive.resolve("no extension"));
    Files.writeString(archive.resolve("bad.log"), "not GAMESS\n");
    Files.writeString(archive.resolve("notes.txt"), "not a job\n");
  }

  private static long count(Path root, String name) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.endsWith(name)).count();
    }
  }

  @Test
  void aBadFileStopsNothingAndNamesDoNotCollide() throws IOException {
    Run run = Run.of("analyze", archive, "-o", out);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("bad.log").hasLineCount(1);
    List<ExpectedRow> rows = Run.rows(out.resolve("summary.csv"));
    assertThat(
            rows.stream()
                .map(row -> Path.of("old jobs").relativize(Path.of(row.text("file"))).toString()))
        .containsExactly(
            "a/water.log",
            "a/water.out",
            "b/deep/water.log",
            "b/water.log",
            "bad.log",
            "no extension");
    assertThat(rows.get(0).text("status")).isEqualTo("verified");
    assertThat(rows.get(4).text("status")).isEqualTo("failed");
    assertThat(count(out.resolve("jobs"), "summary.csv")).isEqualTo(6);
    assertThat(Run.rows(out.resolve("occupations.csv"))).hasSize(5 * rows.get(0).integer("nact"));
  }

  @Test
  void aSecondRunRedoesOnlyWhatChanged() throws IOException {
    Run.of("analyze", archive, "-o", out);
    String first = Files.readString(out.resolve("summary.csv"));
    assertThat(Run.of("analyze", archive, "-o", out).out()).contains("6 unchanged");
    assertThat(out.resolve("summary.csv")).hasContent(first);

    // A job with no record is not known to be done.
    Path killed = out.resolve("jobs/b/deep/water.rdm");
    Files.delete(killed.resolve(RECORD));
    Files.setLastModifiedTime(archive.resolve("b/water.FCIDUMP"), FileTime.fromMillis(0));
    assertThat(Run.of("analyze", archive, "-o", out).out()).contains("4 unchanged");
    assertThat(out.resolve("summary.csv")).hasContent(first);

    assertThat(Run.of("analyze", archive, "-o", out, "--center", "spin").out())
        .doesNotContain("unchanged");
  }

  @Test
  void aJobWhoseFilesAreNotWholeIsRedone() throws IOException {
    Path part = archive.resolve("b");
    Run.of("analyze", part, "-o", out, "--save-dataset");
    Map<Path, String> whole = Folders.contents(out);
    Path job = out.resolve("jobs/water.rdm");
    for (String name : List.of("summary.csv", "report.html", "dataset/state-1.csv", RECORD)) {
      Path file = job.resolve(name);
      if (name.equals("summary.csv")) {
        Files.writeString(file, "");
      } else if (name.equals(RECORD)) {
        Files.write(file, Files.readAllLines(file).subList(0, 3));
      } else {
        Files.delete(file);
      }
      assertThat(Run.of("analyze", part, "-o", out, "--save-dataset").out())
          .contains("(1 unchanged");
      assertThat(Folders.contents(out)).containsAllEntriesOf(whole);
    }
  }

  @Test
  void twoBatchesIntoOneFolderAreBothRight() throws IOException {
    Path part = archive.resolve("b");
    Supplier<Run> batch = () -> Run.of("analyze", part, "-o", out);
    CompletableFuture<Run> first =
        CompletableFuture.supplyAsync(batch, work -> new Thread(work).start());
    List<Run> both = List.of(batch.get(), first.join());
    assertThat(both).allMatch(run -> run.code() == 0);
    assertThat(both).filteredOn(run -> run.out().contains("2 unchanged")).hasSize(1);
    assertThat(Run.rows(out.resolve("summary.csv"))).hasSize(2);
    assertThat(Folders.numbered(out)).isEmpty();
  }

  @Test
  void otherProgramsOutputIsPassedOverAndCounted() throws IOException {
    Path part = archive.resolve("b/deep");
    Files.writeString(part.resolve("slurm-1234.out"), "srun: job 1234 has started\n");
    Files.writeString(part.resolve("nohup.out"), "");
    Files.writeString(part.resolve("scf.log"), " Entering Gaussian System, Link 0=g16\n");
    Files.writeString(part.resolve("report.log"), "This is pdfTeX, Version 3.14\n");
    Files.copy(Run.sample("water.log"), part.resolve("slurm-1235.out"));
    Run run = Run.of("analyze", part, "-o", out, "--as-read");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("2 jobs", "4 files passed over");

    // A log that has lost its start is no stranger.
    String log = Files.readString(Run.sample("water.log"));
    Files.writeString(part.resolve("cut.out"), log.substring(log.length() / 2));
    assertThat(Run.of("analyze", part, "-o", out, "--as-read").err()).contains("cut.out");
  }

  @Test
  void aJobThatNowFailsHasItsOldResultsSetAside() throws IOException {
    Run.of("analyze", archive);
    assertThat(archive.resolve("b/water.rdm/report.tex")).exists();
    Files.writeString(archive.resolve("b/water.log"), "overwritten\n");
    Run.of("analyze", archive);
    assertThat(archive.resolve("b/water.rdm/report.tex")).doesNotExist();
    assertThat(archive.resolve("b/water.rdm/earlier-1/report.tex")).exists();
    assertThat(Run.rows(archive.resolve("b/water.rdm/summary.csv")).get(0).text("status"))
        .isEqualTo("failed");
  }

  @Test
  void shardsCoverEachJobOnceAndTableMergesThem() throws IOException {
    long done = 0;
    for (int shard = 1; shard <= 3; shard++) {
      assertThat(Run.of("analyze", archive, "-o", out, "--shard", shard + "/3").out())
          .doesNotContain("unchanged");
      done = Files.exists(out) ? count(out, "summary.csv") : 0;
    }
    assertThat(done).isEqualTo(6);
    assertThat(Run.of("analyze", archive, "-o", out).out()).contains("6 unchanged");
    assertThat(Run.of("table", out, out.resolve("jobs/a"), "-o", folder.resolve("paper")).code())
        .isZero();
    assertThat(Run.rows(folder.resolve("paper/table.csv"))).hasSize(6);
  }

  @Test
  void foldersOfTheSameNameDoNotCollide() throws IOException {
    Run.copy(Run.sample("water.log"), folder.resolve("other/deep"));
    assertThat(
            Run.analyze(out, archive.resolve("b/deep"), folder.resolve("other/deep"), "--as-read")
                .stream()
                .map(row -> row.text("status")))
        .containsExactly("verified", "unchecked");
  }

  @Test
  void aFolderOfLogsBecomesAFolderOfDatasets() throws IOException {
    assertThat(Run.of("convert", archive, "-o", out).code()).isEqualTo(1);
    assertThat(count(out, "dataset.json")).isEqualTo(5);
    assertThat(Run.rows(out.resolve("converted.csv"))).hasSize(6);
    assertThat(Run.of("convert", archive, "-o", out).out()).contains("5 unchanged");
    assertThat(Run.analyze(folder.resolve("results"), out)).hasSize(5);
  }

  @Test
  void everyLogGetsRowsOrAReason() throws IOException {
    Path logs = RealFiles.data("logs");
    assertThat(Run.of("analyze", "--as-read", logs, "-o", folder).code()).isEqualTo(1);
    List<ExpectedRow> rows = Run.rows(folder.resolve("summary.csv"));
    try (Stream<Path> files = Files.list(logs)) {
      assertThat(rows.stream().map(row -> row.text("file")).distinct())
          .containsExactlyInAnyOrderElementsOf(
              files
                  .map(log -> "logs/" + log.getFileName())
                  .filter(name -> name.endsWith(".log"))
                  .toList());
    }
    assertThat(rows)
        .allSatisfy(
            row -> assertThat(row.text("note")).isNotEmpty().doesNotContain("internal error"));
  }
}
