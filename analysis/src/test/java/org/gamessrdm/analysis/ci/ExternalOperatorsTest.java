package org.gamessrdm.analysis.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiSpace.Subspace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;

/** Compares with {@link CiOperators}, which {@link CiOperatorsTest} proves. */
class ExternalOperatorsTest {
  private static final Workers ONE = new Workers(1);

  private static CiProblem problem(ActiveSpace space, OrbitalSymmetry labels, Subspace... parts) {
    return CiProblem.of(space, new CiSpace.Ormas(List.of(parts)), labels, 0);
  }

  @Property(tries = 60, seed = "1", maxDiscardRatio = 10)
  void productsAreThoseOfTheGeneralOperators(@ForAll long seed) {
    Random random = new Random(seed);
    int m = 10 + random.nextInt(3);
    int alpha = 1 + random.nextInt(4);
    int beta = random.nextBoolean() ? alpha : random.nextInt(5);
    Assume.that(alpha + beta >= 2);
    PointGroup group = List.of(PointGroup.C1, PointGroup.C2, PointGroup.D2H).get(random.nextInt(3));
    var labels = new OrbitalSymmetry(group, random.ints(m, 0, group.labels().size()).toArray());
    CiProblem problem =
        problem(
                new ActiveSpace(0, m, alpha, beta),
                labels,
                new Subspace(2, random.nextInt(4), 4),
                new Subspace(3, 0, 3 + random.nextInt(4)),
                new Subspace(m - 5, random.nextInt(8) / 7, 1 + random.nextInt(2)))
            .withSymmetry(labels, random.nextInt(group.labels().size()));
    Assume.that(problem.determinants() > 2);
    CiVector list = problem.list();
    int parity = alpha == beta ? random.nextInt(3) - 1 : 0;
    if (parity == 0 && random.nextBoolean()) {
      list = withGaps(list, random);
    }
    Assume.that(agree(problem, AlphaBetaSymmetry.of(list, parity, ONE), random));
  }

  @Test
  void groupsOfManyRowsAndStringsOfTwoWordsAgreeToo() {
    var random = new Random(2);
    var labels = new OrbitalSymmetry(PointGroup.D2H, random.ints(66, 0, 8).toArray());
    CiProblem problem =
        problem(
            new ActiveSpace(0, 66, 2, 2), labels, new Subspace(2, 2, 4), new Subspace(64, 0, 2));
    assertThat(problem.counts(1).external()).isPositive();
    assertThat(agree(problem, AlphaBetaSymmetry.of(problem.list(), 1, ONE), random)).isTrue();
  }

  @Test
  void aSpaceWithTriplesHasNoExternalOrbitals() {
    CiProblem problem =
        problem(
            new ActiveSpace(0, 12, 3, 3),
            OrbitalSymmetry.none(12),
            new Subspace(3, 3, 6),
            new Subspace(9, 0, 3));
    assertThat(problem.counts(1).external()).isZero();
    assertThat(ExternalSpace.of(AlphaBetaSymmetry.of(problem.list(), 0, ONE), 1)).isEmpty();
  }

  private static CiVector withGaps(CiVector list, Random random) {
    int[] rowStart = new int[list.rowStart().length];
    int[] betas = new int[list.size()];
    for (int a = 0, size = 0; a + 1 < rowStart.length; rowStart[++a] = size) {
      for (int n = list.rowStart()[a]; n < list.rowStart()[a + 1]; n++) {
        betas[size] = list.betaIndex()[n];
        size += n == 0 || random.nextInt(5) > 0 ? 1 : 0;
      }
    }
    int size = rowStart[rowStart.length - 1];
    return new CiVector(
        list.alpha(), list.beta(), rowStart, Arrays.copyOf(betas, size), new double[size]);
  }

  /** Asserts that they do, and returns false only if the list has no external space. */
  private static boolean agree(CiProblem problem, AlphaBetaSymmetry flip, Random random) {
    int size = flip.unique().size();
    Optional<ExternalSpace> space = ExternalSpace.of(flip, 64);
    if (space.isEmpty() || size == 0) {
      return false;
    }
    Hamiltonian hamiltonian = RandomStates.hamiltonian(flip.list().orbitals(), random.nextLong());
    SigmaKernels kernels = SigmaKernels.forWork(random.nextBoolean() ? 1e99 : 0);
    Operators general = new CiOperators(flip, hamiltonian, SigmaKernels.SCALAR, ONE);
    Operators alone = new ExternalOperators(space.get(), problem, flip, hamiltonian, kernels, ONE);
    Operators threaded =
        new ExternalOperators(space.get(), problem, flip, hamiltonian, kernels, new Workers(3));
    List<double[]> vectors = new ArrayList<>();
    List<double[]> products = new ArrayList<>();
    for (int count = size > 1000 ? 2 : 1 + random.nextInt(8); count > 0; count--) {
      vectors.add(random.doubles(size, -1, 1).toArray());
      products.add(random.doubles(size).toArray());
    }
    threaded.hamiltonian(vectors, products);
    double[] expected = new double[size];
    double[] found = new double[size];
    for (int n = 0; n < vectors.size(); n++) {
      general.hamiltonian(vectors.get(n), expected);
      alone.hamiltonian(vectors.get(n), found);
      assertThat(found).containsExactly(expected, within(1e-11)).isEqualTo(products.get(n));
    }
    general.spinSquared(2, vectors.get(0), expected);
    threaded.spinSquared(2, vectors.get(0), found);
    assertThat(found).containsExactly(expected, within(1e-12));
    return true;
  }
}
