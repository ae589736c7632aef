package org.gamessrdm.analysis.relativity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gamessrdm.analysis.cost.CostEstimate;
import org.gamessrdm.analysis.cost.Rates;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Shell;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Vector3;

/**
 * What relativity adds to the kinetic energy and the nuclear attraction.
 *
 * @param source gives the integrals over any basis
 */
public record RelativisticCorrection(
    MolecularSystem system, Relativity options, Function<MolecularSystem, Integrals> source) {
  /** The seconds for the integrals of one pair of working functions. */
  private static final double SECONDS_PER_PAIR = 3e-6;

  /** The most square matrices over the working functions that are held at once. */
  private static final int MATRICES = 30;

  /** The matrices over a basis that the correction is made from; {@code pvp} is ⟨∇μ|V|∇ν⟩. */
  public record Integrals(
      SymmetricMatrix overlap,
      SymmetricMatrix kinetic,
      SymmetricMatrix attraction,
      SymmetricMatrix pvp) {}

  /**
   * One atom's IOTC. Its matrices have a column for each of the atom's functions.
   *
   * @param places of those functions in the job's basis
   * @param workingPlaces of the atom's working functions among those of the molecule
   * @param large the large components, over the atom's working functions
   * @param small the functions whose σ·p is the small component, over the working functions
   */
  private record FreeAtom(
      Atom nucleus,
      int[] places,
      int[] workingPlaces,
      Matrix contraction,
      Matrix large,
      Matrix small,
      Matrix correction) {}

  /** Computes it over the job's atomic orbitals. */
  public SymmetricMatrix matrix() {
    return switch (options.method()) {
      case DK1 -> whole(dirac -> dirac.douglasKroll(1));
      case DK2 -> whole(dirac -> dirac.douglasKroll(2));
      case DK3 -> whole(dirac -> dirac.douglasKroll(3));
      case IOTC -> whole(dirac -> dirac.infiniteOrder().hamiltonian());
      case RESC -> whole(Decoupling::resc);
      case LUT_IOTC -> local();
    };
  }

  /** What computing it takes, roughly. */
  public CostEstimate cost() {
    double functions = MomentumBasis.working(system.basis(), options).functions();
    CostEstimate cost =
        new CostEstimate(
            SECONDS_PER_PAIR * functions * functions / 2, 2 * Double.BYTES * functions * functions);
    if (options.method() != Relativity.Method.LUT_IOTC) {
      return cost.then(algebra(functions, options.method() == Relativity.Method.IOTC));
    }
    for (int atom = 0; atom < system.geometry().atoms().size(); atom++) {
      cost = cost.then(algebra(MomentumBasis.working(shellsOf(atom), options).functions(), true));
    }
    return cost;
  }

  /** IOTC diagonalises a matrix of twice the order, and one more, beside the two that all do. */
  private static CostEstimate algebra(double order, boolean exact) {
    return new CostEstimate(
        Rates.eigenvalues(order) * (exact ? 4 : 1), MATRICES * Double.BYTES * order * order);
  }

  /** Transforms the Hamiltonian of the whole molecule at once. */
  private SymmetricMatrix whole(Function<Decoupling, Matrix> method) {
    MomentumBasis basis = new MomentumBasis(system.geometry(), system.basis(), options, source);
    Matrix correction =
        correction(basis, method.apply(new Decoupling(basis, options.speedOfLight())));
    return SymmetricMatrix.of(correction.rows(), correction::get);
  }

  private static Matrix correction(MomentumBasis basis, Matrix hamiltonian) {
    return hamiltonian.over(basis.projection).plus(-1, basis.nonRelativistic);
  }

  /**
   * LUT-IOTC, by Seino and Nakai. An atom's own block takes the IOTC Hamiltonian of the free atom.
   * Between two atoms that are near, the attraction acts on the large and small components of the
   * free atoms. GAMESS takes that of all nuclei here, as its energies show: that of the two alone
   * misses Fe(CO)₅ by 2e-5 Eh. All else stays non-relativistic.
   */
  private SymmetricMatrix local() {
    SymmetricMatrix matrix = SymmetricMatrix.zero(system.basis().functions());
    Basis working = MomentumBasis.working(system.basis(), options);
    Integrals molecule = source.apply(new MolecularSystem(system.geometry(), working));
    List<FreeAtom> earlier = new ArrayList<>();
    for (int index : system.basis().shells().stream().map(Shell::atom).distinct().toList()) {
      FreeAtom atom = freeAtom(index, working);
      place(atom.correction(), atom, atom, matrix);
      for (FreeAtom other : earlier) {
        double bohr = Vector3.distance(atom.nucleus().position(), other.nucleus().position());
        if (bohr * Geometry.ANGSTROM_PER_BOHR <= options.pairRange()) {
          place(coupling(atom, other, molecule), atom, other, matrix);
        }
      }
      earlier.add(atom);
    }
    return matrix;
  }

  private FreeAtom freeAtom(int index, Basis working) {
    Atom nucleus = system.geometry().atoms().get(index);
    MomentumBasis basis =
        new MomentumBasis(new Geometry(List.of(nucleus)), shellsOf(index), options, source);
    Decoupling.Exact exact = new Decoupling(basis, options.speedOfLight()).infiniteOrder();
    return new FreeAtom(
        nucleus,
        system.basis().functionsOf(index),
        working.functionsOf(index),
        basis.contraction,
        basis.functions.times(exact.large().times(basis.projection)),
        basis.functions.times(exact.small().times(basis.projection)),
        correction(basis, exact.hamiltonian()));
  }

  /** The correction between the functions of two atoms. */
  private static Matrix coupling(FreeAtom first, FreeAtom second, Integrals molecule) {
    int[] rows = first.workingPlaces();
    int[] columns = second.workingPlaces();
    Matrix attraction =
        Matrix.of(
            rows.length, columns.length, (i, j) -> molecule.attraction().get(rows[i], columns[j]));
    Matrix pvp =
        Matrix.of(rows.length, columns.length, (i, j) -> molecule.pvp().get(rows[i], columns[j]));
    return attraction
        .between(first.large(), second.large())
        .plus(1, pvp.between(first.small(), second.small()))
        .plus(-1, attraction.between(first.contraction(), second.contraction()));
  }

  private static void place(Matrix block, FreeAtom rows, FreeAtom columns, SymmetricMatrix whole) {
    for (int i = 0; i < block.rows(); i++) {
      for (int j = 0; j < block.columns(); j++) {
        whole.packed()[Combinatorics.triangle(rows.places()[i], columns.places()[j])] =
            block.get(i, j);
      }
    }
  }

  /** The basis of one atom, as if it were the only one. */
  private Basis shellsOf(int atom) {
    return new Basis(
        system.basis().shells().stream()
            .filter(shell -> shell.atom() == atom)
            .map(
                shell ->
                    new Shell(0, shell.angularMomentum(), shell.exponents(), shell.coefficients()))
            .toList());
  }
}
