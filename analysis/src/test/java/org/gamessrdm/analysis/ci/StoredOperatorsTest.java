package org.gamessrdm.analysis.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredOperatorsTest {
  private static CiProblem singles(int occupied, int orbitals, int mostExcited) {
    var closed = new CiSpace.Subspace(occupied, 2 * occupied - mostExcited, 2 * occupied - 1);
    var virtual = new CiSpace.Subspace(orbitals - occupied, 1, mostExcited);
    return CiProblem.of(
        new ActiveSpace(0, orbitals, occupied, occupied),
        new CiSpace.Ormas(List.of(closed, virtual)),
        OrbitalSymmetry.none(orbitals),
        0);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1})
  void agreeWithTheOperatorsThatGoThroughStrings(int parity) {
    Workers workers = new Workers(2);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(28, 3);
    AlphaBetaSymmetry flip = AlphaBetaSymmetry.of(singles(7, 28, 1).list(), parity, workers);
    Operators stored = new StoredOperators(flip, hamiltonian, workers);
    Operators direct = new CiOperators(flip, hamiltonian, SigmaKernels.forWork(0), workers);
    int size = flip.unique().size();
    List<double[]> vectors =
        List.of(new Random(1).doubles(size).toArray(), new Random(2).doubles(size).toArray());
    List<double[]> found = List.of(new double[size], new double[size]);
    double[] expected = new double[size];
    stored.hamiltonian(vectors, found);
    direct.hamiltonian(vectors.get(1), expected);
    assertThat(found.get(1)).containsExactly(expected, within(1e-10));
    stored.spinSquared(0.5, vectors.get(0), found.get(0));
    direct.spinSquared(0.5, vectors.get(0), expected);
    assertThat(found.get(0)).containsExactly(expected, within(1e-12));
  }

  @Test
  void serveOnlySingleExcitationsInManyOrbitals() {
    assertThat(singles(5, 100, 1).internalOrbitals()).isEqualTo(5);
    assertThat(singles(5, 100, 2).internalOrbitals()).isEqualTo(100);
    assertThat(singles(5, 20, 1).internalOrbitals()).isEqualTo(20);
  }
}
