package org.gamessrdm.analysis.states;

import java.util.List;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.properties.OneElectronOperator;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Masses;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.Units;

/** The dipole operator about the centre of mass, over the active orbitals. */
public final class DipoleOperator {
  private final List<OneElectronOperator> components;

  public DipoleOperator(MolecularSystem system, OrbitalSet orbitals, ActiveSpace space) {
    components =
        OneElectronOperator.dipole(system, orbitals, space, Masses.centre(system.geometry()));
  }

  /** The length of a state's dipole moment. */
  public double debye(DensityMatrices density) {
    SymmetricMatrix total = density.total();
    double squared = 0;
    for (OneElectronOperator component : components) {
      squared += Math.pow(component.expectation(total), 2);
    }
    return Units.DEBYE_PER_AU * Math.sqrt(squared);
  }

  /** ⅔ ΔE |⟨0|r|k⟩|², with ΔE in hartree. The states are orthogonal, so the constant drops out. */
  public double oscillatorStrength(TransitionDensity density, double excitation) {
    SymmetricMatrix symmetric =
        SymmetricMatrix.of(
            density.orbitals(), (p, q) -> (density.total(p, q) + density.total(q, p)) / 2);
    double squared = 0;
    for (OneElectronOperator component : components) {
      squared += Math.pow(component.expectation(symmetric) - component.constant(), 2);
    }
    return 2 * excitation * squared / 3;
  }
}
