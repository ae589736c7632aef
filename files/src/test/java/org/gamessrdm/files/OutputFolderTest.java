package org.gamessrdm.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule for writing, on a bare folder. */
class OutputFolderTest {
  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private OutputFolder open(String command, Path... inputs) {
    return new OutputFolder(
        folder, Author.of(command, List.of(inputs), warnings::add), FileSet.of("results"));
  }

  private void write(String command, String content, String... names) throws IOException {
    try (OutputFolder out = open(command)) {
      for (String name : names) {
        out.text(name, text -> text.write(content));
      }
      out.replace();
    }
  }

  private Map<String, String> visible() throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : folder.toFile().list()) {
      if (!name.equals(Ledger.NAME)) {
        files.put(name, Files.readString(folder.resolve(name)));
      }
    }
    return files;
  }

  /** Windows drops a last dot, and a run would then wait for ever behind its own lock. */
  @Test
  void locksHaveNamesThatWindowsKeeps() throws IOException {
    try (OutputFolder one = open("analyze");
        OutputFolder other = open("analyze")) {
      one.reserve("1of2");
      other.reserve("1of20");
      assertThat(folder.toFile().list()).hasSize(2).allMatch(name -> name.matches("[-.\\w]*\\w"));
    }
  }

  @Test
  void aFailureLeavesEverythingAsItWas() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    assertThatThrownBy(
            () -> {
              try (OutputFolder out = open("analyze")) {
                out.text("a", text -> text.write("new"));
                out.text(
                    "deep/b",
                    text -> {
                      throw new IOException("disk full");
                    });
                out.commit();
              }
            })
        .hasMessage("disk full");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void aCommandReplacesAndRemovesItsOwnFilesQuietly() throws IOException {
    Files.writeString(folder.resolve("users"), "mine");
    write("analyze", "1", "a b%.csv", "outdated.csv");
    write("analyze", "2", "a b%.csv");
    assertThat(visible()).isEqualTo(Map.of("a b%.csv", "2", "users", "mine"));
    assertThat(warnings).isEmpty();
  }

  @Test
  void anEditOfTheSameSizeAndDateIsKeptWhetherReplacedOrOutdated() throws IOException {
    write("analyze", "1", "a.csv", "b.csv");
    for (Path file : List.of(folder.resolve("a.csv"), folder.resolve("b.csv"))) {
      FileTime date = Files.getLastModifiedTime(file);
      Files.setLastModifiedTime(Files.writeString(file, "7"), date);
    }
    Files.writeString(folder.resolve("b.1.csv"), "taken");
    write("analyze", "2", "a.csv");
    assertThat(visible())
        .isEqualTo(Map.of("a.csv", "2", "a.2.csv", "7", "b.2.csv", "7", "b.1.csv", "taken"));
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("changed"));
  }

  @Test
  void anotherCommandsFilesAreKept() throws IOException {
    write("minimize", "1", "a.csv", "b.npz");
    write("analyze", "2", "a.csv");
    assertThat(visible()).isEqualTo(Map.of("a.csv", "2", "a.1.csv", "1", "b.npz", "1"));
    assertThat(warnings).singleElement().asString().contains("a.1.csv", "`minimize` wrote it");
  }

  @Test
  void aSetIsKeptWholeThoughSomeOfItsFilesEqualOurs() throws IOException {
    Files.writeString(folder.resolve("a"), "1");
    Files.writeString(folder.resolve("b"), "other");
    write("convert", "1", "a", "b");
    assertThat(visible()).isEqualTo(Map.of("a", "1", "b", "1", "a.1", "1", "b.1", "other"));
  }

  @Test
  void aLinkInTheWayIsKeptAndNotFollowed(@TempDir Path elsewhere) throws IOException {
    Path paper = Files.writeString(elsewhere.resolve("paper.tex"), "mine");
    Files.createSymbolicLink(folder.resolve("a"), paper);
    Files.createSymbolicLink(folder.resolve("b"), elsewhere.resolve("nothing"));
    write("analyze", "1", "a", "b");
    assertThat(paper).hasContent("mine");
    assertThat(elsewhere.toFile().list()).containsExactly("paper.tex");
    assertThat(folder.resolve("a.1")).isSymbolicLink();
    assertThat(folder.resolve("b.1")).isSymbolicLink();
  }

  @Test
  void anInputInTheWayStopsTheWholeSet(@TempDir Path elsewhere) throws IOException {
    write("convert", "1", "a", "b");
    Path link = Files.createLink(elsewhere.resolve("link"), folder.resolve("b"));
    try (OutputFolder out = open("convert", link)) {
      out.text("a", text -> text.write("2"));
      out.text("b", text -> text.write("2"));
      assertThatThrownBy(out::replace).hasMessageContaining("no input is ever changed");
    }
    assertThat(visible()).isEqualTo(Map.of("a", "1", "b", "1"));
  }

  @Test
  void aDamagedRecordRemovesNothingOutsideItsFolder() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside"), "1");
    folder = folder.resolve("out");
    write("analyze", "1", "a");
    Path record = folder.resolve(Ledger.NAME);
    Files.writeString(record, Files.readString(record).replace(" a\n", " ..%2Foutside\nx % %\n"));
    write("analyze", "2", "b");
    assertThat(outside).hasContent("1");
    assertThat(visible()).isEqualTo(Map.of("a", "1", "b", "2"));
  }

  @Test
  void aLoneNamedFileIsReplacedAndLeavesNoRecord() throws IOException {
    Path file = Files.writeString(folder.resolve("x.npz"), "old");
    OutputFolder.writeText(
        file, Author.of("convert", List.of(), warnings::add), text -> text.write("new"));
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("x.npz");
    assertThat(warnings).isEmpty();
  }

  @Test
  void writersAtOnceLeaveOneWholeSet() throws IOException {
    List<CompletableFuture<Void>> runs = new ArrayList<>();
    for (int run = 0; run < 6; run++) {
      String content = "run " + run;
      Runnable writing =
          () ->
              assertThatCode(() -> write("analyze", content, "a", "b", "c"))
                  .doesNotThrowAnyException();
      runs.add(CompletableFuture.runAsync(writing, work -> new Thread(work).start()));
    }
    runs.forEach(CompletableFuture::join);
    assertThat(visible()).containsOnlyKeys("a", "b", "c");
    assertThat(Set.copyOf(visible().values())).hasSize(1);
    assertThat(warnings).isEmpty();
  }
}
