package org.gamessrdm.files;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.output.ProxyOutputStream;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The only way in which files are written. Each gets a temporary name; {@link #commit} renames them
 * in the order written, by the rule in {@link Replacement}, and closing without it leaves the
 * folder as it was.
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
  private final Path desk;
  private final Author author;
  private final FileSet set;
  private final Map<String, Path> staged = new LinkedHashMap<>();
  private final List<Path> temporaries = new ArrayList<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private @Nullable String named;
  private @Nullable FolderLock reservation;

  /** Nothing is made until a file is written. */
  public OutputFolder(Path folder, Author author, FileSet set) {
    this(folder, folder, author, set);
  }

  /**
   * The same for a folder that thousands of jobs share.
   *
   * @param desk a folder of this job alone, for its record and its temporary files
   */
  public OutputFolder(Path folder, Path desk, Author author, FileSet set) {
    this.folder = folder.toAbsolutePath();
    this.desk = desk.toAbsolutePath();
    this.author = author;
    this.set = set;
  }

  /** The folder of one file that the user named as the output, and that may thus be replaced. */
  public static OutputFolder named(Path file, Author author) throws IOException {
    return named(file, author, FileSet.of(String.valueOf(file.getFileName())));
  }

  /** The same, where the set does not go by the name of that file. */
  public static OutputFolder named(Path file, Author author, FileSet set) throws IOException {
    requireWritable(file, author);
    OutputFolder out = new OutputFolder(parent(file), author, set);
    out.named = String.valueOf(file.getFileName());
    return out;
  }

  /** Refuses to name as the output what is no plain file, or is an input. */
  public static void requireWritable(Path file, Author author) throws IOException {
    if (Files.exists(file) && (!Files.isRegularFile(file) || isStream(file))) {
      throw new InputException(
          file.toString(),
          "expected a file to write, found a "
              + (Files.isDirectory(file) ? "folder" : "device")
              + "; name the file itself with -o");
    }
    author.spare(file);
  }

  /** {@code /dev/stdout} and the like are links, which may lead to a plain file. */
  private static boolean isStream(Path file) throws IOException {
    Path folder = parent(file).toRealPath();
    return folder.equals(Path.of("/dev"))
        || folder.startsWith("/dev/fd")
        || folder.startsWith("/proc");
  }

  /** Writes one text file that the user named, whole or not at all. */
  public static void writeText(Path file, Author author, Content<Writer> content)
      throws IOException {
    try (OutputFolder out = named(file, author)) {
      out.text(String.valueOf(file.getFileName()), content);
      out.commit();
    }
  }

  /** Writes a hidden file of our own bookkeeping, which is known by how it starts. */
  public static void writeHidden(Path file, String heading, Author author, Content<Writer> content)
      throws IOException {
    try (OutputFolder out = new OutputFolder(parent(file), author, FileSet.of(""))) {
      out.hidden(file, heading, content);
    }
  }

  /** Whether a plain file starts with some ASCII text. */
  public static boolean startsWith(Path file, String heading) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return heading.equals(new String(in.readNBytes(heading.length()), StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Keeps a file that stands where we need a folder whose name the user did not choose. */
  public static synchronized void makeRoom(Path folder, Author author) throws IOException {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (Files.isDirectory(at)) {
        return;
      } else if (Files.isRegularFile(at)) {
        author.spare(at);
        Replacement.keep(Map.of(at, "a folder of results needs its name"), author);
      }
    }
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
    temporaries.add(temporary);
    makeFolder(parent(target));
    if (Files.isDirectory(target)) {
      throw new FileSystemException(
          target.toString(), null, "is a folder, where a file must be written");
    }
    staged.put(name, temporary);
    return temporary;
  }

  /** The failure to write a file of this folder, worded so that it names that file. */
  public IOException unwritable(String name, IOException cause) {
    return unwritable(folder.resolve(name), cause);
  }

  /**
   * Waits for other runs that have reserved the folder, and keeps them out until this is closed.
   *
   * @param part of the work; runs on different parts do not wait, and the empty one is the whole
   */
  public void reserve(String part) throws IOException {
    reservation = lock(part.isEmpty() ? "run" : "run_" + part);
  }

  /** Gives the staged files their names. */
  public void commit() throws IOException {
    commit(false);
  }

  /** Commits, and removes the earlier files of this set that were not written again. */
  public void replace() throws IOException {
    commit(true);
  }

  @SuppressWarnings("try") // The lock is only held.
  private void commit(boolean whole) throws IOException {
    try (FolderLock turn = lock("commit")) {
      Replacement change =
          new Replacement(folder, author, set, Ledger.read(desk), staged, named, whole);
      // A lone file that the user names needs no record, and leaves none.
      boolean recorded = named == null || staged.size() > 1 || change.isRecorded();
      List<Ledger.Line> during = change.during();
      if (recorded) {
        record(during.isEmpty() ? change.after() : during);
      }
      change.carryOut();
      temporaries.removeAll(staged.values());
      staged.clear();
      madeFolders.clear();
      if (recorded && !during.isEmpty()) {
        record(change.after());
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (reservation != null) {
      reservation.close();
    }
    for (Path temporary : temporaries) {
      Files.deleteIfExists(temporary);
    }
    for (Path made : madeFolders) {
      // Fails, as it should, if another job has put something there meanwhile.
      if (!made.toFile().delete()) {
        return;
      }
    }
  }

  private FolderLock lock(String scope) throws IOException {
    // The mark keeps part 1of2 apart from 1of20. Windows would drop a dot at the end of a name.
    return FolderLock.await(desk, scope + "_", this::temporary, author::warn);
  }

  private void record(List<Ledger.Line> lines) throws IOException {
    hidden(desk.resolve(Ledger.NAME), Ledger.HEADING, text -> Ledger.write(lines, text));
  }

  private void hidden(Path file, String heading, Content<Writer> content) throws IOException {
    Path temporary = temporary("");
    temporaries.add(temporary);
    write(temporary, file, encoded(content));
    if (Replacement.isThere(file) && !startsWith(file, heading)) {
      author.spare(file);
      Replacement.keep(Map.of(file, "gamess-rdm needs the name for its own record"), author);
    }
    Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    temporaries.remove(temporary);
  }

  private Path temporary(String suffix) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        makeFolder(desk);
        return create(Temporaries.name(desk, suffix));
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
      return Files.createFile(temporary);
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
    OutputStream file =
        new ProxyOutputStream(Files.newOutputStream(temporary)) {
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
