package org.gamessrdm.workflow.analyse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.recovery.OrbitalRotation;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/**
 * The orbitals in which configurations count electrons. A CASSCF ends in any rotation of its active
 * orbitals, which GAMESS does not print. It prints the natural orbitals of the averaged density, so
 * those are taken. Any other CI keeps its own.
 *
 * @param natural null for the CI's own orbitals
 */
record ConfigurationOrbitals(@Nullable List<NaturalOrbital> natural) {
  static ConfigurationOrbitals of(RecoveredCi ci) {
    Dataset dataset = ci.dataset();
    boolean rotatable =
        CiMethod.named(dataset.method()).filter(CiMethod::mcscf).isPresent()
            && dataset.list().completeSpace()
            && ci.states().stream().allMatch(state -> OrbitalRotation.fits(state.state().vector()));
    SymmetricMatrix density = rotatable ? averagedDensity(ci) : null;
    return new ConfigurationOrbitals(
        density == null ? null : NaturalOrbitals.of(density, dataset.symmetry()));
  }

  /** Null unless the weights are known, and every state that has one has its whole vector. */
  private static @Nullable SymmetricMatrix averagedDensity(RecoveredCi ci) {
    List<ListedState> all = EnergyLevels.listOf(ci).states();
    SymmetricMatrix sum = SymmetricMatrix.zero(ci.dataset().space().orbitals());
    for (ListedState listed : all) {
      Double weight = all.size() == 1 ? Double.valueOf(1) : listed.averagingWeight();
      RecoveredState state = ci.state(listed.number());
      if (weight != null && weight == 0) {
        continue;
      } else if (weight == null || state == null || !state.verdict().status().describesState()) {
        return null;
      }
      double[] own = ci.oneRdm(state.state()).total().packed();
      Arrays.setAll(sum.packed(), at -> sum.packed()[at] + weight * own[at]);
    }
    return all.isEmpty() ? null : sum;
  }

  List<ActiveOrbital> described(RecoveredCi ci) {
    int core = ci.dataset().space().core();
    return IntStream.range(0, ci.dataset().space().orbitals())
        .mapToObj(
            at ->
                new ActiveOrbital(
                    core + at + 1,
                    null,
                    natural == null ? null : natural.get(at).occupation(),
                    "",
                    "",
                    null))
        .toList();
  }

  /** A state of the CI over these orbitals. */
  CiVector expand(CiVector vector) {
    List<NaturalOrbital> orbitals = natural;
    if (orbitals == null) {
      return vector;
    }
    int m = orbitals.size();
    double[] matrix = new double[m * m];
    Arrays.setAll(matrix, at -> orbitals.get(at % m).rotation()[at / m]);
    return OrbitalRotation.of(m, matrix).apply(vector);
  }
}
