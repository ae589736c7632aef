package org.gamessrdm.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/**
 * Files of one command that belong together, such as its reports or its dataset. A folder may hold
 * several sets, and writing one removes nothing of another.
 *
 * @param name tells it from the command's other sets
 */
public record FileSet(String name, Unrecorded unrecorded) {
  /** Finds the files of a release that kept no record. */
  @FunctionalInterface
  public interface Unrecorded {
    /** The names of those that the command wrote into the folder, and that show no edit. */
    Set<String> in(Path folder, String command) throws IOException;
  }

  /** A set that no such release wrote. */
  public static FileSet of(String name) {
    return new FileSet(name, (folder, command) -> Set.of());
  }
}
