package org.gamessrdm.analysis.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.testkit.RandomStates;

/** A rotated vector, against the expansion of each determinant in minors. */
class OrbitalRotationTest {
  private static final ActiveSpace SPACE = new ActiveSpace(0, 5, 3, 2);

  /** Of either determinant. */
  static double[] orthogonal(int order, long seed) {
    DMatrixRMaj matrix = RandomMatrices_DDRM.orthogonal(order, order, new Random(seed));
    CommonOps_DDRM.scaleCol(seed % 2 == 0 ? 1 : -1, matrix, 0);
    return matrix.data;
  }

  private static double minor(double[] matrix, int[] rows, int[] columns) {
    DMatrixRMaj part = new DMatrixRMaj(rows.length, rows.length);
    Arrays.setAll(
        part.data,
        at -> matrix[rows[at / rows.length] * SPACE.orbitals() + columns[at % rows.length]]);
    return CommonOps_DDRM.det(part);
  }

  @Property(seed = "1", tries = 20)
  void eachCoefficientIsASumOverMinors(@ForAll long seed, @ForAll boolean sparse) {
    CiVector old = RandomStates.vector(SPACE, sparse ? 0.2 : 1, seed);
    double[] matrix = orthogonal(SPACE.orbitals(), seed);
    CiVector rotated = OrbitalRotation.of(SPACE.orbitals(), matrix).apply(old);
    assertThat(rotated.weight()).isCloseTo(old.weight(), within(1e-12));
    rotated.forEach(
        (a, b, c) -> {
          double[] sum = {0};
          old.forEach(
              (i, j, d) ->
                  sum[0] +=
                      d
                          * minor(matrix, old.alpha().occupied(i), rotated.alpha().occupied(a))
                          * minor(matrix, old.beta().occupied(j), rotated.beta().occupied(b)));
          assertThat(c).isCloseTo(sum[0], within(1e-12));
        });
  }

  @Property(seed = "1", tries = 20)
  void vectorAndIntegralsRotatedTogetherKeepTheEnergy(@ForAll long seed) {
    // The strings of neither spin fill their last slab.
    CiVector vector = RandomStates.vector(new ActiveSpace(0, 6, 3, 2), 1, seed);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(6, seed);
    OrbitalRotation rotation = OrbitalRotation.of(6, orthogonal(6, seed));
    assertThat(
            MatchingTest.energy(
                rotation.apply(vector), rotation.apply(hamiltonian, new Workers(1))))
        .isCloseTo(MatchingTest.energy(vector, hamiltonian), within(1e-10));
  }
}
