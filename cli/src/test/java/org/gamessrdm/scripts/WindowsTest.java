package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be known of a Windows installation without Windows. */
class WindowsTest {
  @Test
  void aCloneWithAutocrlfRuns(@TempDir Path temporary) throws IOException {
    Program.need("git");
    Sandbox box = new Sandbox(temporary);
    box.imitateJava("17");
    box.quietly(
        """
        set -e
        git init -q -b main origin && cd origin
        cp -R "$PROJECT/bin" "$PROJECT/.gitattributes" "$SAMPLES/water.log" .
        git -c core.safecrlf=false add .
        git -c user.name=test -c user.email=test@example.org commit -q -m scripts
        git clone -q -c core.autocrlf=true . ../clone
        """);
    box.write("clone/lib/gamess-rdm-cli.jar", "");
    assertThat(box.quietly("clone/bin/gamess-rdm --version")).endsWith("--version\n");
    assertThat(box.quietly("grep -l \"$(printf '\\r')\" clone/bin/* clone/water.log"))
        .isEqualTo("clone/bin/gamess-rdm.cmd\n");
    assertThat(box.read("clone/bin/gamess-rdm.cmd").replace("\r\n", "")).doesNotContain("\n");
  }

  @Test
  void bothLaunchersReadTheSameVariables() throws IOException {
    String variable = "(JAVA_HOME|GAMESS_RDM_[A-Z_]+)";
    assertThat(found("%" + variable, "gamess-rdm.cmd"))
        .hasSize(3)
        .hasSameElementsAs(found("\\$\\{" + variable, "gamess-rdm"));
  }

  @Test
  void everyJumpOfTheBatchFileHasItsLabel() throws IOException {
    assertThat(found("(?:goto |call :)(\\w+)", "gamess-rdm.cmd"))
        .isNotEmpty()
        .hasSameElementsAs(found("(?m)^:(\\w+)", "gamess-rdm.cmd"));
  }

  private static List<String> found(String pattern, String script) throws IOException {
    String text = Files.readString(RealFiles.project().resolve("bin").resolve(script));
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(m -> m.group(1))
        .distinct()
        .toList();
  }
}
