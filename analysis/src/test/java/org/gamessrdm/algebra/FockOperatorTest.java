package org.gamessrdm.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.algebra.Samples.assertSame;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.model.Combinatorics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Section 2 and the basis of Section 3, at every small size. */
class FockOperatorTest {
  static Stream<HoleMap> sizes() {
    return Samples.maps();
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void contractionAndExpansionAreThoseOfTheFermionOperators(HoleMap size) {
    int n = size.n();
    int p = size.p();
    Ket psi = Samples.state(n, p, 1);
    FockState twin = Samples.fock(psi);
    FockOperator down = FockOperator.of(n, p - 1, (r, s) -> 0);
    FockOperator up = FockOperator.of(n, p + 1, (r, s) -> 0);
    for (int i = 0; i < n; i++) {
      down = down.plus(Samples.ket(n, p - 1, twin.annihilate(i)).density(p - 1));
      up = up.plus(Samples.ket(n, p + 1, twin.create(i)).density(p + 1));
    }
    assertSame(psi.density(p).contract(), down);
    assertSame(psi.density(p).expand(), up);
    FockOperator t =
        Samples.overlaps(n, size.q(), twin::annihilate)
            .times(1 / Combinatorics.binomial(p, size.q()));
    assertSame(psi.density(size.q()), t);
    assertSame(psi.density(p).contractTo(size.q()), t);
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void contractionAndExpansionAreAdjoint(HoleMap size) {
    FockOperator z = Samples.operator(size.n(), size.p(), 2);
    FockOperator t = Samples.operator(size.n(), size.p() - 1, 3);
    assertThat(z.contract().dot(t)).isCloseTo(z.dot(t.expand()), within(1e-10));
  }

  @Property(seed = "2", tries = 40)
  void basisOperatorsObeyEqs24And25And31(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 7;
    int s = random.nextInt(3);
    IndexSet all = IndexSet.first(n);
    IndexSet i = pick(all, s, random);
    IndexSet j = pick(all.minus(i), s, random);
    IndexSet free = all.minus(i).minus(j);
    IndexSet k = pick(free, 1 + random.nextInt(2), random);
    FockOperator e = FockOperator.basis(n, i, j, k);
    assertThat(e.component(i, j, k)).isEqualTo(1);
    assertSame(e.contract(), sum(n, i, j, k.subsets(k.size() - 1).stream()));
    assertSame(e.expand(), sum(n, i, j, free.minus(k).subsets(1).stream().map(k::union)));
    assertSame(
        e.particleHole(), FockOperator.basis(n, j, i, free.minus(k)).times(i.union(j).sign(free)));
    assertSame(e.particleHole().particleHole(), e);
  }

  private static IndexSet pick(IndexSet from, int size, Random random) {
    List<IndexSet> subsets = from.subsets(size);
    return subsets.get(random.nextInt(subsets.size()));
  }

  private static FockOperator sum(int n, IndexSet i, IndexSet j, Stream<IndexSet> sets) {
    return sets.map(k -> FockOperator.basis(n, i, j, k)).reduce(FockOperator::plus).orElseThrow();
  }

  @Test
  void whatCannotBeHeldOrMakesNoSenseIsRefused() {
    IndexSet one = IndexSet.of(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FockOperator.center(40, 20))
        .withMessageContaining("GB of memory");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ket.of(8000, 4000, r -> 1))
        .withMessageContaining("GB of memory");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Section.ofExpansion(30, 10, 2))
        .withMessageContaining("GB of memory");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HoleMap(5, 4, 2))
        .withMessageContaining("p + q <= n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> IndexSet.of(1, 1))
        .withMessageContaining("distinct");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FockOperator.basis(4, one, one, IndexSet.of()))
        .withMessageContaining("disjoint");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Samples.operator(4, 2, 1).eigenvalues())
        .withMessageContaining("symmetric");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FockOperator.center(4, 2).times(2).epsilonMinusOne())
        .withMessageContaining("trace 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new HoleMap(6, 3, 2).apply(FockOperator.center(6, 1)))
        .withMessageContaining("on 2 electrons");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ket.of(3, 1, r -> Double.NaN))
        .withMessageContaining("finite");
  }
}
