package org.gamessrdm.analysis.relativity;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.relativity.RelativisticCorrection.Integrals;
import org.gamessrdm.model.Basis;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.Relativity;
import org.gamessrdm.model.Shell;

/**
 * Orthonormal functions that each have one value of p². They are combinations of the working
 * functions, which are the job's primitives or else its own contracted functions.
 */
final class MomentumBasis {
  /** Overlap eigenvalues below this are round-off, whatever QMTTOL allows. */
  private static final double LEAST_CUTOFF = 1e-13;

  /** The job's functions, as columns over the working ones. */
  final Matrix contraction;

  /** The orthonormal functions, as columns over the working ones. */
  final Matrix functions;

  /** The job's functions, as columns over the orthonormal ones. */
  final Matrix projection;

  /** The length of the momentum of each orthonormal function. */
  final double[] momenta;

  /** V and pVp, over the orthonormal functions. */
  final Matrix attraction;

  final Matrix pvp;

  /** The kinetic energy and V without relativity, over the job's functions. */
  final Matrix nonRelativistic;

  /** What tells one primitive shell from another. */
  private record Primitive(int atom, int angularMomentum, double exponent) {
    static List<Primitive> of(Shell shell) {
      return Arrays.stream(shell.exponents())
          .mapToObj(exponent -> new Primitive(shell.atom(), shell.angularMomentum(), exponent))
          .toList();
    }

    Shell shell() {
      return new Shell(atom, angularMomentum, new double[] {exponent}, new double[] {1});
    }
  }

  MomentumBasis(
      Geometry geometry,
      Basis basis,
      Relativity options,
      Function<MolecularSystem, Integrals> source) {
    Basis working = working(basis, options);
    Integrals integrals = source.apply(new MolecularSystem(geometry, working));
    Matrix overlap = Matrix.of(integrals.overlap());
    Matrix kinetic = Matrix.of(integrals.kinetic());
    Matrix potential = Matrix.of(integrals.attraction());
    Matrix plain =
        options.uncontracted() ? contraction(basis, working) : Matrix.identity(basis.functions());
    Matrix harmonics = options.spherical() ? Matrix.projector(working, true) : null;
    contraction = harmonics == null ? plain : harmonics.times(plain);
    Matrix.Spectrum metric = (harmonics == null ? overlap : overlap.over(harmonics)).spectrum();
    double cutoff = Math.max(LEAST_CUTOFF, options.overlapCutoff());
    int dependent = (int) Arrays.stream(metric.values()).filter(value -> value < cutoff).count();
    Matrix orthonormal = metric.from(dependent).normalising();
    Matrix.Spectrum energies = kinetic.over(orthonormal).spectrum();
    functions = orthonormal.times(energies.vectors());
    // Round-off may turn the sign of a nearly dependent function's energy, which has no weight.
    momenta = Arrays.stream(energies.values()).map(t -> Math.sqrt(2 * Math.abs(t))).toArray();
    projection = overlap.between(functions, contraction);
    attraction = potential.over(functions);
    pvp = Matrix.of(integrals.pvp()).over(functions);
    nonRelativistic = kinetic.plus(1, potential).over(contraction);
  }

  int size() {
    return momenta.length;
  }

  /** The working functions. An exponent that several shells of an atom share counts once. */
  static Basis working(Basis basis, Relativity options) {
    return options.uncontracted()
        ? new Basis(primitives(basis).stream().map(Primitive::shell).toList())
        : basis;
  }

  private static List<Primitive> primitives(Basis basis) {
    return basis.shells().stream()
        .flatMap(shell -> Primitive.of(shell).stream())
        .distinct()
        .toList();
  }

  private static Matrix contraction(Basis basis, Basis working) {
    List<Primitive> primitives = primitives(basis);
    int[] rows = working.starts();
    Matrix contraction = Matrix.zero(working.functions(), basis.functions());
    int column = 0;
    for (Shell shell : basis.shells()) {
      int[] places = Primitive.of(shell).stream().mapToInt(primitives::indexOf).toArray();
      for (int f = 0; f < shell.functions(); f++, column++) {
        for (int k = 0; k < places.length; k++) {
          contraction.add(rows[places[k]] + f, column, shell.coefficients()[k]);
        }
      }
    }
    return contraction;
  }
}
