package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.reports.tables.Row;
import org.gamessrdm.reports.tables.Summary;

/**
 * One run of the packaged program from a cold start, as a user would make it.
 *
 * @param peakMegabytes the most resident memory; NaN where the system does not tell
 */
record Launch(double seconds, double peakMegabytes, String output) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
  private static final int POLL_MILLISECONDS = 20;

  private static boolean prepared;

  /** Runs {@code gamess-rdm} in the scratch folder. */
  static Launch of(Bench bench, Object... arguments) throws IOException {
    return run(bench, ours(bench), arguments);
  }

  /** Runs {@code gamess-rdm} with a heap of some size, such as {@code 6g}. */
  static Launch inHeap(Bench bench, String heap, Object... arguments) throws IOException {
    ProcessBuilder builder = ours(bench);
    builder.environment().put("GAMESS_RDM_HEAP", heap);
    return run(bench, builder, arguments);
  }

  /** Runs Java itself, with none of the launcher's options. */
  static Launch java(Bench bench, Object... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return run(bench, new ProcessBuilder(java).redirectError(Redirect.DISCARD), arguments);
  }

  private static ProcessBuilder ours(Bench bench) throws IOException {
    if (!prepared) {
      // Only a first run pays for the launcher's start-up cache.
      prepared = true;
      of(bench, "--version");
    }
    ProcessBuilder builder =
        new ProcessBuilder(Bench.ROOT + "/cli/target/distribution/gamess-rdm/bin/gamess-rdm");
    builder.environment().put("GAMESS_RDM_JAVA_OPTS", "-XX:ActiveProcessorCount=" + Bench.THREADS);
    return builder.redirectError(Redirect.INHERIT);
  }

  private static Launch run(Bench bench, ProcessBuilder builder, Object... arguments)
      throws IOException {
    Arrays.stream(arguments).forEach(argument -> builder.command().add(argument.toString()));
    Path output = bench.scratch().resolve("launch.out");
    builder.directory(bench.scratch().toFile()).redirectOutput(output.toFile());
    long start = System.nanoTime();
    Process process = builder.start();
    double peak = awaitPeak(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(builder.command() + " ended with " + process.exitValue());
    }
    return new Launch(seconds, peak, Files.readString(output));
  }

  /** Recovers the states of a large log, into the folder {@code out}. */
  static Launch verifying(Bench bench, Path log) throws IOException {
    return inHeap(bench, "6g", "analyze", log, "-o", "out").printing(" verified ");
  }

  /** The states that the last launch wrote into the folder {@code out}. */
  static List<Row> summary(Bench bench) throws IOException {
    return Summary.read(bench.scratch().resolve("out/summary.csv"), unused -> {});
  }

  /** Stops the run if the program did not do the work that was timed. */
  Launch printing(String text) {
    if (!output.contains(text)) {
      throw new IllegalStateException("expected '" + text + "' in: " + output);
    }
    return this;
  }

  private static double awaitPeak(Process process) {
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    double peak = Double.NaN;
    try {
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        peak = peakSoFar(status).orElse(peak);
      }
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
    return peak;
  }

  private static OptionalDouble peakSoFar(Path status) {
    try {
      Matcher line = PEAK.matcher(Files.readString(status));
      return line.find()
          ? OptionalDouble.of(Long.parseLong(line.group(1)) * 1024 / 1e6)
          : OptionalDouble.empty();
    } catch (IOException endedOrNotLinux) {
      return OptionalDouble.empty();
    }
  }
}
