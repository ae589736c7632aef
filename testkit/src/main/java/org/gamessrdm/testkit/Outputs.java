package org.gamessrdm.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.files.Destination;
import org.gamessrdm.files.OutputFolder;

/** Lets a test write into a folder as a command would. */
public final class Outputs {
  private Outputs() {}

  /** Commits what is staged. It is an error if a file is in the way. */
  public static void write(Path folder, OutputFolder.Content<OutputFolder> staging)
      throws IOException {
    Destination destination =
        Destination.of(
            folder,
            List.of(),
            warning -> {
              throw new AssertionError(warning);
            });
    destination.write(destination.gathering("files", List.of(folder)), staging);
  }
}
