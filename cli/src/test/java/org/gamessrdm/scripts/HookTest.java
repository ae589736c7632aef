package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How the hook finds a job's files and keeps out of its way, seen by a stand-in for the launcher.
 */
class HookTest {
  private Sandbox box;

  @BeforeEach
  void finishJob(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.quietly(
        "cp -R \"$PROJECT/bin\" . && mkdir 'scr a' 'scr b' && cp \"$SAMPLES/water.log\" 'my"
            + " job.log'");
    box.script("bin/gamess-rdm", "printf '%s\\n' \"$@\" >\"$HOME/asked\"");
  }

  private List<String> asked() throws IOException {
    return box.read("asked").replace(box.path("") + "/", "").lines().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bin/gamess-rdm-hook 'my job.log' 'scr a' '' absent 'scr b'",
        "bin/gamess-rdm-hook 'my job' 'scr a' 'scr b'",
        "touch 'my job.inp'; bin/gamess-rdm-hook 'my job.inp' 'scr a' 'scr b'",
        "ln -s bin/gamess-rdm-hook h; JOB='my job' SCR='scr a' USERSCR='scr b' ./h",
        "SCR='scr a' USERSCR='scr b' bin/gamess-rdm-hook >>'my job.log'",
        "cd /; SLURM_SUBMIT_DIR=$HOME ~/bin/gamess-rdm-hook 'my job' ~/'scr a' ~/'scr b'"
      })
  void findsTheLogAndTheScratchFolders(String call) throws IOException {
    assertThat(box.quietly(call)).isEmpty();
    assertThat(asked())
        .containsExactly(
            "analyze", "--hook", "my job.log", "--scratch", "scr a", "--scratch", "scr b");
    assertThat(box.path("my job.rdm")).doesNotExist();
  }

  @Test
  void prefersThisRunsLogToAnOlderOneAndToSchedulerOutput() throws IOException {
    box.quietly(
        "cp 'my job.log' 'my job.out'; touch -t 200101010000 'my job.log'; bin/gamess-rdm-hook 'my"
            + " job' -- --as-read >slurm-1.out");
    assertThat(asked()).containsExactly("analyze", "--hook", "my job.out", "--as-read");
  }

  @Test
  void offersEchoedScratchFilesUnderTheLogsName() throws IOException {
    box.write("scr a/run 7/h2o.F12", "the vector");
    box.write(
        "slurm-7.out",
        "setenv DICTNRY " + box.path("scr a/run 7/h2o.F10") + "\n" + box.read("my job.log"));
    box.script("bin/gamess-rdm", "cat \"$5/slurm-7.F12\" >\"$HOME/asked\"");
    box.quietly("bin/gamess-rdm-hook >>slurm-7.out");
    assertThat(asked()).containsExactly("the vector");
  }

  @Test
  void keepsAFailureOfItsOwnOutOfTheJob() throws IOException {
    box.script("bin/gamess-rdm", "echo table; echo trouble >&2; exit 3");
    assertThat(box.quietly("bin/gamess-rdm-hook 'my job.log'")).isEmpty();
    assertThat(box.read("my job.rdm/hook.log")).contains("table", "trouble", "exit code 3");
    box.script("bin/gamess-rdm", "true");
    box.quietly("bin/gamess-rdm-hook 'my job.log'");
    assertThat(box.path("my job.rdm/hook.log")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(exit 7); bin/gamess-rdm-hook --status $? 'my job.log'",
        "(exit 7); bin/gamess-rdm-hook --status $? 'no such job'",
        "set -e; trap 'bin/gamess-rdm-hook \"my job.log\"' EXIT; (exit 7); echo unreached"
      })
  void aFailingJobKeepsItsExitCode(String job) throws IOException {
    box.write("job.sh", job);
    assertThat(box.sh("bash job.sh")).isEqualTo(new Program(7, "", ""));
  }

  @ParameterizedTest
  @EnumSource
  void givesUpAtTheTimeLimitWithoutTimeout(Platform platform) throws IOException {
    box.script("bin/gamess-rdm", "echo $$ >process; sleep 60; echo finished");
    platform.install(box, "bin");
    box.script("tools/timeout", "exit 127");
    box.quietly("bin/gamess-rdm-hook --time-limit 0.5 'my job.log'");
    assertThat(box.read("my job.rdm/hook.log")).contains("time limit").doesNotContain("finished");
    assertThat(ProcessHandle.of(Long.parseLong(box.read("process").strip()))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1h, table", "soon, --time-limit needs a number"})
  void analysesWithinALongOrWrongTimeLimit(String limit, String message) throws IOException {
    box.script("bin/gamess-rdm", "echo table");
    box.quietly("bin/gamess-rdm-hook --time-limit " + limit + " 'my job.log'");
    assertThat(box.read("my job.rdm/hook.log"))
        .contains(message, "table")
        .doesNotContain("stopped");
  }

  @Test
  void replacesItsOwnMessagesAndKeepsEditedOnes() throws IOException {
    box.script("bin/gamess-rdm", "echo table");
    String call = "bin/gamess-rdm-hook 'my job.log';";
    assertThat(box.quietly(call + call + "ls 'my job.rdm'")).isEqualTo("hook.log\n");
    box.write("my job.rdm/hook.log", "my note\n" + box.read("my job.rdm/hook.log"));
    box.quietly(call);
    assertThat(box.read("my job.rdm/hook.log.1")).startsWith("my note");
    assertThat(box.read("my job.rdm/hook.log")).contains("kept as hook.log.1");
  }

  @Test
  void itsMessagesNameNoFolderOfTheUser() throws IOException {
    box.write("scr a/my job.F12", "the vector");
    box.script("bin/gamess-rdm", "echo \"$3: used ($5/my job.F12), not /opt$3\"");
    box.quietly("bin/gamess-rdm-hook 'my job.log' 'scr a'; bin/gamess-rdm-hook other");
    assertThat(box.read("my job.rdm/hook.log"))
        .startsWith("my job.log: used (my job.F12), not /opt" + box.path("my job.log") + "\n");
    assertThat(box.read("other.rdm/hook.log")).doesNotContain("/");
  }

  @Test
  void saysSoWhenThereIsNoLog() throws IOException {
    box.quietly("bin/gamess-rdm-hook other");
    assertThat(box.read("other.rdm/hook.log")).contains("found no log");
    assertThat(box.path("asked")).doesNotExist();
  }

  @Test
  void isSilentWhenGamessNeverStarted() {
    box.quietly("echo no such input >other.log; bin/gamess-rdm-hook other");
    assertThat(box.path("other.rdm")).doesNotExist();
  }
}
