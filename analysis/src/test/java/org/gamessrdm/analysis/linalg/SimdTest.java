package org.gamessrdm.analysis.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.analysis.ci.SigmaWork;
import org.gamessrdm.analysis.gaussian.IntegralWork;
import org.gamessrdm.testkit.Needs;
import org.gamessrdm.testkit.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimdTest {
  private static final String EXPORT = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  public static void main(String[] arguments) {
    System.out.print(Kernels.forWork(1e12).getClass().getSimpleName());
  }

  private static Program start(String... options) {
    return start(SimdTest.class, options);
  }

  private static Program start(Class<?> main, String... options) {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(List.of(options));
    builder.command().addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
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

  /** Prints the bytes that a round of one family of kernels allocates, once it is compiled. */
  static final class Allocation {
    private static final int ROUNDS = 4000;

    public static void main(String[] arguments) {
      Runnable work =
          switch (System.getProperty("family")) {
            case "sigma" -> new SigmaWork();
            case "integrals" -> new IntegralWork();
            default -> products();
          };
      ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
      long before = 0;
      for (int round = -ROUNDS; round < ROUNDS; round++) {
        before = round == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
        work.run();
      }
      System.out.print((threads.getCurrentThreadAllocatedBytes() - before) / ROUNDS);
    }

    private static Runnable products() {
      Kernels kernels = Kernels.forWork(1e99);
      double[] zeros = new double[1024];
      int[] places = new int[120];
      return () -> {
        kernels.dots(zeros, places, 0, 0, 512, zeros);
        kernels.addOuterProducts(zeros, 0, 0, places, 0, places.length, 1, zeros);
        kernels.multiply(40, zeros, 0, zeros, 0, zeros);
        kernels.store(1, zeros, 0, zeros, 0, true);
        kernels.store(1, zeros, 0, zeros, 0, false);
      };
    }
  }

  /** A kernel that puts its vectors on the heap runs at half its speed or less, to the end. */
  @ParameterizedTest
  @ValueSource(strings = {"products", "sigma", "integrals"})
  void compiledKernelsAllocateNothingUnderTheLaunchersOptions(String family) {
    Needs.that(Simd.repays(1e99), "this JVM has no fast vectors");
    String options =
        "@" + Path.of(System.getProperty("gamessrdm.root"), "config", "compiler.options");
    assertThat(start(Allocation.class, EXPORT, options, "-Dfamily=" + family))
        .isEqualTo(new Program(0, "0", ""));
  }

  @Test
  void fallsBackAndSaysSoOnlyIfAFlagWouldHelp() {
    Program plain = start();
    assertThat(plain.out()).isEqualTo("ScalarKernels");
    assertThat(plain.err()).containsOnlyOnce("--add-modules jdk.incubator.vector");
    assertThat(start(EXPORT, "-XX:TieredStopAtLevel=1"))
        .isEqualTo(new Program(0, "ScalarKernels", ""));
  }
}
