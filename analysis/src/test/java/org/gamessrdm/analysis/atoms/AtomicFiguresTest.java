package org.gamessrdm.analysis.atoms;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gamessrdm.analysis.FockState;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.Progress;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.AtomsAndBonds.Quantity;
import org.gamessrdm.model.result.AtomsAndBonds.Shares;
import org.gamessrdm.testkit.RandomStates;
import org.junit.jupiter.api.Test;

/** The figures against their definitions, and against what is known of two hydrogen atoms. */
class AtomicFiguresTest {
  private static final Workers ONE = new Workers(1);
  private static final Atom FIRST = new Atom("H", 1, 1, 0, 0, 0);
  private static final Atom FAR = new Atom("H", 1, 1, 7, 9, 11);
  private static final Atom NEAR = new Atom("H", 1, 1, 0, 0, 1.4);
  private static final double ROOT = Math.sqrt(0.5);

  /** One s function on each atom, and two orbitals that are made orthonormal from these. */
  private static AtomicFigures hydrogen(double exponent, List<Atom> atoms, double... orbitals) {
    List<Shell> shells =
        IntStream.range(0, atoms.size())
            .mapToObj(atom -> new Shell(atom, 0, new double[] {exponent}, new double[] {1}))
            .toList();
    MolecularSystem system = new MolecularSystem(new Geometry(atoms), new Basis(shells));
    OrbitalSet given = new OrbitalSet("", OrbitalSet.Kind.CI, atoms.size(), orbitals, List.of());
    OrbitalSet set = Orthonormal.of(given, 2, OneElectron.overlap(system)).orbitals();
    return new AtomicFigures(
        system.geometry(), 0, Partition.mulliken(system, set, 2), BeckeCells.of(system, set, ONE));
  }

  /** Two electrons in two orbitals, by the α electron's orbital and then the β electron's. */
  private static CiVector pair(double... coefficients) {
    return CiVector.ofMatrix(StringTable.complete(2, 1), StringTable.complete(2, 1), coefficients);
  }

  private static DensityMatrices density(CiVector vector) {
    return Contraction.of(vector, ONE, Progress.NONE);
  }

  private static double value(Shares shares, Quantity quantity, int a, int b) {
    return requireNonNull(shares.between(quantity, new int[] {a}, new int[] {b}));
  }

  @Test
  void hydrogenPulledApartIsTwoAntiparallelSpinsThatShareNothing() {
    AtomicFigures apart = hydrogen(0.3, List.of(FIRST, FAR), 1, 1, 1, -1);
    Shares singlet = apart.of(density(pair(ROOT, 0, 0, -ROOT)), 1, List.of());
    assertThat(value(singlet, Quantity.SPIN, 0, 0)).isCloseTo(0.75, within(1e-6));
    assertThat(value(singlet, Quantity.SPIN, 1, 1)).isCloseTo(0.75, within(1e-6));
    assertThat(value(singlet, Quantity.SPIN, 0, 1)).isCloseTo(-0.75, within(1e-6));
    assertThat(value(singlet, Quantity.DELOCALIZATION_INDEX, 0, 1)).isCloseTo(0, within(1e-6));
    assertThat(value(singlet, Quantity.UNPAIRED_ELECTRONS, 0, 0)).isCloseTo(1, within(1e-6));

    Shares triplet = apart.of(density(pair(0, ROOT, -ROOT, 0)), 3, List.of());
    assertThat(value(triplet, Quantity.SPIN, 0, 1)).isCloseTo(0.25, within(1e-6));
    assertThat(value(triplet, Quantity.SPIN_POPULATION, 0, 0)).isCloseTo(1, within(1e-6));
  }

