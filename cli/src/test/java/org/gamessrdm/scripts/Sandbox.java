package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.gamessrdm.testkit.Program;
import org.gamessrdm.testkit.RealFiles;

/** A folder with a blank in its name, where scripts run in an environment that the test sets. */
final class Sandbox {
  /** The unpacked distribution, which exists once the module is packaged. */
  static final Path DISTRIBUTION =
      RealFiles.project().resolve("cli/target/distribution/gamess-rdm");

  /** Shared by the tests, so that the distribution's classes are recorded once. */
  private static final Path CACHE = RealFiles.project().resolve("cli/target/script-cache");

  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Sandbox(Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.toRealPath().resolve("my jobs"));
    variables.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    variables.put("HOME", folder.toString());
    variables.put("XDG_CACHE_HOME", CACHE.toString());
    variables.put("BIN", DISTRIBUTION.resolve("bin").toString());
    variables.put("SAMPLES", RealFiles.project().resolve("gamess-samples").toString());
    variables.put("PROJECT", RealFiles.project().toString());
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  Sandbox set(String variable, String value) {
    variables.put(variable, value);
    return this;
  }

  String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
  }

  /** Writes a shell script; one under {@code tools/} is on the PATH. */
  void script(String name, String body) throws IOException {
    write(name, "#!/bin/sh\n" + body + "\n");
    assertThat(path(name).toFile().setExecutable(true)).isTrue();
  }

  /** Puts a stand-in in place of Java, which prints its arguments, one a line. */
  void imitateJava(String version) throws IOException {
    write("jdk/release", "JAVA_VERSION=\"" + version + "\"\n");
    script("jdk/bin/java", "printf '%s\\n' \"$@\"");
    set("JAVA_HOME", path("jdk").toString());
    set("XDG_CACHE_HOME", path("cache").toString());
  }

  /** Puts the stand-in for rungms on the PATH, with a deck {@code a.inp} in the folder job. */
  void imitateRungms() throws IOException {
    Program.need("tcsh");
    set("RUNGMS", RealFiles.project().resolve("cli/src/test/resources/rungms.csh").toString());
    script("tools/rungms", "exec tcsh -f \"$RUNGMS\" \"$@\"");
    quietly("mkdir job scr restart spool && cp \"$SAMPLES/decks/water.inp\" job/a.inp");
  }

  /** Runs commands in sh. */
  Program sh(String commands) {
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", "-c", commands).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    return Program.run(builder);
  }

  /** Runs commands that must succeed with nothing on stderr, and gives their output. */
  String quietly(String commands) {
    Program program = sh(commands);
    assertThat(program.err()).isEmpty();
    assertThat(program.exitCode()).as(program.out()).isZero();
    return program.out();
  }
}
