package org.gamessrdm.analysis.recovery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.ci.CiOperators;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Tolerances;

/** Compares one vector with its spin, its irrep and its Hamiltonian. */
public final class VectorChecks {
  private VectorChecks() {}

  /** S, from ⟨S²⟩ = S(S + 1). */
  public static CheckOutcome spin(double spinSquared, double printed) {
    double spin = Math.sqrt(Math.max(0, spinSquared) + 0.25) - 0.5;
    return new CheckOutcome(CheckKind.SPIN, Math.abs(spin - printed), Tolerances.SPIN);
  }

  /** The weight of the determinants of other irreps. */
  public static CheckOutcome symmetry(CiVector vector, OrbitalSymmetry labels, int irrep) {
    int[] alpha = irreps(vector.alpha(), labels);
    int[] beta = irreps(vector.beta(), labels);
    double[] outside = {0};
    vector.forEach((a, b, c) -> outside[0] += (alpha[a] ^ beta[b]) == irrep ? 0 : c * c);
    return new CheckOutcome(
        CheckKind.SYMMETRY, outside[0] / vector.weight(), Tolerances.OTHER_IRREPS);
  }

  private static int[] irreps(StringTable strings, OrbitalSymmetry labels) {
    return IntStream.range(0, strings.size()).map(i -> labels.of(strings.occupied(i))).toArray();
  }

  /** The length of Hc − Ec over the vector's own determinants; it has two electrons or more. */
  public static CheckOutcome eigenvector(
      Wavefunction state, Hamiltonian hamiltonian, Workers workers) {
    double[] c = state.vector().coefficients();
    double[] product = new double[c.length];
    CiOperators.of(state.vector(), hamiltonian, workers).hamiltonian(c, product);
    double energy = Dot.of(c, product) / Dot.of(c, c);
    Arrays.setAll(product, i -> product[i] - energy * c[i]);
    return new CheckOutcome(
        CheckKind.EIGENVECTOR,
        Dot.norm(product) / Dot.norm(c),
        Tolerances.RESIDUAL + Tolerances.HIGHEST_EXCITATION * state.error());
  }
}
