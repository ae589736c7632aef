package org.gamessrdm.analysis.recovery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.CiVector;

/**
 * Finds the CI's own orbitals from a 1-RDM over them and the printed coefficients. The package's
 * description explains U = V R S Wᵀ.
 */
final class OwnOrbitals {
  /** The error of a density mixes natural orbitals whose occupations are nearer than this. */
  private static final double CLOSE = 0.02;

  /** Nearer than this, they may be mixed by any angle. */
  private static final double EQUAL = 1e-3;

  /** A fit as good as this cannot be bettered with the digits that are printed. */
  private static final double EXACT = 3e-6;

  /** A coefficient that is farther off than this is worth another choice of signs. */
  private static final double SETTLED = 5e-3;

  private static final int FIRST_ROWS = 12;
  private static final int MAX_ROUNDS = 6;
  private static final int MAX_STARTS = 24;
  private static final int MAX_STEPS = 25;
  private static final double STEP = 1e-6;

  /** How many coefficients a search may rotate in all. That many take a few seconds. */
  private static final double MAX_WORK = 6e7;

  /**
   * The best that was found.
   *
   * @param exhaustive whether no other orbitals can give the printed coefficients
   */
  record Found(OrbitalRotation rotation, boolean exhaustive) {}

  /** Two natural orbitals, and the difference of their occupations. */
  private record Pair(int p, int q, double gap) {}

  private final List<Comparison> states;
  private final NaturalFrame ours;
  private final NaturalFrame printed;
  private final int orbitals;

  /** Each root over our natural orbitals. The states of one level share their roots. */
  private final IdentityHashMap<Root, CiVector> natural = new IdentityHashMap<>();

  private final List<Pair> pairs = new ArrayList<>();
  private final List<Set<Integer>> sampled = new ArrayList<>();
  private final double size;
  private double work;
  private boolean signsCanFit = true;

  OwnOrbitals(List<Comparison> states, NaturalFrame ours, NaturalFrame printed) {
    this.states = states;
    this.ours = ours;
    this.printed = printed;
    orbitals = ours.sectors().length;
    states.forEach(
        state -> state.level().roots().forEach(root -> natural.put(root, root.vector())));
    natural.replaceAll((root, vector) -> ours.rotation().apply(vector));
    // Rotating a small vector costs as much as listing its moves.
    size = natural.values().stream().mapToDouble(root -> root.size() + 500).sum();
    for (int q = 0; q < orbitals; q++) {
      for (int p = 0; p < q; p++) {
        double gap = Math.abs(ours.occupations()[p] - ours.occupations()[q]);
        if (ours.sectors()[p] == ours.sectors()[q] && gap < CLOSE) {
          pairs.add(new Pair(p, q, gap));
        }
      }
    }
    for (Comparison state : states) {
      int first = Math.min(FIRST_ROWS, state.rows().size());
      sampled.add(new TreeSet<>(IntStream.range(0, first).boxed().toList()));
    }
  }

  /** A trial: the angle of each pair, the signs, and how each state fits under them. */
  private record Point(
      double[] angles, BitSet signs, List<Comparison.Fit> fits, double[] residuals) {
    double squares() {
      return Dot.of(residuals, residuals);
    }
  }

  Found find() {
    boolean anyAngle = pairs.stream().anyMatch(pair -> pair.gap() < EQUAL);
    Random random = new Random(1);
    Point best = descend(new double[pairs.size()]);
    boolean exhaustive = !anyAngle && (pairs.isEmpty() || affords(1)) && !signsCanFit;
    for (int start = 1;
        anyAngle && start < MAX_STARTS && !agrees(best) && affords(MAX_STEPS);
        start++) {
      double[] angles = new double[pairs.size()];
      Arrays.setAll(angles, k -> pairs.get(k).gap() < EQUAL ? Math.PI * random.nextDouble() : 0);
      Point other = descend(angles);
      best = other.squares() < best.squares() ? other : best;
    }
    return new Found(ours.rotation().then(fromNatural(best.angles(), best.signs())), exhaustive);
  }

  /**
   * Improves the signs and the angles in turn. Rows that do not fit help to choose the next signs.
   */
  private Point descend(double[] angles) {
    Point best = refine(at(angles, signs(angles)));
    for (int round = 1; round < MAX_ROUNDS && !isSettled(best); round++) {
      for (int s = 0; s < states.size(); s++) {
        double[] differences = best.fits().get(s).differences();
        Set<Integer> rows = sampled.get(s);
        IntStream.range(0, differences.length)
            .filter(r -> !rows.contains(r))
            .boxed()
            .sorted(Comparator.comparingDouble(r -> -Math.abs(differences[r])))
            .limit(rows.size() < MAX_ROUNDS * FIRST_ROWS ? FIRST_ROWS / 2 : 0)
            .toList()
            .forEach(rows::add);
      }
      BitSet signs = signs(best.angles());
      if (signs.equals(best.signs())) {
        break;
      }
      Point other = refine(at(best.angles(), signs));
      best = other.squares() < best.squares() ? other : best;
    }
    return best;
  }

