package org.gamessrdm.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.result.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A folder that a run writes into, and the only way in which files are written. It knows the run's
 * inputs, keeps the folder's {@link Ledger}, and applies the rule of {@link Replacement}.
 */
public final class Destination {
  /** The kind of the entry for a finished job of a batch. It lists files, and owns none. */
  static final String DONE = "done";

  private static final Pattern EARLIER = Pattern.compile("(?s)(.*\\.)?earlier-\\d+");

  /**
   * What the destinations of one run share.
   *
   * @param named the folder that the user gave, which no file is moved to make room for
   * @param inputs the files that the run reads, by what all paths to a file have in common
   */
  private record Run(Path named, Map<Object, Path> inputs, Consumer<String> warnings) {}

  private final Run run;
  private final Path folder;
  private final Path recordFolder;
  private final Map<Path, Digest> written;

  private Destination(Run run, Path folder, Path recordFolder, Map<Path, Digest> written) {
    this.run = run;
    this.folder = folder.toAbsolutePath();
    this.recordFolder = recordFolder.toAbsolutePath();
    this.written = written;
  }

  /**
   * The folder that the user named. Nothing is made until a file is written.
   *
   * @param inputs every file that the run reads
   * @param warnings hears of all that is kept under another name
   */
  public static Destination of(Path folder, Collection<Path> inputs, Consumer<String> warnings) {
    Map<Object, Path> byIdentity = new HashMap<>();
    for (Path input : inputs) {
      identity(input).ifPresent(identity -> byIdentity.put(identity, input));
    }
    Run run = new Run(folder.toAbsolutePath(), byIdentity, warnings);
    return new Destination(run, folder, folder, new LinkedHashMap<>());
  }

  /** A folder whose name we chose, for more of what this job writes. */
  public Destination at(Path other) {
    return new Destination(run, other, other, written);
  }

  /**
   * The folder of one job of a batch.
   *
   * @param ownFolder takes the job's record, so that thousands of jobs can share the other folder
   */
  public Destination ofJob(Path other, Path ownFolder) {
    return new Destination(run, other, ownFolder, new LinkedHashMap<>());
  }

  /** The folder, as an absolute path. */
  public Path folder() {
    return folder;
  }

  /**
   * A mark of where an input lies, seen from this folder. It holds when both are moved together,
   * and it tells nothing of the user's folders to someone who is sent the results.
   */
  public String placeOf(Path input) {
    Path to = input.toAbsolutePath().normalize();
    boolean sameDrive = requireNonNull(folder.getRoot()).equals(to.getRoot());
    return mark((sameDrive ? folder.normalize().relativize(to) : to).toString());
  }

  /** What a set holds that only gathers others. It is the same job while it has a same source. */
  public Contents gathering(String kind, List<Path> sources) {
    return marked(kind, sources.stream().map(this::placeOf).collect(Collectors.toSet()));
  }

  private static Contents marked(String kind, Set<String> job) {
    return new Contents(kind, job, Map.of(), Contents.Origin.MANY);
  }

  /** A short checksum of some text. */
  public static String mark(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
  }

  /** Whether a relative path leads through a folder in which earlier results are kept. */
  public static boolean isEarlier(Path path) {
    return IntStream.range(0, path.getNameCount())
        .anyMatch(i -> EARLIER.matcher(path.getName(i).toString()).matches());
  }

  /** Writes a set of files, whole or not at all, in place of the earlier set of its kind. */
  @SuppressWarnings("try") // The lock is only held.
  public void write(Contents contents, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    makeRoom(recordFolder);
    try (OutputFolder out = new OutputFolder(folder, recordFolder, this::makeRoom)) {
      files.writeTo(out);
      Map<String, Digest> digests = out.digests();
      Ledger.Entry fresh = new Ledger.Entry(contents, digests, List.of());
      try (FolderLock turn = FolderLock.await(recordFolder, "commit", out, run.warnings())) {
        List<Ledger.Entry> before = Ledger.read(recordFolder);
        Replacement change = new Replacement(this, before, fresh, out.together());
        // While files move, the record lists old and new, so a run that is killed disowns neither.
        List<Ledger.Entry> both = new ArrayList<>(before);
        both.add(fresh);
        record(both);
        change.carryOut(out);
        if (!before.isEmpty()) {
          record(change.after());
        }
      }
      digests.forEach((name, digest) -> written.put(folder.resolve(name), digest));
    }
  }