  @Test
  void anElectronThatMovesToTheOtherAtomIsAllChargeTransfer() {
    CiVector ionic = pair(1, 0, 0, 0);
    CiVector neutral = pair(0, ROOT, ROOT, 0);
    Shares shares =
        hydrogen(0.3, List.of(FIRST, FAR), 1, 0, 0, 1)
            .of(density(neutral), 1, List.of(TransitionDensity.between(ionic, neutral, ONE)));
    assertThat(value(shares, Quantity.TRANSFER, 0, 1)).isCloseTo(1, within(1e-5));
    assertThat(shares.chargeTransfer(List.of(new int[] {0}, new int[] {1})))
        .isCloseTo(1, within(1e-5));
    assertThat(shares.chargeTransfer(List.of(new int[] {0, 1}))).isCloseTo(0, within(1e-9));
  }

  @Test
  void aGhostInTheBondTakesNoneOfItsPair() {
    Atom ghost = new Atom("X", 0, 0, 0, 0, 0.7);
    Shares shares =
        hydrogen(0.3, List.of(FIRST, NEAR, ghost), 1, 1, 0.5, 1, -1, 0)
            .of(density(pair(1, 0, 0, 0)), 1, List.of());
    assertThat(value(shares, Quantity.DELOCALIZATION_INDEX, 0, 1)).isCloseTo(1, within(1e-6));
    assertThat(value(shares, Quantity.DELOCALIZATION_INDEX, 0, 2)).isZero();
    assertThat(value(shares, Quantity.CHARGE, 2, 2)).isNegative();
  }

  /** Far out, the cells divide space by a smooth step in cos θ, whose mean with cos θ is known. */
  @Test
  void theGridReachesTheMostDiffuseOrbital() {
    Partition cells = requireNonNull(hydrogen(0.002, List.of(FIRST, NEAR), 1, 1, 1, -1).cells());
    double mean = 0;
    for (int k = 0; k < 2000; k++) {
      double cosine = (k + 0.5) / 2000;
      double step = cosine;
      for (int n = 0; n < 3; n++) {
        step = 1.5 * step - 0.5 * step * step * step;
      }
      mean += step * cosine / 2 / 2000;
    }
    // The orbitals are an s and a p Gaussian, whose radial parts overlap by √(8/3π).
    assertThat(cells.shares().get(0).get(0, 1))
        .isCloseTo(mean * Math.sqrt(3) * Math.sqrt(8 / (3 * Math.PI)), within(5e-4));
  }

  @Test
  void anOrbitalThatTheGridMissesLeavesTheOthersWhole() {
    List<Shell> shells =
        List.of(
            new Shell(0, 0, new double[] {0.3}, new double[] {1}),
            new Shell(1, 0, new double[] {1e-14}, new double[] {1}));
    MolecularSystem system =
        new MolecularSystem(new Geometry(List.of(FIRST, NEAR)), new Basis(shells));
    OrbitalSet set =
        new OrbitalSet("", OrbitalSet.Kind.CI, 2, new double[] {1, 0, 0, 1}, List.of());
    List<Matrix> shares = BeckeCells.of(system, set, ONE).shares();
    assertThat(shares.get(0).plus(1, shares.get(1)).toArray())
        .containsExactly(new double[] {1, 0, 0, 0}, within(1e-6));
  }

  private static AtomicFigures random(int core, int active, long seed) {
    Random random = new Random(seed);
    int n = core + active;
    Partition cells =
        new Partition(
            Stream.generate(
                    () -> Matrix.of(SymmetricMatrix.of(n, (p, q) -> random.nextGaussian() / n)))
                .limit(2)
                .toList());
    return new AtomicFigures(new Geometry(List.of(FIRST, NEAR)), core, cells, cells);
  }

  private static double twoRdm(FockState state, int p, int q, int r, int s) {
    return state.annihilate(p, r).dot(state.annihilate(q, s));
  }

