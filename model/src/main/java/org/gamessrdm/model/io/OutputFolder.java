package org.gamessrdm.model.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Files that appear together or not at all. Each is written under a temporary name; {@link #commit}
 * renames them in the order written, and closing without it leaves the folder as it was.
 */
public final class OutputFolder implements Closeable {
  private static final String TEMPORARY = ".gamess-rdm-tmp-";
  private static final int BUFFER = 1 << 16;

  /** Writes the content of one file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T sink) throws IOException;
  }

  private final Path folder;
  private final Map<Path, Path> temporaryOf = new LinkedHashMap<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();

  /** Nothing is made until a file is written. */
  public OutputFolder(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** Writes one text file, whole or not at all. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    try (OutputFolder out = beside(file)) {
      out.text(file.getFileName().toString(), content);
      out.commit();
    }
  }

  /** Whether writing {@code file} would replace {@code input}, under any name or link. */
  public static boolean overwrites(Path file, Path input) throws IOException {
    return Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input);
  }

  /** The folder that holds, or will hold, a file. */
  public static OutputFolder beside(Path file) {
    return new OutputFolder(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
  }

  /** Whether a file is the leftover of a run that was killed while it wrote. */
  public static boolean isTemporary(Path file) {
    return String.valueOf(file.getFileName()).startsWith(TEMPORARY);
  }

  /** Stages UTF-8 text; {@code name} may have folders in it. */
  public void text(String name, Content<Writer> content) throws IOException {
    bytes(
        name,
        stream -> {
          Writer writer =
              new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), BUFFER);
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Stages bytes. */
  public void bytes(String name, Content<OutputStream> content) throws IOException {
    try (OutputStream stream =
        new BufferedOutputStream(Files.newOutputStream(stage(name)), BUFFER)) {
      content.writeTo(stream);
    }
  }

  /** The temporary path of a file, for a library that opens files itself. */
  public Path stage(String name) throws IOException {
    Path target = folder.resolve(name);
    if (Files.isDirectory(target)) {
      throw new FileSystemException(
          target.toString(), null, "is a folder, where a file must be written");
    }
    makeFolder(requireNonNull(target.getParent()));
    Path temporary =
        target.resolveSibling(
            TEMPORARY
                + Long.toHexString(java.util.concurrent.ThreadLocalRandom.current().nextLong()));
    temporaryOf.put(target, temporary);
    return temporary;
  }

  /** Commits, and removes each file of these names that was not written again. */
  public void replace(List<String> names) throws IOException {
    for (String name : names) {
      Path file = folder.resolve(name);
      if (!temporaryOf.containsKey(file) && Files.isRegularFile(file)) {
        Files.delete(file);
      }
    }
    commit();
  }

  /** Removes from a folder what a killed run was writing there. */
  public static void removeLeftovers(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(OutputFolder::isTemporary).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** Gives the staged files their names. */
  public void commit() throws IOException {
    for (Map.Entry<Path, Path> file : temporaryOf.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    temporaryOf.clear();
    madeFolders.clear();
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : temporaryOf.values()) {
      Files.deleteIfExists(temporary);
    }
    for (Path made : madeFolders) {
      // Fails, as it should, if another job has put something there meanwhile.
      if (!made.toFile().delete()) {
        return;
      }
    }
  }

  private void makeFolder(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return;
    }
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "is a file, where a folder is needed");
    }
    Path parent = path.getParent();
    if (parent != null) {
      makeFolder(parent);
    }
    Files.createDirectories(path);
    madeFolders.push(path);
  }
}
