package org.gamessrdm.analysis.recovery;

import java.util.Arrays;
import java.util.BitSet;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.StringTable;

/**
 * A change of the signs of some active orbitals, and what it does to all that is expressed in them.
 */
public record OrbitalSigns(BitSet flipped) {
  static OrbitalSigns none() {
    return new OrbitalSigns(new BitSet());
  }

  /** The sign that a determinant with these singly occupied orbitals takes. */
  int of(BitSet openShells) {
    int parity = 0;
    for (int i = openShells.nextSetBit(0); i >= 0; i = openShells.nextSetBit(i + 1)) {
      parity ^= flipped.get(i) ? 1 : 0;
    }
    return 1 - 2 * parity;
  }

  /** These signs with one more orbital flipped, or flipped back. */
  OrbitalSigns toggling(int orbital) {
    BitSet others = (BitSet) flipped.clone();
    others.flip(orbital);
    return new OrbitalSigns(others);
  }

  /** Expresses a state over the flipped orbitals. */
  CiVector apply(CiVector vector) {
    if (flipped.isEmpty()) {
      return vector;
    }
    int[] alpha = ofStrings(vector.alpha());
    int[] beta = ofStrings(vector.beta());
    double[] coefficients = vector.coefficients().clone();
    for (int a = 0; a < alpha.length; a++) {
      for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
        coefficients[at] *= alpha[a] * beta[vector.betaIndex()[at]];
      }
    }
    return vector.withCoefficients(coefficients);
  }

  /** Expresses a Hamiltonian over the flipped orbitals. */
  Hamiltonian apply(Hamiltonian hamiltonian) {
    return flipped.isEmpty() ? hamiltonian : hamiltonian.flipping(flipped::get);
  }

  /** The flipped orbitals themselves, of a set whose active ones follow {@code core} others. */
  OrbitalSet apply(OrbitalSet set, int core) {
    double[] coefficients = set.coefficients().clone();
    for (int at = core * set.functions(); at < coefficients.length; at++) {
      coefficients[at] *= flipped.get(at / set.functions() - core) ? -1 : 1;
    }
    return new OrbitalSet(set.source(), set.kind(), set.functions(), coefficients, set.irreps());
  }

  /** The sign that each string takes. */
  int[] ofStrings(StringTable strings) {
    int[] signs = new int[strings.size()];
    Arrays.setAll(signs, index -> of(BitSet.valueOf(strings.string(index))));
    return signs;
  }
}
