package org.gamessrdm.analysis.contraction;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Determinants;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompactStateTest {
  private static final int M = 32;
  private static final Workers WORKERS = new Workers(2);

  /** CIS as a singlet, a triplet and neither; then open shells, with the reference too. */
  @ParameterizedTest
  @CsvSource({"3, 3, 1, 1, 6", "4, 4, 1, -1, 8", "3, 3, 1, 0, 9", "3, 2, 0, 0, 15"})
  void givesWhatTheContractionOverAllOrbitalsGives(
      int alpha, int beta, int leastExternal, int parity, int orbitals) {
    ActiveSpace space = new ActiveSpace(1, M, alpha, beta);
    CiSpace singles =
        new CiSpace.Ormas(
            List.of(
                new CiSpace.Subspace(alpha, alpha + beta - 1, alpha + beta - leastExternal),
                new CiSpace.Subspace(M - alpha, leastExternal, 1)));
    CiVector list =
        Determinants.of(space, singles, OrbitalSymmetry.none(M), 0).orElseThrow().list();
    double[] c = new Random(alpha + parity).doubles(list.size(), -1, 1).toArray();
    double[] mirrored =
        parity == 0 ? c.clone() : list.withCoefficients(c).spinFlipped().coefficients();
    for (int n = 0; n < c.length; n++) {
      c[n] += parity * mirrored[n];
    }
    CiVector vector = list.withCoefficients(c);

    DensityMatrices compact = Contraction.of(vector, WORKERS, Progress.NONE);
    DensityMatrices plain = Contraction.of(vector, WORKERS, Progress.NONE, Planner.Route.CHEAPEST);
    assertThat(compact.smallest().support()).hasSize(orbitals);
    assertThat(Contraction.storedOrbitals(vector)).isEqualTo(orbitals);
    for (int at = 0; at < M * M; at++) {
      assertThat(compact.alpha(at / M, at % M))
          .isCloseTo(plain.alpha(at / M, at % M), within(1e-13));
      assertThat(compact.beta(at / M, at % M)).isCloseTo(plain.beta(at / M, at % M), within(1e-13));
    }
    assertThat(compact.alphaBeta(0, 20, 17, 1))
        .isEqualTo(plain.alphaBeta(0, 20, 17, 1))
        .isNotZero();

    Hamiltonian hamiltonian = RandomStates.hamiltonian(M, 8);
    Integrals integrals = new Integrals(hamiltonian, "random", null);
    Figures found =
        Representability.analyse(compact, space, integrals, Centre.SPIN, false, WORKERS);
    Figures expected =
        Representability.analyse(plain, space, integrals, Centre.SPIN, false, WORKERS);
    assertThat(requireNonNull(found.energies()).state())
        .isCloseTo(requireNonNull(expected.energies()).state(), within(1e-10));
    assertThat(found.spinSquared()).isCloseTo(expected.spinSquared(), within(1e-12));
    assertThat(found.occupations()).containsExactly(expected.occupations(), within(1e-13));
    assertThat(requireNonNull(found.particle()).alphaBeta())
        .containsExactly(requireNonNull(expected.particle()).alphaBeta(), within(1e-14));
    assertThat(requireNonNull(found.hole()).alphaBeta())
        .containsExactly(requireNonNull(expected.hole()).alphaBeta(), within(1e-14));
    assertThat(found.hole().alphaAlpha())
        .containsExactly(expected.hole().alphaAlpha(), within(1e-14));
  }
}
