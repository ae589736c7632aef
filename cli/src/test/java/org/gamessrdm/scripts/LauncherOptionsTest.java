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

/** What the launcher asks of Java, seen by a stand-in. */
class LauncherOptionsTest {
  private Sandbox box;

  @BeforeEach
  void install(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    box.imitateJava("17.0.2");
    box.write("lib/gamess-rdm-cli.jar", "");
    box.quietly("cp -R \"$PROJECT/bin\" .");
  }

  private List<String> arguments(String prefix) {
    return box.quietly(prefix + " bin/gamess-rdm inspect 'a b' '*' ''").lines().toList();
  }

  @Test
  void passesArgumentsUntouched() {
    assertThat(arguments("")).endsWith("inspect", "a b", "*", "");
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE=1000, -Xmx750m",
    "SLURM_MEM_PER_NODE=400, -Xmx200m",
    "SLURM_MEM_PER_CPU=300 SLURM_CPUS_PER_TASK=4, -Xmx900m",
    "PBS_RESC_MEM=1073741824, -Xmx768m",
    "ulimit -v 1572864;, -Xmx768m",
    "SLURM_MEM_PER_NODE=1000 GAMESS_RDM_HEAP=8g, -Xmx8192m",
    "JAVA_TOOL_OPTIONS=-Xmx99m, -Xmx99m",
    "JAVA_TOOL_OPTIONS=-Xmx99m GAMESS_RDM_HEAP=64M, -Xmx64m",
    "GAMESS_RDM_JAVA_OPTS=-Xmx77m, -Xmx77m"
  })
  void sizesTheHeap(String setting, String heap) {
    assertThat(arguments(setting)).filteredOn(word -> word.startsWith("-Xmx")).endsWith(heap);
  }

  @Test
  void takesSlurmsZeroForAllOfTheMemory() {
    assertThat(arguments("SLURM_MEM_PER_NODE=0")).isEqualTo(arguments(""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SLURM_CPUS_PER_TASK=3 SLURM_CPUS_ON_NODE=8 SLURM_STEP_ID=0",
        "SLURM_CPUS_PER_TASK=1 SLURM_CPUS_ON_NODE=3 SLURM_STEP_ID=4294967290",
        "SLURM_CPUS_PER_TASK=1 SLURM_CPUS_ON_NODE=3 SLURM_NTASKS=3 SLURM_STEP_ID=-5",
        "SLURM_CPUS_PER_TASK=3",
        "NSLOTS=3",
        "printf 'n1 2 q\\nn2 5 q\\nn1 1 r\\n' >hosts; NSLOTS=8 PE_HOSTFILE=hosts",
        "SLURM_CPUS_ON_NODE=3",
        "PBS_JOBID=1 NCPUS=3",
        "PBS_NUM_PPN=3"
      })
  void followsTheAllottedProcessors(String setting) {
    assertThat(arguments(setting)).contains("-XX:ActiveProcessorCount=3");
  }

  @ParameterizedTest
  @EnumSource
  void aSlurmJobsScriptOwnsTheShareOfEveryTaskOnItsNode(Platform platform) throws IOException {
    platform.install(box, "bin");
    String job = "SLURM_NTASKS=16 SLURM_CPUS_PER_TASK=1 SLURM_CPUS_ON_NODE=16";
    assertThat(arguments(job + " SLURM_MEM_PER_CPU=100"))
        .contains("-XX:ActiveProcessorCount=16", "-Xmx1200m")
        .endsWith("inspect", "a b", "*", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SLURM_NTASKS=8",
        "SLURM_NTASKS=16 SLURM_NNODES=2",
        "SLURM_NTASKS=8 SLURM_CPUS_PER_TASK=2",
        "SLURM_NTASKS=24 SLURM_STEP_TASKS_PER_NODE='8(x2),4(x2)' SLURM_NODEID=1",
        "SLURM_NTASKS=40 SLURM_TASKS_PER_NODE='16(x2),8' SLURM_NODEID=2"
      })
  void aTaskOfSrunTakesItsShare(String step) {
    assertThat(arguments("SLURM_STEP_ID=0 SLURM_CPUS_ON_NODE=16 SLURM_MEM_PER_NODE=3200 " + step))
        .contains("-XX:ActiveProcessorCount=2", "-Xmx200m");
  }

  @Test
  void leavesTheCollectorToAUserWhoChoosesOne() {
    assertThat(arguments("GAMESS_RDM_JAVA_OPTS='-Da=b -XX:+UseG1GC'"))
        .contains("-Da=b", "-XX:+UseG1GC")
        .doesNotContain("-XX:+UseSerialGC");
  }

  @ParameterizedTest
  @CsvSource({
    "GAMESS_RDM_HEAP=8, 2, such as 500m or 8g",
    "GAMESS_RDM_HEAP=1.5g, 2, such as 500m or 8g",
    "JAVA_HOME=nowhere, 1, has no bin/java",
    "JAVA_HOME= PATH=nowhere, 1, no java on the PATH",
    "ulimit -v 300000;, 1, ulimit -v allows 292 MB"
  })
  void explainsWhatIsWrong(String setting, int exitCode, String message) {
    Program run = box.sh(setting + " bin/gamess-rdm");
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392", "11.0.21"})
  void refusesAnOldJava(String version) throws IOException {
    box.imitateJava(version);
    Program run = box.sh("bin/gamess-rdm");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("is Java " + version, "Java 17 or newer");
  }
}
