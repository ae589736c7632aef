package org.gamessrdm.algebra;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gamessrdm.algebra.Samples.assertSame;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.conditions.HoleMatrix;
import org.gamessrdm.analysis.conditions.SpinSector;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.analysis.orders.OrderRequest;
import org.gamessrdm.analysis.orders.Orders;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Centre;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.OrderFigures;
import org.gamessrdm.model.result.Spectra;
import org.gamessrdm.testkit.RandomStates;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spin-blocked analyses, at order 2 and at any order, against the general algebra. */
class FastPathsTest {
  private static final Workers WORKERS = new Workers(2);

  /** The same state over spin orbitals, with so many full orbitals below the active ones. */
  private static Ket ket(CiVector vector, int core) {
    int m = vector.orbitals() + core;
    long full = (1L << core) - 1;
    Map<Long, Double> amplitudes = new HashMap<>();
    vector.forEach(
        (a, b, c) ->
            amplitudes.put(
                (vector.alpha().word(a, 0) << core | full)
                    | (vector.beta().word(b, 0) << core | full) << m,
                c));
    int p = vector.alpha().electrons() + vector.beta().electrons() + 2 * core;
    return Samples.ket(2 * m, p, new FockState(amplitudes)).normalised();
  }

  private static double[] sorted(@Nullable Spectra spectra) {
    requireNonNull(spectra);
    return Stream.of(spectra.alphaAlpha(), spectra.betaBeta(), spectra.alphaBeta())
        .flatMapToDouble(Arrays::stream)
        .sorted()
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({"4,2,2,1", "4,3,1,1", "5,3,2,0.3", "3,1,1,1", "5,3,0,1", "4,4,1,1"})
  void orderTwoIsTheGeneralOne(int m, int alpha, int beta, double filling) {
    ActiveSpace space = new ActiveSpace(0, m, alpha, beta);
    CiVector vector = RandomStates.vector(space, filling, 16);
    DensityMatrices density = Contraction.of(vector, WORKERS, Progress.NONE);
    FockOperator t = ket(vector, 0).density(2);
    assertSame(
        t.times(Combinatorics.binomial(alpha + beta, 2)),
        FockOperator.of(2 * m, 2, (r, s) -> element(density, r.toArray(), s.toArray())));
    HoleMap a = new HoleMap(2 * m, alpha + beta, 2);
    Figures figures =
        Representability.analyse(density, space, null, Centre.IDENTITY, false, WORKERS);
    assertThat(sorted(figures.particle())).containsExactly(t.eigenvalues(), within(1e-13));
    assertThat(sorted(figures.hole())).containsExactly(a.apply(t).eigenvalues(), within(1e-13));
    assertThat(figures.border().nearest())
        .isCloseTo(a.epsilonMinusOne(t).orElseThrow(), within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"3,1,1,1", "4,2,1,2", "4,2,2,3", "4,1,3,4", "5,3,1,3", "4,3,0,3"})
  void everyElementOfTheHoleMatrixIsThatOfTheHoleMap(int m, int alpha, int beta, int q) {
    Ket psi = ket(RandomStates.vector(new ActiveSpace(0, m, alpha, beta), 1, 19), 0);
    int p = alpha + beta;
    Map<SpinSector, SymmetricMatrix> densities = new HashMap<>();
    for (SpinSector sector : SpinSector.upTo(q, m)) {
      int order = sector.alpha() + sector.beta();
      densities.put(
          sector, spinBlock(psi.density(order).times(Combinatorics.binomial(p, order)), sector));
    }
    FockOperator holes =
        new HoleMap(2 * m, p, q).apply(psi.density(q)).times(Combinatorics.binomial(2 * m - p, q));
    for (SpinSector sector : SpinSector.of(q, m)) {
      Operator found = new HoleMatrix(m, sector).of(densities);
      assertThat(SymmetricMatrix.of(found.order(), found.entries()).packed())
          .containsExactly(spinBlock(holes, sector).packed(), within(1e-12));
    }
  }

  private static SymmetricMatrix spinBlock(FockOperator operator, SpinSector sector) {
    int n = operator.spinOrbitals();
    List<IndexSet> rows =
        IndexSet.first(n).subsets(operator.electrons()).stream()
            .filter(row -> row.intersection(IndexSet.first(n / 2)).size() == sector.alpha())
            .sorted(Comparator.comparingInt(IndexSet::rank))
            .toList();
    return SymmetricMatrix.of(rows.size(), (r, s) -> operator.element(rows.get(r), rows.get(s)));
  }

  /** Too large for the general algebra: more remainders than one product takes, and two words. */
  @ParameterizedTest
  @CsvSource({"14,1,6,1,0", "6,3,3,1,64"})
  void theTwoFastPathsAgreeOnLargeVectors(int m, int alpha, int beta, double filling, int empty) {
    CiVector vector =
        RandomStates.vector(new ActiveSpace(0, m, alpha, beta), filling, 18).widened(m + empty);
    Border two =
        Representability.analyse(
                Contraction.of(vector, WORKERS, Progress.NONE),
                new ActiveSpace(0, m + empty, alpha, beta),
                null,
                Centre.SPIN,
                false,
                WORKERS)
            .border();
    Border any =
        Orders.analyse(
                vector,
                0,
                new OrderRequest(List.of(2), 100),
                Centre.SPIN,
                null,
                WORKERS,
                Progress.NONE)
            .get(0)
            .border();
    assertThat(any.particle()).isCloseTo(two.particle(), within(1e-9));
    assertThat(any.hole()).isCloseTo(two.hole(), within(1e-9));
  }

  private static double element(DensityMatrices density, int[] r, int[] s) {
    int m = density.orbitals();
    if (r[0] / m != s[0] / m || r[1] / m != s[1] / m) {
      return 0;
    } else if (r[1] < m) {
      return density.alphaAlpha(r[0], r[1], s[0], s[1]);
    }
    return r[0] < m
        ? density.alphaBeta(r[0], r[1] - m, s[0], s[1] - m)
        : density.betaBeta(r[0] - m, r[1] - m, s[0] - m, s[1] - m);
  }

  /** The first row has no zero eigenvalue at order 3, so that every sign counts. */
  @ParameterizedTest
  @CsvSource({
    "7,4,3,1,0,0,3", "5,2,3,0.4,0,0,3", "6,3,3,1,0,0,3", "4,2,2,1,0,0,5", "4,3,1,1,1,0,4",
        "4,2,2,1,0,1,4",
    "3,2,1,1,1,1,4", "5,3,0,1,0,0,4", "3,3,2,1,0,0,6", "2,2,2,1,0,0,4", "2,0,0,1,1,0,3",
        "5,2,3,0.05,0,0,3"
  })
  void anyOrderIsTheGeneralOne(
      int m, int alpha, int beta, double filling, int core, int empty, int highest) {
    CiVector vector =
        RandomStates.vector(new ActiveSpace(0, m, alpha, beta), filling, 17).widened(m + empty);
    Ket psi = ket(vector, core);
    int n = psi.spinOrbitals();
    int p = psi.electrons();
    OrderRequest request =
        new OrderRequest(IntStream.rangeClosed(1, highest).boxed().toList(), 100);
    List<OrderFigures> plain =
        Orders.analyse(vector, core, request, Centre.IDENTITY, null, WORKERS, Progress.NONE);
    List<OrderFigures> spin =
        Orders.analyse(vector, core, request, Centre.SPIN, null, WORKERS, Progress.NONE);
    for (int q = 1; q <= highest; q++) {
      OrderFigures figures = plain.get(q - 1);
      Border adapted = spin.get(q - 1).border();
      assertThat(figures.particle() == null).isEqualTo(q > p);
      assertThat(figures.hole() == null).isEqualTo(q > p || q > n - p);
      if (q <= p) {
        FockOperator t = psi.density(q);
        compare(t, figures.particle(), figures.border().particle());
        compare(spinAdapted(t, alpha + core, beta + core), adapted.particle());
        if (q <= n - p) {
          FockOperator d = new HoleMap(n, p, q).apply(t);
          compare(d, figures.hole(), figures.border().hole());
          compare(spinAdapted(d, m + empty - alpha, m + empty - beta), adapted.hole());
        }
      }
    }
  }

  private static void compare(FockOperator t, @Nullable Double lowest, @Nullable Double beyond) {
    assertThat(lowest).isCloseTo(t.eigenvalues()[0], within(1e-14));
    compare(t.epsilonMinusOne(), beyond);
  }

  private static void compare(OptionalDouble expected, @Nullable Double found) {
    assertThat(found == null).isEqualTo(expected.isEmpty());
    expected.ifPresent(value -> assertThat(found).isCloseTo(value, within(1e-10)));
  }

  /** ε − 1 from the centre that has each spin block's own trace, spread evenly over its rows. */
  private static OptionalDouble spinAdapted(FockOperator t, int alpha, int beta) {
    int m = t.spinOrbitals() / 2;
    int q = t.electrons();
    ToIntFunction<IndexSet> ups = r -> r.intersection(IndexSet.first(m)).size();
    double[] w = new double[q + 1];
    for (IndexSet r : IndexSet.first(2 * m).subsets(q)) {
      int a = ups.applyAsInt(r);
      if (a <= alpha && q - a <= beta) {
        w[a] += t.element(r, r) / (Combinatorics.binomial(m, a) * Combinatorics.binomial(m, q - a));
      }
    }
    double x =
        FockOperator.of(
                2 * m,
                q,
                (r, s) -> {
                  double weight = w[ups.applyAsInt(r)];
                  return weight > 0 ? t.element(r, s) / weight : r.equals(s) ? 1 : 0;
                })
            .eigenvalues()[0];
    return x > 1 - 1e-11 ? OptionalDouble.empty() : OptionalDouble.of(x / (1 - x));
  }
}
