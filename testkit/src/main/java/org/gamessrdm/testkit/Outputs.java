package org.gamessrdm.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.FileSet;
import org.gamessrdm.files.OutputFolder;

/** Lets a test write into a folder as a command would. */
public final class Outputs {
  private Outputs() {}

  /** Commits what is staged. It is an error if a file is in the way. */
  public static void write(Path folder, OutputFolder.Content<OutputFolder> staging)
      throws IOException {
    Author author =
        Author.of(
            "test",
            List.of(),
            warning -> {
              throw new AssertionError(warning);
            });
    try (OutputFolder out = new OutputFolder(folder, author, FileSet.of("files"))) {
      staging.writeTo(out);
      out.replace();
    }
  }
}
