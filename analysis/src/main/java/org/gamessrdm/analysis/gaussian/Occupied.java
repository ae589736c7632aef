package org.gamessrdm.analysis.gaussian;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The core and active orbitals, in the forms that the transformation needs. Whatever it yields for
 * the active pairs p ≥ q is followed by one more entry, for the sum over core orbitals cc.
 */
final class Occupied {
  final int functions;
  final int core;
  final int active;

  /** The coefficients, by atomic orbital and then by active orbital. */
  final double[][] coefficients;

  /** D = Σ_c C_c C_cᵀ over the core. */
  final double[][] density;

  /** The active orbitals, one in each row. */
  final Matrix rows;

  Occupied(OrbitalSet set, int core, int active) {
    this.functions = set.functions();
    this.core = core;
    this.active = active;
    rows = Matrix.of(set, core, active);
    Matrix closed = Matrix.of(set, 0, core);
    coefficients = rows.transposed().toRows();
    density = closed.transposed().times(closed).toRows();
  }

  /** The number of active pairs, and so the place of the core's entry. */
  int pairs() {
    return Combinatorics.triangle(active, 0);
  }

  /**
   * The largest √(Σ_i C_μi²) in a group. It bounds the coefficients, and a product of two bounds
   * the density, so an integral matters no more than its size times the four weights.
   */
  double weight(ShellGroup group) {
    double largest = 0;
    for (int mu : group.functions) {
      largest = Math.max(largest, density[mu][mu] + Dot.of(coefficients[mu], coefficients[mu]));
    }
    return Math.sqrt(largest);
  }

  /** The elements of a matrix for the active pairs, and its trace over the core. */
  double[] entries(SymmetricMatrix matrix, Projection projection) {
    double[] entries = Arrays.copyOf(projection.apply(matrix).packed(), pairs() + 1);
    entries[pairs()] = trace(matrix);
    return entries;
  }

  /** The sum of a matrix's diagonal elements over the core. */
  double trace(SymmetricMatrix matrix) {
    double trace = 0;
    for (int mu = 0, at = 0; mu < functions; at += ++mu) {
      trace +=
          2 * Dot.of(density[mu], 0, matrix.packed(), at, mu)
              + density[mu][mu] * matrix.packed()[at + mu];
    }
    return trace;
  }
}
