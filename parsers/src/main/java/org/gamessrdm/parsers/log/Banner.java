package org.gamessrdm.parsers.log;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.text.Inputs;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/**
 * What the search for a log's first line met.
 *
 * @param traces whether it passed anything that GAMESS prints later in a log
 * @param head the first lines, which tell what else the file is if it has no banner
 */
public record Banner(
    boolean isPresent, boolean traces, boolean anyText, boolean binary, String head) {
  /** What starts a job. The last ones serve if the banner itself was cut off. */
  static final List<String> PHRASES =
      List.of(
          "GAMESS VERSION =",
          "Firefly version %",
          "PC GAMESS version %",
          "PC GAMESS/Firefly version %",
          "EXECUTION OF GAMESS BEGUN",
          "EXECUTION OF FIREFLY BEGUN");

  /** What shows that a file with no banner is a piece of a log. */
  private static final List<String> TRACES =
      List.of(
          "INPUT CARD>",
          "$CONTRL OPTIONS",
          "STEP CPU TIME",
          "CPU %: STEP CPU TIME",
          "CPU TIME: STEP",
          "STATE % ENERGY=",
          "STATE # % ENERGY =",
          "EXECUTION OF GAMESS TERMINATED",
          "EXECUTION OF FIREFLY TERMINATED");

  /** Programs whose logs may be taken for GAMESS's, by a pattern of how they name themselves. */
  private static final Map<String, String> OTHER_PROGRAMS =
      Map.ofEntries(
          entry("Gaussian", "Entering Gaussian System|Gaussian, Inc[.]|Gaussian[(]R[)]"),
          entry("ORCA", "O   R   C   A|ORCA TERMINATED"),
          entry("Molpro", "PROGRAM SYSTEM MOLPRO"),
          entry("Q-Chem", "Welcome to Q-Chem"),
          entry("NWChem", "Northwest Computational Chemistry Package"),
          entry("Psi4", "Psi4: An Open-Source"),
          entry("PySCF", "PySCF version"),
          entry("OpenMolcas", "OpenMolcas"),
          entry("Molcas", "MOLCAS executing module"),
          entry("Dalton", "Dalton - An Electronic Structure Program"),
          entry("Turbomole", "TURBOMOLE"),
          entry("CFOUR", "CFOUR Coupled-Cluster"),
          entry("GAMESS-UK", "G A M E S S - U K|GAMESS-UK"),
          entry("ADF", "Amsterdam Density Functional"),
          entry("Jaguar", "Jaguar version"),
          entry("CP2K", "CP2K[|]"));

  /** A program names itself within so many characters. */
  private static final int HEAD_LENGTH = 1 << 16;

  private static final Set<String> FILLERS = Set.of("*", "=", "VERSION", "version");

  /** Moves to the first line of a job, looking at no more than so many bytes. */
  public static Banner search(LineCursor line, long bytes) {
    Cues cues = new Cues();
    cues.on(Cues.Role.BREAK, () -> {}, PHRASES.toArray(new String[0]));
    cues.on(Cues.Role.PROGRESS, () -> {}, TRACES.toArray(new String[0]));
    StringBuilder head = new StringBuilder();
    boolean present = false;
    boolean traces = false;
    boolean anyText = false;
    boolean binary = false;
    for (long seen = 0; !present && seen < bytes && line.next(); ) {
      seen += line.end() - line.start() + 1;
      Cues.Cue cue = cues.of(line);
      if (cue != null) {
        present = cue.role() == Cues.Role.BREAK && (line.startsWith("*") || isStart(line));
        traces |= cue.role() == Cues.Role.PROGRESS;
      } else if (seen < HEAD_LENGTH) {
        head.append(line.text()).append('\n');
      }
      anyText |= !line.isBlank();
      binary |= line.hasZeros();
    }
    return new Banner(present, traces, anyText, binary, head.toString());
  }

  /**
   * Moves to the first line of a job.
   *
   * @throws InputException if there is none; it says what the file is instead
   */
  static void require(LineCursor line) {
    Banner banner = search(line, Long.MAX_VALUE);
    if (!banner.isPresent) {
      // An empty file may as well have been meant for an FCIDUMP.
      String start = banner.anyText ? "expected a GAMESS or Firefly log, found " : "it is ";
      throw new InputException(line.name(), start + banner.description());
    }
  }

  /** Whether this is text with neither a banner nor any of what GAMESS prints later. */
  public boolean isUnrelatedText() {
    return !isPresent && !traces && !binary;
  }

  /** What a file with no banner is, and what to do, to follow "found". */
  private String description() {
    String otherProgram = otherProgram();
    if (!anyText) {
      return Inputs.EMPTY;
    } else if (traces) {
      return "GAMESS output with no banner; its start is lost, so copy the whole log again";
    } else if (otherProgram != null) {
      return "the output of "
          + otherProgram
          + ", which is not read; have that program write its integrals as an FCIDUMP, for"
          + " `gamess-rdm solve`, or its 2-RDM, for `gamess-rdm check`";
    }
    return "a file with no banner of GAMESS or Firefly; give the file that took the job's output";
  }

  /** Whether it is the log of another quantum chemistry program, or of TeX. */
  public boolean isAnotherPrograms() {
    return otherProgram() != null || Pattern.compile(".*TeX, Version").matcher(head).lookingAt();
  }

  /** The program that is named first, since a log may cite others further on. */
  private @Nullable String otherProgram() {
    Matcher first = Pattern.compile(String.join("|", OTHER_PROGRAMS.values())).matcher(head);
    String mark = first.find() ? first.group() : "";
    return OTHER_PROGRAMS.keySet().stream()
        .filter(name -> mark.matches(OTHER_PROGRAMS.get(name)))
        .findFirst()
        .orElse(null);
  }

  /** Whether this line of the banner is the one that gives the time of the start. */
  static boolean isStart(LineCursor line) {
    return line.startsWith("EXECUTION");
  }

  /** The program and its version, from a line of the banner. */
  static String program(LineCursor line) {
    if (isStart(line)) {
      return line.contains("FIREFLY") ? "Firefly" : "GAMESS";
    }
    List<String> words = new ArrayList<>();
    for (String word : line.words()) {
      if (word.endsWith(",")) {
        words.add(word.substring(0, word.length() - 1));
        break;
      } else if (!FILLERS.contains(word)) {
        words.add(word.replace("*", ""));
      }
    }
    return String.join(" ", words);
  }
}
