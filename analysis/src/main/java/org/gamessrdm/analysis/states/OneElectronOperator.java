package org.gamessrdm.analysis.states;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Atom;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * A spin-free operator on one electron at a time, over the active orbitals.
 *
 * @param constant the share of the doubly occupied core, and of the nuclei if they have one
 */
public record OneElectronOperator(double constant, Matrix active) {
  /** The operator with this matrix over the atomic orbitals. */
  public static OneElectronOperator of(
      SymmetricMatrix atomic, OrbitalSet orbitals, ActiveSpace space) {
    int core = space.core();
    Matrix rows = Matrix.of(orbitals, 0, core + space.orbitals());
    Matrix all = Matrix.of(atomic).overlaps(rows, rows);
    return new OneElectronOperator(
        2 * IntStream.range(0, core).mapToDouble(i -> all.get(i, i)).sum(),
        all.part(core, core, space.orbitals(), space.orbitals()));
  }

  /** The x, y and z of the dipole of nuclei and electrons about a point, in e·bohr. */
  public static List<OneElectronOperator> dipole(
      MolecularSystem system, OrbitalSet orbitals, ActiveSpace space, double[] origin) {
    List<OneElectronOperator> components = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      OneElectronOperator r = of(OneElectron.position(system, axis), orbitals, space);
      double constant = (2 * space.core() + space.electrons()) * origin[axis] - r.constant;
      for (Atom atom : system.geometry().atoms()) {
        constant += atom.charge() * (atom.position()[axis] - origin[axis]);
      }
      components.add(new OneElectronOperator(constant, r.active.scaleRows(p -> -1)));
    }
    return components;
  }

  /** Its value in a state with this spin-summed 1-RDM: the constant plus Tr(o γ). */
  public double expectation(SymmetricMatrix density) {
    return constant + Dot.of(active.toArray(), density.square());
  }
}
