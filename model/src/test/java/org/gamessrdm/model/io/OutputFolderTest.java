package org.gamessrdm.model.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files appear together or not at all. */
class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesEverythingAsItWas() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    assertThatThrownBy(
            () -> {
              try (OutputFolder out = new OutputFolder(folder)) {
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
  void replacingRemovesOnlyOutdatedResults() throws IOException {
    Files.writeString(folder.resolve("outdated"), "");
    Files.writeString(folder.resolve("users"), "");
    try (OutputFolder out = new OutputFolder(folder)) {
      out.text("new", text -> text.write("1"));
      out.replace(List.of("new", "outdated"));
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("new", "users");
  }
}
