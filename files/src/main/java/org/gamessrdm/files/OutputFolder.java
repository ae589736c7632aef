package org.gamessrdm.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** A batch writes small files by the thousand, and the encoder has a buffer of its own. */
  private static final int CHARACTERS = 1 << 10;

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
  private final Map<String, Digest> digests = new LinkedHashMap<>();
  private final Set<Path> temporaries = new HashSet<>();
  private final Set<Path> readyFolders = new HashSet<>();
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
    stage(
        name,
        file ->
            buffered(new BufferedWriter(new OutputStreamWriter(file, UTF_8), CHARACTERS), content));
  }

  /** Stages bytes. */
  public void bytes(String name, Content<OutputStream> content) throws IOException {
    stage(name, file -> buffered(new BufferedOutputStream(file, BUFFER), content));
  }

  /** Stages what a library writes that opens the file itself. */
  public void file(String name, Content<Path> content) throws IOException {
    Path temporary = stage(name, empty -> {});
    content.writeTo(temporary);
    digests.put(Path.of(name).toString(), Digest.of(temporary));
  }

  private static <T extends Flushable> void buffered(T buffer, Content<T> content)
      throws IOException {
    content.writeTo(buffer);
    buffer.flush();
  }

  private Path stage(String name, Content<OutputStream> content) throws IOException {
    Path target = folder.resolve(name);
    Path parent = target.resolveSibling("");
    if (readyFolders.add(parent)) {
      makeRoom.accept(parent);
      makeFolder(parent);
    }
    Path temporary = Temporaries.name(workFolder, "");
    String normal = Path.of(name).toString();
    // Only the stream's own failures are the output's: the content may be reading an input.
    try (OutputStream file =
        new ProxyOutputStream(create(temporary)) {
          @Override
          protected void handleIOException(IOException failure) throws IOException {
            throw unwritable(target, failure);
          }
        }) {
      digests.put(normal, Digest.of(content, file));
    }
    staged.put(normal, temporary);
    return temporary;
  }

  /** The temporary file of a name. */
  Path staged(String name) {
    return requireNonNull(staged.get(name));
  }

  /** The digest for each name, in the order of writing. */
  Map<String, Digest> digests() {
    return digests;
  }

  /** Gives a staged file its name, in place of any file that has it. */
  void commit(String name) throws IOException {
    Files.move(staged(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    temporaries.remove(staged(name));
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
    Path temporary = Temporaries.name(workFolder, suffix);
    create(temporary).close();
    return temporary;
  }

  private OutputStream create(Path temporary) throws IOException {
    for (int attempt = 1; ; attempt++) {
      if (readyFolders.add(workFolder) || attempt > 1) {
        makeFolder(workFolder);
      }
      try {
        OutputStream file = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
        temporaries.add(temporary);
        return file;
      } catch (IOException failure) {
        // Another job may have made the folder, failed, and taken it away again.
        if (attempt == ATTEMPTS || !(failure instanceof NoSuchFileException)) {
          throw unwritable(folder, failure);
        }
      }
    }
  }

  private static IOException unwritable(Path target, IOException cause) {
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    String remedy = "; make room there, or name another output";
    String file = target.toString();
    IOException failure =
        new FileSystemException(file, null, "cannot be written: " + reason + remedy);
    if (cause instanceof AccessDeniedException) {
      failure = new AccessDeniedException(file);
    } else if (cause instanceof NoSuchFileException) {
      failure = new NoSuchFileException(file);
    }
    failure.initCause(cause);
    return failure;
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
