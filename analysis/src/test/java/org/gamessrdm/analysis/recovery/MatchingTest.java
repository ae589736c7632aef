package org.gamessrdm.analysis.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.testkit.RandomStates;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Roots in orbitals of other signs are brought back to the printed coefficients. */
class MatchingTest {
  private static final ActiveSpace SPACE = new ActiveSpace(0, 6, 3, 2);

  private static OrbitalRotation signs(long seed) {
    return OrbitalRotation.of(6, BitSet.valueOf(new long[] {new Random(seed).nextInt(64)}));
  }

  private static KnownState state(int number, double energy, double spin, @Nullable CiVector rows) {
    return new KnownState(number, energy, spin, null, 1, rows, rows, 0);
  }

  private static Root root(double energy, double spinSquared, CiVector vector) {
    return new Root(energy, vector, spinSquared, 0, 0, true);
  }

  /** As a log prints it: only the large coefficients. */
  private static CiVector printed(CiVector vector) {
    CiVectorBuilder rows = new CiVectorBuilder(SPACE);
    vector.forEach(
        (a, b, c) -> {
          if (Math.abs(c) > 0.04) {
            rows.add(vector.alpha().string(a), vector.beta().string(b), c);
          }
        });
    return rows.build();
  }

  private static CiVector combination(double x, CiVector one, double y, CiVector other) {
    double[] sum = new double[one.size()];
    Arrays.setAll(sum, i -> x * one.coefficients()[i] + y * other.coefficients()[i]);
    double norm = Math.sqrt(one.withCoefficients(sum).weight());
    return one.withCoefficients(Arrays.stream(sum).map(c -> c / norm).toArray());
  }

  @Property(seed = "1", tries = 30)
  void flippingSignsKeepsTheEnergy(@ForAll long seed) {
    CiVector vector = RandomStates.vector(SPACE, 1, seed);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(6, seed);
    assertThat(energy(signs(seed).apply(vector), signs(seed).apply(hamiltonian, new Workers(1))))
        .isCloseTo(energy(vector, hamiltonian), within(1e-12));
  }

  /** With {@code printed}, the log also gives the density of state 1 over its own orbitals. */
  private static Matching match(
      List<KnownState> wanted, List<Root> roots, @Nullable CiVector printed) {
    Spectrum spectrum = new Spectrum(roots, Double.POSITIVE_INFINITY);
    List<Level> levels =
        wanted.stream()
            .flatMap(state -> Level.of(state, null, spectrum, 1e-6, 1e-6).stream())
            .toList();
    return Matching.of(
        levels,
        roots,
        6,
        printed == null,
        vectors ->
            printed == null ? null : new Matching.Frames(frame(vectors.get(1)), frame(printed)));
  }

  private static NaturalFrame frame(CiVector vector) {
    return NaturalFrame.of(
        Contraction.of(vector, new Workers(1), Progress.NONE).total(), new int[6], new int[6]);
  }

  @Property(seed = "1", tries = 10)
  void findsTheCisOwnOrbitalsFromItsDensity(@ForAll long seed) {
    CiVector own = RandomStates.vector(SPACE, 1, seed);
    CiVector ours = OrbitalRotation.of(6, OrbitalRotationTest.orthogonal(6, seed)).apply(own);
    Matching matching =
        match(List.of(state(1, -2, 0.5, printed(own))), List.of(root(-2, 0.75, ours)), own);
    assertThat(matching.states().get(1).asPrinted()).isTrue();
    assertThat(matching.states().get(1).vector().coefficients())
        .containsExactly(own.coefficients(), within(1e-5));
  }

  @Property(seed = "1", tries = 10)
  void theTableOfAnotherRootContradictsAState(@ForAll long seed) {
    CiVector one = RandomStates.vector(SPACE, 1, seed);
    CiVector two = RandomStates.vector(SPACE, 1, seed + 1);
    Matching matching =
        match(
            List.of(state(1, -2, 0.5, printed(two))),
            List.of(root(-2, 0.75, one), root(-1, 0.75, two)),
            null);
    assertThat(matching.states().get(1).coefficients().contradicts()).isTrue();
  }

  static double energy(CiVector vector, Hamiltonian hamiltonian) {
    return Representability.energy(
        Contraction.of(vector, new Workers(1), Progress.NONE), hamiltonian);
  }

  @Property(seed = "1", tries = 30)
  void findsTheSignsAndTheMemberOfADegenerateLevel(@ForAll long seed) {
    CiVector ground = RandomStates.vector(SPACE, 1, seed);
    CiVector x = RandomStates.vector(SPACE, 1, seed + 1);
    CiVector other = RandomStates.vector(SPACE, 1, seed + 2);
    double overlap =
        IntStream.range(0, x.size())
            .mapToDouble(i -> x.coefficients()[i] * other.coefficients()[i])
            .sum();
    CiVector y = combination(-overlap, x, 1, other);
    CiVector member = combination(0.6, x, -0.8, y);
    OrbitalRotation signs = signs(seed);
    Matching matching =
        match(
            List.of(state(1, -2, 0.5, printed(ground)), state(2, -1, 0.5, printed(member))),
            List.of(
                root(-2, 0.75, signs.apply(combination(-1, ground, 0, x))),
                root(-1, 0.75, signs.apply(x)),
                root(-1, 0.75, signs.apply(y))),
            null);
    assertThat(matching.states().get(1).vector().coefficients())
        .containsExactly(ground.coefficients(), within(1e-9));
    assertThat(matching.states().get(2).vector().coefficients())
        .containsExactly(member.coefficients(), within(1e-9));
    assertThat(matching.states().get(2).asPrinted()).isTrue();
  }

  @Test
  void spinTellsRootsApartAndEachServesOnce() {
    CiVector doublet = RandomStates.vector(SPACE, 1, 1);
    CiVector quartet = RandomStates.vector(SPACE, 1, 2);
    Matching matching =
        match(
            List.of(
                state(1, -1, 1.5, null),
                state(2, -1, 0.5, null),
                state(3, -1, 0.5, null),
                state(4, -0.9999, 0.5, null)),
            List.of(root(-1, 0.75, doublet), root(-1, 3.75, quartet)),
            null);
    assertThat(matching.states()).containsOnlyKeys(1, 2);
    assertThat(matching.states().get(1).vector()).isSameAs(quartet);
    assertThat(matching.states().get(2).vector()).isSameAs(doublet);
  }
}
