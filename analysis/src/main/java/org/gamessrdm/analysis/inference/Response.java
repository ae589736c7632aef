package org.gamessrdm.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gamessrdm.analysis.ci.CiOperators;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * How one root answers a change δh, by first-order perturbation theory: it gains −(a·δh)/ω of each
 * other state, where ω is the excitation energy and a holds that state's ⟨n|V|root⟩.
 *
 * <p>Roots that were solved for enter as they are. The others are stood in for by the eigenstates
 * of H among the vectors K·V·root, where K is a diagonal likeness of 1/(H − E). That takes one H·c
 * for each pair, and no linear equations.
 */
record Response(List<Excitation> excitations) {
  /** The pairs whose vectors are held at once, three each. */
  static final int BLOCK = 8;

  /** A combination of the K·V·c with a smaller squared length is round-off. */
  private static final double DEPENDENT = 1e-12;

  /** The least energy denominator in K, in hartree. */
  private static final double LEAST_GAP = 0.1;

  /** One other state. */
  record Excitation(double energy, double[] amplitudes) {}

  /**
   * The response of a root.
   *
   * @param others roots to treat exactly; all that lie lower with its spin and irrep among them
   * @param level those of them, itself included, that it is free to mix with
   */
  static Response of(
      Root root,
      List<Root> others,
      List<Root> level,
      Hamiltonian hamiltonian,
      List<OrbitalPair> pairs,
      Workers workers) {
    List<Root> known = others.stream().filter(other -> other.irrep() == root.irrep()).toList();
    double[] c = root.vector().coefficients();
    PairOperators operators = new PairOperators(root.vector(), pairs);
    CiOperators sigma = CiOperators.of(root.vector(), hamiltonian, workers);
    double energy = root.energy() - hamiltonian.constant();
    int n = pairs.size();
    double[] diagonal = CiOperators.meanEnergies(root.vector(), hamiltonian, workers);
    UnaryOperator<double[]> filter =
        vector -> {
          double[] filtered = new double[vector.length];
          Arrays.setAll(filtered, at -> vector[at] / Math.max(LEAST_GAP, diagonal[at] - energy));
          projectOut(known, filtered);
          return filtered;
        };
    double[][] amplitudes = new double[known.size()][n];
    // With y = K·V·c, these are ⟨V·c|y⟩, ⟨y|y⟩ and ⟨y|H − E|y⟩: each has V·c itself on the left.
    List<SymmetricMatrix> matrices =
        Stream.generate(() -> SymmetricMatrix.zero(n)).limit(3).toList();
    double[] work = new double[c.length];
    for (int first = 0; first < n; first += BLOCK) {
      List<double[][]> columns = new ArrayList<>();
      for (int j = first; j < Math.min(n, first + BLOCK); j++) {
        operators.apply(j, c, work);
        double[] shares = projectOut(known, work);
        for (int k = 0; k < shares.length; k++) {
          amplitudes[k][j] = shares[k];
        }
        double[] y = filter.apply(work);
        sigma.hamiltonian(y, work);
        Multiples.add(-energy, y, work);
        projectOut(known, work);
        columns.add(new double[][] {y, filter.apply(y), filter.apply(work)});
      }
      for (int i = first; i < n; i++) {
        operators.apply(i, c, work);
        for (int j = first; j < first + columns.size() && j <= i; j++) {
          for (int m = 0; m < matrices.size(); m++) {
            matrices.get(m).packed()[Combinatorics.triangle(i, j)] =
                Dot.of(work, columns.get(j - first)[m]);
          }
        }
      }
    }
    List<Excitation> all = contracted(matrices.get(0), matrices.get(1), matrices.get(2));
    for (int k = 0; k < known.size(); k++) {
      Root other = known.get(k);
      if (!level.contains(other)) {
        all.add(new Excitation(other.energy() - root.energy(), amplitudes[k]));
      }
    }
    return new Response(all);
  }

  /** Solves (H − E) y = ω S y. */
  private static List<Excitation> contracted(
      SymmetricMatrix couplings, SymmetricMatrix overlap, SymmetricMatrix shifted) {
    Matrix.Spectrum metric = Matrix.of(overlap).spectrum();
    int skipped = (int) Arrays.stream(metric.values()).filter(s -> s < DEPENDENT).count();
    List<Excitation> states = new ArrayList<>();
    if (skipped == overlap.order()) {
      return states;
    }
    Matrix orthonormal = metric.from(skipped).normalising();
    Matrix.Spectrum within = Matrix.of(shifted).over(orthonormal).spectrum();
    Matrix amplitudes = Matrix.of(couplings).times(orthonormal.times(within.vectors()));
    for (int k = 0; k < amplitudes.columns(); k++) {
      states.add(new Excitation(within.values()[k], amplitudes.column(k)));
    }
    return states;
  }

  /** Takes the roots out of a vector, and says how much of each it had. */
  private static double[] projectOut(List<Root> roots, double[] vector) {
    double[] shares = new double[roots.size()];
    for (int k = 0; k < shares.length; k++) {
      double[] root = roots.get(k).vector().coefficients();
      shares[k] = Dot.of(root, vector);
      Multiples.add(-shares[k], root, vector);
    }
    return shares;
  }

  /** Adds so much of ∂⟨V⟩/∂h = −2 Σ a aᵀ/ω. */
  void addSusceptibility(double weight, DMatrixRMaj sum) {
    for (Excitation state : excitations) {
      DMatrixRMaj a = new DMatrixRMaj(state.amplitudes());
      CommonOps_DDRM.multAddTransB(-2 * weight / state.energy(), a, a, sum);
    }
  }

  /** The length by which the vector changes with δh. */
  double change(double[] step) {
    double squares = 0;
    for (Excitation state : excitations) {
      squares += Math.pow(Dot.of(state.amplitudes(), step) / state.energy(), 2);
    }
    return Math.sqrt(squares);
  }
}
