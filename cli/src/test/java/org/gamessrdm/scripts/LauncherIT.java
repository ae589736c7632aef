package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher with a real Java behind it. */
class LauncherIT {
  private Sandbox box;

  @BeforeEach
  void makeSandbox(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
  }

  @Test
  void aFreshCloneBuildsAndAnalysesASample() throws IOException {
    Program.need("mvn");
    box.quietly(
        "mkdir clone; (cd \"$PROJECT\"; tar -cf - bin pom.xml .mvn */pom.xml */src) | tar -xf - -C"
            + " clone");
    // Maven needs the user's own settings, proxies among them, which the sandbox would hide.
    Program run =
        Program.run(
            box.path(""),
            "clone/bin/gamess-rdm",
            "analyze",
            RealFiles.project().resolve("gamess-samples/water.log").toString(),
            "-o",
            "out");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("verified");
  }

  @Test
  void theArchiveRunsThroughLinksAndIsNeverWrittenTo() {
    box.set("XDG_CACHE_HOME", box.path("cache").toString());
    String list = "find gamess-rdm -exec ls -ld {} +";
    String before = box.quietly("tar -xzf \"$PROJECT\"/cli/target/gamess-rdm-*.tar.gz; " + list);
    box.quietly(
        "mkdir tools; ln -s gamess-rdm/bin b; ln -s b/gamess-rdm one; ln -s ../one tools/g");
    assertThat(box.quietly("cd /; g --version")).contains("gamess-rdm");
    assertThat(box.quietly(list)).isEqualTo(before);
    // Under a path with a blank, as here, Java 17 archives its own classes but not the program's.
    assertThat(sourceOf("java.lang.reflect.Proxy", "g")).contains("shared objects file");
    box.quietly("cp -R gamess-rdm ../plain");
    assertThat(sourceOf("org.gamessrdm.cli.Main", "../plain/bin/gamess-rdm"))
        .contains("shared objects file");

    box.quietly(
        "find cache -name '*.jsa' -exec sh -c 'rm -f \"$1\"; echo spoilt >\"$1\"' sh {} \\;");
    assertThat(box.quietly("g --version")).hasLineCount(3);
  }

  private String sourceOf(String className, String launcher) {
    return box.quietly(
        "GAMESS_RDM_JAVA_OPTS=-Xlog:class+load %s --version | grep -F ' %s '"
            .formatted(launcher, className));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LANG=C", "LC_ALL=POSIX", "LC_ALL=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void keepsAccentsInAnyLocale(String locale) {
    String copy = "name=$(printf 'w\\303\\244ter.log'); cp \"$SAMPLES/water.log\" \"$name\"; ";
    assertThat(box.quietly(copy + locale + " \"$BIN/gamess-rdm\" inspect --csv \"$name\""))
        .contains("wäter.log");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS=-Xss2m _JAVA_OPTIONS=-XX:+UseSerialGC",
        "ulimit -v 1000000;",
        "XDG_CACHE_HOME=/dev/null/none"
      })
  void runsQuietlyWhereAClusterIsStrict(String setting) {
    assertThat(box.quietly(setting + " \"$BIN/gamess-rdm\" analyze \"$SAMPLES/water.log\" -o out"))
        .contains("verified");
  }

  @Test
  void runsQuietlyOnTheNewestJavaInstalled() {
    String newest =
        box.sh(
                "grep -H '^JAVA_VERSION=\"[2-9][0-9]' /usr/lib/jvm/*/release | sort -t '\"' -k 2 |"
                    + " tail -n 1")
            .out();
    if (!newest.isEmpty()) {
      box.set("JAVA_HOME", newest.substring(0, newest.indexOf("/release:")));
    }
    assertThat(box.quietly("\"$BIN/gamess-rdm\" analyze \"$SAMPLES/water.log\" -o out"))
        .contains("verified");
  }
}
