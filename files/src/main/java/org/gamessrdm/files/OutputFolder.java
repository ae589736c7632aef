package org.gamessrdm.files;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the files of one set while they are being written. Each has a temporary name until {@link
 * Destination} gives all of them theirs, so a failure leaves the folder as it was.
 */
public final class OutputFolder implements Closeable {
  private static final int BUFFER = 1 << 14;
  private static final int ATTEMPTS = 5;

  /** Writes the content of one file. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T sink) throws IOException;
  }

  private final Path folder;
  private final Path workFolder;
  private final IOConsumer<Path> makeRoom;
  private final Map<String, Path> staged = new LinkedHashMap<>();
  private final List<Path> temporaries = new ArrayList<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private @Nullable Predicate<String> together;

  /** Nothing is made until a file is written. The temporary files go into the work folder. */
  OutputFolder(Path folder, Path workFolder) {
    this(folder, workFolder, IOConsumer.noop());
  }

  /** Calls {@code makeRoom} with the folder of each file, before that folder is made. */
  OutputFolder(Path folder, Path workFolder, IOConsumer<Path> makeRoom) {
    this.makeRoom = makeRoom;
    this.folder = folder.toAbsolutePath();
    this.workFolder = workFolder.toAbsolutePath();
  }

  /**
   * Names files of this folder that are of use only together and under their names, as a dataset's
   * are. If the folder's record knows none of them, they are kept as one set.
   */
  public void keepTogether(Predicate<String> names) {
    together = names;
  }

  /** The files in the folder that {@link #keepTogether} has named. */
  List<String> together() {
    String[] names = together == null ? null : folder.toFile().list();
    return names == null ? List.of() : Stream.of(names).filter(together).sorted().toList();
  }

  /** Stages UTF-8 text; {@code name} may have folders in it. */
  public void text(String name, Content<Writer> content) throws IOException {
    bytes(name, encoded(content));
  }

  /** Stages bytes. */
  public void bytes(String name, Content<OutputStream> content) throws IOException {
    write(stage(name), folder.resolve(name), content);
  }

  /** The temporary path of a file, for a library that opens files itself. */
  public Path stage(String name) throws IOException {
    Path target = folder.resolve(name);
    Path temporary = temporary("");
    makeRoom.accept(parent(target));
    makeFolder(parent(target));
    if (Files.isDirectory(target)) {
      throw new FileSystemException(
          target.toString(), null, "is a folder, where a file must be written");
    }
    staged.put(Path.of(name).toString(), temporary);
    return temporary;
  }

  /** The temporary file for each name, in the order of writing. */
  Map<String, Path> staged() {
    return staged;
  }

  @Override
  public void close() throws IOException {
    for (Path temporary : temporaries) {
      Files.deleteIfExists(temporary);
    }
    for (Path made : madeFolders) {
      // Fails, as it should, if anything has been put there.
      if (!made.toFile().delete()) {
        return;
      }
    }
  }

  /** Makes an empty temporary file, which {@link #close} removes. */
  Path temporary(String suffix) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        makeFolder(workFolder);
        return create(Temporaries.name(workFolder, suffix));
      } catch (NoSuchFileException removed) {
        // Another job made the folder, failed, and took it away again.
        if (attempt == ATTEMPTS) {
          throw removed;
        }
      }
    }
  }

  private Path create(Path temporary) throws IOException {
    try {
      temporaries.add(Files.createFile(temporary));
      return temporary;
    } catch (IOException failure) {
      throw unwritable(folder, failure);
    }
  }

  private static Content<OutputStream> encoded(Content<Writer> content) {
    return stream -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
      content.writeTo(writer);
      writer.flush();
    };
  }

  private static void write(Path temporary, Path target, Content<OutputStream> content)
      throws IOException {
    // Only the stream's own failures are the output's: the content may be reading an input.
    // The file is new and empty. Truncating it would make ext4 write it to the disk on closing.
    OutputStream file =
        new ProxyOutputStream(Files.newOutputStream(temporary, StandardOpenOption.WRITE)) {
          @Override
          protected void handleIOException(IOException failure) throws IOException {
            throw unwritable(target, failure);
          }
        };
    try (OutputStream stream = new BufferedOutputStream(file, BUFFER)) {
      content.writeTo(stream);
    }
  }

  private static IOException unwritable(Path target, IOException cause) {
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    IOException failure =
        cause instanceof AccessDeniedException
            ? new AccessDeniedException(target.toString())
            : cause instanceof NoSuchFileException
                ? new NoSuchFileException(target.toString())
                : new FileSystemException(
                    target.toString(),
                    null,
                    "cannot be written: " + reason + "; make room there, or name another output");
    failure.initCause(cause);
    return failure;
  }

  private static Path parent(Path file) {
    return requireNonNullElse(file.toAbsolutePath().getParent(), file);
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
