package org.gamessrdm.analysis.check;

import java.util.List;
import java.util.Locale;
import org.gamessrdm.api.IndexOrder;
import org.gamessrdm.model.Tensor;
import org.gamessrdm.model.rdm.Conventions;
import org.gamessrdm.model.rdm.RawDensity;

/** Stops where a lone array does not look like the default of a convention that nobody stated. */
final class Ambiguities {
  /** A trace this near N(N − 1) is no accident. */
  private static final double EXACT = 1e-4;

  private Ambiguities() {}

  static void refuse(RawDensity raw, RawArray read) {
    Conventions said = raw.conventions();
    if (said.order() == null) {
      refuseOtherOrders(raw, read);
    }
    if (said.spin() == null && isAntisymmetric(read)) {
      throw raw.error(
          "expected a spin-summed 2-RDM, found an antisymmetric one, as over spin orbitals; give"
              + " --spin interleaved (1a 1b 2a 2b) or --spin blocked (1a 2a 1b 2b), or --spin"
              + " summed if all spins are parallel");
    }
    if (said.base() != null && !said.unique() && lacksPartners(read)) {
      throw raw.error(
          "expected every element that is not zero, found none with its transpose; give --unique if"
              + " the file leaves out what symmetry gives");
    }
  }

  /** The N for which N(N − 1) is nearest to a trace. */
  static int electrons(double trace) {
    return (int)
        Math.max(2, Math.min(10_000, Math.round(0.5 + Math.sqrt(0.25 + Math.max(0, trace)))));
  }

  /** How far a trace is from that of so many electrons. */
  static double misfit(double trace, int electrons) {
    return Math.abs(trace - electrons * (electrons - 1.0));
  }

  /** Whether noise could explain the misfit: it is an eighth of the way to another N at most. */
  static boolean fits(double trace, int electrons) {
    return misfit(trace, electrons) <= electrons / 4.0;
  }

  private static void refuseOtherOrders(RawDensity raw, RawArray read) {
    Integer said = raw.conventions().electrons();
    double trace = read.trace();
    int electrons = said == null ? electrons(trace) : said;
    for (IndexOrder order : List.of(IndexOrder.PHYSICIST, IndexOrder.OPENFERMION)) {
      double other = new RawArray(read.array(), read.side(), order).trace();
      int others = said == null ? electrons(other) : said;
      boolean better =
          (others > electrons || !fits(trace, electrons))
              ? fits(other, others)
                  && misfit(other, others) / others <= misfit(trace, electrons) + EXACT
              : others == electrons
                  && misfit(other, others) <= EXACT
                  && misfit(trace, electrons) > 100 * EXACT;
      if (better && other > trace - 1) {
        throw raw.error(
            String.format(
                Locale.ROOT,
                "expected PySCF's order of indices, found the trace %.6g in it, and that of %d"
                    + " electrons in the order %s; say which holds with --index-order %s or"
                    + " --index-order pyscf",
                trace,
                others,
                order.meaning(),
                order));
      }
    }
  }

  private static boolean isAntisymmetric(RawArray read) {
    double even =
        read.all((p, q, r, s) -> Math.pow(read.get(p, q, r, s) + read.get(p, s, r, q), 2)).sum();
    double odd =
        read.all((p, q, r, s) -> Math.pow(read.get(p, q, r, s) - read.get(p, s, r, q), 2)).sum();
    return even < 0.05 * odd;
  }

  private static boolean lacksPartners(RawArray read) {
    // Only elements whose transpose is neither themselves nor their image under exchange can tell.
    Tensor telling =
        (p, q, r, s) ->
            read.get(p, q, r, s) == 0 || (p == q && r == s) || (p == s && q == r) ? 0 : 1;
    return read.all(telling).sum() >= 4
        && read.largest((p, q, r, s) -> telling.get(p, q, r, s) * read.get(q, p, s, r)) == 0;
  }
}
