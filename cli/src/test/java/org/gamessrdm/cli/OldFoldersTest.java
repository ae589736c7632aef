package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reruns into the folders that release 1.0.0 wrote. */
class OldFoldersTest {
  @TempDir Path folder;
  private Path log;
  private Path integrals;

  @BeforeEach
  void unpack() throws IOException {
    log = Run.copy(Run.sample("water.log"), folder.resolve("logs"), "FCIDUMP");
    integrals = log.resolveSibling("water.FCIDUMP");
    try (ZipInputStream zip =
        new ZipInputStream(getClass().getResourceAsStream("/released-results/release-1.0.0.zip"))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
      }
    }
  }

  private Path at(String name) {
    return folder.resolve(name);
  }

  @Test
  void everyCommandKnowsItsOwn() throws IOException {
    Path nh2 = Run.sample("nh2.log");
    Files.copy(nh2, log, StandardCopyOption.REPLACE_EXISTING);
    Files.copy(Run.sample("nh2.FCIDUMP"), integrals, StandardCopyOption.REPLACE_EXISTING);
    List<Run> runs =
        List.of(
            Run.of("check", at("minimize/minimum.npz"), "-o", at("check"), "--conditions", "PQ"),
            Run.of("analyze", log, "-o", at("analyze"), "--save-dataset"),
            Run.of("minimize", integrals, "-o", at("minimize"), "--ncore", 3, "--conditions", "PQ"),
            Run.of("solve", integrals, "-o", at("solve"), "--ncore", 3, "--save-dataset"),
            Run.of("analyze", at("logs"), "-o", at("batch")),
            Run.of("convert", at("logs"), "-o", at("datasets")),
            Run.of("convert", at("logs"), "-o", at("exports"), "--to", "clusterdec"),
            Run.of("table", at("analyze"), "-o", at("table")),
            Run.of("table", at("analyze"), "-o", at("table/paper.md")));
    for (Run run : runs) {
      assertThat(run.code()).as(run.err()).isZero();
      assertThat(run.err()).doesNotContain("kept as");
    }
    assertThat(Folders.numbered(folder)).isEmpty();
    assertThat(at("analyze/orders.csv")).doesNotExist();
    assertThat(at("analyze/table-conditions.tex")).doesNotExist();
  }

  @Test
  void editsAreKept() throws IOException {
    // Some show by their form, and one only by its date.
    for (String name : List.of("report.tex", "occupations.csv", "dataset/state-1.csv")) {
      Path file = at("analyze/" + name);
      FileTime date = Files.getLastModifiedTime(file);
      Files.writeString(
          file, name.contains("/") ? "111100,111100,1\n" : "mine\n", StandardOpenOption.APPEND);
      Files.setLastModifiedTime(file, date);
    }
    Path table = at("analyze/table-main.tex");
    Files.writeString(table, Files.readString(table).replace("Distance", "Our distance"));
    Run.analyze(at("analyze"), log, "--save-dataset");
    assertThat(Folders.numbered(folder))
        .containsExactlyInAnyOrder(
            "report.1.tex", "occupations.1.csv", "state-1.1.csv", "table-main.1.tex");
  }

  @Test
  void anotherCommandsFilesAreKept() throws IOException {
    Collection<String> before = Folders.contents(folder).values();
    Run.analyze(at("minimize"), log);
    Run.analyze(at("solve"), log, "--save-dataset");
    assertThat(at("minimize/minimum.npz")).exists();
    assertThat(Folders.contents(folder).values()).containsAll(before);
  }

  @Test
  void aTableCopiedToAManuscriptIsTheUsers() throws IOException {
    Files.createDirectories(at("paper"));
    Files.copy(at("analyze/table-main.tex"), at("paper/table-main.tex"));
    Files.copy(at("table/table.tex"), at("paper/table.tex"));
    Run.analyze(at("paper"), Run.sample("nh2.log"));
    Run.of("table", at("solve"), "-o", at("paper"));
    assertThat(Folders.numbered(folder)).containsExactly("table-main.1.tex", "table.1.tex");
  }
}
