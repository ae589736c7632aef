package org.gamessrdm.analysis.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.AoTransform;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.model.AoIntegrals;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.TooLargeException;
import org.junit.jupiter.api.Test;

class GaussianTest {
  private static final Workers ONE = new Workers(1);

  @Test
  void boysFunctionIsItsIntegral() {
    double[][] rule = SlowIntegrals.gaussLegendre(64);
    for (int order = 0; order <= Hermite.MAX_ORDER; order++) {
      double[] values = new double[order + 1];
      for (double t = 0; t < 150; t += 0.0613 + t / 100) {
        Boys.fill(order, t, values, 0, 1);
        for (int n = 0; n <= order; n += 1 + order / 3) {
          double sum = 0;
          for (double[] node : rule) {
            sum += node[1] * Math.pow(node[0], 2 * n) * Math.exp(-t * node[0] * node[0]);
          }
          assertThat(values[n])
              .isCloseTo(sum, within(1e-12 * sum + Math.exp(-Boys.far(order)) / 30));
        }
      }
    }
  }

  @Test
  void oneElectronMatricesMatchTheirTwins() {
    for (Systems.Molecule molecule : List.of(Systems.everyShell(), Systems.chain(10))) {
      Basis basis = molecule.basis();
      Geometry geometry = molecule.geometry();
      SlowIntegrals slow = new SlowIntegrals(basis, geometry);
      assertThat(OneElectron.overlap(molecule.system()).packed())
          .containsExactly(slow.overlap(), within(1e-13));
      assertThat(OneElectron.kinetic(molecule.system()).packed())
          .containsExactly(slow.kinetic(), within(1e-12));
      assertThat(OneElectron.attraction(molecule.system()).packed())
          .containsExactly(slow.attraction(geometry), within(1e-12));

      for (int axis = 0; axis < 3; axis++) {
        assertThat(OneElectron.position(molecule.system(), axis).packed())
            .containsExactly(slow.position(axis), within(1e-12));
      }
    }
  }

  @Test
  void attractionOfGradientsMatchesItsTwin() {
    for (Systems.Molecule molecule : List.of(Systems.everyShell(), Systems.chain(17))) {
      SlowIntegrals slow = new SlowIntegrals(molecule.basis(), molecule.geometry());
      assertThat(OneElectron.gradientAttraction(molecule.system()).packed())
          .containsExactly(slow.gradientAttraction(molecule.geometry()), within(1e-11));
    }
  }

  @Test
  void everyShellMatchesTheTwin() {
    checkAgainstTwin(Systems.everyShell());
  }

  @Test
  void screenedChainMatchesTheTwin() {
    checkAgainstTwin(Systems.chain(10));
  }

  private static void checkAgainstTwin(Systems.Molecule molecule) {
    Basis basis = molecule.basis();
    Geometry geometry = molecule.geometry();
    SlowIntegrals slow = new SlowIntegrals(basis, geometry);
    double[] bare = slow.attraction(geometry);
    double[] kinetic = slow.kinetic();
    Arrays.setAll(bare, at -> bare[at] + kinetic[at]);
    OrbitalSet orbitals = molecule.orbitals(7, 1);
    Hamiltonian whole =
        AoTransform.toOrbitals(
            new AoIntegrals(basis.functions(), bare, slow.repulsion()),
            orbitals,
            OrbitalSymmetry.none(7),
            geometry.nuclearRepulsion(),
            new Workers(1));
    SymmetricMatrix core =
        OneElectron.toOrbitals(OneElectron.core(molecule.system()), orbitals, 2, 3);
    assertThat(core.packed())
        .containsExactly(
            SymmetricMatrix.of(3, (p, q) -> whole.h(2 + p, 2 + q)).packed(), within(1e-11));
    for (IntegralKernels kernels :
        List.of(new ScalarIntegralKernels(), IntegralKernels.forWork(1e99))) {
      for (int[] sizes : new int[][] {{3, 4}, {0, 1}}) {
        ActiveHamiltonian ours =
            DirectTransform.compute(
                molecule.system(),
                new Occupied(orbitals, sizes[0], sizes[1]),
                kernels,
                ONE,
                Progress.NONE);

        assertThat(numbers(ours))
            .containsExactly(
                numbers(
                    new ActiveHamiltonian(
                        FrozenCore.fold(whole, sizes[0], sizes[1]),
                        DiagonalSums.of(whole, sizes[0] + sizes[1]))),
                within(2e-11));
      }
    }
  }

