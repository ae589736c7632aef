package org.gamessrdm.analysis.representability;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Spectra;
import org.jspecify.annotations.Nullable;

/** So many α and β particles in so many orbitals. The particles are electrons, or holes. */
record ParticleCounts(int orbitals, int alpha, int beta) {
  private static final double TRACE_TOLERANCE = 1e-9;

  ParticleCounts holes() {
    return new ParticleCounts(orbitals, orbitals - alpha, orbitals - beta);
  }

  /** C(p,2), by which t₂ or d₂ is normalised. */
  double pairs() {
    return Combinatorics.binomial(alpha + beta, 2);
  }

  private static List<double[]> blocks(Spectra spectra) {
    return List.of(spectra.alphaAlpha(), spectra.betaBeta(), spectra.alphaBeta());
  }

  /** Throws unless each spin block has its trace: Eq. 67, or Eq. 69 for holes. */
  void checkTraces(Spectra spectra, String equation) {
    double[] traces = SpinSector.pairTraces(alpha, beta);
    for (int block = 0; block < traces.length; block++) {
      traces[block] /= pairs();
      double sum = Arrays.stream(blocks(spectra).get(block)).sum();
      if (!(Math.abs(sum - traces[block]) <= TRACE_TOLERANCE)) {
        String name = List.of("alpha-alpha", "beta-beta", "alpha-beta").get(block);
        throw new IllegalStateException(
            "the %s block breaks the trace identity of %s: expected %s, found %s"
                .formatted(name, equation, traces[block], sum));
      }
    }
  }

  /** ε − 1 of Eq. 51b, or null if the operator is the centre. */
  @Nullable Double beyondOne(Spectra spectra, Centre centre) {
    double[] diagonal = centre.diagonal(orbitals, alpha, beta);
    double x = 1;
    for (int block = 0; block < diagonal.length; block++) {
      double[] ascending = blocks(spectra).get(block);
      if (diagonal[block] > 0 && ascending.length > 0) {
        x = Math.min(x, ascending[0] / diagonal[block]);
      }
    }
    return Border.beyondOne(x);
  }

  /** Eq. 74 for the centre, which is diagonal. */
  double centreEnergy(Centre centre, DiagonalSums sums) {
    double[] w = centre.diagonal(orbitals, alpha, beta);
    double repulsion =
        (w[0] + w[1]) * (sums.coulomb() - sums.exchange()) / 2 + w[2] * sums.coulomb();
    return sums.constant() + (alpha + beta) * sums.oneElectron() / orbitals + pairs() * repulsion;
  }
}
