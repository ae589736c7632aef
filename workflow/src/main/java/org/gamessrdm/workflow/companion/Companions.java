package org.gamessrdm.workflow.companion;

import static org.gamessrdm.model.Words.counted;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.binary.CiVectorFile;
import org.gamessrdm.parsers.binary.DensityFile;
import org.gamessrdm.parsers.binary.DictionaryFile;
import org.gamessrdm.parsers.binary.MoIntegralFile;
import org.gamessrdm.parsers.binary.Signature;
import org.gamessrdm.parsers.deck.PunchReader;
import org.jspecify.annotations.Nullable;

/**
 * The files that bear a log's name. Whether they really belong to it is judged when they are used.
 */
public record Companions(Map<Companions.Companion, Path> found) {

  private static final Pattern LOG_EXTENSION =
      Pattern.compile("(?i)(.+?)(\\.inp)?(\\.(log|out|gamout|gms|txt))+");

  /** The files of a job that we can use, by GAMESS's extension for each. */
  public enum Companion {
    AO_INTEGRALS("F08", FileKind.AO_INTEGRALS),
    MO_INTEGRALS("F09", FileKind.MO_INTEGRALS),
    DICTIONARY("F10", FileKind.DICTIONARY),
    CI_VECTOR("F12", FileKind.CI_VECTOR),
    DENSITY("F15", FileKind.DENSITY),
    PUNCH("dat", FileKind.PUNCH),
    INPUT("inp", FileKind.PUNCH),
    FCIDUMP("FCIDUMP", FileKind.FCIDUMP);

    private static final List<String> ENDINGS =
        Stream.concat(Stream.of(""), FileNames.COMPRESSED.stream()).toList();

    private final String extension;
    private final FileKind kind;

    Companion(String extension, FileKind kind) {
      this.extension = extension;
      this.kind = kind;
    }

    /**
     * This file of a job in a folder. Names are tried, because a folder may be too large to list.
     */
    Optional<Path> in(Path folder, String job) {
      String lower = extension.toLowerCase(Locale.ROOT);
      String otherCase = extension.equals(lower) ? extension.toUpperCase(Locale.ROOT) : lower;
      String start = folder.resolve(job + ".").toString();
      for (String compressed : ENDINGS) {
        for (String spelling : List.of(extension, otherCase)) {
          File file = new File(start + spelling + compressed);
          // GAMESS leaves empty the files that it opened and had no use for.
          if (file.length() > 0 && file.isFile()) {
            return Optional.of(file.toPath());
          }
        }
      }
      return Optional.empty();
    }

    /** The job whose companion has this name, if it is the name of one. */
    static Optional<String> jobOf(String fileName) {
      String name = FileNames.uncompressed(fileName);
      int dot = name.lastIndexOf('.');
      boolean known =
          dot > 0
              && Arrays.stream(values())
                  .anyMatch(c -> c.extension.equalsIgnoreCase(name.substring(dot + 1)));
      return known ? Optional.of(name.substring(0, dot)) : Optional.empty();
    }
  }

  /**
   * Looks in each scratch folder, then in its subfolder of this run, and last beside the log. Of
   * several runs' subfolders, the one changed nearest in time to the log is taken.
   *
   * @param log null for standard input, which has no name and so no companions
   */
  public static Companions find(@Nullable Path log, List<Path> scratchFolders) {
    if (log == null || log.getFileName() == null) {
      return new Companions(Map.of());
    }
    for (String job : jobNames(log.getFileName().toString())) {
      List<Path> folders = new ArrayList<>();
      for (Path scratch : scratchFolders) {
        folders.add(scratch);
        ScratchIndex.subfolders(scratch, job).stream()
            .min(
                Comparator.comparingLong(
                    run -> Math.abs(run.toFile().lastModified() - log.toFile().lastModified())))
            .ifPresent(folders::add);
      }
      folders.add(log.resolveSibling(""));
      Map<Companion, Path> files = new EnumMap<>(Companion.class);
      for (Companion companion : Companion.values()) {
        folders.stream()
            .flatMap(folder -> companion.in(folder, job).stream())
            .filter(file -> !file.equals(log))
            .findFirst()
            .ifPresent(file -> files.put(companion, file));
      }
      if (!files.isEmpty()) {
        return new Companions(files);
      }
    }
    return new Companions(Map.of());
  }

  /** All that were found. */
  public List<Path> files() {
    return List.copyOf(found.values());
  }

