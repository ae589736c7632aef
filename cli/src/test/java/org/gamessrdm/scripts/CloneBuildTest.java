package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When a clone is built, seen by a stand-in for Maven whose "jar" is the one source file. */
class CloneBuildTest {
  private static final String PRINT_PROGRAM = "cat \"$(clone/bin/gamess-rdm | tail -n 1)\"";

  private Sandbox box;

  @BeforeEach
  void makeClone(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.imitateJava("21");
    for (String file : List.of("pom.xml", ".mvn/jvm.config", "cli/pom.xml", "cli/src/assembly/a")) {
      box.write("clone/" + file, "");
    }
    box.write("clone/cli/src/main/source", "first");
    box.script(
        "tools/mvn",
        """
        echo built >>"$HOME/builds"
        echo chatter
        cat >/dev/null
        ! grep broken cli/src/main/source || exit 1
        sleep "${BUILD_TIME:-0}"
        mkdir -p cli/target/distribution/gamess-rdm/lib
        cp cli/src/main/source cli/target/distribution/gamess-rdm/lib/gamess-rdm-cli.jar
        """);
    box.quietly("cp -R \"$PROJECT/bin\" clone");
  }

  private void edit(String text) throws IOException {
    box.write("clone/cli/src/main/source", text);
    Files.setLastModifiedTime(box.path("clone/.builds/current"), FileTime.fromMillis(0));
  }

  @Test
  void jobsThatStartTogetherShareOneBuild() throws IOException {
    Program.need("flock");
    box.set("BUILD_TIME", "0.3");
    assertThat(box.quietly("for i in 1 2 3 4 5 6; do " + PRINT_PROGRAM + " & done; wait"))
        .isEqualTo("first".repeat(6));
    assertThat(box.read("builds")).hasLineCount(1);
    assertThat(box.path("clone/cli/target")).doesNotExist();
  }

  @Test
  void buildsAgainOnlyForChangedSourcesAndKeepsTheOldBuild() throws IOException {
    Path first = Path.of(box.quietly("clone/bin/gamess-rdm | tail -n 1").strip());
    edit("first");
    assertThat(box.quietly(PRINT_PROGRAM)).isEqualTo("first");
    assertThat(box.read("builds")).hasLineCount(1);
    edit("second");
    assertThat(box.quietly(PRINT_PROGRAM)).isEqualTo("second");
    assertThat(first).hasContent("first");
  }

  @ParameterizedTest
  @EnumSource
  void buildsOnEveryPlatform(Platform platform) throws IOException {
    platform.install(box, "clone/bin");
    assertThat(box.quietly(PRINT_PROGRAM)).isEqualTo("first");
    edit("second");
    assertThat(box.quietly(PRINT_PROGRAM)).isEqualTo("second");
  }

  @Test
  void clearsOnlyItsOwnOldBuilds() throws IOException {
    box.write("clone/.builds/12-34/lib/gamess-rdm-cli.jar", "");
    box.write("clone/.builds/2020/notes", "mine");
    box.quietly("touch -t 200101010000 clone/.builds/*; " + PRINT_PROGRAM);
    assertThat(box.path("clone/.builds/12-34")).doesNotExist();
    assertThat(box.path("clone/.builds/2020/notes")).hasContent("mine");
  }

  @Test
  void aFailedBuildIsReportedAndNoOlderProgramRuns() throws IOException {
    box.quietly(PRINT_PROGRAM);
    edit("broken");
    Program run = box.sh("clone/bin/gamess-rdm");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("chatter", "building failed");
  }

  @Test
  void aBuildLeavesStandardInputToTheProgram() throws IOException {
    box.script("jdk/bin/java", "cat");
    assertThat(box.quietly("echo a log | clone/bin/gamess-rdm")).isEqualTo("a log\n");
  }

  @Test
  void aCloneThatCannotHoldItsBuildsUsesTheCache() throws IOException {
    box.write("clone/.builds", "in the way, even of root");
    assertThat(box.quietly("clone/bin/gamess-rdm | tail -n 1"))
        .startsWith(box.path("cache").toString());
  }

  @Test
  void namesMavenWhenItIsMissing() {
    Program run =
        box.sh(
            """
            rm tools/mvn
            for tool in find mkdir mktemp cksum sort tr rm; do
              printf '#!/bin/sh\\nexec %s "$@"\\n' "$(command -v $tool)" >tools/$tool
            done
            chmod +x tools/*
            PATH=$PWD/tools clone/bin/gamess-rdm
            """);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("Install Maven").hasLineCount(1);
  }
}
