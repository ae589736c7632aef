package org.gamessrdm.parsers.deck;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.parsers.text.Keywords;
import org.gamessrdm.parsers.text.LineCursor;

/**
 * The groups of a GAMESS input deck or punch file, or of the cards that a log echoes, read by the
 * rules of "Input Philosophy" in GAMESS's manual.
 *
 * <ul>
 *   <li>A group's {@code $} stands in column 2, and any other line between groups is a comment. If
 *       no group of a file stands there, it was indented anew after the run, and any column counts.
 *   <li>What follows {@code !} or {@code $END} on a line is a comment.
 *   <li>A {@code ;} ends a card within a line, and a {@code >} carries it on to the next line.
 *   <li>A group of keywords may be given several times, and a keyword's last value counts.
 * </ul>
 */
public final class InputDeck {
  private static final Pattern CARD_TEXT = Pattern.compile("[^!>$]*");
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,]+");

  /** One card of a group without keywords, and the line on which it ends. */
  record Card(long line, List<String> words) {}

  private final Supplier<LineCursor> text;
  private final boolean anyColumn;

  private InputDeck(Supplier<LineCursor> text, boolean anyColumn) {
    this.text = text;
    this.anyColumn = anyColumn;
  }

  /**
   * The deck in a file, which is read again for each question.
   *
   * @throws InputException if it cannot be read
   */
  public static InputDeck of(Path file) {
    InputDeck strict = new InputDeck(() -> LineCursor.open(file), false);
    return strict.has(name -> true) ? strict : new InputDeck(strict.text, true);
  }

  /** The cards that a log echoes, without the prefix of each line. They may stop anywhere. */
  public static InputDeck echoed(String cards) {
    byte[] bytes = cards.getBytes(StandardCharsets.UTF_8);
    return new InputDeck(() -> new LineCursor(new ByteArrayInputStream(bytes), "echo"), false);
  }

  /** Whether it has a group whose name, such as {@code $EFIELD}, passes a test. */
  public boolean has(Predicate<String> wanted) {
    try (LineCursor lines = open()) {
      return reach(lines, wanted);
    }
  }

  /** The keywords of all groups of this name. */
  public Keywords keywords(String group) {
    Keywords keywords = new Keywords();
    cards(group).forEach(card -> keywords.add(String.join(" ", card.words())));
    return keywords;
  }

  /** The cards of all groups of this name, blank ones aside. */
  List<Card> cards(String group) {
    List<Card> cards = new ArrayList<>();
    try (LineCursor lines = open()) {
      while (reach(lines, group::equals)) {
        readCards(lines, lines.stripped().substring(group.length()), cards);
      }
    }
    return cards;
  }

  LineCursor open() {
    return text.get();
  }

  /** Moves to the first line of the next group whose name passes a test. */
  boolean reach(LineCursor lines, Predicate<String> wanted) {
    while (lines.next()) {
      String name = groupAt(lines);
      if (!name.isEmpty() && wanted.test(name)) {
        return true;
      }
    }
    return false;
  }

  /** The name of the group that the line opens, in capitals and with its $; empty for none. */
  String groupAt(LineCursor lines) {
    if (!lines.startsWith("$") || !(anyColumn || lines.first() == lines.start() + 1)) {
      return "";
    }
    String name = lines.words().get(0).split("!", 2)[0].toUpperCase(Locale.ROOT);
    return name.equals("$END") ? "" : name;
  }

  /** Reads to the group's end, or to the start of another if its $END is missing. */
  private void readCards(LineCursor lines, String afterName, List<Card> cards) {
    String carried = "";
    for (String line = afterName; ; line = lines.stripped()) {
      Matcher text = CARD_TEXT.matcher(line);
      String stop = line.substring(text.lookingAt() ? text.end() : 0);
      String[] parts = (carried + " " + text.group()).split(";", -1);
      boolean goesOn = stop.startsWith(">") || (text.group().isEmpty() && stop.startsWith("!"));
      carried = goesOn ? parts[parts.length - 1] : "";
      for (String part : Arrays.copyOf(parts, parts.length - (goesOn ? 1 : 0))) {
        List<String> words = SEPARATORS.splitAsStream(part).filter(w -> !w.isEmpty()).toList();
        if (!words.isEmpty()) {
          cards.add(new Card(lines.number(), words));
        }
      }
      if (stop.startsWith("$") || !lines.next()) {
        return;
      } else if (!groupAt(lines).isEmpty()) {
        lines.pushBack();
        return;
      }
    }
  }
}