  /** A line for each file: its name, and what it holds. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    found.forEach((kind, file) -> lines.add(file.getFileName() + ": " + contents(kind, file)));
    return lines;
  }

  @Nullable Path get(Companion companion) {
    return found.get(companion);
  }

  /** In a name such as h2o.cas, the last part may be the job's and no extension. */
  private static List<String> jobNames(String fileName) {
    String name = FileNames.uncompressed(fileName);
    Matcher usual = LOG_EXTENSION.matcher(name);
    if (usual.matches()) {
      return List.of(usual.group(1));
    }
    int dot = name.lastIndexOf('.');
    return dot > 0 ? List.of(name, name.substring(0, dot)) : List.of(name);
  }

  private static String contents(Companion companion, Path file) {
    try {
      // Telling F08 from F15 takes a pass over the whole file, and F08 can be huge.
      FileKind kind =
          companion == Companion.AO_INTEGRALS && Signature.startsWithIntegrals(file)
              ? FileKind.AO_INTEGRALS
              : FileKind.of(file);
      if (kind != companion.kind) {
        return companion == Companion.DENSITY
            ? "scratch data, with no density matrices"
            : "not used: expected %s, found %s"
                .formatted(companion.kind.description(), kind.description());
      }
      return kind.description() + details(companion, file);
    } catch (InputException | TooLargeException e) {
      return "not used: " + String.valueOf(e.getMessage()).replace(file + ": ", "");
    }
  }

  private static String details(Companion companion, Path file) {
    return switch (companion) {
      case MO_INTEGRALS -> ", " + counted(MoIntegralFile.orbitals(file), "orbital");
      case DICTIONARY -> ", " + counted(DictionaryFile.read(file).orbitals().count(), "orbital");
      case CI_VECTOR -> {
        CiVectorFile vectors = CiVectorFile.open(file);
        String length = counted(vectors.length(), vectors.csfs() ? "CSF" : "determinant");
        yield ", " + counted(vectors.states(), "state") + " of " + length;
      }
      case DENSITY -> {
        DensityFile density = DensityFile.read(file);
        String electrons = counted(Math.round(density.electrons()), "electron");
        yield ", " + electrons + " in " + counted(density.orbitals(), "orbital");
      }
      case PUNCH -> orbitals(PunchReader.readPunch(file, null, ignored -> {}));
      case INPUT -> orbitals(PunchReader.readInput(file, ignored -> {}));
      case AO_INTEGRALS, FCIDUMP -> "";
    };
  }

  private static String orbitals(List<OrbitalSet> sets) {
    return sets.isEmpty()
        ? ", no orbitals"
        : sets.stream()
            .map(set -> set.kind().name().toLowerCase(Locale.ROOT).replace("scf", "SCF"))
            .distinct()
            .collect(Collectors.joining(", ", ", with orbitals: ", ""));
  }

  /**
   * Which subfolders of a scratch folder hold files of which job. A batch asks once for each log,
   * so a large index is kept until it is fifty times as old as it took to make.
   */
  private static final class ScratchIndex {
    /** Deep enough for SCR/JOB/DATE/JOB.F09 under a folder of several users or nodes. */
    private static final int DEPTH = 4;

    private static final int LARGE = 500;
    private static final int LIFETIMES = 50;
    private static final Map<Path, ScratchIndex> KEPT = new HashMap<>();

    private final Map<String, Set<Path>> folders = new HashMap<>();
    private final long expiry;
    private int entries;

    private ScratchIndex(Path root) {
      long start = System.nanoTime();
      visit(root, 1);
      long end = System.nanoTime();
      expiry = end + LIFETIMES * (end - start);
    }

    /**
     * The folders below {@code root} that hold a companion of this job, in the order of their
     * names.
     */
    static synchronized List<Path> subfolders(Path root, String job) {
      KEPT.values()
          .removeIf(index -> index.entries < LARGE || System.nanoTime() - index.expiry > 0);
      return List.copyOf(
          KEPT.computeIfAbsent(root, ScratchIndex::new).folders.getOrDefault(job, Set.of()));
    }

    private void visit(Path folder, int depth) {
      // A shared scratch folder has others' private folders in it, which list as null.
      String[] names = folder.toFile().list();
      for (String name : names == null ? new String[0] : names) {
        entries++;
        Optional<String> job = Companion.jobOf(name);
        if (job.isPresent() && depth > 1) {
          folders.computeIfAbsent(job.get(), key -> new TreeSet<>()).add(folder);
        } else if (job.isEmpty()
            && depth < DEPTH
            && new File(folder.toFile(), name).isDirectory()) {
          visit(folder.resolve(name), depth + 1);
        }
      }
    }
  }
}
