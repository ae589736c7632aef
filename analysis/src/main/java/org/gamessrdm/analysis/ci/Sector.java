package org.gamessrdm.analysis.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.ci.SpinProjector.Moments;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;

/** The states of one irrep and, where M = 0, of even or of odd spin. H couples no two sectors. */
final class Sector {
  /** Below so many operations in H·c, waking other threads takes longer than it saves. */
  private static final double THREADS_FROM = 3e6;

  /** How far a residual may pass the tolerance after the spins are separated. */
  private static final double SLACK = 10;

  /** How much of other spins a root may hold, in units of the tolerance. */
  private static final double IMPURITY = 300;

  private final CiProblem problem;
  private final Hamiltonian hamiltonian;
  private final Request request;
  private final CiVector list;
  private final Plan plan;
  private final boolean spinComplete;
  private final OptionalInt twiceSpin;
  private final int parity;

  private Sector(
      CiProblem problem,
      Hamiltonian hamiltonian,
      Request request,
      CiVector list,
      boolean spinComplete,
      int parity) {
    this.problem = problem;
    this.hamiltonian = hamiltonian;
    this.request = request;
    this.list = list;
    this.spinComplete = spinComplete;
    this.parity = parity;
    plan = Plan.of(list.size(), request.roots());
    twiceSpin =
        spinComplete && request.multiplicity().isPresent()
            ? OptionalInt.of(request.multiplicity().getAsInt() - 1)
            : OptionalInt.empty();
  }

  /** Those of one irrep that can hold the roots which are asked for. */
  static List<Sector> of(CiProblem problem, Hamiltonian hamiltonian, Request request) {
    if (problem.determinants() == 0) {
      return List.of();
    }
    CiVector list = problem.list();
    boolean spinComplete = !problem.isListed() || Spin.isComplete(list);
    Sector whole = new Sector(problem, hamiltonian, request, list, spinComplete, 0);
    if (whole.isSmall() || !spinComplete || !list.alpha().hasSameStrings(list.beta())) {
      return List.of(whole);
    }
    return IntStream.of(1, -1)
        .filter(parity -> whole.twiceSpin.stream().allMatch(s -> s % 4 == 1 - parity))
        .mapToObj(parity -> new Sector(problem, hamiltonian, request, list, true, parity))
        .toList();
  }

  private boolean isSmall() {
    return list.size() <= plan.modelSize() || problem.space().electrons() < 2;
  }

  /** Its roots that the request wants, given those that other sectors have. */
  Spectrum solve(Spectrum others, Workers workers, DoubleConsumer progress) {
    if (!allowsSpin(problem.space().electrons())) {
      return Spectrum.EMPTY;
    }
    return isSmall() ? diagonalise() : iterate(others, workers, progress);
  }

  private Spectrum diagonalise() {
    int size = list.size();
    int[] all = IntStream.range(0, size).toArray();
    SlaterCondon.Matrices matrices = new SlaterCondon(list, hamiltonian, all, 0).matrices();
    List<ModelSpace.State> states = ModelSpace.of(all, matrices, spinComplete).ofSpin(twiceSpin);
    int count =
        request
            .less(hamiltonian.constant())
            .countWanted(states.stream().mapToDouble(s -> s.energy()).toArray());
    List<Root> roots = new ArrayList<>();
    for (ModelSpace.State state : states.subList(0, count)) {
      double[] c = state.coefficients();
      double squares = 0;
      for (int row = 0; row < size; row++) {
        double residual = -state.energy() * c[row];
        for (int column = 0; column < size; column++) {
          residual += matrices.energy()[row * size + column] * c[column];
        }
        squares += residual * residual;
      }
      roots.add(root(c, state.energy(), state.spinSquared(), Math.sqrt(squares)));
    }
    double next = count < states.size() ? states.get(count).energy() : Double.POSITIVE_INFINITY;
    return new Spectrum(roots, hamiltonian.constant() + next);
  }

  private int leastSpin() {
    return Math.abs(problem.space().alpha() - problem.space().beta());
  }

  private boolean allowsSpin(int most) {
    int twice = twiceSpin.orElse(leastSpin());
    return twice >= leastSpin() && twice <= most && (twice - leastSpin()) % 2 == 0;
  }

  private Spectrum iterate(Spectrum others, Workers offered, DoubleConsumer progress) {
    progress.accept(0);
    CiCost cost = problem.counts(plan.roots());
    Workers workers = cost.operations() < THREADS_FROM ? new Workers(1) : offered;
    return workers
        .alongside(
            problem.isStored(plan.roots())
                ? () -> {}
                : () -> cost.kernels().rehearse(cost.external() == 0),
            () -> prepare(cost, workers))
        .map(parts -> iterate(parts, others, progress))
        .orElse(Spectrum.EMPTY);
  }

  /** What the iterations work with. */
  private record Parts(
      AlphaBetaSymmetry flip, Preconditioner preconditioner, Operators operators) {}