  private static double[] numbers(ActiveHamiltonian result) {
    Hamiltonian h = result.hamiltonian();
    DiagonalSums sums = result.withCore();
    double[] scalars = {
      h.constant(), sums.constant(), sums.oneElectron(), sums.coulomb(), sums.exchange()
    };
    return Stream.of(scalars, h.oneElectron(), h.twoElectron())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Test
  void bitsDoNotDependOnThreads() {
    Systems.Molecule chain = Systems.chain(24);
    OrbitalSet orbitals = chain.orbitals(9, 2);
    List<Double> fractions = new ArrayList<>();
    double[] alone =
        numbers(
            ActiveHamiltonian.of(
                chain.system(), orbitals, 4, 5, ONE, (step, fraction) -> fractions.add(fraction)));
    assertThat(fractions).isSorted().hasSizeGreaterThan(5).endsWith(1.0);
    for (int threads : new int[] {2, 5}) {
      assertThat(
              numbers(
                  ActiveHamiltonian.of(
                      chain.system(), orbitals, 4, 5, new Workers(threads), Progress.NONE)))
          .containsExactly(alone);
    }
  }

  @Test
  void refusesAtOnceWhatTheHeapCannotHold() {
    Systems.Molecule chain = Systems.chain(600);
    OrbitalSet orbitals = chain.random(1000, 3);
    assertThatThrownBy(
            () -> ActiveHamiltonian.of(chain.system(), orbitals, 0, 1000, ONE, Progress.NONE))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("1000 active orbitals over 1050 atomic orbitals");
  }

  @Test
  void estimateKnowsOfScreening() {
    Systems.Molecule shorter = Systems.chain(100);
    Systems.Molecule longer = Systems.chain(200);
    double ratio =
        ActiveHamiltonian.cost(longer.system(), 10, 4).seconds()
            / ActiveHamiltonian.cost(shorter.system(), 10, 4).seconds();
    assertThat(ratio).isBetween(2.0, 8.0);
  }

  @Test
  void orthonormalisesSymmetrically() {
    Systems.Molecule molecule = Systems.everyShell();
    SymmetricMatrix overlap = OneElectron.overlap(molecule.system());
    OrbitalSet given = molecule.random(8, 4);
    Orthonormal result = Orthonormal.of(given, 6, overlap);
    assertThat(result.orbitals().count()).isEqualTo(6);
    double deviation = 0;
    for (int p = 0; p < 6; p++) {
      for (int q = 0; q < 6; q++) {
        double unit = p == q ? 1 : 0;
        deviation = Math.max(deviation, Math.abs(product(given, p, given, q, overlap) - unit));
        assertThat(product(result.orbitals(), p, result.orbitals(), q, overlap))
            .isCloseTo(unit, within(1e-14));
        assertThat(product(given, p, result.orbitals(), q, overlap))
            .isCloseTo(product(given, q, result.orbitals(), p, overlap), within(1e-12));
      }
      assertThat(product(given, p, result.orbitals(), p, overlap)).isPositive();
    }
    assertThat(result.deviation()).isCloseTo(deviation, within(1e-12));
  }

  @Test
  void dependentOrbitalsHaveNoOrthonormalForm() {
    Systems.Molecule molecule = Systems.chain(4);
    SymmetricMatrix overlap = OneElectron.overlap(molecule.system());
    OrbitalSet twice = molecule.orbitals(3, 5);
    System.arraycopy(
        twice.coefficients(), 0, twice.coefficients(), twice.functions(), twice.functions());
    assertThat(Orthonormal.of(twice, 3, overlap).deviation()).isInfinite();
    OrbitalSet damaged = molecule.orbitals(3, 5);
    damaged.coefficients()[2] = Double.NaN;
    assertThat(Orthonormal.of(damaged, 3, overlap).deviation()).isInfinite();
  }

  private static double product(
      OrbitalSet left, int p, OrbitalSet right, int q, SymmetricMatrix overlap) {
    double sum = 0;
    for (int mu = 0; mu < overlap.order(); mu++) {
      for (int nu = 0; nu < overlap.order(); nu++) {
        sum += left.coefficient(p, mu) * overlap.get(mu, nu) * right.coefficient(q, nu);
      }
    }
    return sum;
  }
}
