package org.gamessrdm.reports.render;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formulas and term symbols. */
public final class Notation {

  private static final List<String> GREEK_NAMES = List.of("sigma", "pi", "delta", "phi", "gamma");
  private static final String GREEK = "ΣΠΔΦΓ";

  /**
   * A formula, then a size after ^ or a blank, signs, and a size after them; each size may lack.
   */
  private static final Pattern ION = Pattern.compile("(.*?[^+-])(?:[ ^](\\d*))?([+-]+)(\\d*)");

  private static final Pattern COUNT = Pattern.compile("(?<=[\\p{L})\\]])\\d+");

  /**
   * Words, the multiplicity, the letter or its Greek name, what stands low, and what stands high.
   */
  private static final Pattern TERM =
      Pattern.compile(
          "(.* )?(\\d*)((?i:"
              + String.join("|", GREEK_NAMES)
              + ")|\\p{Lu})([\\d/guGU_^]*)([-+−'′″\"o_^]*)");

  private Notation() {}

  /** The formula with its charge, as {@link #species} reads it; empty if it is unknown. */
  public static String speciesOf(String formula, int charge) {
    if (charge == 0 || formula.isEmpty()) {
      return formula;
    }
    return formula
        + (Math.abs(charge) > 1 ? "^" + Math.abs(charge) : "")
        + (charge > 0 ? "+" : "-");
  }

  /** Digits after a symbol are counts. A charge is last: H2O+, Fe++, Fe+2, Fe^2+ or Fe 2+. */
  public static Text species(String written) {
    String name = written.replace('−', '-');
    Matcher ion = ION.matcher(name);
    if (!ion.matches()) {
      return counts(name);
    }
    String signs = ion.group(3);
    String size = requireNonNullElse(ion.group(2), "") + ion.group(4);
    return counts(ion.group(1))
        .and(
            Text.Style.SUPERSCRIPT,
            (size.isEmpty() && signs.length() > 1 ? signs.length() : size)
                + (signs.startsWith("+") ? "+" : "−"));
  }

  private static Text counts(String formula) {
    Text text = Text.EMPTY;
    int from = 0;
    for (Matcher count = COUNT.matcher(formula); count.find(); from = count.end()) {
      text =
          text.and(formula.substring(from, count.start())).and(Text.Style.SUBSCRIPT, count.group());
    }
    return text.and(formula.substring(from));
  }

  /** Our own words, in which each term that has a multiplicity is set as one. */
  public static Text terms(String words) {
    Text text = Text.EMPTY;
    for (String word : words.split(" ", -1)) {
      boolean hasSpin = !word.isEmpty() && Character.isDigit(word.charAt(0));
      text = text.and(text.isEmpty() ? "" : " ").and(hasSpin ? term(word) : Text.plain(word));
    }
    return text;
  }

  /** A point group, such as C2v, Td or Dinfh. */
  public static Text group(String name) {
    return Text.EMPTY
        .and(Text.Style.ITALIC, name.substring(0, 1))
        .and(Text.Style.SUBSCRIPT, name.substring(1).replace("inf", "∞"));
  }

  /** An orbital's irrep, such as b1u, a'' or pig; it is set like a term, but in lower case. */
  public static Text irrep(String name) {
    Text term = term(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    return term.map(characters -> characters.toLowerCase(Locale.ROOT));
  }

  /** Such as 3P, 2B1, 1A'', 2P3/2 or X 1Sigmag+. What is no term symbol stays as it is. */
  public static Text term(String written) {
    Matcher term = TERM.matcher(written);
    if (!term.matches()) {
      return Text.plain(written);
    }
    int greek = GREEK_NAMES.indexOf(term.group(3).toLowerCase(Locale.ROOT));
    String high = bare(term.group(5)).replace('-', '−');
    high = high.replace("''", "″").replace('"', '″').replace('\'', '′');
    boolean primed = high.startsWith("′") || high.startsWith("″");
    return Text.plain(requireNonNullElse(term.group(1), ""))
        .and(Text.Style.SUPERSCRIPT, term.group(2))
        .and(greek < 0 ? term.group(3) : GREEK.substring(greek, greek + 1))
        .and(Text.Style.SUBSCRIPT, bare(term.group(4)).toLowerCase(Locale.ROOT))
        .and(primed ? Text.Style.PLAIN : Text.Style.SUPERSCRIPT, high);
  }

  /** Without the marks by which people type what stands low or high. */
  private static String bare(String typed) {
    return typed.replace("_", "").replace("^", "");
  }
}