  /**
   * Writes a file in the place of this folder, and records it in the folder above. A pipe or a
   * device there is sent the bytes.
   *
   * @param files stages it under its own name
   */
  public void writeAsFile(Contents contents, OutputFolder.Content<OutputFolder> files)
      throws IOException {
    Path file = folder;
    String name = String.valueOf(file.getFileName());
    Path above = requireNonNullElse(file.getParent(), file);
    if (!isStream(file, above)) {
      new Destination(run, above, recordFolder.equals(file) ? above : recordFolder, written)
          .write(contents, files);
      return;
    }
    Path scratch = Files.createTempDirectory("gamess-rdm");
    try (OutputFolder out = new OutputFolder(scratch, scratch)) {
      files.writeTo(out);
      try (OutputStream pipe = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
        Files.copy(out.staged(name), pipe);
      }
    } finally {
      Files.delete(scratch);
    }
  }

  /** {@code /dev/stdout} and the like are links, which may lead to a plain file. */
  private static boolean isStream(Path file, Path above) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      return false;
    }
    Path real = above.toRealPath();
    return !Files.isRegularFile(file)
        || real.equals(Path.of("/dev"))
        || real.startsWith("/dev/fd")
        || real.startsWith("/proc");
  }

  /** What the record says of the set of this kind, whether or not its files are still whole. */
  public Optional<Contents> recorded(String kind) {
    return entry(kind).map(Ledger.Entry::contents);
  }

  /** What the set of this kind holds, if all its files are as they were written. */
  public Optional<Contents> whole(String kind) {
    return entry(kind).filter(set -> set.isWholeIn(folder)).map(Ledger.Entry::contents);
  }

  /** The names of the files in the set of this kind. Any other file here is no part of it. */
  public Set<String> names(String kind) {
    return entry(kind).map(set -> set.files().keySet()).orElse(Set.of());
  }

  private Optional<Ledger.Entry> entry(String kind) {
    return Ledger.read(recordFolder).stream().filter(set -> set.is(kind)).reduce((old, set) -> set);
  }

  /**
   * The folders under this one that have a record, without those of earlier results.
   *
   * @param passedOver folders that are not searched, by their absolute paths
   */
  public List<Destination> below(Set<Path> passedOver) throws IOException {
    List<Destination> found = new ArrayList<>();
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          if (file.endsWith(Ledger.NAME)) {
            found.add(this);
          } else if (!passedOver.contains(file) && !isEarlier(file.getFileName())) {
            found.addAll(at(file).below(passedOver));
          }
        }
      }
    }
    return found;
  }

  /** Moves a set that is no longer current into {@code FOLDER.earlier-1}, beside this folder. */
  public void setAside(String kind, Predicate<Contents> isStale, String reason) throws IOException {
    Ledger.Entry set = entry(kind).filter(found -> isStale.test(found.contents())).orElse(null);
    if (set == null) {
      return;
    }
    for (String name : set.files().keySet()) {
      if (reads(folder.resolve(name))) {
        return;
      }
    }
    Replacement.keepWhole(set, Path.of(folder + ".earlier"), reason, this);
    List<Ledger.Entry> rest = new ArrayList<>(Ledger.read(folder));
    rest.removeIf(old -> old.is(kind) || old.is(DONE));
    if (rest.isEmpty()) {
      Files.deleteIfExists(folder.resolve(Ledger.NAME));
      // Fails, as it should, if anything else is in the folder.
      folder.toFile().delete();
    } else {
      record(rest);
    }
  }

  /** Records that a job of a batch is done, if it has written anything. */
  public void finish(String fingerprint, List<Outcome> outcomes) throws IOException {
    if (!written.isEmpty()) {
      Map<String, Digest> files = new LinkedHashMap<>();
      written.forEach((file, digest) -> files.put(folder.relativize(file).toString(), digest));
      Ledger.append(
          new Ledger.Entry(marked(DONE, Set.of(fingerprint)), files, outcomes), recordFolder);
    }
  }

  /** The outcomes of a job that ended under one of these fingerprints, if its files are whole. */
  public List<Outcome> finished(Set<String> fingerprints) throws IOException {
    Contents wanted = marked(DONE, fingerprints);
    Ledger.Entry done = entry(DONE).orElse(null);
    if (done == null || !done.contents().isOfSameJob(wanted) || !done.isWholeIn(folder)) {
      return List.of();
    }
    // A later run may have been killed here. The folder that many jobs share has no leftovers.
    Set<Path> folders = new HashSet<>(Set.of(recordFolder));
    done.files().keySet().forEach(name -> folders.add(folder.resolve(name).getParent()));
    folders.removeIf(own -> !own.startsWith(recordFolder));
    for (Path own : folders) {
      Temporaries.sweep(own);
    }
    return done.outcomes();
  }

  /**
   * Waits for other runs that have reserved the folder, and keeps them out until this is closed.
   *
   * @param part of the work; runs on different parts do not wait, and the empty one is the whole
   */
  public Closeable reserve(String part) throws IOException {
    OutputFolder out = new OutputFolder(folder, folder);
    FolderLock turn =
        FolderLock.await(folder, part.isEmpty() ? "run" : "run_" + part, out, run.warnings());
    return () -> {
      turn.close();
      out.close();
    };
  }

  private void record(List<Ledger.Entry> entries) throws IOException {
    Path file = recordFolder.resolve(Ledger.NAME);
    try (OutputFolder out = new OutputFolder(recordFolder, recordFolder)) {
      out.text(Ledger.NAME, text -> text.write(Ledger.text(entries)));
      if (Replacement.isThere(file) && !Ledger.isLedger(file)) {
        requireNoInput(file);
        Replacement.keep(Map.of(file, "gamess-rdm needs the name for its own record"), this);
      }
      Replacement.copyPermissions(file, out.staged(Ledger.NAME));
      out.commit(Ledger.NAME);
    }
  }

  /** Keeps a file that stands where we need a folder whose name the user did not choose. */
  private void makeRoom(Path needed) throws IOException {
    synchronized (run) {
      for (Path at = needed; at != null && !Files.isDirectory(at); at = at.getParent()) {
        if (Files.isRegularFile(at) && !run.named().startsWith(at)) {
          requireNoInput(at);
          Replacement.keep(Map.of(at, "a folder of results needs its name"), this);
        }
      }
    }
  }

  /** Whether a file is one of the inputs, by any path, symbolic link or hard link. */
  boolean reads(Path file) throws IOException {
    return inputAt(file) != null;
  }

  /** Refuses a file to write that is one of the inputs. */
  public void requireNoInput(Path file) throws IOException {
    Path input = inputAt(file);
    if (input != null) {
      String found = "expected a file to write, found one that is read as " + input;
      throw new InputException(
          file.toString(), found + "; no input is ever changed, so name another output");
    }
  }

  /** Tells the user. */
  public void warn(String text) {
    run.warnings().accept(text);
  }

  private @Nullable Path inputAt(Path file) throws IOException {
    Path input = identity(file).map(run.inputs()::get).orElse(null);
    // The number of a deleted input may have gone to a new file.
    return input != null && Files.isRegularFile(input) && Files.isSameFile(file, input)
        ? input
        : null;
  }

  /** What all paths to a file have in common; empty if there is no such file. */
  private static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      // Windows has no keys. Its hard links are safe too, as no file is written in place.
      return Optional.of(key == null ? file.toRealPath() : key);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
