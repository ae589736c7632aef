package org.gamessrdm.analysis.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalSpinTest {
  @ParameterizedTest
  @CsvSource({"5,2,2,1", "6,3,2,0.3", "7,3,3,0.02", "4,4,2,1", "4,2,0,1"})
  void raisingAgreesWithTurningOneElectronAtATime(int m, int alpha, int beta, double filling) {
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, alpha, beta), filling, 5);
    Map<List<Long>, Double> slow = new HashMap<>();
    vector.forEach(
        (a, b, c) -> {
          long up = vector.alpha().word(a, 0);
          long down = vector.beta().word(b, 0);
          for (long bit = 1; bit < 1L << m; bit <<= 1) {
            int passed = Long.bitCount(up & (bit - 1)) + Long.bitCount(down & (bit - 1));
            if ((down & ~up & bit) != 0) {
              slow.merge(List.of(up | bit, down ^ bit), passed % 2 == 0 ? c : -c, Double::sum);
            }
          }
        });

    CiVector fast = SpinRaising.of(vector);
    assertThat(fast.size()).isEqualTo(slow.size());
    slow.forEach(
        (strings, c) ->
            assertThat(fast.coefficient(new long[] {strings.get(0)}, new long[] {strings.get(1)}))
                .isCloseTo(c, within(1e-14)));
  }

  /** Determinants as α bits, β bits and coefficient. */
  private static CiVector vector(int... numbers) {
    CiVectorBuilder builder =
        new CiVectorBuilder(
            new ActiveSpace(0, 4, Integer.bitCount(numbers[0]), Integer.bitCount(numbers[1])));
    for (int at = 0; at < numbers.length; at += 3) {
      builder.add(new long[] {numbers[at]}, new long[] {numbers[at + 1]}, numbers[at + 2]);
    }
    return builder.build();
  }

  @Test
  void onlyAStateOfOneSpinHasASpin() {
    assertThat(TotalSpin.of(vector(0b01, 0b10, 1, 0b10, 0b01, 1))).isZero();
    assertThat(TotalSpin.of(vector(0b01, 0b10, 1, 0b10, 0b01, -1))).isEqualTo(1);
    assertThat(TotalSpin.of(vector(0, 0b111, 1))).isEqualTo(1.5);
    assertThat(TotalSpin.of(vector(0b01, 0b10, 1))).isNull();
    // One determinant with four open shells has a triplet's ⟨S²⟩, but is only half a triplet.
    assertThat(TotalSpin.of(vector(0b0011, 0b1100, 1))).isNull();
  }

  /** A triplet and a quintet, each at M_S = 0 and raised to M_S = 1. */
  @Test
  void transitionOrbitalsBetweenTwoSpinsDoNotDependOnTheProjection() {
    CiVector triplet = vector(0b0011, 0b0101, 1, 0b0101, 0b0011, -1);
    CiVector quintet = vector(3, 12, 1, 5, 10, -1, 9, 6, 1, 6, 9, 1, 10, 5, -1, 12, 3, 1);
    assertThat(TotalSpin.of(quintet)).isEqualTo(2);

    assertThat(weight(triplet, quintet))
        .isPositive()
        .isCloseTo(weight(SpinRaising.of(triplet), SpinRaising.of(quintet)), within(1e-13));
  }

  private static double weight(CiVector triplet, CiVector quintet) {
    TransitionDensity density = TransitionDensity.between(triplet, quintet, new Workers(1));
    return TransitionOrbitals.of(density, 3, 5, TotalSpin.projection(triplet)).get(0).weight();
  }
}
