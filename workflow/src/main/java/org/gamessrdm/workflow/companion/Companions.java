package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
public record Companions(Map<Companion, Path> found) {

  private static final Pattern LOG_EXTENSION =
      Pattern.compile("(?i)(.+?)(\\.inp)?(\\.(log|out|gamout|gms|txt))+");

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
      if (kind != companion.kind()) {
        return companion == Companion.DENSITY
            ? "scratch data, with no density matrices"
            : "not used: expected %s, found %s"
                .formatted(companion.kind().description(), kind.description());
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

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
