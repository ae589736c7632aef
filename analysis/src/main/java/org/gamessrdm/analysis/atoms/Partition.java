package org.gamessrdm.analysis.atoms;

import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;

/** Each atom's share of the overlap of some orbitals, the core included. */
public record Partition(List<Matrix> shares) {
  /** Mᴬ(p,q) = Σ C(μ,p) (SC)(μ,q) over the functions μ on atom A, for a set's first orbitals. */
  public static Partition mulliken(MolecularSystem system, OrbitalSet set, int count) {
    int atoms = system.geometry().atoms().size();
    Memory.require(8.0 * atoms * count * count, "the atoms' overlaps");
    Matrix dual = Matrix.of(set, 0, count).times(Matrix.of(OneElectron.overlap(system)));
    List<Matrix> shares = new ArrayList<>();
    for (int atom = 0; atom < atoms; atom++) {
      int[] own = system.basis().functionsOf(atom);
      shares.add(
          Matrix.of(count, own.length, (p, k) -> set.coefficient(p, own[k]))
              .times(Matrix.of(own.length, count, (k, q) -> dual.get(q, own[k]))));
    }
    return new Partition(shares);
  }

  /** Each atom's electrons, given the spin-summed 1-RDM of the orbitals above a full core. */
  public double[] populations(SymmetricMatrix active) {
    return traces(withCore(2, active));
  }

  int orbitals() {
    return shares.get(0).rows();
  }

  /** A matrix over the last orbitals, with one value on the diagonal for those before them. */
  Matrix withCore(double diagonal, SymmetricMatrix active) {
    return Matrix.of(active.withCore(orbitals() - active.order(), diagonal));
  }

  /** The shares of other orbitals, each of which is a row over the present ones. */
  Partition over(Matrix rows) {
    return new Partition(shares.stream().map(share -> share.overlaps(rows, rows)).toList());
  }

  /** tr(Xᵀ A) for each atom's matrix A. */
  double[] traces(Matrix x) {
    double[] elements = x.toArray();
    return shares.stream().mapToDouble(share -> Dot.of(elements, share.toArray())).toArray();
  }

  /** tr(Xᵀ A X B) for the matrices A and B of each two atoms. */
  Matrix pairTraces(Matrix x) {
    List<double[]> left = shares.stream().map(a -> a.times(x).view().data()).toList();
    List<double[]> right = shares.stream().map(b -> x.times(b.transposed()).view().data()).toList();
    return Matrix.of(left.size(), right.size(), (a, b) -> Dot.of(left.get(a), right.get(b)));
  }
}
