package org.gamessrdm.analysis.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.testkit.Needs;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.Test;

class SimdTest {
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  public static void main(String[] arguments) {
    System.out.print(Kernels.forWork(1e12).getClass().getSimpleName());
  }

  private static Program start(String... options) {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(List.of(options));
    builder
        .command()
        .addAll(List.of("-cp", System.getProperty("java.class.path"), SimdTest.class.getName()));
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return Program.run(builder);
  }

  @Test
  void loadsVectorsWithoutAWarning() {
    Needs.that(Simd.repays(1e99), "this JVM has no fast vectors");
    assertThat(start(EXPORT)).isEqualTo(new Program(0, "VectorKernels", ""));
    assertThat(start("--add-modules=jdk.incubator.vector").out()).isEqualTo("VectorKernels");
  }

  @Test
  void fallsBackSilently() {
    assertThat(start()).isEqualTo(new Program(0, "ScalarKernels", ""));
    assertThat(start(EXPORT, "-XX:TieredStopAtLevel=1"))
        .isEqualTo(new Program(0, "ScalarKernels", ""));
  }
}
