package org.gamessrdm.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The rule for writing. A command replaces or removes only a file that the user named as its
 * output, or that the same command wrote there and nobody has edited. Anything else in its way is
 * kept under a numbered name, with a warning. An input in its way stops it before any change.
 */
final class Replacement {
  private final Path folder;
  private final Author author;
  private final String owner;
  private final Map<String, Path> staged;
  private final Map<String, Digest> digests = new LinkedHashMap<>();
  private final List<Ledger.Line> before;
  private final List<Path> outdated = new ArrayList<>();
  private final Map<Path, String> reasonToKeep = new LinkedHashMap<>();
  private final Map<Path, String> twins = new LinkedHashMap<>();
  private final Set<String> touched = new TreeSet<>();

  /**
   * Decides what becomes of each file, and changes nothing yet.
   *
   * @param before what the folder's record says
   * @param staged the temporary file for each name
   * @param named the name that the user gave, if any
   * @param whole whether earlier files of the set go, if they are not written again
   */
  Replacement(
      Path folder,
      Author author,
      FileSet set,
      List<Ledger.Line> before,
      Map<String, Path> staged,
      @Nullable String named,
      boolean whole)
      throws IOException {
    this.folder = folder;
    this.author = author;
    this.staged = staged;
    this.before = new ArrayList<>(before);
    owner = author.command() + ":" + set.name();
    if (!isRecorded()) {
      for (String name : set.unrecorded().in(folder, author.command())) {
        if (linesOf(name).isEmpty()) {
          this.before.add(new Ledger.Line(owner, Digest.of(folder.resolve(name)), name));
        }
      }
    }
    for (Map.Entry<String, Path> file : staged.entrySet()) {
      Digest digest = Digest.of(file.getValue());
      digests.put(file.getKey(), digest);
      judge(file.getKey(), digest, file.getKey().equals(named));
    }
    // A file that equals its successor needs no keeping, unless others are of no use without it.
    if (!reasonToKeep.isEmpty()) {
      reasonToKeep.putAll(twins);
    }
    for (Ledger.Line line : this.before) {
      if (whole && line.owner().equals(owner) && isPlain(line.name())) {
        judgeOutdated(line.name());
      }
    }
  }

  /** Whether the record knows this set. */
  boolean isRecorded() {
    for (Ledger.Line line : before) {
      if (line.owner().equals(owner)) {
        return true;
      }
    }
    return false;
  }

  /** The record is only a file: it must not lead to a removal outside its folder. */
  private static boolean isPlain(String name) {
    return name.indexOf('/') < 0 && name.indexOf('\\') < 0 && name.indexOf(0) < 0;
  }

  private void judge(String name, Digest fresh, boolean named) throws IOException {
    Path file = folder.resolve(name);
    touched.add(name);
    if (isThere(file)) {
      author.spare(file);
      if (!named && !isOurs(name)) {
        (linesOf(name).isEmpty() && fresh.matches(file) ? twins : reasonToKeep)
            .put(file, reason(name));
      }
    }
  }

  private void judgeOutdated(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!author.reads(file)
        && touched.add(name)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      if (isOurs(name)) {
        outdated.add(file);
      } else {
        // Left under its name, it would pass for one of the new results.
        reasonToKeep.put(file, reason(name));
      }
    }
  }

  private List<Ledger.Line> linesOf(String name) {
    List<Ledger.Line> lines = new ArrayList<>();
    for (Ledger.Line line : before) {
      if (line.name().equals(name)) {
        lines.add(line);
      }
    }
    return lines;
  }

  private boolean isOurs(String name) {
    for (Ledger.Line line : linesOf(name)) {
      if (line.owner().equals(owner) && line.digest().matches(folder.resolve(name))) {
        return true;
      }
    }
    return false;
  }

  private String reason(String name) {
    for (Ledger.Line line : linesOf(name)) {
      if (line.digest().matches(folder.resolve(name))) {
        return "`" + line.owner().split(":", -1)[0] + "` wrote it";
      }
    }
    return linesOf(name).isEmpty()
        ? "it is not known to be an unedited result of `" + author.command() + "`"
        : "it was changed after gamess-rdm wrote it";
  }

  /**
   * The record that holds while files move, so that a run killed midway disowns none of them; empty
   * if that of {@link #after} will do.
   */
  List<Ledger.Line> during() {
    List<Ledger.Line> lines = new ArrayList<>();
    for (String name : touched) {
      lines.addAll(linesOf(name));
    }
    if (!lines.isEmpty()) {
      lines.addAll(after());
    }
    return lines;
  }

  List<Ledger.Line> after() {
    List<Ledger.Line> lines = new ArrayList<>();
    for (Ledger.Line line : before) {
      if (!touched.contains(line.name())) {
        lines.add(line);
      }
    }
    for (Map.Entry<String, Digest> file : digests.entrySet()) {
      lines.add(new Ledger.Line(owner, file.getValue(), file.getKey()));
    }
    return lines;
  }

  /** Moves the files. The last one shows that the set is whole, so its older version goes first. */
  void carryOut() throws IOException {
    keep(reasonToKeep, author);
    List<String> names = List.copyOf(staged.keySet());
    if (names.size() > 1) {
      Files.deleteIfExists(folder.resolve(names.get(names.size() - 1)));
    }
    for (Path file : outdated) {
      Files.deleteIfExists(file);
    }
    for (Map.Entry<String, Path> file : staged.entrySet()) {
      Files.move(file.getValue(), folder.resolve(file.getKey()), StandardCopyOption.ATOMIC_MOVE);
    }
    for (Map.Entry<String, Digest> file : digests.entrySet()) {
      author.wrote(folder.resolve(file.getKey()), file.getValue());
    }
  }

  /**
   * Renames {@code report.tex} to {@code report.1.tex}. All get one number, the first that is free.
   */
  static void keep(Map<Path, String> reasons, Author author) throws IOException {
    int number = 1;
    while (isTaken(reasons.keySet(), number)) {
      number++;
    }
    for (Map.Entry<Path, String> file : reasons.entrySet()) {
      Path kept = Files.move(file.getKey(), numbered(file.getKey(), number));
      author.warn(file.getKey() + ": kept as " + kept.getFileName() + ", since " + file.getValue());
    }
  }

  private static boolean isTaken(Collection<Path> files, int number) {
    for (Path file : files) {
      if (isThere(numbered(file, number))) {
        return true;
      }
    }
    return false;
  }

  private static Path numbered(Path file, int number) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "." + number + name.substring(dot));
  }

  /** A link that leads nowhere is there too. */
  static boolean isThere(Path file) {
    return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
  }
}
