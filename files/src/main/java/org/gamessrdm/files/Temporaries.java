package org.gamessrdm.files;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Temporary files. Each is named after its machine and its process, so that a later run can tell
 * what a killed run left from what a live one is writing.
 */
public final class Temporaries {
  private static final String PREFIX = ".gamess-rdm-tmp-";

  /** The machine, the process, its start, and a random number. */
  private static final Pattern NAME =
      Pattern.compile(Pattern.quote(PREFIX) + "([0-9a-f]+)-((\\d{1,18})-\\d{1,20})-[0-9a-f]+(.*)");

  /** Release 1.0.0 used the random number alone. */
  private static final Pattern UNSIGNED = Pattern.compile(Pattern.quote(PREFIX) + "[0-9a-f]{1,16}");

  /** A process on another machine cannot be looked up, so its files are left alone this long. */
  private static final Duration ABANDONED = Duration.ofDays(1);

  /** Linux describes its processes in files; asking Java instead would slow every start. */
  private static final boolean HAS_PROC = Files.isReadable(Path.of("/proc/self/stat"));

  private static final String MACHINE = machine();
  private static final String PROCESS = process("self");

  private Temporaries() {}

  /** Whether a file is one that a run is writing, or was writing when it was killed. */
  public static boolean isTemporary(Path file) {
    return String.valueOf(file.getFileName()).startsWith(PREFIX);
  }

  /** Removes what killed runs left in a folder, and gives the temporary files of live ones. */
  public static List<Path> sweep(Path folder) throws IOException {
    List<Path> live = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Temporaries::isTemporary)) {
      for (Path file : files) {
        if (isLeftOver(file)) {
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

  static Path name(Path folder, String suffix) {
    String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return folder.resolve(PREFIX + MACHINE + "-" + PROCESS + "-" + random + suffix);
  }

  /** What was given to {@link #name}. */
  static String suffix(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    return name.matches() ? name.group(4) : "";
  }

  private static boolean isOfThisMachine(Path file) {
    return String.valueOf(file.getFileName()).startsWith(PREFIX + MACHINE + "-");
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
    String text = String.valueOf(file.getFileName());
    Matcher name = NAME.matcher(text);
    if (!name.matches()) {
      return UNSIGNED.matcher(text).matches();
    } else if (!isOfThisMachine(file)) {
      return isOlder(file, Instant.now().minus(ABANDONED));
    }
    return !name.group(2).equals(PROCESS) && !name.group(2).equals(process(name.group(3)));
  }

  /**
   * A process's number and, where it is known, its start, since numbers are used again. Empty if
   * the process has ended.
   */
  private static String process(String number) {
    if (!HAS_PROC) {
      Optional<ProcessHandle> handle =
          number.equals("self")
              ? Optional.of(ProcessHandle.current())
              : ProcessHandle.of(Long.parseLong(number));
      return handle.map(live -> live.pid() + "-0").orElse("");
    }
    try {
      String line = Files.readString(Path.of("/proc", number, "stat"), StandardCharsets.ISO_8859_1);
      // After the name in brackets comes the state, and 19 fields later the start; see proc(5).
      String[] fields = line.substring(line.lastIndexOf(')') + 2).split(" ", -1);
      // A killed process is listed until its parent has noticed, which in a container may be never.
      return fields[0].equals("Z") ? "" : line.substring(0, line.indexOf(' ')) + "-" + fields[19];
    } catch (IOException ended) {
      return "";
    }
  }

  /** The same for processes that can see each other: one host, one container and one user. */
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
