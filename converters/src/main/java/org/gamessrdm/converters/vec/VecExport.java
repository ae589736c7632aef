package org.gamessrdm.converters.vec;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.ExportedState.Orbital;
import org.gamessrdm.converters.export.Exporter;
import org.gamessrdm.files.OutputFolder;

/** The core and the natural orbitals, as a $VEC group for GUESS=MOREAD. */
public final class VecExport implements Exporter.OfOrbitals {
  private static final int PER_LINE = 5;

  /**
   * Smaller coefficients are round-off, and an exponent of three digits would not fit its field.
   */
  private static final double LEAST = 1e-14;

  /** As many words as a card of 80 columns holds after "! ". */
  private static final Pattern CARD = Pattern.compile("\\S.{0,76}(?= |$)|\\S{77}");

  @Override
  public void write(ExportedState state, OutputFolder out, String name) throws IOException {
    int core = state.space().core();
    List<Orbital> orbitals = state.coreAndNaturalOrbitals();
    String occupations =
        orbitals.stream()
            .skip(core)
            .map(natural -> String.format(Locale.ROOT, "%.4f", natural.occupation()))
            .collect(Collectors.joining(" "));
    String terms = state.unwrittenTerms();
    String guess = "GUESS=MOREAD NORB=" + orbitals.size();
    String layout =
        String.format(
            "%s core and %s natural orbitals, for %s, with the atoms where the log's coordinates"
                + " put them.",
            core, state.space().orbitals(), guess);
    state.remarks().accept("Append the file to the next input, with $GUESS " + guess + " $END.");
    out.text(
        name,
        text -> {
          comment(
              state.provenance() + (terms.isEmpty() ? "" : " The job had " + terms + "."), text);
          comment(layout, text);
          comment("Occupations: " + occupations, text);
          text.write(" $VEC\n");
          for (int n = 0; n < orbitals.size(); n++) {
            writeOrbital(n + 1, orbitals.get(n).coefficients(), text);
          }
          text.write(" $END\n");
        });
  }

  /** Without dollar signs, which a reader may take for the start of a group. */
  private static void comment(String words, Writer text) throws IOException {
    Matcher card = CARD.matcher(words.replace("$", ""));
    while (card.find()) {
      text.write("! " + card.group() + "\n");
    }
  }

  /** Fortran's (I2,I3,1P,5E15.8), with counters that wrap as GAMESS's do. */
  private static void writeOrbital(int number, double[] coefficients, Writer text)
      throws IOException {
    for (int first = 0; first < coefficients.length; first += PER_LINE) {
      text.write(String.format(Locale.ROOT, "%2d%3d", number % 100, (first / PER_LINE + 1) % 1000));
      for (int at = first; at < Math.min(first + PER_LINE, coefficients.length); at++) {
        double value = Math.abs(coefficients[at]) < LEAST ? 0 : coefficients[at];
        text.write(String.format(Locale.ROOT, "%15.8E", value));
      }
      text.write("\n");
    }
  }
}
