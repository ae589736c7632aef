package org.gamessrdm.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.gamessrdm.model.InputException;
import org.jspecify.annotations.Nullable;

/** The run that writes: its command, the files that it reads, and who hears of what it does. */
public final class Author {
  private final String command;
  private final Map<Object, Path> inputs;
  private final Consumer<String> warnings;
  private final BiConsumer<Path, Digest> receipts;

  private Author(
      String command,
      Map<Object, Path> inputs,
      Consumer<String> warnings,
      BiConsumer<Path, Digest> receipts) {
    this.command = command;
    this.inputs = inputs;
    this.warnings = warnings;
    this.receipts = receipts;
  }

  /**
   * A run of a command, or of the library's step of that name.
   *
   * @param inputs every file that it reads
   * @param warnings hears of each file that is kept under another name
   */
  public static Author of(String command, Collection<Path> inputs, Consumer<String> warnings) {
    Map<Object, Path> byIdentity = new HashMap<>();
    for (Path input : inputs) {
      Object identity = identity(input);
      if (identity != null) {
        byIdentity.put(identity, input);
      }
    }
    return new Author(command, byIdentity, warnings, (file, digest) -> {});
  }

  /** The same run, with a listener that hears of each file that has been written. */
  public Author reportingTo(BiConsumer<Path, Digest> listener) {
    return new Author(command, inputs, warnings, listener);
  }

  /** The same, but the listener that there is goes on hearing too. */
  public Author alsoReportingTo(BiConsumer<Path, Digest> listener) {
    return reportingTo(receipts.andThen(listener));
  }

  String command() {
    return command;
  }

  /** Whether a file is one of the inputs, by any path, symbolic link or hard link. */
  public boolean reads(Path file) throws IOException {
    return inputAt(file) != null;
  }

  /** Refuses a file to write that is one of the inputs. */
  public void spare(Path file) throws IOException {
    Path input = inputAt(file);
    if (input != null) {
      throw new InputException(
          file.toString(),
          "expected a file to write, found one that is read as "
              + input
              + "; no input is ever changed, so name another output");
    }
  }

  void warn(String text) {
    warnings.accept(text);
  }

  void wrote(Path file, Digest digest) {
    receipts.accept(file, digest);
  }

  private @Nullable Path inputAt(Path file) throws IOException {
    Object identity = identity(file);
    Path input = identity == null ? null : inputs.get(identity);
    // The number of a deleted input may have gone to a new file.
    return input != null && Files.exists(input) && Files.isSameFile(file, input) ? input : null;
  }

  /** What all paths to a file have in common; null if there is no such file. */
  private static @Nullable Object identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      // Windows has no keys. Its hard links are safe too, as no file is written in place.
      return key == null ? file.toRealPath() : key;
    } catch (IOException absent) {
      return null;
    }
  }
}