  /** Empty if no determinant has the spin that is sought. */
  private Optional<Parts> prepare(CiCost cost, Workers workers) {
    AlphaBetaSymmetry flip = AlphaBetaSymmetry.of(list, parity, workers);
    Configurations configurations =
        Configurations.of(flip.unique(), hamiltonian, twiceSpin, workers);
    if (flip.unique().size() == 0 || !allowsSpin(configurations.mostOpen())) {
      return Optional.empty();
    }
    int[] low = configurations.lowest(plan.modelSize(parity != 0));
    ModelSpace model =
        ModelSpace.of(
            low,
            new SlaterCondon(flip.unique(), hamiltonian, low, parity).matrices(),
            spinComplete);
    Vectors vectors = new Vectors(flip.unique().size(), workers);
    return Optional.of(
        new Parts(
            flip,
            new Preconditioner(configurations, model, twiceSpin, vectors),
            operators(flip, cost, workers)));
  }

  private Operators operators(AlphaBetaSymmetry flip, CiCost cost, Workers workers) {
    if (problem.isStored(plan.roots())) {
      return new StoredOperators(flip, hamiltonian, workers);
    }
    Optional<ExternalSpace> space =
        cost.external() == 0 ? Optional.empty() : ExternalSpace.of(flip, cost.irreps());
    return space.isPresent()
        ? new ExternalOperators(space.get(), problem, flip, hamiltonian, cost.kernels(), workers)
        : new CiOperators(flip, hamiltonian, cost.kernels(), workers);
  }

  private Spectrum iterate(Parts parts, Spectrum others, DoubleConsumer progress) {
    AlphaBetaSymmetry flip = parts.flip;
    Preconditioner preconditioner = parts.preconditioner;
    Operators operators = parts.operators;
    Vectors vectors = preconditioner.vectors();
    int least = parity < 0 ? 2 : leastSpin();
    SpinProjector projector =
        new SpinProjector(
            operators,
            vectors,
            least,
            preconditioner.configurations().mostOpen(),
            parity == 0 ? 2 : 4);
    double[] known =
        others.roots().stream().mapToDouble(r -> r.energy() - hamiltonian.constant()).toArray();
    Function<Davidson.Confinement, Davidson.Solution> search =
        confinement ->
            new Davidson(
                    new Window(
                        plan, request.less(hamiltonian.constant()), known, flip.unique().size()),
                    operators,
                    preconditioner,
                    confinement,
                    vectors)
                .solve(
                    request.guesses().stream()
                        .limit(plan.followed())
                        .flatMap(guess -> flip.share(guess).stream())
                        .toList(),
                    progress);
    double allowed = IMPURITY * plan.tolerance();
    // If the lowest roots of any spin all have the one that is sought, they are its lowest too.
    // Where that is likely it is tried first, as it saves applying S² to every vector.
    if (twiceSpin.isEmpty()
        || (twiceSpin.getAsInt() == least
            && preconditioner.model().startsWith(least, plan.roots() + 1))) {
      Davidson.Solution free = search.apply(Davidson.Confinement.NONE);
      List<Moments> spins = projector.moments(free.vectors());
      if (!spinComplete || spins.stream().allMatch(spin -> spin.isPure(twiceSpin, allowed))) {
        return spectrum(free, spins, flip);
      } else if (twiceSpin.isEmpty()) {
        projector.separate(free.vectors(), free.energies(), allowed);
        remeasure(free, operators, vectors);
        return spectrum(free, projector.moments(free.vectors()), flip);
      }
    }
    Davidson.Solution confined =
        search.apply((c, most) -> projector.confine(c, twiceSpin.getAsInt(), most));
    return spectrum(confined, projector.moments(confined.vectors()), flip);
  }

  /** Sets the energies and residuals of a solution whose vectors have been changed. */
  private static void remeasure(Davidson.Solution solution, Operators operators, Vectors vectors) {
    double[] product = vectors.take();
    for (int n = 0; n < solution.energies().length; n++) {
      double[] c = solution.vectors().get(n);
      operators.hamiltonian(c, product);
      solution.energies()[n] = vectors.removeOverlaps(List.of(c), List.of(product))[0];
      solution.residuals()[n] = vectors.norm(product);
    }
  }

  private Spectrum spectrum(Davidson.Solution found, List<Moments> spins, AlphaBetaSymmetry flip) {
    List<Root> roots = new ArrayList<>();
    for (int n = 0; n < spins.size(); n++) {
      double[] c = flip.expanded(found.vectors().get(n));
      roots.add(root(c, found.energies()[n], spins.get(n).mean(), found.residuals()[n]));
    }
    return new Spectrum(roots, hamiltonian.constant() + found.next());
  }

  private Root root(double[] c, double energy, double spinSquared, double residual) {
    double largest = 0;
    for (double coefficient : c) {
      largest = Math.abs(coefficient) > Math.abs(largest) ? coefficient : largest;
    }
    Multiples.scale(c, Math.signum(largest) / Dot.norm(c), c);
    return new Root(
        hamiltonian.constant() + energy,
        list.withCoefficients(c),
        Math.max(0, spinSquared),
        problem.irrep(),
        residual,
        residual <= SLACK * plan.tolerance());
  }
}
