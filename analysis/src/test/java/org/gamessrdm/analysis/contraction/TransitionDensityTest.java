package org.gamessrdm.analysis.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionDensityTest {
  @ParameterizedTest
  @CsvSource({
    "5,3,2,1",
    "6,3,3,0.6",
    "6,3,3,0.05",
    "7,2,4,0.01",
    "4,1,0,1",
    "3,3,1,1",
    "1,1,1,1",
    "10,1,5,1"
  })
  void agreesWithOperatorsThatActOneAtATime(int m, int alpha, int beta, double filling) {
    ActiveSpace space = new ActiveSpace(0, m, alpha, beta);
    CiVector bra = listed(space, RandomStates.vector(space, filling, 1));
    CiVector unit = listed(space, RandomStates.vector(space, filling, 2));
    CiVector ket =
        unit.withCoefficients(Arrays.stream(unit.coefficients()).map(c -> 3 * c).toArray());

    TransitionDensity density = TransitionDensity.between(bra, ket, new Workers(2));

    FockState[] left = annihilated(FockState.of(bra), m);
    FockState[] right = annihilated(FockState.of(ket), m);
    for (int p = 0; p < m; p++) {
      for (int q = 0; q < m; q++) {
        double up = left[p].dot(right[q]);
        double down = left[m + p].dot(right[m + q]);
        assertThat(density.total(p, q)).isCloseTo(up + down, within(1e-13));
        assertThat(density.spin(p, q)).isCloseTo(up - down, within(1e-13));
      }
    }
  }

  private static FockState[] annihilated(FockState state, int orbitals) {
    FockState[] all = new FockState[2 * orbitals];
    Arrays.setAll(all, s -> state.annihilate(s));
    return all;
  }

  /** As a log has it: its tables hold only the strings that it uses. */
  private static CiVector listed(ActiveSpace space, CiVector vector) {
    CiVectorBuilder builder = new CiVectorBuilder(space);
    vector.forEach((a, b, c) -> builder.add(vector.alpha().string(a), vector.beta().string(b), c));
    return builder.build();
  }
}
