package org.gamessrdm.analysis.representability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.testkit.RandomStates;
import org.gamessrdm.testkit.SlowCi;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RepresentabilityTest {
  private static final Workers TWO = new Workers(2);
  private static final double ROUND_OFF = 1e-12;

  private static Figures analyse(
      CiVector vector, int core, @Nullable Integrals integrals, Centre centre) {
    ActiveSpace space =
        new ActiveSpace(
            core, vector.orbitals(), vector.alpha().electrons(), vector.beta().electrons());
    return Representability.analyse(
        Contraction.of(vector, TWO, Progress.NONE), space, integrals, centre, core > 0, TWO);
  }

  private static CiVector full(int m, int alpha, int beta) {
    return RandomStates.vector(new ActiveSpace(0, m, alpha, beta), 1, 11);
  }

  /** The vector with full orbitals put before its own and empty ones after. */
  private static CiVector padded(CiVector vector, int core, int empty) {
    CiVectorBuilder builder =
        new CiVectorBuilder(
            new ActiveSpace(
                0,
                core + vector.orbitals() + empty,
                core + vector.alpha().electrons(),
                core + vector.beta().electrons()));
    long filled = (1L << core) - 1;
    vector.forEach(
        (a, b, c) ->
            builder.add(
                new long[] {vector.alpha().word(a, 0) << core | filled},
                new long[] {vector.beta().word(b, 0) << core | filled},
                c));
    return builder.build();
  }

  @Property(tries = 80, seed = "2")
  void spectraAreThoseOfTheOperators(@ForAll @IntRange(min = 1, max = 4) int m, @ForAll long seed) {
    Random random = new Random(seed);
    CiVector active =
        padded(
            RandomStates.vector(
                new ActiveSpace(0, m, random.nextInt(m + 1), random.nextInt(m + 1)),
                random.nextDouble(),
                seed),
            0,
            random.nextInt(3));
    int core = random.nextInt(3);
    Figures figures = analyse(active, core, null, Centre.IDENTITY);
    CiVector all = padded(active, core, 0);
    FockState state = FockState.of(all);
    int p = all.alpha().electrons() + all.beta().electrons();
    assertSpectra(figures.particle(), all.orbitals(), p, state::annihilate);
    assertSpectra(
        figures.hole(), all.orbitals(), p < 2 ? 0 : 2 * all.orbitals() - p, state::create);
  }

  @Property(tries = 40, seed = "5")
  void spinExchangeIsUsedOnlyWhereItHolds(
      @ForAll @IntRange(min = 2, max = 4) int m, @ForAll boolean odd, @ForAll long seed) {
    int each = 1 + new Random(seed).nextInt(m - 1);
    CiVector random = RandomStates.vector(new ActiveSpace(0, m, each, each), 1, seed);
    int strings = random.alpha().size();
    double[] c = random.coefficients();
    for (double flaw : new double[] {0, 1e-9}) {
      double[] mixed = new double[c.length];
      Arrays.setAll(
          mixed, n -> (1 + flaw) * c[n] + (odd ? -1 : 1) * c[n % strings * strings + n / strings]);
      double norm = Math.sqrt(Dot.of(mixed, mixed));
      CiVector vector = random.withCoefficients(Arrays.stream(mixed).map(x -> x / norm).toArray());
      assertThat(SingletTripletPairs.holdsFor(Contraction.of(vector, TWO, Progress.NONE).blocks()))
          .isEqualTo(flaw == 0);
      Figures figures = analyse(vector, 0, null, Centre.IDENTITY);
      FockState state = FockState.of(vector);
      assertSpectra(figures.particle(), m, 2 * each, state::annihilate);
      assertSpectra(figures.hole(), m, 2 * (m - each), state::create);
    }
  }

  private static void assertSpectra(
      @Nullable Spectra spectra, int m, int particles, Function<int[], FockState> take) {
    if (particles < 2) {
      assertThat(spectra).isNull();
      return;
    }
    List<double[]> found = List.of(spectra.alphaAlpha(), spectra.alphaBeta(), spectra.betaBeta());
    for (int betas = 0; betas < 3; betas++) {
      List<FockState> states = new ArrayList<>();
      for (int q = 0; q < 2 * m; q++) {
        for (int p = 0; p < q; p++) {
          if (p / m + q / m == betas) {
            states.add(take.apply(new int[] {p, q}));
          }
        }
      }
      int n = states.size();
      double[] gram = new double[n * n];
      Arrays.setAll(
          gram,
          at -> states.get(at / n).dot(states.get(at % n)) / Combinatorics.binomial(particles, 2));
      assertThat(found.get(betas))
          .containsExactly(Eigensolver.forOrder(n).values(n, gram), within(ROUND_OFF));
    }
  }

  @Property(tries = 30, seed = "3")
  void energyAndSpinAreThoseOfTheOperators(
      @ForAll @IntRange(min = 1, max = 4) int m, @ForAll long seed) {
    Random random = new Random(seed);
    ActiveSpace space = new ActiveSpace(0, m, random.nextInt(m + 1), random.nextInt(m + 1));
    CiVector vector = RandomStates.vector(space, random.nextDouble(), seed);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(m, seed);
    Figures figures =
        analyse(vector, 0, new Integrals(hamiltonian, "random", null), Centre.IDENTITY);
    FockState state = FockState.of(vector);
    assertThat(figures.energies().state())
        .isCloseTo(state.dot(state.times(hamiltonian)), within(ROUND_OFF));
    FockState lowered = new FockState(Map.of());
    for (int i = 0; i < m; i++) {
      lowered = lowered.plus(1, state.annihilate(i).create(m + i));
    }
    double projection = (space.alpha() - space.beta()) / 2.0;
    assertThat(figures.spinSquared())
        .isCloseTo(lowered.dot(lowered) + projection * (projection - 1), within(ROUND_OFF));
    assertThat(Arrays.stream(figures.occupations()).sum())
        .isCloseTo(space.electrons(), within(ROUND_OFF));
    assertThat(figures.occupations()).hasSize(m).isSortedAccordingTo(Comparator.reverseOrder());
  }

  @ParameterizedTest
  @EnumSource(Centre.class)
  void theCentreIsTheAverageDeterminant(Centre centre) {
    Hamiltonian hamiltonian = RandomStates.hamiltonian(4, 1);
    double average =
        LongStream.range(0, 256)
            .filter(
                d ->
                    Long.bitCount(d) == 5
                        && (centre == Centre.IDENTITY || Long.bitCount(d & 15) == 3))
            .mapToObj(d -> new FockState(Map.of(d, 1.0)))
            .mapToDouble(d -> d.dot(d.times(hamiltonian)))
            .average()
            .orElseThrow();
    Figures figures = analyse(full(4, 3, 2), 0, new Integrals(hamiltonian, "random", null), centre);
    assertThat(figures.energies().centre()).isCloseTo(average, within(ROUND_OFF));
    Integrals folded =
        new Integrals(RandomStates.hamiltonian(3, 2), "random", DiagonalSums.of(hamiltonian, 4));
    assertThat(analyse(full(3, 2, 1), 1, folded, centre).energies().centre())
        .isCloseTo(average, within(ROUND_OFF));
  }

  @ParameterizedTest
  @EnumSource(Centre.class)
  void theBorderPointHasAZeroEigenvalue(Centre centre) {
    Figures figures =
        analyse(
            full(7, 4, 3),
            0,
            new Integrals(RandomStates.hamiltonian(7, 1), "random", null),
            centre);
    boolean spin = centre == Centre.SPIN;
    double identity = 1.0 / 91;
    double four = spin ? 6.0 / 21 / 21 : identity;
    double three = spin ? 3.0 / 21 / 21 : identity;
    double mixed = spin ? 12.0 / 49 / 21 : identity;
    assertThat(lowestOnRay(figures.particle(), figures.border().particle(), four, three, mixed))
        .isCloseTo(0, within(1e-15));
    assertThat(lowestOnRay(figures.hole(), figures.border().hole(), three, four, mixed))
        .isCloseTo(0, within(1e-15));
    Energies energies = figures.energies();
    assertThat(figures.border().nearest()).isGreaterThan(0.01);
    assertThat(energies.border())
        .isCloseTo(
            energies.centre()
                + (1 + figures.border().nearest()) * (energies.state() - energies.centre()),
            within(ROUND_OFF));
  }

  private static double lowestOnRay(Spectra spectra, double beyond, double... w) {
    double[] lowest = {spectra.alphaAlpha()[0], spectra.betaBeta()[0], spectra.alphaBeta()[0]};
    return IntStream.range(0, 3)
        .mapToDouble(b -> w[b] + (1 + beyond) * (lowest[b] - w[b]))
        .min()
        .orElseThrow();
  }

  @Test
  void missingFiguresAreExplained() {
    Integrals integrals = new Integrals(RandomStates.hamiltonian(3, 1), "random", null);
    Figures one = analyse(full(3, 1, 0), 0, integrals, Centre.IDENTITY);
    assertThat(one.energies().centre()).isNull();
    assertThat(one.notes()).singleElement().asString().contains("two electrons");
    Figures shell = analyse(full(3, 3, 3), 0, integrals, Centre.IDENTITY);
    assertThat(shell.border()).isEqualTo(new Border(null, null));
    assertThat(shell.energies().error()).isNull();
    assertThat(shell.notes().toString()).contains("two holes", "centre itself");
    assertThat(analyse(full(3, 3, 0), 0, null, Centre.SPIN).border())
        .isEqualTo(new Border(null, null));
    Figures core = analyse(full(3, 1, 1), 1, integrals, Centre.IDENTITY);
    assertThat(core.energies().centre()).isNull();
    assertThat(core.notes()).singleElement().asString().contains("core orbitals");
  }

  @Test
  void wrongTracesAreCaught() {
    DensityMatrices density = Contraction.of(full(4, 2, 2), TWO, Progress.NONE);
    ThrowingCallable analysis =
        () ->
            Representability.analyse(
                density, new ActiveSpace(0, 4, 2, 2), null, Centre.IDENTITY, false, TWO);
    density.blocks().alpha().packed()[0] += 1e-6;
    assertThatThrownBy(analysis).hasMessageContaining("Eq. 69");
    density.blocks().alphaBeta().packed()[0] += 1e-6;
    assertThatThrownBy(analysis).hasMessageContaining("Eq. 67");
  }

  @Property(tries = 60, seed = "24")
  void theFiguresThatProveAStatusNeedNoTwoRdm(
      @ForAll @IntRange(max = 3) int alpha,
      @ForAll @IntRange(max = 3) int beta,
      @ForAll @IntRange(min = 1, max = 4) int quarters,
      @ForAll long seed) {
    CiVector vector =
        padded(RandomStates.vector(new ActiveSpace(0, 5, alpha, beta), quarters / 4.0, seed), 0, 2);
    Assume.that(vector.size() > 0);
    Hamiltonian hamiltonian = RandomStates.hamiltonian(7, seed);
    DensityMatrices whole = Contraction.of(vector, TWO, Progress.NONE);
    DensityMatrices one = Contraction.oneRdm(vector, TWO);
    assertThat(one.total().packed()).containsExactly(whole.total().packed(), within(ROUND_OFF));
    assertThat(TotalSpin.squared(vector))
        .isCloseTo(Representability.spinSquared(whole), within(ROUND_OFF));
    assertThat(Representability.energy(vector, one, hamiltonian, TWO))
        .isCloseTo(SlowCi.energy(hamiltonian, vector), within(1e-10));
  }

  @Test
  void memoryFollowsTheOccupiedOrbitals() {
    CiVectorBuilder builder = new CiVectorBuilder(new ActiveSpace(0, 250, 1, 1));
    builder.add(StringTable.stringOf(250, 0), StringTable.stringOf(250, 249), 1);
    CiVector single = builder.build();
    assertThat(analyse(single, 0, null, Centre.IDENTITY).hole().alphaBeta()).hasSize(250 * 250);
  }
}
