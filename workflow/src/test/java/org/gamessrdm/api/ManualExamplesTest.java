package org.gamessrdm.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java in the manual and the README runs without picocli, and prints what they show. */
class ManualExamplesTest {
  @TempDir Path folder;

  @Test
  void theExamplesPrintWhatIsShown() throws IOException {
    String page = Files.readString(RealFiles.project().resolve("docs/library.md"));
    String readme = Files.readString(RealFiles.project().resolve("README.md"));
    for (String sample : List.of("lih.log", "water.FCIDUMP")) {
      Files.copy(RealFiles.project().resolve("gamess-samples/" + sample), folder.resolve(sample));
    }
    Files.copy(RealFiles.project().resolve("gamess-samples/water.log"), folder.resolve("job.log"));
    Files.writeString(
        folder.resolve("Example.java"),
        "import java.nio.file.Path; import java.util.List; import org.gamessrdm.api.*;\n"
            + "class Example { public static void main(String[] args) throws Exception {\n"
            + blocks(page, "java")
            + blocks(readme, "java")
            + "}}");
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("picocli"))
            .collect(Collectors.joining(File.pathSeparator));
    Program run =
        Program.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Duser.language=en",
            "-cp",
            classPath,
            "Example.java");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().replace("\r", "")).startsWith(blocks(page, "text") + "verified -75.0");
    assertThat(folder.resolve("paper/table.tex")).isNotEmptyFile();
    assertThat(folder.resolve("lih.molden")).content().startsWith("[Molden Format]");
    assertThat(folder.resolve("out/summary.csv")).isNotEmptyFile();
  }

  private static String blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(page)
        .results()
        .map((MatchResult block) -> block.group(1))
        .collect(Collectors.joining());
  }
}
