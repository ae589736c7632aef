package org.gamessrdm.reports.render;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gamessrdm.model.result.Species;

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

  /** Such as 3P, 2B1, 1A'', 2P3/2 or X 1Sigmag+. What is no term symbol stays as it is. */
  public static Text term(String written) {
    Matcher term = TERM.matcher(written);
    if (!term.matches()) {
      return Text.plain(written);
    }
    int greek = GREEK_NAMES.indexOf(term.group(3).toLowerCase(Locale.ROOT));
    String high =
        term.group(5)
            .replaceAll("[_^]", "")
            .replace('-', '−')
            .replaceAll("''|\"", "″")
            .replace('\'', '′');
    boolean primed = high.startsWith("′") || high.startsWith("″");
    return Text.plain(requireNonNullElse(term.group(1), ""))
        .and(Text.Style.SUPERSCRIPT, term.group(2))
        .and(greek < 0 ? term.group(3) : GREEK.substring(greek, greek + 1))
        .and(Text.Style.SUBSCRIPT, term.group(4).replaceAll("[_^]", "").toLowerCase(Locale.ROOT))
        .and(primed ? Text.Style.PLAIN : Text.Style.SUPERSCRIPT, high);
  }
}