  @Property(tries = 12, seed = "26")
  void theSumsAreThoseOfTheDefinitions(
      @ForAll @IntRange(min = 1, max = 3) int alpha,
      @ForAll @IntRange(min = 0, max = 3) int beta,
      @ForAll long seed) {
    int m = 4;
    CiVector vector = RandomStates.vector(new ActiveSpace(0, m, alpha, beta), 0.4, seed);
    FockState state = FockState.of(vector);
    double[] one =
        SymmetricMatrix.square(2 * m, (p, q) -> state.annihilate(p).dot(state.annihilate(q)));
    double[] d =
        SymmetricMatrix.square(m, (p, q) -> one[2 * m * p + q] + one[2 * m * (p + m) + q + m]);
    double[] cumulant = new double[m * m * m * m];
    double squares = 0;
    for (int at = 0; at < 16 * cumulant.length; at++) {
      int p = at / 512, q = at / 64 % 8, r = at / 8 % 8, s = at % 8;
      double gamma = twoRdm(state, p, q, r, s);
      squares +=
          Math.pow(gamma - one[8 * p + q] * one[8 * r + s] + one[8 * p + s] * one[8 * r + q], 2);
      cumulant[64 * (p % m) + 16 * (q % m) + 4 * (r % m) + s % m] +=
          p / m == q / m && r / m == s / m ? gamma : 0;
    }
    assertThat(PairSums.cumulantNorm(density(vector))).isCloseTo(Math.sqrt(squares), within(1e-7));

    AtomicFigures figures = random(0, m, seed);
    Partition cells = requireNonNull(figures.cells());
    double j = 0, k = 0, shared = 0;
    for (int at = 0; at < cumulant.length; at++) {
      int p = at / 64, q = at / 16 % 4, r = at / 4 % 4, s = at % 4;
      double lambda = cumulant[at] - d[m * p + q] * d[m * r + s] + d[m * p + s] * d[m * r + q] / 2;
      j += lambda * cells.shares().get(0).get(p, q) * cells.shares().get(1).get(r, s);
      k += lambda * cells.shares().get(0).get(p, s) * cells.shares().get(1).get(r, q);
      shared +=
          d[m * p + s]
              * d[m * r + q]
              * cells.shares().get(0).get(p, q)
              * cells.shares().get(1).get(r, s);
    }
    Shares shares = figures.of(density(vector), null, List.of());
    assertThat(value(shares, Quantity.SPIN, 0, 1)).isCloseTo((j - k) / 2, within(1e-12));
    assertThat(value(shares, Quantity.DELOCALIZATION_INDEX, 0, 1))
        .isCloseTo(shared - 2 * j, within(1e-12));
  }

  /** All single excitations from three orbitals to 31, with a spin flip if M_S is 1. */
  private static CiVector triplet(int projection) {
    int m = 34;
    Random random = new Random(7);
    CiVectorBuilder builder =
        new CiVectorBuilder(new ActiveSpace(0, m, 3 + projection, 3 - projection));
    long[] closed = StringTable.stringOf(m, 0, 1, 2);
    for (int hole = 0; hole < 3; hole++) {
      int gone = hole;
      int[] rest = IntStream.range(0, 3).filter(i -> i != gone).toArray();
      for (int a = 3; a < m; a++) {
        double c = random.nextGaussian();
        if (projection == 1) {
          builder.add(StringTable.stringOf(m, 0, 1, 2, a), StringTable.stringOf(m, rest), c);
        } else {
          builder.add(StringTable.stringOf(m, rest[0], rest[1], a), closed, c);
          builder.add(closed, StringTable.stringOf(m, rest[0], rest[1], a), -c);
        }
      }
    }
    return builder.build();
  }

  @Test
  void aCompactTripletOfNoProjectionHasTheFiguresOfItsHighestMemberInFull() {
    DensityMatrices compact = density(triplet(0));
    assertThat(compact.compact()).isNotNull();
    DensityMatrices full = new DensityMatrices(4, 2, density(triplet(1)).blocks());
    AtomicFigures figures = random(2, 34, 5);
    Shares ours = figures.of(compact, 3, List.of());
    Shares theirs = figures.of(full, null, List.of());
    for (Quantity quantity : theirs.values().keySet()) {
      for (int b = 0; b < 2; b++) {
        assertThat(value(ours, quantity, 0, b))
            .as("%s", quantity)
            .isCloseTo(value(theirs, quantity, 0, b), within(1e-10));
      }
    }
  }
}
