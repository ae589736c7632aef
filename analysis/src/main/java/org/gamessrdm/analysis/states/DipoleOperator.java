package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.properties.OneElectronOperator;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Elements;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/** The dipole operator about the centre of mass, over the active orbitals. */
public final class DipoleOperator {
  private final List<OneElectronOperator> components;

  public DipoleOperator(MolecularSystem system, OrbitalSet orbitals, ActiveSpace space) {
    components =
        OneElectronOperator.dipole(
            system, orbitals, space, Elements.centreOfMass(system.geometry()));
  }

  /** A state's dipole moment, in e·bohr. */
  public double[] moment(DensityMatrices density) {
    SymmetricMatrix total = density.total();
    return components.stream().mapToDouble(component -> component.expectation(total)).toArray();
  }

  /** The moment between two states. They are orthogonal, so the constant drops out. */
  public double[] moment(TransitionDensity density) {
    SymmetricMatrix symmetric =
        SymmetricMatrix.of(
            density.orbitals(), (p, q) -> (density.total(p, q) + density.total(q, p)) / 2);
    return components.stream()
        .mapToDouble(component -> component.expectation(symmetric) - component.constant())
        .toArray();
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

  /** Of the state with this transition density from the determinant of the lowest orbitals. */
  public Singles singles(TransitionDensity density, int occupied) {
    int m = density.orbitals();
    int size = occupied * m;
    double[] amplitudes = Arrays.copyOf(density.alpha(), 2 * size);
    System.arraycopy(density.beta(), 0, amplitudes, size, size);
    List<double[]> images = new ArrayList<>();
    for (OneElectronOperator component : components) {
      double[] mu = component.active().square();
      double[] image = new double[2 * size];
      for (int at = 0; at < image.length; at++) {
        int row = at / m;
        image[at] = Dot.of(amplitudes, row * m, mu, at % m * m, m);
        for (int k = 0; k < occupied; k++) {
          image[at] -= mu[row % occupied * m + k] * amplitudes[at / size * size + k * m + at % m];
        }
      }
      images.add(image);
    }
    return new Singles(amplitudes, images, moment(density));
  }

  /** ⅔ ΔE |μ|², with ΔE in hartree. */
  public static double oscillatorStrength(double[] moment, double excitation) {
    return 2 * excitation * Dot.of(moment, moment) / 3;
  }
}
