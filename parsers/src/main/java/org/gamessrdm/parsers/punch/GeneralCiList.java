package org.gamessrdm.parsers.punch;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.gamessrdm.parsers.text.LineCursor;

/** Reads {@code $GCILST}, in which an input deck lists the configurations of a GENCI run. */
public final class GeneralCiList {
  private GeneralCiList() {}

  /**
   * Each configuration as a digit for each active orbital; none if the deck has no such group.
   * GAMESS fills up a short row with empty orbitals.
   *
   * @throws InputException if the group is cut short, or is not of this space
   */
  public static List<String> read(Path file, ActiveSpace space) {
    try (LineCursor lines = LineCursor.open(file)) {
      while (lines.next()) {
        if (PunchReader.opens(lines, "$GCILST")) {
          return group(lines, space);
        }
      }
      return List.of();
    }
  }

  private static List<String> group(LineCursor lines, ActiveSpace space) {
    long count = FortranNumbers.integer(card(lines).split("[ ,]+", -1)[0]);
    if (count < 1) {
      throw lines.error("expected the number of configurations, found " + lines.quoted());
    }
    Set<String> configurations = new LinkedHashSet<>();
    for (long read = 0; read < count; read++) {
      String row = card(lines).replaceAll("[ ,\t]", "");
      if (!row.matches("[012]+")
          || row.length() > space.orbitals()
          || row.chars().map(c -> c - '0').sum() != space.electrons()) {
        throw lines.error(
            "expected "
                + space.electrons()
                + " electrons in at most "
                + space.orbitals()
                + " orbitals, found "
                + lines.quoted());
      }
      configurations.add(row + "0".repeat(space.orbitals() - row.length()));
    }
    return List.copyOf(configurations);
  }

  /**
   * The next card. A {@code >} sends GAMESS on to the next line, and a {@code !} starts a comment.
   */
  private static String card(LineCursor lines) {
    StringBuilder card = new StringBuilder();
    while (lines.nextNonBlank()) {
      String text = lines.stripped().replaceFirst("!.*", "");
      card.append(text.replaceFirst(">.*", "")).append(' ');
      if (!text.isEmpty() && !text.contains(">")) {
        break;
      }
    }
    return card.toString().strip();
  }
}
