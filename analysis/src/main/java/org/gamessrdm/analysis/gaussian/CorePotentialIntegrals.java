package org.gamessrdm.analysis.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gamessrdm.analysis.ecp.SemilocalIntegrals;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CorePotential;
import org.gamessrdm.model.CorePotential.Term;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/** What the effective core potentials among a system's terms add to its Hamiltonian. */
public final class CorePotentialIntegrals {
  private static final double SECONDS_PER_PRIMITIVE_PAIR = 6e-7;

  private CorePotentialIntegrals() {}

  /**
   * Adds them to a matrix over the atomic orbitals, with the same bits on any number of threads.
   */
  static void addTo(SymmetricMatrix matrix, MolecularSystem system, Workers workers) {
    List<CorePotential> potentials = HamiltonianTerm.corePotentials(system.terms());
    int team =
        Memory.fits(8.0 * workers.threads() * matrix.packed().length) ? workers.threads() : 1;
    for (int from = 0; from < potentials.size(); from += team) {
      List<CorePotential> some = potentials.subList(from, Math.min(from + team, potentials.size()));
      for (double[] part : workers.map(some.size(), i -> of(system, some.get(i)))) {
        Multiples.add(1, part, matrix.packed());
      }
    }
  }

  private static double[] of(MolecularSystem system, CorePotential potential) {
    SymmetricMatrix matrix =
        new LocalCorePotential(system, potential.atom(), potential.local())
            .matrix(system.basis().functions());
    semilocal(system, potential).addTo(matrix);
    return matrix.packed();
  }

  /** The seconds that they take on one thread, roughly. */
  static double estimateSeconds(MolecularSystem system) {
    double seconds = 0;
    for (CorePotential potential : HamiltonianTerm.corePotentials(system.terms())) {
      double primitives =
          new LocalCorePotential(system, potential.atom(), potential.local())
              .near.stream().mapToInt(group -> group.exponents.length).sum();
      seconds += primitives * primitives / 2 * SECONDS_PER_PRIMITIVE_PAIR;
      seconds += semilocal(system, potential).estimateSeconds();
    }
    return seconds;
  }

  /**
   * The most by which the rounding of the potentials' parameters θ moves an energy, in hartree: Σ
   * |∂E/∂θ| δθ. Atoms with the same potential share their errors. It is 0 if the system has no
   * potentials, or has all their digits.
   *
   * @param density of all electrons that the potentials leave, over the atomic orbitals: Σ n C Cᵀ
   */
  static double roundingError(MolecularSystem system, SymmetricMatrix density) {
    Map<CorePotential, double[]> kinds = new LinkedHashMap<>();
    for (CorePotential potential : HamiltonianTerm.corePotentials(system.terms())) {
      if (potential.rounding() > 0) {
        double[] own = slopes(system, potential, density);
        double[] sums = kinds.computeIfAbsent(potential.on(0), kind -> new double[own.length]);
        Multiples.add(potential.rounding(), own, sums);
      }
    }
    return kinds.values().stream().flatMapToDouble(Arrays::stream).map(Math::abs).sum();
  }

  /**
   * The most by which the rounding of the potentials moves the energy of a state of this space. The
   * determinant that fills the orbitals in order stands in for the state.
   */
  public static double roundingError(
      MolecularSystem system, OrbitalSet orbitals, ActiveSpace space) {
    if (HamiltonianTerm.corePotentials(system.terms()).stream().allMatch(p -> p.rounding() == 0)) {
      return 0;
    }
    Matrix alpha = Matrix.of(orbitals, 0, space.core() + space.alpha());
    Matrix beta = Matrix.of(orbitals, 0, space.core() + space.beta());
    Matrix density = alpha.transposed().times(alpha).plus(1, beta.transposed().times(beta));
    return roundingError(system, SymmetricMatrix.of(density.rows(), density::get));
  }

  private static double[] slopes(
      MolecularSystem system, CorePotential potential, SymmetricMatrix density) {
    double[] square = density.square();
    DoubleStream.Builder slopes = DoubleStream.builder();
    for (Term derivative : derivatives(potential.local())) {
      var local = new LocalCorePotential(system, potential.atom(), List.of(derivative));
      slopes.add(Dot.of(square, local.matrix(density.order()).square()));
    }
    List<List<Term>> derivatives =
        potential.semilocal().stream().map(CorePotentialIntegrals::derivatives).toList();
    for (double[] values : semilocal(system, potential).expectations(derivatives, density)) {
      Arrays.stream(values).forEach(slopes);
    }
    return slopes.build().toArray();
  }

  /**
   * The derivatives by each coefficient and each exponent. A coefficient of zero marks an unused
   * term, exactly.
   */
  private static List<Term> derivatives(List<Term> terms) {
    List<Term> derivatives = new ArrayList<>();
    for (Term term : terms) {
      if (term.coefficient() != 0) {
        derivatives.add(new Term(1, term.n(), term.exponent()));
        derivatives.add(new Term(-term.coefficient(), term.n() + 2, term.exponent()));
      }
    }
    return derivatives;
  }

  private static SemilocalIntegrals semilocal(MolecularSystem system, CorePotential potential) {
    return new SemilocalIntegrals(system.basis(), system.geometry(), potential);
  }
}
