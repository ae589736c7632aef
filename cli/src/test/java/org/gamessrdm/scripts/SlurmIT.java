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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The array script, under a stand-in for sbatch that runs each task at once from a spooled copy.
 */
class SlurmIT {
  private Sandbox box;

  @BeforeEach
  void imitateSlurm(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.script(
        "tools/sbatch",
        """
        tasks=1
        while [ "${1#--}" != "$1" ]; do
          printf '%s ' "$1" >>submitted
          case $1 in --array=1-*) tasks=${1#*=1-} ;; esac
          shift
        done
        echo >>submitted
        cp "$1" spooled && shift
        for task in $(seq "$tasks"); do SLURM_ARRAY_TASK_ID=$task ./spooled "$@" >/dev/null; done
        find . -name summary.csv >>written
        echo --- >>written
        echo "4$(grep -c '' submitted);cluster"
        """);
    box.quietly("mkdir 'old logs'");
    for (String name : List.of("lih.log", "nh2.log", "water.log", "water.FCIDUMP")) {
      box.quietly("cp \"$SAMPLES\"/" + name + " 'old logs'");
    }
  }

  @Test
  void runsTheShardsAndThenMerges() throws IOException {
    assertThat(
            box.quietly(
                "\"$BIN/gamess-rdm-slurm\" 'old logs' '100% out' 2 --mem-per-cpu=1G -- --as-read"))
        .contains("Job 41", "job 42");
    List<String> submitted = box.read("submitted").lines().toList();
    assertThat(submitted)
        .hasSize(2)
        .allSatisfy(
            options ->
                assertThat(options)
                    .contains("--mem-per-cpu=1G", "--output=100%% out/slurm/")
                    .doesNotContain("--mem="));
    assertThat(submitted.get(1)).contains("--dependency=afterany:41 ");
    List<String> afterShards =
        box.read("written").lines().takeWhile(line -> !line.equals("---")).toList();
    assertThat(afterShards).hasSize(3).allMatch(file -> file.startsWith("./100% out/jobs/"));
    assertThat(box.read("100% out/summary.csv"))
        .hasLineCount(6)
        .contains(",verified,", ",truncated,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'old logs' out", "'old logs' out 0", "absent out 2"})
  void submitsNothingOnAWrongCall(String arguments) {
    Program run = box.sh("\"$BIN/gamess-rdm-slurm\" " + arguments);
    assertThat(run.exitCode()).isNotZero();
    assertThat(run.err()).isNotEmpty();
    assertThat(box.path("submitted")).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource
  void passesAwkwardWordsUntouched(Platform platform) throws IOException {
    box.quietly("cp -R \"$BIN\" .");
    box.script("bin/gamess-rdm", "printf '<%s>' \"$@\" >>asked");
    platform.install(box, "bin");
    box.quietly("bin/gamess-rdm-slurm 'old logs' out 1 \"--comment=it's \\$HOME *\" -- 'a  b'");
    assertThat(box.read("submitted")).contains("--mem=8G --comment=it's $HOME * ");
    assertThat(box.read("asked")).contains("<analyze><old logs><-o><out><a  b><--shard><1/1>");
  }

  @Test
  void stopsWhenSlurmRefusesTheArray() throws IOException {
    box.script("tools/sbatch", "echo asked >>submitted; exit 1");
    Program run = box.sh("\"$BIN/gamess-rdm-slurm\" 'old logs' out 2");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("refused the array");
    assertThat(box.read("submitted")).hasLineCount(1);
  }
}
