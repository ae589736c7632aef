package org.gamessrdm.files;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Temporary files. Each is named after its machine and its process, so that a later run can tell
 * what a killed run left from what a live one is writing.
 */
public final class Temporaries {
  private static final String PREFIX = ".gamess-rdm-tmp-";

  /** The machine, the process, a random number and a suffix. */
  private static final Pattern NAME =
      Pattern.compile(Pattern.quote(PREFIX) + "([0-9a-f]+)-(\\d{1,18})-[0-9a-f]+.*");

  /** A process on another machine cannot be looked up, so its files are left alone this long. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  private static final String MACHINE = machine();

  /** How the names of this process start. */
  private static final String OWN = PREFIX + MACHINE + "-" + ProcessHandle.current().pid() + "-";

  private Temporaries() {}

  /** Whether a file is one that a run is writing, or was writing when it was killed. */
  public static boolean isTemporary(Path file) {
    return String.valueOf(file.getFileName()).startsWith(PREFIX);
  }

  /** Removes what killed runs left in a folder, and gives the temporary files of live ones. */
  static List<Path> sweep(Path folder) throws IOException {
    List<Path> live = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Temporaries::isTemporary)) {
      for (Path file : files) {
        if (!String.valueOf(file.getFileName()).startsWith(OWN) && isLeftOver(file)) {
          // In a shared folder it may be another user's, and stay.
          file.toFile().delete();
        } else {
          live.add(file);
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(folder + ": cannot be listed", failure);
    }
    return live;
  }

  /** Whether a folder holds nothing else. The listing ends at the first other file. */
  static boolean areAloneIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.allMatch(Temporaries::isTemporary);
    }
  }

  static Path name(Path folder, String suffix) {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return folder.resolve(OWN + random + suffix);
  }

  /** Whether a file is gone, or was last changed before a time. */
  static boolean isOlder(Path file, Instant time) throws IOException {
    try {
      return Files.getLastModifiedTime(file).toInstant().isBefore(time);
    } catch (NoSuchFileException gone) {
      return true;
    }
  }

  private static boolean isLeftOver(Path file) throws IOException {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return false;
    } else if (!name.group(1).equals(MACHINE)) {
      return isOlder(file, Instant.now().minus(ABANDONED));
    }
    long process = Long.parseLong(name.group(2));
    // A killed process is listed until its parent has noticed, but it no longer has a command.
    return ProcessHandle.of(process).flatMap(listed -> listed.info().command()).isEmpty();
  }

  /** A name that processes share if they can see each other: one host, container and user. */
  private static String machine() {
    String host;
    try {
      host =
          Files.readAllLines(Path.of("/proc/sys/kernel/hostname"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")).toString();
    } catch (IOException notLinux) {
      try {
        host = InetAddress.getLocalHost().getHostName();
      } catch (IOException nameless) {
        host = Long.toString(ThreadLocalRandom.current().nextLong());
      }
    }
    return Integer.toHexString((host + System.getProperty("user.name")).hashCode());
  }
}
