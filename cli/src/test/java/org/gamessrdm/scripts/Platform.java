package org.gamessrdm.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gamessrdm.testkit.Program;

/** The shells and tools that the scripts meet. */
enum Platform {
  /** Debian and Ubuntu. */
  DASH,
  /** Containers and small compute images: BusyBox's shell, and none but its tools. */
  BUSYBOX,
  /** As near as Linux comes to macOS: bash as sh, ps and lsof, but no /proc and no flock. */
  WITHOUT_PROC;

  /** Makes the scripts in a folder of the sandbox run on this platform. */
  void install(Sandbox box, String folder) throws IOException {
    String shell =
        switch (this) {
          case DASH -> find(box, "dash");
          case BUSYBOX -> {
            String busybox = find(box, "busybox");
            String applets = "\"$PROJECT/cli/target/busybox\"";
            box.quietly("mkdir -p " + applets + " && busybox --install -s " + applets);
            yield busybox + " sh\nPATH=$HOME/tools:" + applets;
          }
          case WITHOUT_PROC -> {
            Program.need("lsof");
            Program.need("ps");
            box.script("tools/flock", "exit 127");
            yield find(box, "bash") + " --posix";
          }
        };
    try (Stream<Path> files = Files.list(box.path(folder))) {
      for (Path file : files.toList()) {
        String text = Files.readString(file).replace("#!/bin/sh\n", "#!" + shell + "\n");
        Files.writeString(file, this == WITHOUT_PROC ? text.replace("/proc/", "/absent/") : text);
      }
    }
  }

  private static String find(Sandbox box, String program) {
    Program.need(program);
    return box.quietly("command -v " + program).strip();
  }
}
