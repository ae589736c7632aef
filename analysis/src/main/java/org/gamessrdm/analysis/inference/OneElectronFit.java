package org.gamessrdm.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.gamessrdm.analysis.ci.CiProblem;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.inference.Observations.Observation;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.evidence.CheckKind;

/**
 * Gauss and Newton's least squares for h. The caller solves the CI over {@link #hamiltonian} and
 * hands the roots to {@link #step}, until that says that the fit has converged.
 *
 * <p>The slope ∂γ/∂h comes from a {@link Response}, and each solve corrects it by a symmetric
 * rank-one update. No CI matrix is formed.
 */
public final class OneElectronFit {
  /** The solves that a fit usually takes, and those after which it is to be given up. */
  public static final int USUAL_SOLVES = 4;

  public static final int MAX_SOLVES = 25;

  /** A solvent moves an integral by about so many hartree. Larger moves widen this as they show. */
  private static final double SURROUNDINGS = 0.03;

  /** The longest step: in the CI vector, and in an integral. */
  private static final double MAX_CHANGE = 0.3;

  private static final double MAX_SHIFT = 0.2;

  /** Once the vectors have changed by this much, their response is computed anew. */
  private static final double STALE = 0.03;

  /** The share of its miss that a step cannot aim for, as γ is not linear in h. */
  private static final double CURVATURE = 1e-3;

  /** A step that takes γ further off is taken back, unless the miss stays below this. */
  private static final double OVERSHOOT = 1e-3;

  /** Roots nearer than this are one level, whose mixing no step can steer. */
  private static final double SAME_ENERGY = 1e-7;

  /** Standard deviations in a vector's error; they also cover what a response leaves out. */
  private static final double MARGIN = 3;

  /** One root of an average. */
  public record Weighted(Root root, double weight) {}

  private final Hamiltonian isolated;
  private final List<Observation> observations;
  private final List<OrbitalPair> pairs;
  private final Workers workers;

  /** For each pair, its h less the isolated molecule's. */
  private final double[] shifts;

  /** For each pair, its mean value ⟨V⟩ in the last solve that was not taken back. */
  private double[] means;

  private final DMatrixRMaj slopes;
  private List<Response> responses = List.of();
  private double travelled = Double.POSITIVE_INFINITY;
  private double curvature = CURVATURE;
  private double[] lastStep;

  /** Its rows are independent errors of h, each of one standard deviation. */
  private DMatrixRMaj uncertainty = new DMatrixRMaj(0, 0);

  /** Starts a fit. The CI has two electrons or more. */
  public OneElectronFit(Observations observations, Workers workers) {
    this.isolated = observations.isolated;
    this.observations = observations.list;
    this.workers = workers;
    pairs = observations.pairs;
    shifts = observations.start.clone();
    means = new double[pairs.size()];
    slopes = new DMatrixRMaj(pairs.size(), pairs.size());
    lastStep = new double[pairs.size()];
  }

  /**
   * What a fit takes that needs the responses of so many roots, besides the usual solves of the CI.
   */
  public static CostEstimate cost(CiProblem problem, int roots) {
    double all = SymmetricMatrix.length(problem.space().orbitals());
    double n = OrbitalPair.allowed(problem.symmetry()).size();
    CostEstimate solve = problem.cost(1);
    // A solve takes about as many H·c as a response of 30 pairs.
    double response =
        solve.secondsAgain() * n / 30 + Rates.UNTILED * 2 * n * n * problem.determinants();
    return new CostEstimate(
        roots * response + Rates.UNTILED * 20 * USUAL_SOLVES * all * all * all,
        solve.bytes() + 8 * (3 * Response.BLOCK * problem.determinants() + 16 * all * all));
  }

  /** The Hamiltonian so far, with the constant of the isolated molecule. */
  public Hamiltonian hamiltonian() {
    double[] h = isolated.oneElectron().clone();
    for (int j = 0; j < shifts.length; j++) {
      h[pairs.get(j).place()] += shifts[j];
    }
    return isolated.with(isolated.constant(), h);
  }

  /**
   * Improves h.
   *
   * @param roots of {@link #hamiltonian}, from the lowest to past the averaged ones
   * @return whether the step was within the errors, so that no other is needed
   */
  public boolean step(List<Root> roots, List<Weighted> averaged) {
    double[] lastMeans = means;
    double before = densityMiss();
    means = new double[pairs.size()];
    for (Weighted state : averaged) {
      SymmetricMatrix density = Contraction.oneRdm(state.root().vector(), workers).total();
      double[] own =
          pairs.stream().mapToDouble(pq -> pq.terms() * density.get(pq.p(), pq.q())).toArray();
      Multiples.add(state.weight(), own, means);
    }
    boolean overshot = !responses.isEmpty() && densityMiss() > Math.max(OVERSHOOT, 1.5 * before);
    if (overshot) {
      // Levenberg and Marquardt: go back, and aim for less of the miss.
      Multiples.add(-1, lastStep, shifts);
      means = lastMeans;
      curvature *= 10;
    } else {
      curvature = Math.max(CURVATURE, curvature / 3);
      if (travelled > STALE) {
        respond(roots, averaged);
      } else {
        correctSlopes(lastMeans);
      }
    }
    double[] step = new double[pairs.size()];
    boolean converged = leastSquares(step);
    double change = responses.stream().mapToDouble(state -> state.change(step)).max().orElse(0);
    double shift = Arrays.stream(step).map(Math::abs).max().orElse(0);
    double scale = Math.min(1, Math.min(MAX_CHANGE / change, MAX_SHIFT / shift));
    lastStep = Multiples.sum(List.of(step), scale);
    Multiples.add(1, lastStep, shifts);
    travelled += scale * change;
    return converged && scale == 1 && !overshot && curvature == CURVATURE;
  }

