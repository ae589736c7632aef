package org.gamessrdm.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.converters.npz.NpzStates;
import org.gamessrdm.files.Temporaries;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.workflow.input.Input;
import org.jspecify.annotations.Nullable;

/** Finds the jobs under some files and folders. */
public final class Archive {
  /** A file so named is counted even if it proves to be no log. */
  private static final Pattern LOG_NAME = Pattern.compile("(?i)[^.].*\\.(log|out)");

  /** What schedulers and shells call the files that take a script's messages. */
  private static final Pattern MESSAGES_NAME = Pattern.compile("(?i).*\\.out|(slurm|nohup)\\b.*");

  /** The ending of a job's folder of results. */
  static final String RESULTS = ".rdm";

  /**
   * One job of a batch.
   *
   * @param place a relative path, ending in the job's name, that no other job of the batch has
   */
  public record Entry(Input input, Path place) {}

  /**
   * What a search has found.
   *
   * @param passedOver files that are named like logs, and hold no GAMESS output
   */
  public record Contents(List<Entry> jobs, List<Entry> passedOver) {}

  private final @Nullable Path output;
  private final Workers workers;
  private final Map<Path, Found> found = new LinkedHashMap<>();

  private record Found(Input input, Path folder, boolean isUnrelated) {}

  private Archive(@Nullable Path output, Workers workers) {
    this.workers = workers;
    this.output = output == null ? null : absolute(output);
  }

  /** Whether the paths name more than one file or dataset could be. */
  public static boolean isBatch(List<Path> paths) {
    Path first = paths.get(0);
    return paths.size() > 1 || (Files.isDirectory(first) && DatasetReader.folderOf(first) == null);
  }

  /**
   * The logs and datasets, in a fixed order.
   *
   * @param output a folder of results, which is not searched
   */
  public static Contents of(List<Path> paths, @Nullable Path output, Workers workers)
      throws IOException {
    Archive archive = new Archive(output, workers);
    for (Path path : paths) {
      if (isBatch(List.of(path))) {
        archive.search(path, Path.of(paths.size() == 1 ? "" : Input.of(path).fileName()));
      } else {
        archive.add(new Found(Input.of(path), Path.of(""), false));
      }
    }
    Contents contents = archive.contents();
    if (contents.jobs().isEmpty()) {
      throw new InputException(
          paths.get(0).toString(), "expected GAMESS logs or datasets in this folder, found none");
    }
    return contents;
  }

  private void add(Found job) {
    found.putIfAbsent(absolute(requireNonNull(job.input().path())), job);
  }

  private void search(Path root, Path prefix) throws IOException {
    List<Path> jobs = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (folder.equals(root)) {
              return FileVisitResult.CONTINUE;
            } else if (absolute(folder).equals(output) || folder.toString().endsWith(RESULTS)) {
              return FileVisitResult.SKIP_SUBTREE;
            } else if (DatasetReader.folderOf(folder) != null) {
              jobs.add(folder);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (!(failure instanceof FileSystemLoopException)) {
              jobs.add(file); // It fails again as a job, with its reason.
            }
            return FileVisitResult.CONTINUE;
          }
        });
    List<Boolean> areJobs = workers.map(files.size(), i -> isJob(files.get(i)));
    IntStream.range(0, files.size()).filter(areJobs::get).forEach(i -> jobs.add(files.get(i)));
    Collections.sort(jobs);
    Path label = Path.of(Input.of(root).label());
    workers.map(jobs.size(), i -> examine(jobs.get(i), root, label, prefix)).forEach(this::add);
  }

  private static Found examine(Path job, Path root, Path label, Path prefix) {
    Path below = root.relativize(job);
    Input input = new Input(job.toString(), job, label.resolve(below).toString());
    return new Found(input, prefix.resolve(below.resolveSibling("")), isUnrelated(job));
  }

  private boolean isJob(Path file) {
    try {
      if (FileKind.isNpz(file)) {
        return !isOwnExport(file) && NpzStates.holdsVector(file);
      }
      return LOG_NAME.matcher(FileNames.uncompressed(String.valueOf(file.getFileName()))).matches()
          || (!Temporaries.isTemporary(file) && FileKind.startsAsLog(file));
    } catch (InputException | IOException unreadable) {
      // A damaged archive gets its failed row.
      return String.valueOf(file.getFileName()).endsWith(".npz");
    }
  }

  /**
   * Whether a file is a scheduler's or another program's. Any other {@code .log} with nothing of
   * GAMESS's in it may be a job that never started, and gets its failed row.
   */
  private static boolean isUnrelated(Path file) {

    String name = FileNames.uncompressed(String.valueOf(file.getFileName()));
    return Files.isRegularFile(file)
        && FileKind.holdsNoGamessOutput(file)
        && (MESSAGES_NAME.matcher(name).matches() || FileKind.isAnotherProgramsLog(file));
  }

  /** When exports go among the logs, they must not be exported again. */
  private boolean isOwnExport(Path file) {
    return output != null
        && absolute(file).startsWith(output)
        && Files.isDirectory(
            output.resolve(ConversionTask.WORK).resolve(output.relativize(absolute(file))));
  }

  /** Each job gets the shortest of its possible places that no other job could want. */
  private Contents contents() {
    Map<String, Long> wanted =
        found.values().stream()
            .flatMap(job -> places(job).stream().map(Archive::key).distinct())
            .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    for (Found job : found.values()) {
      List<Path> places = places(job);
      int first = 0;
      while (first < places.size() - 1 && wanted.getOrDefault(key(places.get(first)), 0L) > 1) {
        first++;
      }
      Path place = places.get(first);
      Input input = job.input();
      // Two inputs of one label need the folders that tell them apart.
      if (first > 1 && requireNonNull(input.path()).isAbsolute()) {
        input = new Input(input.name(), input.path(), place.toString());
      }
      (job.isUnrelated() ? contents.passedOver() : contents.jobs()).add(new Entry(input, place));
    }
    return contents;
  }

  /** Its stem, its whole name, and that name under more and more of the folders above it. */
  private static List<Path> places(Found job) {
    Path absolute = absolute(requireNonNull(job.input().path()));
    Path whole = job.folder().resolve(job.input().fileName());
    List<Path> places = new ArrayList<>(List.of(job.folder().resolve(job.input().stem()), whole));
    int names = absolute.getNameCount();
    for (int start = names - whole.getNameCount() - 1; start >= 0; start--) {
      places.add(absolute.subpath(start, names));
    }
    return places;
  }

  /** Some file systems do not tell the cases apart. */
  private static String key(Path place) {
    return place.toString().toLowerCase(Locale.ROOT);
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
