package org.gamessrdm.analysis.states;

import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.ActiveSpace;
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

  /** The operator's value in a state with this spin-summed 1-RDM: the constant plus Tr(o γ). */
  public double expectation(SymmetricMatrix density) {
    return constant + Dot.of(active.toArray(), density.square());
  }
}
