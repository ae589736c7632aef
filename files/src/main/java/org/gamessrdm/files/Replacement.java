package org.gamessrdm.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rule for writing. A new set of files replaces only what we wrote for the same job, nobody has
 * edited, and is no better than the new. Any other set of that kind moves whole into a folder
 * {@code earlier-1}, and any other file in the way gets a numbered name, each with a warning. An
 * input in the way stops the writing before any change.
 */
final class Replacement {
  private static final String NO_RECORD = "gamess-rdm has no record of writing it";

  private final Path folder;
  private final Destination destination;
  private final List<Ledger.Entry> before;
  private final Ledger.Entry fresh;
  private final Map<Ledger.Entry, String> setsToKeep = new LinkedHashMap<>();
  private final Map<Path, String> filesToKeep = new LinkedHashMap<>();
  private final List<Path> outdated = new ArrayList<>();

  /** The names of the new set that something in the folder has already. */
  private final Set<String> taken = new LinkedHashSet<>();

  /**
   * Decides what becomes of each file, and changes nothing yet.
   *
   * @param together as in {@link OutputFolder#keepTogether}
   */
  Replacement(
      Destination destination, List<Ledger.Entry> before, Ledger.Entry fresh, List<String> together)
      throws IOException {
    this.folder = destination.folder();
    this.destination = destination;
    this.before = before;
    this.fresh = fresh;
    // Java is slow to learn that a file is missing, and a new folder lacks them all.
    boolean isNew = fresh.files().size() > 1 && Temporaries.areAloneIn(folder);
    for (String name : fresh.files().keySet()) {
      Path file = folder.resolve(name);
      if (!isNew && isThere(file)) {
        if (Files.isDirectory(file)) {
          throw new FileSystemException(
              file.toString(), null, "is a folder, where a file must be written");
        }
        destination.requireNoInput(file);
        taken.add(name);
      }
    }
    Set<String> inTheWay = new LinkedHashSet<>(taken);
    Set<String> keptWhole = new LinkedHashSet<>();
    for (Ledger.Entry old : before) {
      if (old.is(fresh.contents().kind())) {
        // Left under their names, the files that are not written again would pass for new results.
        List<String> names = remainsOf(old, destination);
        inTheWay.addAll(names);
        String reason = reasonToKeep(old);
        if (!reason.isEmpty()) {
          setsToKeep.put(old, reason);
          keptWhole.addAll(names);
        }
      }
    }
    Map<String, Digest> unrecorded = new LinkedHashMap<>();
    for (String name : together) {
      if (Files.isRegularFile(folder.resolve(name), NOFOLLOW_LINKS)
          && before.stream().noneMatch(old -> owns(old, name))) {
        unrecorded.put(name, Digest.of(folder.resolve(name)));
      }
    }
    if (unrecorded.size() == together.size()
        && together.size() > 1
        && !unrecorded.equals(fresh.files())) {
      Ledger.Entry set = new Ledger.Entry(fresh.contents(), unrecorded, List.of());
      setsToKeep.put(set, NO_RECORD);
      keptWhole.addAll(remainsOf(set, destination));
    }
    inTheWay.removeAll(keptWhole);
    judge(inTheWay);
  }

  /** Empty if the new set may replace the old one. */
  private String reasonToKeep(Ledger.Entry old) {
    Contents contents = old.contents();
    if (contents.isFailure() || old.files().equals(fresh.files())) {
      return "";
    } else if (!contents.isOfSameJob(fresh.contents())) {
      return "it is another job's";
    }
    return contents.addsTo(fresh.contents())
        ? "it has other states or results, or a better status"
        : "";
  }

  private void judge(Set<String> names) throws IOException {
    Map<Path, String> identical = new LinkedHashMap<>();
    for (String name : names) {
      Path file = folder.resolve(name);
      Digest successor = fresh.files().get(name);
      if (Files.isRegularFile(file, NOFOLLOW_LINKS) && Files.size(file) == 0) {
        continue;
      }
      List<Ledger.Entry> owners = before.stream().filter(old -> owns(old, name)).toList();
      List<Ledger.Entry> unedited =
          owners.stream()
              .filter(old -> requireNonNull(old.files().get(name)).matches(file))
              .toList();
      if (unedited.stream().anyMatch(old -> old.is(fresh.contents().kind()))) {
        if (successor == null) {
          outdated.add(file);
        }
      } else if (owners.isEmpty()) {
        (successor != null && successor.matches(file) ? identical : filesToKeep)
            .put(file, NO_RECORD);
      } else {
        filesToKeep.put(
            file,
            unedited.isEmpty()
                ? "it was changed after gamess-rdm wrote it"
                : "another command wrote it");
      }
    }
    // A file that equals its successor needs no keeping, unless others are of no use without it.
    if (!filesToKeep.isEmpty()) {
      filesToKeep.putAll(identical);
    }
  }

