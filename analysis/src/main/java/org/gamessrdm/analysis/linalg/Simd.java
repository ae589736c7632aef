package org.gamessrdm.analysis.linalg;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Chooses between scalar and vector kernels, by the machine and the stated work alone, so that a
 * job gives the same bits whatever ran before it.
 *
 * <p>Naming the Vector API's module on the command line makes the JVM print a warning and start
 * more slowly, so it is loaded here, on first use. That needs {@code --add-exports
 * java.base/jdk.internal.module=ALL-UNNAMED}; {@code --add-modules jdk.incubator.vector} serves
 * too. A program cannot give itself either, so one that has neither is told, once.
 */
public final class Simd {
  /** The operations from which vector instructions repay the time to load and compile them. */
  public static final double REPAID_FROM = 1e9;

  /**
   * Where the numbers begin in the kernels' workspaces. The launcher has Java put arrays on
   * boundaries of 32 or 64 bytes, and this skips to the next one of 64 behind their header. Vectors
   * that straddle no boundary make H·c a tenth quicker with AVX2, and a quarter with AVX-512.
   */
  public static final int FIRST = 6;

  private static final String NAME = "jdk.incubator.vector";

  private Simd() {}

  /** Whether vector kernels run fast here, and pay for so many floating-point operations in all. */
  public static boolean repays(double operations) {
    return operations >= REPAID_FROM && Loaded.LANES > 0;
  }

  /** The kernels that large jobs use. */
  public static String describe() {
    return Loaded.LANES > 0 ? "vector, " + Double.SIZE * Loaded.LANES + " bits" : "scalar";
  }

  private static final class Loaded {
    /** The numbers in a vector, or 0 if there are no fast vectors. */
    static final int LANES = load();
  }

  private static int load() {
    try {
      if (!compilesVectors()) {
        return 0;
      } else if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      return VectorKernels.lanes();
    } catch (IllegalAccessException notExported) {
      System.getLogger("org.gamessrdm")
          .log(
              System.Logger.Level.WARNING,
              "Large jobs run faster in a Java that is started with --add-modules "
                  + NAME
                  + ", and with OPENBLAS_NUM_THREADS=1 in its environment.");
      return 0;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return 0;
    }
  }

  /** Without the optimising compiler or fused multiply-add, vectors are emulated, very slowly. */
  private static boolean compilesVectors() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return jvm.getVMOption("UseFMA").getValue().equals("true")
        && jvm.getVMOption("UseCompiler").getValue().equals("true")
        && jvm.getVMOption("TieredStopAtLevel").getValue().equals("4");
  }
}
