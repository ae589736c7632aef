package org.gamessrdm.reports.render;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.gamessrdm.model.result.Species;

/** Formulas and term symbols. */
public final class Notation {

  private static final List<String> GREEK_NAMES = List.of("sigma", "pi", "delta", "phi", "gamma");
  private static final String GREEK = "ΣΠΔΦΓ";

  private Notation() {}

  /** The formula with its charge, as {@link #species} reads it; empty if it is unknown. */
  public static String speciesOf(Species species) {
    int charge = Objects.requireNonNullElse(species.charge(), 0);
    if (charge == 0 || species.formula().isEmpty()) {
      return species.formula();
    }
    return species.formula()
        + (Math.abs(charge) > 1 ? "^" + Math.abs(charge) : "")
        + (charge > 0 ? "+" : "-");
  }

  /** Digits after a symbol are counts. A charge is last: H2O+, Fe++, Fe+2, Fe^2+ or Fe 2+. */
  public static Text species(String written) {
    String name = written.replace('−', '-');
    int digits = back(name, name.length(), "0123456789");
    int signs = back(name, digits, "+-");
    if (signs == digits || signs == 0) {
      return counts(name);
    }
    int end = signs;
    String size =
        digits < name.length()
            ? name.substring(digits)
            : digits - signs > 1 ? "" + (digits - signs) : "";
    int before = back(name, signs, "0123456789");
    if (size.isEmpty() && before > 0 && "^ ".indexOf(name.charAt(before - 1)) >= 0) {
      size = name.substring(before, signs);
      end = before - 1;
    }
    return counts(name.substring(0, end))
        .and(Text.Style.SUPERSCRIPT, size + (name.charAt(signs) == '+' ? "+" : "−"));
  }

  private static Text counts(String formula) {
    Text text = Text.EMPTY;
    int from = 0;
    for (int at = 1; at < formula.length(); at++) {
      char before = formula.charAt(at - 1);
      int end = forward(formula, at, "0123456789");
      if (end > at && (Character.isLetter(before) || before == ')' || before == ']')) {
        text =
            text.and(formula.substring(from, at))
                .and(Text.Style.SUBSCRIPT, formula.substring(at, end));
        from = end;
      }
    }
    return text.and(formula.substring(from));
  }

  /** Such as 3P, 2B1, 1A'', 2P3/2 or X 1Sigmag+. What is no term symbol stays as it is. */
  public static Text term(String written) {
    int start = written.lastIndexOf(' ') + 1;
    int letter = forward(written, start, "0123456789");
    if (letter == written.length()) {
      return Text.plain(written);
    }
    char symbol = written.charAt(letter);
    int rest = letter + 1;
    for (int i = 0; i < GREEK_NAMES.size(); i++) {
      String name = GREEK_NAMES.get(i);
      if (written.regionMatches(true, letter, name, 0, name.length())) {
        symbol = GREEK.charAt(i);
        rest = letter + name.length();
      }
    }
    String tail = written.substring(rest).replace("_", "").replace("^", "").replace("\"", "''");
    int low = forward(tail, 0, "0123456789/guGU");
    if (!Character.isUpperCase(symbol) || forward(tail, low, "+-−'′″o") < tail.length()) {
      return Text.plain(written);
    }
    String high = tail.substring(low).replace('-', '−').replace("''", "″").replace('\'', '′');
    boolean primed = high.startsWith("′") || high.startsWith("″");
    return Text.plain(written.substring(0, start))
        .and(Text.Style.SUPERSCRIPT, written.substring(start, letter))
        .and(String.valueOf(symbol))
        .and(Text.Style.SUBSCRIPT, tail.substring(0, low).toLowerCase(Locale.ROOT))
        .and(primed ? Text.Style.PLAIN : Text.Style.SUPERSCRIPT, high);
  }

  private static int forward(String text, int from, String over) {
    int at = from;
    while (at < text.length() && over.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private static int back(String text, int from, String over) {
    int at = from;
    while (at > 0 && over.indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at;
  }
}