  private BitSet signs(double[] angles) {
    List<List<CiVector>> levels = rotated(mixing(angles));
    List<NaturalSigns.Sample> samples = new ArrayList<>();
    for (int s = 0; s < states.size(); s++) {
      Comparison state = states.get(s);
      samples.add(
          new NaturalSigns.Sample(
              sampled.get(s).stream().map(state.rows()::get).toList(),
              levels.get(s),
              state.level().tolerance()));
    }
    work += size + (double) states.size() * (1 << orbitals);
    NaturalSigns.Best best = NaturalSigns.of(samples, printed.rotation());
    signsCanFit = best.agrees();
    return best.signs();
  }

  /** Levenberg–Marquardt over the angles, with derivatives by differences. */
  private Point refine(Point start) {
    Point point = start;
    double damping = 1e-6;
    for (int step = 0;
        step < MAX_STEPS
            && !pairs.isEmpty()
            && affords(1)
            && point.fits().stream().anyMatch(fit -> fit.worst() > EXACT);
        step++) {
      double[] residuals = point.residuals();
      DMatrixRMaj slopes = new DMatrixRMaj(pairs.size(), residuals.length);
      for (int k = 0; k < pairs.size(); k++) {
        double[] angles = point.angles().clone();
        angles[k] += STEP;
        double[] moved = at(angles, point.signs()).residuals();
        for (int r = 0; r < moved.length; r++) {
          slopes.set(k, r, (moved[r] - residuals[r]) / STEP);
        }
      }
      Point next;
      do {
        next = at(stepped(point, slopes, damping), point.signs());
        damping *= next.squares() < point.squares() ? 0.1 : 30;
      } while (next.squares() >= point.squares() && damping < 1);
      boolean stalled = next.squares() > 0.98 * point.squares();
      point = next.squares() < point.squares() ? next : point;
      if (stalled) {
        break;
      }
    }
    return point;
  }

  private static double[] stepped(Point point, DMatrixRMaj slopes, double damping) {
    DMatrixRMaj normal = CommonOps_DDRM.multTransB(slopes, slopes, null);
    CommonOps_DDRM.addEquals(
        normal, Math.max(1e-12, damping), CommonOps_DDRM.identity(normal.numRows));
    DMatrixRMaj change = new DMatrixRMaj(normal.numRows, 1);
    CommonOps_DDRM.solve(
        normal, CommonOps_DDRM.mult(slopes, new DMatrixRMaj(point.residuals()), null), change);
    return Multiples.sum(List.of(point.angles(), change.data), 1, -1);
  }

  /** An angle also counts by what it does to the density, so that it cannot stray. */
  private Point at(double[] angles, BitSet signs) {
    work += size;
    List<List<CiVector>> levels = rotated(fromNatural(angles, signs));
    List<Comparison.Fit> fits = new ArrayList<>();
    DoubleStream.Builder residuals = DoubleStream.builder();
    for (int s = 0; s < states.size(); s++) {
      fits.add(states.get(s).with(levels.get(s)).fit(new BitSet()));
      Arrays.stream(fits.get(s).differences()).forEach(residuals);
    }
    for (int k = 0; k < angles.length; k++) {
      residuals.add(pairs.get(k).gap() * Math.sin(angles[k]));
    }
    return new Point(angles, signs, fits, residuals.build().toArray());
  }

  private boolean agrees(Point point) {
    return IntStream.range(0, states.size())
        .allMatch(s -> states.get(s).agrees(point.fits().get(s)));
  }

  /** The tolerance of crowded states is so wide that they may agree under a wrong sign. */
  private boolean isSettled(Point point) {
    return agrees(point) && point.fits().stream().allMatch(fit -> fit.worst() < SETTLED);
  }

  private boolean affords(int steps) {
    return work + steps * (pairs.size() + 1) * size <= MAX_WORK;
  }

  /** The rotation R S Wᵀ, from our natural orbitals to the CI's own orbitals. */
  private OrbitalRotation fromNatural(double[] angles, BitSet signs) {
    return mixing(angles)
        .then(OrbitalRotation.of(orbitals, signs))
        .then(printed.rotation().inverse());
  }

  /** The rotation R, which mixes the natural orbitals of each pair by its angle. */
  private OrbitalRotation mixing(double[] angles) {
    DMatrixRMaj product = CommonOps_DDRM.identity(orbitals);
    for (int k = 0; k < angles.length; k++) {
      Pair pair = pairs.get(k);
      DMatrixRMaj one = CommonOps_DDRM.identity(orbitals);
      one.set(pair.p(), pair.p(), Math.cos(angles[k]));
      one.set(pair.q(), pair.q(), Math.cos(angles[k]));
      one.set(pair.q(), pair.p(), Math.sin(angles[k]));
      one.set(pair.p(), pair.q(), -Math.sin(angles[k]));
      product = CommonOps_DDRM.mult(product, one, null);
    }
    return OrbitalRotation.of(orbitals, product.data);
  }

  /** The roots of each state's level, after a rotation of our natural orbitals. */
  private List<List<CiVector>> rotated(OrbitalRotation rotation) {
    IdentityHashMap<Root, CiVector> roots = new IdentityHashMap<>(natural);
    roots.replaceAll((root, vector) -> rotation.apply(vector));
    return states.stream()
        .map(state -> state.level().roots().stream().map(roots::get).toList())
        .toList();
  }
}
