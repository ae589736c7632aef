package org.gamessrdm.reports.render;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Any text as ASCII for pdflatex, in either font encoding and with no package. */
public final class LatexText {
  /** In em: a wider word may be broken, so that any text fits a column a little wider than this. */
  static final double LONGEST_WORD = 8;

  private static final double LONGEST_PIECE = 5;

  private static final String GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  private static final String SIGNS = "µ×±·≈≤≥←∞⟨⟩∩†‡";
  private static final List<String> COMMANDS =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi"
                  + " Sigma Upsilon Phi Psi Omega mu times pm cdot approx leq geq leftarrow"
                  + " infty langle rangle cap dagger ddagger")
              .split(" ", -1));
  private static final String LETTERS = "ßæÆœŒøØłŁı";
  private static final List<String> LETTER_COMMANDS =
      List.of("ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L", "i");
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
  private static final String LOW_DIGITS = "₀₁₂₃₄₅₆₇₈₉₊₋";
  private static final String HIGH_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String DIGITS = "0123456789+-";

  /** How a character is spelled, and its width in em. */
  private record Glyph(String latex, double width) {}

  /** Those that have been met, up to the last of our own signs. */
  private static final @Nullable Glyph[] GLYPHS = new Glyph['⟩' + 1];

  private LatexText() {}

  static String of(Text text) {
    StringBuilder latex = new StringBuilder();
    for (Text.Span span : text.spans()) {
      String start =
          switch (span.style()) {
            case PLAIN -> "";
            case BOLD -> "\\textbf{";
            case ITALIC -> "\\textit{";
            case SUBSCRIPT -> "\\textsubscript{";
            case SUPERSCRIPT -> "\\textsuperscript{";
          };
      latex.append(start);
      // File names from macOS have their accents apart.
      String composed = Normalizer.normalize(span.characters(), Normalizer.Form.NFC);
      for (int from = 0, end; from < composed.length(); from = end) {
        // A word takes along the blank that follows it.
        int blank = composed.indexOf(' ', from);
        end = blank < 0 ? composed.length() : blank + 1;
        word(composed, from, end, latex);
      }
      latex.append(start.isEmpty() ? "" : "}");
    }
    return latex.toString();
  }

  private static void word(String text, int from, int end, StringBuilder latex) {
    boolean breakable = width(text, from, end) > LONGEST_WORD;
    double piece = 0;
    int before = ' ';
    for (int at = from; at < end; at += Character.charCount(before)) {
      int c = text.codePointAt(at);
      boolean afterSeparator = before == '/' || before == '_';
      if (breakable && c != ' ' && (afterSeparator || piece > LONGEST_PIECE)) {
        // The line end keeps a very long word within TeX's input buffer.
        latex.append(afterSeparator ? "\\allowbreak%\n{}" : "\\penalty50%\n{}");
        piece = 0;
      }
      Glyph glyph = glyph(c);
      String next = glyph.latex();
      if (c == before && "-',".indexOf(c) >= 0) {
        // Two of these would form a ligature.
        latex.append("{}").append(next);
      } else if (next.length() == 1) {
        latex.append(next.charAt(0));
      } else if (next.startsWith("$")
          && !latex.isEmpty()
          && latex.charAt(latex.length() - 1) == '$') {
        // It joins the formula before it.
        latex.deleteCharAt(latex.length() - 1).append(next, 1, next.length());
      } else {
        latex.append(next);
      }
      piece += glyph.width();
      before = c;
    }
  }

  private static Glyph glyph(int c) {
    Glyph glyph = c < GLYPHS.length ? GLYPHS[c] : null;
    if (glyph == null) {
      glyph = new Glyph(spelled(c), measured(c));
      if (c < GLYPHS.length) {
        GLYPHS[c] = glyph;
      }
    }
    return glyph;
  }

  private static String spelled(int c) {
    return switch (c) {
      case '&', '%', '#', '_', '{', '}' -> "\\" + (char) c;
      case '[', ']', '*', '`' -> "{" + (char) c + "}";
      case '<', '>', '|' -> "${" + (char) c + "}$";
      case '$' -> "{$\\$$}";
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '"' -> "\\texttt{\\char34}";
      case '−' -> "$-$";
      case '→' -> "${\\rightarrow}$";
      case '–' -> "--{}";
      case '—' -> "---{}";
      case '‘' -> "{`}";
      case '’' -> "{'}";
      case '“' -> "{``}";
      case '”' -> "{''}";
      case '′' -> "${}'$";
      case '″' -> "${}''$";
      case '°' -> "${}^\\circ$";
      case 'ℰ' -> "$\\mathcal{E}$";
      case '\u00a0' -> "~";
      default -> Character.isISOControl(c) ? " " : c < 0x7f ? String.valueOf((char) c) : foreign(c);
    };
  }

  /** What the standard fonts lack is shown by its code. */
  private static String foreign(int c) {
    int symbol = (GREEK + SIGNS).indexOf(c);
    if (symbol >= 0) {
      return "$\\" + COMMANDS.get(symbol) + "$";
    } else if (LETTERS.indexOf(c) >= 0) {
      return "{\\" + LETTER_COMMANDS.get(LETTERS.indexOf(c)) + "}";
    } else if (LOW_DIGITS.indexOf(c) >= 0) {
      return "${}_{" + DIGITS.charAt(LOW_DIGITS.indexOf(c)) + "}$";
    } else if (HIGH_DIGITS.indexOf(c) >= 0) {
      return "${}^{" + DIGITS.charAt(HIGH_DIGITS.indexOf(c)) + "}$";
    }
    String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    if (parts.length() == 2 && parts.charAt(0) <= 'z' && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
      return "\\"
          + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)))
          + "{"
          + parts.charAt(0)
          + "}";
    }
    return "{[U+" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + "]}";
  }

  /** In em, and no less than Computer Modern needs. */
  public static double width(Text text) {
    double width = 0;
    for (Text.Span span : text.spans()) {
      double scale =
          switch (span.style()) {
            case PLAIN -> 1;
            case BOLD, ITALIC -> 1.16;
            case SUBSCRIPT, SUPERSCRIPT -> 0.85;
          };
      width += scale * width(span.characters(), 0, span.characters().length());
    }
    return width;
  }

  private static double width(String text, int from, int end) {
    double width = 0;
    for (int at = from, c; at < end; at += Character.charCount(c)) {
      c = text.codePointAt(at);
      width += glyph(c).width();
    }
    return width;
  }

  private static double measured(int c) {
    if (" .,:;'!|ijlf[]".indexOf(c) >= 0) {
      return 0.34;
    } else if ("()-rstI".indexOf(c) >= 0) {
      return 0.4;
    } else if ("0123456789acegoz/–".indexOf(c) >= 0) {
      return 0.5;
    } else if ("mwMW%—æÆœŒ→←∞".indexOf(c) >= 0) {
      return c == 'm' || c == 'w' ? 0.84 : 1.05;
    } else if (c >= 'a' && c <= 'z') {
      return 0.56;
    }
    return c > 0x7f && spelled(c).startsWith("{[U") ? 5.6 : 0.79;
  }
}
