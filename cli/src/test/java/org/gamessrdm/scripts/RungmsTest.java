package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which log the hook takes in a stand-in for rungms, and where it puts the results. */
class RungmsTest {
  private static final String OLD_LOG =
      "cp \"$SAMPLES/lih.log\" job/a.log; touch -t 200101010000 job/a.log; ";

  private Sandbox box;

  /** The launcher's stand-in copies the log that it is given to where the results would be. */
  @BeforeEach
  void installHook(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.imitateRungms();
    box.quietly("cp -R \"$PROJECT/bin\" .");
    box.set("BIN", box.path("bin").toString());
    box.script(
        "bin/gamess-rdm",
        """
        log=$3 out=${3%.*}.rdm
        while [ $# -gt 0 ]; do [ "$1" != -o ] || out=$2; shift; done
        mkdir -p "$out" && cat "$log" >"$out/analysed"
        """);
  }

  private void assertOnlyThisRunIsIn(String folder) throws IOException {
    assertThat(box.quietly("find . -path '*.rdm/*'")).isEqualTo("./" + folder + "/analysed\n");
    assertThat(box.read(folder + "/analysed")).contains("-75.0123253616").doesNotContain("-7.998");
  }

  @ParameterizedTest
  @EnumSource
  void takesTheSpooledOutputOfPbsAndNotAnOldLog(Platform platform) throws IOException {
    platform.install(box, "bin");
    box.set("PBS_O_WORKDIR", box.path("job").toString());
    box.quietly(OLD_LOG + "cd job; TARGET=mpi rungms a >../spool/7.head.OU 2>&1");
    assertOnlyThisRunIsIn("job/a.rdm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export PBS_O_WORKDIR=~; cd job; TARGET=mpi rungms a.inp",
        "export PBS_O_WORKDIR=~/job TMPDIR=~/node; mkdir node; cp job/a.inp node; cd node; rungms a"
      })
  void findsTheJobsFolderWhenPbsRunsItElsewhere(String job) throws IOException {
    box.quietly("exec >spool/7.head.OU 2>&1; " + job + "; true");
    assertOnlyThisRunIsIn("job/a.rdm");
  }

  @Test
  void givesEachRunOfAPbsJobItsOwnPartOfTheOutput() throws IOException {
    box.quietly("cd job; { cat \"$SAMPLES/lih.log\"; rungms a; } >../spool/7.head.OU 2>&1");
    assertOnlyThisRunIsIn("job/a.rdm");
  }

  @ParameterizedTest
  @EnumSource
  void findsTheLogOfTeeFromTheScratchFolder(Platform platform) throws IOException {
    platform.install(box, "bin");
    box.quietly("cd job; TARGET=mpi rungms a 2>&1 | tee a.log");
    assertOnlyThisRunIsIn("job/a.rdm");
    assertThat(box.read("job/a.log")).endsWith("a.FCIDUMP\ncleaned up\n");
  }

  @Test
  void followsThePipeToALogOfAnotherName() throws IOException {
    box.quietly(OLD_LOG + "cd job; TARGET=mpi rungms a 2>&1 | tee second.txt | cat >/dev/null");
    assertOnlyThisRunIsIn("job/second.rdm");
  }

  @ParameterizedTest
  @EnumSource
  void neverTakesALogOlderThanTheRunsInput(Platform platform) throws IOException {
    platform.install(box, "bin");
    box.quietly(OLD_LOG + "cd job; TARGET=mpi rungms a >/dev/null 2>&1; true");
    assertThat(box.quietly("find . -path '*.rdm/*'")).isEqualTo("./job/a.rdm/hook.log\n");
    assertThat(box.read("job/a.rdm/hook.log")).contains("a.log is older than", "a.F05");
  }

  @Test
  void refusesAnOldLogThatAJobScriptNames() throws IOException {
    box.quietly(OLD_LOG + "cd job; cp a.inp ../scr/a.F05; ../bin/gamess-rdm-hook a.log ../scr");
    assertThat(box.path("job/a.rdm/analysed")).doesNotExist();
    assertThat(box.read("job/a.rdm/hook.log")).contains("a.log is older than");
  }

  @Test
  void complainsInTheJobsFolderAndDisownsTheResultsThere() throws IOException {
    box.write("job/a.rdm/summary.csv", "");
    box.quietly("cd job; touch -t 200101010000 a.rdm/*; TARGET=mpi rungms a >/dev/null 2>&1; true");
    assertThat(box.read("job/a.rdm/hook.log")).contains("found no log", "of an earlier run");
    assertThat(box.path("scr")).isEmptyDirectory();
  }
}
