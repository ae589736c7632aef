package org.gamessrdm.parsers.deck;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.InputException;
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
    List<InputDeck.Card> cards = InputDeck.of(file).cards("$GCILST");
    if (cards.isEmpty()) {
      return List.of();
    }
    long count = FortranNumbers.integer(cards.get(0).words().get(0));
    if (count < 1 || count >= cards.size()) {
      throw error(file, cards.get(0), "the number of the configurations that follow");
    }
    Set<String> configurations = new LinkedHashSet<>();
    for (InputDeck.Card card : cards.subList(1, (int) count + 1)) {
      String row = String.join("", card.words());
      if (!row.matches("[012]+")
          || row.length() > space.orbitals()
          || row.chars().map(c -> c - '0').sum() != space.electrons()) {
        throw error(
            file,
            card,
            space.electrons() + " electrons in at most " + space.orbitals() + " orbitals");
      }
      configurations.add(row + "0".repeat(space.orbitals() - row.length()));
    }
    return List.copyOf(configurations);
  }

  private static InputException error(Path file, InputDeck.Card card, String expected) {
    String found = LineCursor.quoted(String.join(" ", card.words()));
    return new InputException(
        file.toString(), card.line(), "expected " + expected + ", found " + found);
  }
}
