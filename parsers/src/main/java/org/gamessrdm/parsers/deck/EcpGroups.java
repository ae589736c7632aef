package org.gamessrdm.parsers.deck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.HamiltonianTerm.CorePotentials;
import org.gamessrdm.model.InputException;
import org.gamessrdm.parsers.text.FortranNumbers;
import org.jspecify.annotations.Nullable;

/**
 * The potentials that {@code $ECP} groups spell out. A file may have been edited since the job ran,
 * so one is used only in place of a printed potential that it rounds to; all else is passed over.
 */
public final class EcpGroups {
  /** A log prints so many characters of a name. */
  private static final int NAME_LENGTH = 8;

  /** A value half-way between two printed ones may have been rounded either way. */
  private static final double SLACK = 1.000001;

  private final List<CorePotential> given = new ArrayList<>();

  /** Takes the whole potentials of a deck, whose group may be cut short. */
  public EcpGroups(InputDeck deck) {
    Iterator<List<String>> rest = deck.cards("$ECP").stream().map(InputDeck.Card::words).iterator();
    while (rest.hasNext()) {
      List<String> head = rest.next();
      if (head.size() >= 4 && head.get(1).equalsIgnoreCase("GEN")) {
        List<List<Term>> channels = new ArrayList<>();
        int lmax = count(head.get(3));
        for (List<Term> terms; channels.size() <= lmax && (terms = channel(rest)) != null; ) {
          channels.add(terms);
        }
        if (lmax >= 0 && channels.size() > lmax) {
          given.add(CorePotential.of(0, head.get(0), count(head.get(2)), channels, 0));
        }
      }
    }
  }

  /**
   * The terms with the digits that input decks or punch files add to their core potentials. The
   * first file that has an atom's potential counts; none is opened if no digits are missing.
   */
  public static List<HamiltonianTerm> refine(
      List<HamiltonianTerm> terms, List<Path> files, Consumer<String> warnings) {
    List<HamiltonianTerm> refined = new ArrayList<>(terms);
    for (Path file : files) {
      if (HamiltonianTerm.corePotentials(refined).stream().anyMatch(p -> p.rounding() > 0)) {
        try {
          EcpGroups groups = new EcpGroups(InputDeck.of(file));
          refined.replaceAll(
              term -> term instanceof CorePotentials printed ? groups.refine(printed) : term);
        } catch (InputException e) {
          warnings.accept(e.getMessage() + "; its $ECP group is not used");
        }
      }
    }
    return List.copyOf(refined);
  }

  /** A card with the number of terms, and a card for each. Null if they are not that. */
  private static @Nullable List<Term> channel(Iterator<List<String>> cards) {
    int count = cards.hasNext() ? count(cards.next().get(0)) : -1;
    List<Term> terms = new ArrayList<>();
    while (terms.size() < count && cards.hasNext()) {
      List<String> card = cards.next();
      if (card.size() < 3) {
        return null;
      }
      double coefficient = FortranNumbers.real(card.get(0));
      terms.add(new Term(coefficient, count(card.get(1)), FortranNumbers.real(card.get(2))));
    }
    return terms.size() == count ? List.copyOf(terms) : null;
  }

  /** A whole number, which free format lets be written as a real; −1 for anything else. */
  private static int count(String word) {
    double value = FortranNumbers.real(word);
    return value >= 0 && value < 1000 && value == Math.rint(value) ? (int) value : -1;
  }

  private CorePotentials refine(CorePotentials printed) {
    return new CorePotentials(printed.potentials().stream().map(this::refine).toList());
  }

  /** A printed potential, with all its digits if these groups have them. */
  public CorePotential refine(CorePotential printed) {
    List<CorePotential> fitting = given.stream().filter(full -> roundsTo(full, printed)).toList();
    List<CorePotential> named =
        fitting.stream().filter(full -> shortName(full).equals(shortName(printed))).toList();
    List<CorePotential> candidates = named.isEmpty() ? fitting : named;
    if (candidates.stream().map(CorePotential::channels).distinct().count() != 1) {
      return printed;
    }
    CorePotential full = candidates.get(0);
    return CorePotential.of(
        printed.atom(), printed.name(), printed.coreElectrons(), full.channels(), 0);
  }

  private static String shortName(CorePotential potential) {
    String name = potential.name().toUpperCase(Locale.ROOT);
    return name.substring(0, Math.min(name.length(), NAME_LENGTH));
  }

  private static boolean roundsTo(CorePotential full, CorePotential printed) {
    double margin = SLACK * printed.rounding();
    BiPredicate<Term, Term> near =
        (a, b) ->
            a.n() == b.n()
                && Math.abs(a.coefficient() - b.coefficient()) <= margin
                && Math.abs(a.exponent() - b.exponent()) <= margin;
    return full.coreElectrons() == printed.coreElectrons()
        && pairwise(full.channels(), printed.channels(), (a, b) -> pairwise(a, b, near));
  }

  private static <T> boolean pairwise(List<T> a, List<T> b, BiPredicate<T, T> test) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> test.test(a.get(i), b.get(i)));
  }
}
