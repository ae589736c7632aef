package org.gamessrdm.parsers.punch;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.FileNames;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.log.GamessLog;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;
import org.jspecify.annotations.Nullable;

/** Finds the {@code $VEC} groups of a file. A damaged or cut group gives a warning and no set. */
public final class PunchReader {
  /** A search for a geometry punches orbitals at every step. */
  private static final int MAX_SETS = 8;

  private static final String ECHO = "INPUT CARD>";
  private static final int MAX_CARDS = 100_000;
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
    Map<String, List<OrbitalSet>> groups = new TreeMap<>();
    GuessOrder order = new GuessOrder();
    try (LineCursor lines = LineCursor.open(file)) {
      while (lines.next()) {
        String name = groupName(lines);
        if (name.equals("$GUESS")) {
          order.read(lines);
        } else if (VEC.matcher(name).matches()
            && !groups.containsKey(name)
            && groups.size() < MAX_SETS) {
          groups.put(name, group(file, lines, OrbitalSet.Kind.GUESS, warnings));
        }
      }
    }
    groups.computeIfPresent("$VEC", (name, sets) -> sets.stream().map(order::applyTo).toList());
    return groups.values().stream().flatMap(List::stream).toList();
  }

  /**
   * The whole orbitals of a group that a log echoes, from the cursor's line on. GAMESS echoes only
   * its first 50 cards, so a group is mostly cut short, and that is no fault.
   */
  public static List<OrbitalSet> readEcho(LineCursor log) {
    String source = FileNames.withoutFolder(log.name()) + ":" + log.number() + ", echoed $VEC";
    StringBuilder cards = new StringBuilder();
    int whole = 0;
    for (int count = 0; count < MAX_CARDS && log.next() && log.startsWith(ECHO); count++) {
      String card = log.stripped().substring(ECHO.length());
      boolean end = card.strip().startsWith("$");
      whole = end || card.startsWith("  1", 2) ? cards.length() : whole;
      if (end) {
        break;
      }
      cards.append(card).append('\n');
    }
    log.pushBack();
    byte[] text = (cards.substring(0, whole) + " $END\n").getBytes(StandardCharsets.UTF_8);
    try {
      return new VecGroup(LineCursor.of(new ByteArrayInputStream(text), source))
          .read(source, OrbitalSet.Kind.GUESS);
    } catch (InputException notOrbitals) {
      return List.of();
    }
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
    try (LineCursor lines = LineCursor.open(file)) {
      while (lines.nextNonBlank()) {
        if (opens(lines, "$VEC")) {
          if (nuclearRepulsion == null || fits(title, nuclearRepulsion)) {
            sets.addAll(
                group(file, lines, occupations ? OrbitalSet.Kind.NATURAL : kind(title), warnings));
          }
          while (sets.size() > MAX_SETS) {
            sets.removeFirst();
          }
          title.clear();
          occupations = false;
        } else if (opens(lines, "$OCC") || opens(lines, "$OCCNO")) {
          occupations = true;
        } else if (!opens(lines, "$END") && Character.isLetter(firstOfTitle(lines))) {
          occupations = false;
          title.addLast(lines.stripped().toUpperCase(Locale.ROOT));
          if (title.size() > MAX_TITLE_LINES) {
            title.removeFirst();
          }
        }
      }
    }
    return List.copyOf(sets);
  }

  static boolean opens(LineCursor lines, String group) {
    return groupName(lines).equals(group);
  }

  /** In capitals, with its dollar; empty if the line opens no group. */
  private static String groupName(LineCursor lines) {
    return lines.startsWith("$")
        ? lines.text(lines.first(), lines.wordEnd(lines.first())).toUpperCase(Locale.ROOT)
        : "";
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
      Path file, LineCursor lines, OrbitalSet.Kind kind, Consumer<String> warnings) {
    String source = file.getFileName() + ":" + lines.number() + ", " + groupName(lines);
    try {
      return new VecGroup(lines).read(source, kind);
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
