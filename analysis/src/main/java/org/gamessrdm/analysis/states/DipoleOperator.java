package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/** The dipole operator of nuclei and electrons, over the active orbitals. */
public final class DipoleOperator {
  private final List<OneElectronOperator> components = new ArrayList<>();

  /** The operator about the centre of mass. */
  public DipoleOperator(MolecularSystem system, OrbitalSet orbitals, ActiveSpace space) {
    this(system, orbitals, space, Elements.centreOfMass(system.geometry()));
  }

  public DipoleOperator(
      MolecularSystem system, OrbitalSet orbitals, ActiveSpace space, double[] origin) {
    for (int axis = 0; axis < 3; axis++) {
      var r = OneElectronOperator.of(OneElectron.position(system, axis), orbitals, space);
      double constant = (2 * space.core() + space.electrons()) * origin[axis] - r.constant();
      for (Atom atom : system.geometry().atoms()) {
        constant += atom.charge() * (atom.position()[axis] - origin[axis]);
      }
      components.add(new OneElectronOperator(constant, r.active().scaleRows(p -> -1)));
    }
  }

  /** The dipole moment of a state with this spin-summed 1-RDM, in e·bohr. */
  public double[] moment(SymmetricMatrix density) {
    return components.stream().mapToDouble(component -> component.expectation(density)).toArray();
  }

  /** The moment between two states. They are orthogonal, so the constant drops out. */
  public double[] moment(TransitionDensity density) {
    double[] total = Matrix.of(density.orbitals(), density.orbitals(), density::total).toArray();
    return components.stream().mapToDouble(mu -> Dot.of(mu.active().toArray(), total)).toArray();
  }

  /**
   * A state of CIS, in the form in which its moment to another is three dot products.
   *
   * @param amplitudes T(i,a) for α and then for β, with one row for each occupied orbital
   * @param images Tμ − μT, for x, y and z
   * @param fromReference the moment from the SCF determinant
   */
  public record Singles(double[] amplitudes, List<double[]> images, double[] fromReference) {
    public double[] moment(Singles other) {
      return other.images.stream().mapToDouble(image -> Dot.of(amplitudes, image)).toArray();
    }
  }

  /** The CIS state with this transition density from the determinant of the lowest orbitals. */
  public Singles singles(TransitionDensity density, int occupied) {
    int m = density.orbitals();
    List<Matrix> spins =
        List.of(Matrix.of(occupied, m, density.alpha()), Matrix.of(occupied, m, density.beta()));
    List<double[]> images = new ArrayList<>();
    for (OneElectronOperator component : components) {
      Matrix mu = component.active();
      images.add(
          joined(
              spins.stream()
                  .map(t -> t.times(mu).plus(-1, mu.part(0, 0, occupied, occupied).times(t)))));
    }
    return new Singles(joined(spins.stream()), images, moment(density));
  }

  private static double[] joined(Stream<Matrix> matrices) {
    return matrices.flatMapToDouble(matrix -> Arrays.stream(matrix.toArray())).toArray();
  }

  /** ⅔ ΔE |μ|², with ΔE in hartree. */
  public static double oscillatorStrength(double[] moment, double excitation) {
    return 2 * excitation * Dot.of(moment, moment) / 3;
  }
}