  private double densityMiss() {
    return largestMiss(CheckKind.DENSITY).orElse(0.0);
  }

  private void respond(List<Root> roots, List<Weighted> averaged) {
    slopes.zero();
    responses = new ArrayList<>();
    for (Weighted state : averaged) {
      Root root = state.root();
      List<Root> level =
          roots.stream()
              .filter(other -> Math.abs(other.energy() - root.energy()) < SAME_ENERGY)
              .toList();
      Response response = Response.of(root, roots, level, hamiltonian(), pairs, workers);
      response.addSusceptibility(state.weight(), slopes);
      responses.add(response);
    }
    travelled = 0;
  }

  /** Makes the slopes give what the last step did to γ. */
  private void correctSlopes(double[] lastMeans) {
    double[] expected = CommonOps_DDRM.mult(slopes, new DMatrixRMaj(lastStep), null).data;
    double[] miss = Multiples.sum(List.of(means, lastMeans, expected), 1, -1, -1);
    double along = Dot.of(miss, lastStep);
    // Where the slope along the step was right, the quotient would be noise.
    if (Math.abs(along) > 1e-2 * Math.abs(Dot.of(expected, lastStep))) {
      DMatrixRMaj column = new DMatrixRMaj(miss);
      CommonOps_DDRM.multAddTransB(1 / along, column, column, slopes);
    }
  }

  /** Finds the step and the uncertainty, and says whether the step is within that. */
  private boolean leastSquares(double[] step) {
    int n = pairs.size();
    double floor = curvature * densityMiss();
    DMatrixRMaj design = new DMatrixRMaj(observations.size() + n, n);
    DMatrixRMaj misses = new DMatrixRMaj(design.numRows, 1);
    int row = 0;
    for (Observation observation : observations) {
      double error = Math.max(floor, observation.error());
      DMatrixRMaj ofMeans = DMatrixRMaj.wrap(1, n, observation.ofMeans());
      double[] indirect = CommonOps_DDRM.mult(ofMeans, slopes, null).data;
      for (int j = 0; j < n; j++) {
        design.set(row, j, (observation.ofShifts()[j] + indirect[j]) / error);
      }
      misses.set(row++, observation.miss(shifts, means) / error);
    }
    double spread = Arrays.stream(shifts).map(Math::abs).reduce(SURROUNDINGS, Math::max);
    for (int j = 0; j < n; j++) {
      design.set(row, j, 1 / spread);
      misses.set(row++, shifts[j] / spread);
    }
    // The errors span five powers of ten, which normal equations would square.
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(design.numRows, n);
    qr.decompose(design);
    DMatrixRMaj removable = CommonOps_DDRM.multTransA(qr.getQ(null, true), misses, null);
    uncertainty = CommonOps_DDRM.transpose(qr.getR(null, true), null);
    TriangularSolver_DDRM.invertLower(uncertainty.data, n);
    CommonOps_DDRM.multTransA(-1, uncertainty, removable, DMatrixRMaj.wrap(n, 1, step));
    double gain = Dot.of(removable.data, removable.data);
    // Observations that disagree among themselves have larger errors than they claim.
    double scatter =
        Math.max(1, (Dot.of(misses.data, misses.data) - gain) / Math.max(1, observations.size()));
    CommonOps_DDRM.scale(Math.sqrt(scatter), uncertainty);

    return gain <= scatter * Math.max(1, n / 10.0);
  }

  /** What the last step has added to the averaged energy. */
  public double lastEnergyChange() {
    return Dot.of(lastStep, means);
  }

  /** The worst miss of some kind of observation at the last solve; empty if there is none. */
  public Optional<Double> largestMiss(CheckKind source) {
    double[] solved = Multiples.sum(List.of(shifts, lastStep), 1, -1);
    return observations.stream()
        .filter(observation -> observation.source() == source)
        .map(observation -> Math.abs(observation.miss(solved, means)))
        .max(Double::compare);
  }

  /**
   * How far the errors of the observations may leave a root from the true one, as the length of the
   * difference.
   *
   * @param level the root and those that it is free to mix with
   * @param roots all that are known of {@code solved}, which is {@link #hamiltonian} with any
   *     constant
   */
  public double vectorError(Root root, List<Root> level, List<Root> roots, Hamiltonian solved) {
    Response response = Response.of(root, roots, level, solved, pairs, workers);
    int n = pairs.size();
    double squares = 0;
    for (int k = 0; k < n; k++) {
      squares +=
          Math.pow(response.change(Arrays.copyOfRange(uncertainty.data, k * n, (k + 1) * n)), 2);
    }
    return MARGIN * Math.sqrt(squares);
  }
}
