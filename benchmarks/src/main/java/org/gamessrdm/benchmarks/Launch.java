package org.gamessrdm.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of the packaged program from a cold start, as a user would make it.
 *
 * @param peakMegabytes the most resident memory; NaN where the system does not tell
 */
record Launch(double seconds, double peakMegabytes, String output) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
  private static final int POLL_MILLISECONDS = 20;

  /** Runs {@code gamess-rdm} in the scratch folder, with these settings in its environment. */
  static Launch of(Bench bench, Map<String, String> settings, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(
        bench
            .root()
            .resolve("cli/target/distribution/gamess-rdm/bin/gamess-rdm")
            .toAbsolutePath()
            .toString());
    command.addAll(List.of(arguments));
    return other(bench, settings, command, ProcessBuilder.Redirect.INHERIT);
  }

  /** Runs a class of ours as a user's own program would run, with no options for Java. */
  static Launch plainJava(Bench bench, Class<?> main, String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return other(bench, Map.of(), command, ProcessBuilder.Redirect.DISCARD);
  }

  /** Runs any command in the same way. */
  static Launch other(
      Bench bench,
      Map<String, String> settings,
      List<String> command,
      ProcessBuilder.Redirect errors)
      throws IOException {
    Path output = bench.scratch().resolve("launch.out");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(bench.scratch().toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors);
    builder.environment().put("GAMESS_RDM_JAVA_OPTS", "-XX:ActiveProcessorCount=" + Bench.THREADS);
    builder.environment().putAll(settings);
    long start = System.nanoTime();
    Process process = builder.start();
    double peak = awaitPeak(process);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " ended with " + process.exitValue());
    }
    return new Launch(seconds, peak, Files.readString(output));
  }

  /** Lets the launcher make its start-up cache, which only a first run pays for. */
  static void prepare(Bench bench) throws IOException {
    of(bench, Map.of(), "--version");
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
