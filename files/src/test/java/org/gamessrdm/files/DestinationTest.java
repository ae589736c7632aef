package org.gamessrdm.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gamessrdm.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rule for writing, on a bare folder. */
class DestinationTest {
  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private Destination open(Path... inputs) {
    return Destination.of(folder, List.of(inputs), warnings::add);
  }

  private static Contents contents(String kind, String job, Status status) {
    return new Contents(kind, Set.of(job), Map.of("1", status), Contents.Origin.MANY);
  }

  private static OutputFolder.Content<OutputFolder> files(String content, String... names) {
    return out -> {
      for (String name : names) {
        out.text(name, text -> text.write(content));
      }
    };
  }

  private void write(String kind, String content, String... names) throws IOException {
    open().write(contents(kind, "job", Status.VERIFIED), files(content, names));
  }

  private Map<String, String> visible() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    files.remove(Ledger.NAME);
    return files;
  }

  /** Windows drops a last dot, and a run would then wait for ever behind its own lock. */
  @Test
  @SuppressWarnings("try")
  void locksHaveNamesThatWindowsKeeps() throws IOException {
    try (Closeable one = open().reserve("1of2");
        Closeable other = open().reserve("1of20")) {
      assertThat(folder.toFile().list()).hasSize(2).allMatch(name -> name.matches("[-.\\w]*\\w"));
    }
  }

  @Test
  void aLongTextIsWholeThoughItComesInHalfCharacters() throws IOException {
    String text = "x" + "𝜓".repeat(40_000);
    open()
        .write(
            contents("analyze", "job", Status.VERIFIED),
            out ->
                out.text(
                    "a",
                    writer -> {
                      for (char half : text.toCharArray()) {
                        writer.write(half);
                      }
                    }));
    assertThat(Files.readString(folder.resolve("a"))).isEqualTo(text);
    assertThat(open().whole("analyze")).isPresent();
  }

  @Test
  void aFailureLeavesEverythingAsItWas() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    assertThatThrownBy(
            () ->
                open()
                    .write(
                        contents("analyze", "job", Status.VERIFIED),
                        out -> {
                          out.text("a", text -> text.write("new"));
                          out.text(
                              "deep/b",
                              text -> {
                                throw new IOException("disk full");
                              });
                        }))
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
    assertThat(warnings).singleElement().asString().contains("a.1.csv", "another command");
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
    assertThatThrownBy(
            () ->
                open(link).write(contents("convert", "job", Status.VERIFIED), files("2", "a", "b")))
        .hasMessageContaining("no input is ever changed");
    assertThat(visible()).isEqualTo(Map.of("a", "1", "b", "1"));
  }

  @Test
  void aDamagedRecordRemovesNothingOutsideItsFolder() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside"), "1");
    folder = folder.resolve("out");
    write("analyze", "1", "a");
    Path record = folder.resolve(Ledger.NAME);
    Files.writeString(
        record, Files.readString(record).replace("file a ", "file ..%2Foutside ") + "set % %\n");
    write("analyze", "2", "b");
    assertThat(outside).hasContent("1");
    assertThat(visible()).isEqualTo(Map.of("a", "1", "b", "2"));
  }

  private void writeFile(String job, String content) throws IOException {
    open()
        .at(folder.resolve("x.npz"))
        .writeAsFile(contents("x", job, Status.VERIFIED), files(content, "x.npz"));
  }

  @Test
  void aNamedFileIsReplacedOnlyByItsOwnJob() throws IOException {
    Files.writeString(folder.resolve("x.npz"), "mine");
    writeFile("water", "1");
    writeFile("water", "2");
    writeFile("ammonia", "3");
    assertThat(visible()).isEqualTo(Map.of("x.1.npz", "mine", "x.2.npz", "2", "x.npz", "3"));
  }

  @Test
  void anEmptyFileIsWrittenToAndKeepsItsPermissions() throws IOException {
    Set<PosixFilePermission> own = PosixFilePermissions.fromString("rw-------");
    Path file = Files.setPosixFilePermissions(Files.createFile(folder.resolve("x.npz")), own);
    writeFile("water", "1");
    writeFile("water", "2");
    assertThat(visible()).isEqualTo(Map.of("x.npz", "2"));
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(own);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPipeIsSentTheBytes() throws Exception {
    Path pipe = folder.resolve("x.npz");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> reader = new FutureTask<>(() -> Files.readString(pipe));
    new Thread(reader).start();
    writeFile("water", "1");
    assertThat(reader.get(1, TimeUnit.MINUTES)).isEqualTo("1");
    assertThat(folder.toFile().list()).containsExactly("x.npz");
  }

  @Test
  void aBetterSetIsKeptWholeAndAWorseOneIsNot() throws IOException {
    open().write(contents("dataset", "job", Status.TRUNCATED), files("1", "a", "b"));
    open().write(contents("dataset", "job", Status.VERIFIED), files("2", "a", "b"));
    assertThat(warnings).isEmpty();
    open().write(contents("dataset", "job", Status.INFERRED), files("3", "a"));
    assertThat(visible()).isEqualTo(Map.of("a", "3", "earlier-1/a", "2", "earlier-1/b", "2"));
  }

  @Test
  void jobsThatTakeTurnsAreEachKeptOnce() throws IOException {
    for (String job : List.of("x", "y", "x", "y", "x")) {
      open().write(contents("results", job, Status.VERIFIED), files(job, "a", "b"));
    }
    assertThat(visible()).hasSize(6).containsEntry("a", "x").containsEntry("earlier-2/b", "y");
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
