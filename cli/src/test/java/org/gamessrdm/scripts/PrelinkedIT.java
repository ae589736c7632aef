package org.gamessrdm.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars, which the build has rewritten. */
class PrelinkedIT {
  private static final Path LIB = Sandbox.DISTRIBUTION.resolve("lib");

  @Test
  void everyLambdaIsAClassThatJavaAccepts() throws IOException, ClassNotFoundException {
    List<String> lambdas =
        Files.readAllLines(LIB.resolve("classes.txt")).stream()
            .filter(name -> name.contains("$$Lambda"))
            .toList();
    assertThat(lambdas).hasSizeGreaterThan(1000);
    URL[] jar = {LIB.resolve("gamess-rdm-cli.jar").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
      for (String name : lambdas) {
        Class<?> lambda = Class.forName(name.replace('/', '.'), true, loader);
        assertThat(lambda.getNestHost()).isNotEqualTo(lambda);
      }
    }
  }

  @Test
  void theyWriteWhatTheCompiledClassesWrite(@TempDir Path temporary) throws IOException {
    Sandbox box = new Sandbox(temporary);
    box.set("CLASSES", System.getProperty("java.class.path"));
    String compiled = "\"$JAVA_HOME/bin/java\" -cp \"$CLASSES\" " + Main.class.getName();
    String job = " analyze \"$SAMPLES/h2s-ecp.log\" \"$SAMPLES/lih.log\" --all-properties -q -o ";
    box.quietly(compiled + job + "compiled; \"$BIN/gamess-rdm\"" + job + "packaged");
    assertThat(box.read("packaged/summary.csv")).contains("verified");
    assertThat(box.sh("diff -r -x '.*' compiled packaged").out()).isEmpty();
  }
}
