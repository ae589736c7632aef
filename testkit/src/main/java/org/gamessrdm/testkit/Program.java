package org.gamessrdm.testkit;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The outcome of running an outside program. */
public record Program(int exitCode, String out, String err) {
  private static final int TIME_LIMIT_SECONDS = 300;

  /** Goes on only if a program of this name is on the PATH. */
  public static void need(String name) {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    Needs.that(
        Arrays.stream(path.split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " is not installed");
  }

  /** Runs a command in a folder, with no standard input. */
  public static Program run(Path folder, String... command) {
    return run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  /** Runs a prepared command. */
  public static Program run(ProcessBuilder builder) {
    return run(builder, TIME_LIMIT_SECONDS);
  }

  /** Runs a prepared command that may take so many seconds. */
  public static Program run(ProcessBuilder builder, int seconds) {
    try {
      Path out = Files.createTempFile("program", ".out");
      Path err = Files.createTempFile("program", ".err");
      try {
        Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
          process.destroyForcibly();
          throw new AssertionError(builder.command() + " did not end");
        }
        return new Program(process.exitValue(), text(out), text(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("cannot run " + builder.command(), e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
