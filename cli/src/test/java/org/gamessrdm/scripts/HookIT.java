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

/** The hook in imitated jobs, with the real program behind it. */
class HookIT {
  private Sandbox box;

  @BeforeEach
  void fillScratch(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.quietly("mkdir 'scr a' 'scr b' && cp \"$SAMPLES/water.FCIDUMP\" 'scr b/my job.FCIDUMP'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"my job", "slurm-12"})
  void fromRungms(String logName) throws IOException {
    Program.need("tcsh");
    box.write(
        "rungms",
        """
        set JOB="my job" SCR="$cwd/scr a" USERSCR="$cwd/scr b"
        cat "$SAMPLES/water.log"
        cd "$SCR"
        "$BIN/gamess-rdm-hook" "$JOB" "$SCR" "$USERSCR" -- --as-read
        rm -r "$USERSCR"
        exit 5
        """);
    assertThat(box.sh("tcsh -fe rungms >'" + logName + ".out' 2>&1").exitCode()).isEqualTo(5);
    assertThat(box.path(logName + ".out"))
        .hasSameBinaryContentAs(RealFiles.project().resolve("gamess-samples/water.log"));
    assertThat(box.read(logName + ".rdm/summary.csv")).contains(",verified,");
    assertThat(box.path(logName + ".rdm/dataset/dataset.json")).exists();
  }

  @Test
  void underPbsTheResultsAreInTheJobsFolderUnderTheJobsName() throws IOException {
    box.imitateRungms();
    box.quietly(
        "PBS_O_WORKDIR=~/job TARGET=mpi sh -c 'cd job; exec rungms a' >spool/7.head.OU 2>&1");
    assertThat(box.read("job/a.rdm/summary.csv")).contains(",verified,");
    assertThat(box.path("job/a.rdm/dataset/dataset.json")).exists();
    assertThat(box.quietly("find spool scr -mindepth 1")).isEqualTo("spool/7.head.OU\n");
  }

  @Test
  void fromTheMpiBranchThroughTeeUnderBusyBox() throws IOException {
    box.imitateRungms();
    box.quietly("cp -R \"$BIN\" \"$BIN/../lib\" .");
    Platform.BUSYBOX.install(box, "bin");
    // With no cache to write to, the launcher does not record the classes of this copy.
    box.set("BIN", box.path("bin").toString()).set("XDG_CACHE_HOME", "/dev/null/none");
    box.quietly("cd job; TARGET=mpi rungms a 2>&1 | tee a.log");
    assertThat(box.read("job/a.rdm/summary.csv")).contains(",verified,");
  }

  @Test
  void fromABashJobThatFailsAfterItsCi() throws IOException {
    box.write(
        "job.sh",
        """
        gamess() { grep -v TERMINATED "$SAMPLES/water.log"; return 9; }
        gamess >"my job.log"
        "$BIN/gamess-rdm-hook" --status $? "my job.log" "scr a" "scr b" -- --as-read
        """);
    assertThat(box.sh("bash job.sh")).isEqualTo(new Program(9, "", ""));
    assertThat(box.read("my job.rdm/summary.csv")).contains(",verified,");
    assertThat(box.quietly("ls 'scr b'")).isEqualTo("my job.FCIDUMP\n");
  }

  @Test
  void leavesNoTraceOfAJobWithNoCi() {
    String before =
        box.quietly("sed '/AMES LAB/,/DONE WITH/d' \"$SAMPLES/water.log\" >scf.log; find . | sort");
    assertThat(box.quietly("\"$BIN/gamess-rdm-hook\" scf.log 'scr a'; find . | sort"))
        .isEqualTo(before);
  }
}
