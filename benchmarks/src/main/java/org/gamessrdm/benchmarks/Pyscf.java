package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.gamessrdm.testkit.Program;

/** Runs a benchmark's PySCF side, in the Python that {@code GAMESS_RDM_PYTHON} names. */
final class Pyscf {
  private static final String PYTHON =
      Objects.requireNonNullElse(System.getenv("GAMESS_RDM_PYTHON"), "python3");

  static final String MISSING = PYTHON + " cannot import PySCF (set GAMESS_RDM_PYTHON)";

  /** Gives every script {@code warm(work)}: the best time of several runs, and the last result. */
  private static final String PRELUDE =
      """
      import sys, time, numpy
      def warm(work):
          times = []
          while len(times) < 2 or (sum(times) < 2 and len(times) < 100):
              start = time.perf_counter()
              result = work()
              times.append(time.perf_counter() - start)
              if times[-1] > 10:
                  break
          return min(times), result
      """;

  private Pyscf() {}

  /** The numbers on the last line that a script prints; empty without PySCF. */
  static Optional<double[]> run(String script, Object... arguments) {
    if (!isInstalled()) {
      return Optional.empty();
    }
    Program python = python(PRELUDE + script, arguments);
    if (python.exitCode() != 0) {
      throw new IllegalStateException("PySCF failed: " + python.err());
    }
    String out = python.out().strip();
    return Optional.of(
        Arrays.stream(out.substring(out.lastIndexOf('\n') + 1).split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  /** Writes numbers for {@code numpy.fromfile}. */
  static Path write(Path file, double[] numbers) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * numbers.length).order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(numbers);
    return Files.write(file, bytes.array());
  }

  private static boolean isInstalled() {
    try {
      return python("import pyscf").exitCode() == 0;
    } catch (IllegalStateException noSuchProgram) {
      return false;
    }
  }

  private static Program python(String script, Object... arguments) {
    ProcessBuilder builder = new ProcessBuilder(PYTHON, "-c", script);
    Arrays.stream(arguments).forEach(argument -> builder.command().add(argument.toString()));
    // PySCF calls BLAS from its own threads, so BLAS must not start more.
    builder.environment().put("OMP_NUM_THREADS", String.valueOf(Bench.THREADS));
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    builder.environment().put("MKL_NUM_THREADS", "1");
    if (hasAvx512()) {
      // An OpenBLAS older than the processor falls back to a slow kernel.
      builder.environment().putIfAbsent("OPENBLAS_CORETYPE", "SkylakeX");
    }
    return Program.run(builder);
  }

  private static boolean hasAvx512() {
    try {
      return Files.readString(Path.of("/proc/cpuinfo")).contains("avx512vl");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
