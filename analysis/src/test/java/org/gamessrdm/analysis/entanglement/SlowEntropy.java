package org.gamessrdm.analysis.entanglement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.dataset.NaturalOrbital;

/** Builds the state anew over the natural orbitals, and traces the other orbitals out. */
final class SlowEntropy {
  private final int orbitals;
  private FockState state = new FockState(Map.of());

  SlowEntropy(CiVector vector, List<NaturalOrbital> natural) {
    orbitals = vector.orbitals();
    FockState.of(vector)
        .amplitudes()
        .forEach(
            (determinant, c) -> {
              FockState term = new FockState(Map.of(0L, c));
              for (int s = 2 * orbitals - 1; s >= 0; s--) {
                if ((determinant >> s & 1) == 1) {
                  term = created(term, s, natural);
                }
              }
              state = state.plus(1, term);
            });
  }

  private FockState created(FockState before, int spinOrbital, List<NaturalOrbital> natural) {
    FockState after = new FockState(Map.of());
    for (int i = 0; i < orbitals; i++) {
      after =
          after.plus(
              natural.get(i).rotation()[spinOrbital % orbitals],
              before.create(spinOrbital / orbitals * orbitals + i));
    }
    return after;
  }

  /** The entropy of these orbitals together. */
  double of(int... kept) {
    int order = 1 << 2 * kept.length;
    Map<Long, double[]> byRest = new HashMap<>();
    state
        .amplitudes()
        .forEach(
            (determinant, c) -> {
              FockState rest = new FockState(Map.of(determinant, c));
              int local = 0;
              for (int n = 0; n < 2 * kept.length; n++) {
                int spinOrbital = kept[n / 2] + n % 2 * orbitals;
                if ((determinant >> spinOrbital & 1) == 1) {
                  rest = rest.annihilate(spinOrbital);
                  local |= 1 << n;
                }
              }
              Map.Entry<Long, Double> only = rest.amplitudes().entrySet().iterator().next();
              byRest.computeIfAbsent(only.getKey(), key -> new double[order])[local] =
                  only.getValue();
            });
    double[] density = new double[order * order];
    for (double[] amplitudes : byRest.values()) {
      for (int at = 0; at < density.length; at++) {
        density[at] += amplitudes[at / order] * amplitudes[at % order];
      }
    }
    double entropy = 0;
    for (double weight : Eigensolver.forOrder(order).values(order, density)) {
      entropy -= weight > 1e-300 ? weight * Math.log(weight) : 0;
    }
    return entropy;
  }
}
