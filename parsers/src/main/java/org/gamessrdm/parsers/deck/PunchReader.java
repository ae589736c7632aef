package org.gamessrdm.parsers.deck;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.Keywords;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Finds the {@code $VEC} groups of a file. A damaged or cut group gives a warning and no set. */
public final class PunchReader {
  /** A search for a geometry punches orbitals at every step. */
  private static final int MAX_SETS = 8;

  private static final Pattern VEC = Pattern.compile("\\$VEC\\d*");
  private static final int MAX_TITLE_LINES = 4;
  private static final Pattern REPULSION = Pattern.compile("E\\(NUC\\)= *([0-9.]+)");

  private PunchReader() {}

  /**
   * The orbitals that GAMESS reads from an input deck, as kind {@code GUESS}: the first {@code
   * $VEC}, in the order that {@code $GUESS} gives it, and then the first {@code $VEC1}, {@code
   * $VEC2} and so on of a transition-moment run.
   */
  public static List<OrbitalSet> readInput(Path file, Consumer<String> warnings) {
    return inputOrbitals(
        InputDeck.of(file),
        (lines, name) -> group(file, lines, name, OrbitalSet.Kind.GUESS, warnings));
  }

  /**
   * The orbitals that GAMESS read, as far as a log echoes them. It echoes only its first 50 cards,
   * so a group is mostly cut short, and that is no fault.
   *
   * @param logLine the line of the log that comes before the first card
   */
  public static List<OrbitalSet> readEcho(InputDeck echo, String log, long logLine) {
    return inputOrbitals(
        echo,
        (lines, name) -> {
          String source = log + ":" + (logLine + lines.number()) + ", echoed " + name;
          try {
            return new VecGroup(lines, true).read(source, OrbitalSet.Kind.GUESS);
          } catch (InputException notOrbitals) {
            return List.of();
          }
        });
  }

  private static List<OrbitalSet> inputOrbitals(
      InputDeck deck, BiFunction<LineCursor, String, List<OrbitalSet>> reader) {
    Map<String, List<OrbitalSet>> groups = new TreeMap<>();
    try (LineCursor lines = deck.open()) {
      while (groups.size() < MAX_SETS && deck.reach(lines, VEC.asMatchPredicate())) {
        groups.computeIfAbsent(deck.groupAt(lines), name -> reader.apply(lines, name));
      }
    }
    groups.computeIfPresent(
        "$VEC",
        (name, sets) -> sets.stream().map(set -> ordered(set, deck.keywords("$GUESS"))).toList());
    return groups.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Under NORDER=1, place i takes α orbital IORDER(i). The β orbitals, and a set that lacks one of
   * those named, stay as they are.
   */
  private static OrbitalSet ordered(OrbitalSet set, Keywords guess) {
    if (!guess.isOn("NORDER") || set.kind() != OrbitalSet.Kind.GUESS) {
      return set;
    }
    int size = set.functions();
    double[] ordered = set.coefficients().clone();
    for (Map.Entry<Integer, String> place :
        guess.elements("IORDER").headMap(set.count() + 1).entrySet()) {
      double taken = FortranNumbers.real(place.getValue());
      if (place.getKey() < 1 || !(taken >= 1 && taken <= set.count())) {
        return set;
      }
      System.arraycopy(
          set.coefficients(), ((int) taken - 1) * size, ordered, (place.getKey() - 1) * size, size);
    }
    return new OrbitalSet(
        set.source() + " in the order of IORDER", set.kind(), size, ordered, List.of());
  }

  /**
   * The last eight sets of a punch file, in its order, each of the kind that its title names.
   *
   * @param nuclearRepulsion if given, groups whose title states another are left out
   */
  public static List<OrbitalSet> readPunch(
      Path file, @Nullable Double nuclearRepulsion, Consumer<String> warnings) {
    Deque<OrbitalSet> sets = new ArrayDeque<>();
    Deque<String> title = new ArrayDeque<>();
    boolean occupations = false;
    InputDeck deck = InputDeck.of(file);
    try (LineCursor lines = deck.open()) {
      while (lines.nextNonBlank()) {
        String name = deck.groupAt(lines);
        if (name.equals("$VEC")) {
          if (nuclearRepulsion == null || fits(title, nuclearRepulsion)) {
            OrbitalSet.Kind kind = occupations ? OrbitalSet.Kind.NATURAL : kind(title);
            sets.addAll(group(file, lines, name, kind, warnings));
          }
          while (sets.size() > MAX_SETS) {
            sets.removeFirst();
          }
          title.clear();
          occupations = false;
        } else if (name.equals("$OCC") || name.equals("$OCCNO")) {
          occupations = true;
        } else if (Character.isLetter(firstOfTitle(lines))) {
          occupations = false;
          title.addLast(lines.stripped().replace('\u00a0', ' ').toUpperCase(Locale.ROOT));
          if (title.size() > MAX_TITLE_LINES) {
            title.removeFirst();
          }
        }
      }
    }
    return List.copyOf(sets);
  }

  /** The first character after any dashes: a letter in a title, a digit in a row of numbers. */
  private static char firstOfTitle(LineCursor lines) {
    int at = lines.first();
    while (at < lines.end() - 1 && (lines.bytes()[at] == '-' || lines.bytes()[at] == ' ')) {
      at++;
    }
    return (char) (lines.bytes()[at] & 0xFF);
  }

  private static List<OrbitalSet> group(
      Path file, LineCursor lines, String name, OrbitalSet.Kind kind, Consumer<String> warnings) {
    String source = file.getFileName() + ":" + lines.number() + ", " + name;
    try {
      return new VecGroup(lines, false).read(source, kind);
    } catch (InputException e) {
      warnings.accept(e.getMessage() + "; this $VEC group is not used");
      return List.of();
    }
  }

  private static boolean fits(Deque<String> title, double nuclearRepulsion) {
    Matcher stated = REPULSION.matcher(title.isEmpty() ? "" : title.getLast());
    return !stated.find()
        || !(Math.abs(FortranNumbers.real(stated.group(1)) - nuclearRepulsion)
            > GamessLog.SAME_ENERGY);
  }

  /** Only GAMESS's own heading counts: the run's title, which follows it, may say anything. */
  private static OrbitalSet.Kind kind(Deque<String> title) {
    for (Iterator<String> lines = title.descendingIterator(); lines.hasNext(); ) {
      String line = lines.next();
      if (line.contains("NO-S ") || line.startsWith("--- NATURAL")) {
        return OrbitalSet.Kind.NATURAL;
      } else if (line.startsWith("--- OPTIMIZED MCSCF")) {
        return OrbitalSet.Kind.OPTIMIZED;
      } else if (line.matches("--- (CLOSED SHELL|OPEN SHELL|(OPTIMIZED )?(RHF|ROHF|UHF|GVB)) .*")) {
        return OrbitalSet.Kind.SCF;
      }
    }
    return OrbitalSet.Kind.OTHER;
  }
}
