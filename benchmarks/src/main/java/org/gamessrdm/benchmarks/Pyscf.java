package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.gamessrdm.testkit.Program;

/** Runs the scripts in {@code benchmarks/peers}, in the Python of {@code GAMESS_RDM_PYTHON}. */
final class Pyscf {
  private static final String PYTHON =
      Objects.requireNonNullElse(System.getenv("GAMESS_RDM_PYTHON"), "python3");

  static final String MISSING = PYTHON + " cannot import PySCF (set GAMESS_RDM_PYTHON)";

  private static final int TIME_LIMIT_SECONDS = 3600;

  private Pyscf() {}

  /** What a script reports on its last line. Without PySCF, the benchmark is skipped. */
  static Bench.Peer run(String script, Object... arguments) {
    return run(true, script, arguments);
  }

  /** As it is installed, PySCF may have a BLAS whose threads compete with its own. */
  static Bench.Peer runUntuned(String script, Object... arguments) {
    return run(false, script, arguments);
  }

  private static Bench.Peer run(boolean tuned, String script, Object[] arguments) {
    if (!isInstalled()) {
      throw new Bench.Skipped(MISSING);
    }
    Program python = python(tuned, Bench.ROOT + "/benchmarks/peers/" + script + ".py", arguments);
    if (python.exitCode() != 0) {
      throw new IllegalStateException("PySCF failed: " + python.err());
    }
    String out = python.out().strip();
    String[] fields = out.substring(out.lastIndexOf('\n') + 1).split(";", -1);
    double[] figures = Arrays.stream(fields).skip(2).mapToDouble(Double::parseDouble).toArray();
    return new Bench.Peer(fields[0], Double.parseDouble(fields[1]), figures);
  }

  /** Writes numbers for {@code numpy.fromfile}. */
  static Path write(Path file, double[] numbers) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * numbers.length).order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(numbers);
    return Files.write(file, bytes.array());
  }

  static boolean isInstalled() {
    try {
      return python(true, "-c", "import pyscf").exitCode() == 0;
    } catch (IllegalStateException noSuchProgram) {
      return false;
    }
  }

  private static Program python(boolean tuned, String first, Object... arguments) {
    ProcessBuilder builder = new ProcessBuilder(PYTHON, "-B", first);
    Arrays.stream(arguments).forEach(argument -> builder.command().add(argument.toString()));
    builder.environment().put("OMP_NUM_THREADS", String.valueOf(Bench.THREADS));
    if (!tuned) {
      builder.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
      return Program.run(builder, TIME_LIMIT_SECONDS);
    }
    // PySCF calls BLAS from its own threads, so BLAS must not start more.
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    builder.environment().put("MKL_NUM_THREADS", "1");
    if (hasAvx512()) {
      // An OpenBLAS older than the processor falls back to a slow kernel.
      builder.environment().putIfAbsent("OPENBLAS_CORETYPE", "SkylakeX");
    }
    return Program.run(builder, TIME_LIMIT_SECONDS);
  }

  private static boolean hasAvx512() {
    try {
      return Files.readString(Path.of("/proc/cpuinfo")).contains("avx512vl");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
