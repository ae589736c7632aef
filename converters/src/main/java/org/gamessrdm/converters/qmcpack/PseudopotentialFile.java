package org.gamessrdm.converters.qmcpack;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.Elements;

/**
 * The potential of one species as QMCPACK reads it: for each l, a table of r·V on a linear grid. V
 * includes the attraction of the nucleus, and the highest l is the local channel.
 *
 * <p>QMCPACK takes the attraction of all nuclei from such files once any has a core potential. So
 * an all-electron atom then gets one too, which holds just −Z/r.
 */
final class PseudopotentialFile {
  private static final String GRID = "grid type=linear units=bohr ri=0 rf=? npts=?";
  private static final int POINTS = 10_001;

  /** A channel counts as ended where it stays under this many hartree. */
  private static final double NEGLIGIBLE = 1e-7;

  /** The end of a channel is sought in steps of so many bohr, up to the most steps. */
  private static final double STEP = 0.01;

  private static final int MAX_STEPS = 10_000;

  private PseudopotentialFile() {}

  static String name(Species species) {
    return species.name() + ".ecp.xml";
  }

  static void write(Species species, OutputFolder out) throws IOException {
    CorePotential none = new CorePotential(0, "all-electron", 0, List.of(), List.of(), 0);
    CorePotential potential = requireNonNullElse(species.potential(), none);
    List<List<Term>> channels = new ArrayList<>(potential.semilocal());
    double cutoff = channels.stream().mapToDouble(PseudopotentialFile::reach).max().orElse(STEP);
    // QMCPACK continues with −Z/r past the grid, and spoils its first step, so it is kept short.
    double end = 1.25 * Math.max(cutoff, reach(potential.local()));
    int local = channels.size();
    channels.add(List.of());
    int element = species.atom().atomicNumber();
    String symbol = Elements.symbol(element);
    double charge = species.atom().charge();
    Xml.write(
        out,
        name(species),
        "The potential of " + species.name() + ": " + potential.name().replaceAll("[^ -~]", "?"),
        xml -> {
          xml.open("pseudo version=0.5");
          xml.empty("header symbol=? atomic-number=? zval=?", symbol, element, Math.round(charge));
          xml.empty(GRID, end, POINTS);
          String all =
              "semilocal units=hartree format=r*V npots-down=? npots-up=0 l-local=? nrule=4";
          xml.open(all, channels.size(), local);
          for (int l = 0; l <= local; l++) {
            List<Term> own = channels.get(l);
            xml.open("vps l=? cutoff=?", "spdfghijk".charAt(l), cutoff);
            xml.open("radfunc").empty(GRID, end, POINTS).open("data");
            xml.numbers(
                IntStream.range(0, POINTS)
                    .mapToDouble(at -> end * at / (POINTS - 1))
                    .map(r -> timesR(potential.local(), r) + timesR(own, r) - charge)
                    .toArray());
            xml.close().close().close();
          }
          xml.close().close();
        });
  }

  /** r times the sum of the terms. A term in 1/r² is left out at the nucleus. */
  private static double timesR(List<Term> terms, double r) {
    double sum = 0;
    for (Term term : terms) {
      if (term.coefficient() != 0 && (r > 0 || term.n() > 0)) {
        double power = StrictMath.pow(r, term.n() - 1);
        sum += term.coefficient() * power * StrictMath.exp(-term.exponent() * r * r);
      }
    }
    return sum;
  }

  /** The radius past which the terms are negligible. */
  private static double reach(List<Term> terms) {
    int steps = MAX_STEPS;
    while (steps > 1 && Math.abs(timesR(terms, steps * STEP)) < NEGLIGIBLE * steps * STEP) {
      steps--;
    }
    return steps * STEP;
  }
}
