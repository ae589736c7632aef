package org.gamessrdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands and the Python of the README and the guide run, and print what the pages show. */
class GuideTest {
  private static final Pattern CODE =
      Pattern.compile("(?s)```(sh|python)\n(.*?)```(?:\n```text\n(.*?)```)?");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "README.md, out/report.html paper/table.tex",
    "docs/guide.md, si/methods.tex si/figure-orbitals.tex lih/table-states.tex singlets.tex"
        + " curve.html datasets/converted.csv"
  })
  void theExamplesRun(String page, String files) throws IOException {
    Files.createSymbolicLink(folder.resolve("gamess-samples"), Run.sample(""));
    Matcher code = CODE.matcher(Files.readString(RealFiles.project().resolve(page)));
    while (code.find()) {
      StringBuilder printed = new StringBuilder();
      if (code.group(1).equals("python")) {
        Program.need("python3");
        printed.append(run(List.of("python3", "-c", code.group(2))));
      } else {
        for (String line : code.group(2).lines().toList()) {
          String[] words = line.replaceFirst(" +#.*", "").split(" ", -1);
          assertThat(words[0]).endsWith("gamess-rdm");
          printed.append(run(Run.process("500m", Stream.of(words).skip(1).toArray())));
        }
      }
      if (code.group(3) != null) {
        assertThat(printed).contains(code.group(3));
      }
    }
    assertThat(files.split(" ", -1))
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  private String run(List<String> command) {
    Program program = Program.run(folder, command.toArray(String[]::new));
    assertThat(program.exitCode()).as(program.err()).isZero();
    return program.out();
  }
}