  private static boolean owns(Ledger.Entry set, String name) {
    return !set.is(Destination.DONE) && set.files().containsKey(name);
  }

  /** The names of a set's files that are still there, and that this run does not read. */
  private static List<String> remainsOf(Ledger.Entry set, Destination destination)
      throws IOException {
    List<String> names = new ArrayList<>();
    Path folder = destination.folder();
    for (String name : set.files().keySet()) {
      Path file = folder.resolve(name);
      // The record is only a file: it must not lead to a change outside its folder.
      if (file.normalize().startsWith(folder.normalize())
          && Files.isRegularFile(file, NOFOLLOW_LINKS)
          && !destination.reads(file)) {
        names.add(name);
      }
    }
    return names;
  }

  /** The record once the files have moved. It forgets the sets of which nothing is left. */
  List<Ledger.Entry> after() {
    List<Ledger.Entry> entries = new ArrayList<>();
    for (Ledger.Entry old : before) {
      Map<String, Digest> files = new LinkedHashMap<>(old.files());
      files.keySet().removeAll(fresh.files().keySet());
      if (!old.is(fresh.contents().kind())
          && !old.is(Destination.DONE)
          && files.keySet().stream().anyMatch(name -> isThere(folder.resolve(name)))) {
        entries.add(new Ledger.Entry(old.contents(), files, List.of()));
      }
    }
    entries.add(fresh);
    return entries;
  }

  /** Moves the files. The last one shows that the set is whole, so its older version goes first. */
  void carryOut(OutputFolder out) throws IOException {
    for (String name : taken) {
      copyPermissions(folder.resolve(name), out.staged(name));
    }
    for (Map.Entry<Ledger.Entry, String> set : setsToKeep.entrySet()) {
      keepWhole(set.getKey(), folder.resolve("earlier"), set.getValue(), destination);
    }
    keep(filesToKeep, destination);
    List<String> names = List.copyOf(fresh.files().keySet());
    if (names.size() > 1) {
      Files.deleteIfExists(folder.resolve(names.get(names.size() - 1)));
    }
    for (Path file : outdated) {
      Files.deleteIfExists(file);
    }
    for (String name : names) {
      out.commit(name);
    }
  }

  /** Gives a file the permissions of the one that it is to replace. */
  static void copyPermissions(Path old, Path successor) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(successor, PosixFileAttributeView.class);
    if (view != null
        && Files.isRegularFile(old)
        // Some file systems give all files the same permissions, and refuse to set any.
        && !Files.getPosixFilePermissions(old).equals(view.readAttributes().permissions())) {
      view.setPermissions(Files.getPosixFilePermissions(old));
    }
  }

  /**
   * Moves a set into the folder {@code STEM-1}, where its files keep their names and so still work
   * together. A set that has been kept once is not kept again.
   */
  static void keepWhole(Ledger.Entry set, Path stem, String reason, Destination destination)
      throws IOException {
    Path folder = destination.folder();
    List<String> names = remainsOf(set, destination);
    if (names.isEmpty()) {
      return;
    } else if (set.files().size() == 1) {
      keep(Map.of(folder.resolve(names.get(0)), reason), destination);
      return;
    }
    int number =
        firstNumber(
            n -> !isThere(Path.of(stem + "-" + n)) || isCopy(set, folder, Path.of(stem + "-" + n)));
    Path kept = Path.of(stem + "-" + number);
    for (String name : names) {
      Files.createDirectories(requireNonNull(kept.resolve(name).getParent()));
      Files.move(folder.resolve(name), kept.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    destination.warn(folder + ": the earlier output is kept in " + kept + ", since " + reason);
  }

  private static boolean isCopy(Ledger.Entry set, Path folder, Path kept) {
    return set.isWholeIn(kept) && set.isWholeIn(folder);
  }

  /**
   * Renames {@code report.tex} to {@code report.1.tex}. All get one number, the first that is free.
   */
  static void keep(Map<Path, String> reasons, Destination destination) throws IOException {
    int number =
        firstNumber(n -> reasons.keySet().stream().noneMatch(file -> isThere(numbered(file, n))));
    for (Map.Entry<Path, String> file : reasons.entrySet()) {
      Path kept = Files.move(file.getKey(), numbered(file.getKey(), number));
      destination.warn(
          file.getKey() + ": kept as " + kept.getFileName() + ", since " + file.getValue());
    }
  }

  private static int firstNumber(IntPredicate fits) {
    return IntStream.iterate(1, number -> number + 1).filter(fits).findFirst().orElseThrow();
  }

  private static Path numbered(Path file, int number) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "." + number + name.substring(dot));
  }

  /** A link that leads nowhere is there too. */
  static boolean isThere(Path file) {
    return Files.exists(file, NOFOLLOW_LINKS);
  }
}
