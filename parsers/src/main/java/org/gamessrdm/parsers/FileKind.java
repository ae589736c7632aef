package org.gamessrdm.parsers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.binary.ScratchKind;
import org.gamessrdm.parsers.binary.Signature;
import org.gamessrdm.parsers.fcidump.FcidumpReader;
import org.gamessrdm.parsers.log.Banner;
import org.gamessrdm.parsers.text.LineCursor;

/** What a file is, told by its content and never by its name. */
public enum FileKind {
  LOG("a GAMESS or Firefly log"),
  FCIDUMP("an FCIDUMP file of integrals"),
  MO_INTEGRALS(ScratchKind.MO_INTEGRALS.description()),
  AO_INTEGRALS(ScratchKind.AO_INTEGRALS.description()),
  DICTIONARY(ScratchKind.DICTIONARY.description()),
  CI_VECTOR(ScratchKind.CI_VECTOR.description()),
  DENSITY(ScratchKind.DENSITY.description()),
  /** An input deck or a punch file, with or without orbitals. */
  PUNCH("a GAMESS input or punch file"),
  NPZ("a NumPy npz archive"),
  OTHER("a file of no known kind");

  /** An input deck may start with a long comment. */
  private static final int SEARCHED_LINES = 2000;

  /** How much a scheduler and rungms may print before the banner. */
  private static final int MOST_PREAMBLE = 2 << 20;

  /** Room for the header and the name of a zip archive's first entry. */
  private static final int ZIP_HEAD = 300;

  private static final List<String> GROUPS = List.of("$CONTRL", "$DATA", "$VEC");

  private final String description;

  FileKind(String description) {
    this.description = description;
  }

  /** In plain words, to follow "is" or "found". */
  public String description() {
    return description;
  }

  /**
   * The kind of a file, which may be compressed.
   *
   * @throws InputException if it cannot be read
   */
  public static FileKind of(Path file) {
    FileKind binary = isNpz(file) ? NPZ : valueOf(Signature.kindOf(file).name());
    if (binary != OTHER) {
      return binary;
    }
    if (ofText(file, 0) == FCIDUMP) {
      return FCIDUMP;
    }
    // A job script may echo the input deck before the log starts.
    return banner(file, Long.MAX_VALUE, Banner::isPresent) ? LOG : ofText(file, SEARCHED_LINES);
  }

  /**
   * Whether a file is empty or is text with nothing of GAMESS's in it from start to end, as a
   * scheduler's output or another program's log is. False for a piece of a log, and for a file that
   * is damaged or cannot be read.
   */
  public static boolean holdsNoGamessOutput(Path file) {
    return banner(file, Long.MAX_VALUE, Banner::isUnrelatedText)
        && ofText(file, SEARCHED_LINES) == OTHER;
  }

  /** Whether it is the log of another quantum chemistry program, or of TeX. */
  public static boolean isAnotherProgramsLog(Path file) {
    return banner(file, Long.MAX_VALUE, Banner::isAnotherPrograms);
  }

  /** Whether the file has a banner near its start. False for a file that cannot be read. */
  public static boolean startsAsLog(Path file) {
    return banner(file, MOST_PREAMBLE, Banner::isPresent);
  }

  private static boolean banner(Path file, long searchedBytes, Predicate<Banner> question) {
    try (LineCursor lines = LineCursor.open(file)) {
      return question.test(Banner.search(lines, searchedBytes));
    } catch (InputException notText) {
      return false;
    }
  }

  /** Whether a file is a zip archive, even a cut one, whose first entry is an npy array. */
  public static boolean isNpz(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(ZIP_HEAD), StandardCharsets.ISO_8859_1);
      return start.startsWith("PK\3\4") && start.contains(".npy");
    } catch (IOException unreadable) {
      // Whatever reads it next says why.
      return false;
    }
  }

  private static FileKind ofText(Path file, int searchedLines) {
    try (LineCursor lines = LineCursor.open(file)) {
      if (FcidumpReader.reachesHeader(lines)) {
        return FCIDUMP;
      }
      do {
        if (lines.startsWith("$")
            && GROUPS.contains(lines.words().get(0).toUpperCase(Locale.ROOT))) {
          return PUNCH;
        }
      } while (lines.number() < searchedLines && lines.next());
      return OTHER;
    } catch (InputException notText) {
      return OTHER;
    }
  }
}
