package org.gamessrdm.analysis.atoms;

import static org.gamessrdm.analysis.atoms.Partition.product;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.AtomsAndBonds.Quantity;
import org.gamessrdm.model.result.AtomsAndBonds.Shares;
import org.jspecify.annotations.Nullable;

/**
 * The figures of atoms and of their pairs, for the states of one CI. With D the spin-summed 1-RDM,
 * Dˢ its α less β, u = 2D − D², and λ(pq|rs) = Γ(pq|rs) − D(p,q) D(r,s) + ½ D(p,s) D(r,q),
 *
 * <pre>
 * J(A,B) = Σ λ(pq|rs) Sᴬ(p,q) Sᴮ(r,s)     K(A,B) = Σ λ(ps|rq) Sᴬ(p,q) Sᴮ(r,s)
 * bond order           = tr(D Mᴬ D Mᴮ) + tr(Dˢ Mᴬ Dˢ Mᴮ)
 * delocalization index = tr(D Sᴬ D Sᴮ) − 2 J(A,B)
 * ⟨S_A · S_B⟩          = ½ [J(A,B) − K(A,B)], and ¾ tr(u Sᴬ) more for A = B
 * </pre>
 *
 * <p>The local spins are those of Ramos-Cordoba and others, J. Chem. Theory Comput. 8, 1270.
 *
 * @param core how many of the partitions' orbitals lie below the active ones
 * @param cells null to give only what follows from Mulliken's partition
 */
public record AtomicFigures(
    Geometry geometry, int core, Partition mulliken, @Nullable Partition cells) {
  /** With less of a single excitation than this, there is no hole or electron to speak of. */
  private static final double LEAST_SINGLE = 0.05;

  /**
   * The figures of a state's member with M_S = S.
   *
   * @param multiplicity null for a mixture of spins, which is taken as it is
   * @param transitions from each member of the lowest level; none to leave charge transfer out
   */
  public Shares of(
      DensityMatrices state, @Nullable Integer multiplicity, List<TransitionDensity> transitions) {
    DensityMatrices density = state.smallest();
    int[] support = density.support();
    SymmetricMatrix total =
        SymmetricMatrix.of(
            support.length,
            (p, q) -> density.alpha(support[p], support[q]) + density.beta(support[p], support[q]));
    MatrixView occupied = occupiedOrbitals(state);
    Map<Quantity, double[][]> values = new EnumMap<>(Quantity.class);
    addMulliken(mulliken.over(occupied), total, spinDensity(density, multiplicity), values);
    if (cells != null) {
      addPairs(cells.over(occupied), total, density.blocks(), values);
      addTransfer(cells, transitions, values);
    }
    return new Shares(values);
  }

  /** The core, and the orbitals that the state's matrices are stored over, as rows. */
  private MatrixView occupiedOrbitals(DensityMatrices state) {
    int[] support = state.smallest().support();
    DensityMatrices.Compact compact = state.compact();
    int n = mulliken.orbitals();
    double[] rows = new double[(core + support.length) * n];
    for (int row = 0; row < core + support.length; row++) {
      int orbital = row < core ? row : core + support[row - core];
      if (row < core || compact == null) {
        rows[row * n + orbital] = 1;
      } else {
        System.arraycopy(compact.orbitals()[orbital - core], 0, rows, row * n + core, n - core);
      }
    }
    return MatrixView.of(rows, core + support.length, n);
  }

  /**
   * For M_S = S it is in proportion to (2 − N/2) D(p,q) − Σ Γ(pr|rq), which is free of spin and so
   * can be had from any member (Luzanov, Theor. Exp. Chem. 21, 329).
   */
  private static SymmetricMatrix spinDensity(DensityMatrices own, @Nullable Integer multiplicity) {
    int[] support = own.support();
    int excess = own.alphaElectrons() - own.betaElectrons();
    SymmetricMatrix spin =
        SymmetricMatrix.of(
            support.length,
            (row, column) -> {
              int p = support[row];
              int q = support[column];
              double half = (own.alpha(p, q) - own.beta(p, q)) / 2;
              if (multiplicity == null) {
                return excess < 0 ? -2 * half : 2 * half;
              }
              // The same-spin blocks of Γ sum to multiples of the α and the β 1-RDM.
              double sum = own.alpha(p, q) + own.beta(p, q) + excess * half;
              for (int r : support) {
                sum -= own.alphaBeta(p, r, r, q) + own.alphaBeta(r, p, q, r);
              }
              return sum;
            });
    double scale =
        multiplicity == null ? 1 : multiplicity == 1 ? 0 : (multiplicity - 1) / spin.trace();
    Arrays.setAll(spin.packed(), at -> scale * spin.packed()[at]);
    return spin;
  }

  private void addMulliken(
      Partition shares,
      SymmetricMatrix total,
      SymmetricMatrix spin,
      Map<Quantity, double[][]> values) {
    double[] charges = shares.populations(total);
    Arrays.setAll(charges, atom -> geometry.atoms().get(atom).charge() - charges[atom]);
    values.put(Quantity.CHARGE, diagonal(charges));
    values.put(Quantity.SPIN_POPULATION, diagonal(shares.traces(shares.withCore(0, spin))));
    double[][] orders = shares.pairTraces(shares.withCore(2, total));
    Shares.add(orders, 1, shares.pairTraces(shares.withCore(0, spin)));
    values.put(Quantity.BOND_ORDER, orders);
  }

  private static void addPairs(
      Partition cells,
      SymmetricMatrix total,
      DensityMatrices.Blocks blocks,
      Map<Quantity, double[][]> values) {
    MatrixView active = cells.withCore(0, total);
    MatrixView odd = product(active, active);
    Arrays.setAll(odd.data(), at -> 2 * active.data()[at] - odd.data()[at]);
    double[] electrons = cells.traces(active);
    double[][] shared = cells.pairTraces(active);
    PairSums sums = new PairSums(blocks, cells);
    double[][] direct = sums.direct();
    double[][] exchange = sums.exchange();
    double[][] index = cells.pairTraces(cells.withCore(2, total));
    double[][] spin = new double[cells.atoms()][cells.atoms()];
    for (int a = 0; a < spin.length; a++) {
      for (int b = 0; b < spin.length; b++) {
        double j = direct[a][b] - electrons[a] * electrons[b] + shared[a][b] / 2;
        double k = exchange[a][b] - shared[a][b] + electrons[a] * electrons[b] / 2;
        index[a][b] -= 2 * j;
        spin[a][b] = (j - k) / 2;
      }
    }
    Shares.add(spin, 0.75, diagonal(cells.traces(odd)));
    values.put(Quantity.UNPAIRED_ELECTRONS, diagonal(cells.traces(product(odd, odd))));
    values.put(Quantity.DELOCALIZATION_INDEX, index);
    values.put(Quantity.SPIN, spin);
  }

  /** Plasser and Lischka's Ω(A,B) (J. Chem. Theory Comput. 8, 2777), over the cells. */
  private void addTransfer(
      Partition cells, List<TransitionDensity> transitions, Map<Quantity, double[][]> values) {
    double[][] omega = new double[cells.atoms()][cells.atoms()];
    int n = cells.orbitals();
    for (TransitionDensity transition : transitions) {
      for (double[] ofSpin : List.of(transition.alpha(), transition.beta())) {
        double[] whole = new double[n * n];
        for (int p = core; p < n; p++) {
          System.arraycopy(ofSpin, (p - core) * (n - core), whole, p * n + core, n - core);
        }
        Shares.add(omega, 1, cells.pairTraces(MatrixView.of(whole, n, n)));
      }
    }
    double sum = Arrays.stream(omega).flatMapToDouble(Arrays::stream).sum();
    if (sum > LEAST_SINGLE) {
      double[][] shares = new double[omega.length][omega.length];
      Shares.add(shares, 1 / sum, omega);
      values.put(Quantity.TRANSFER, shares);
    }
  }

  private static double[][] diagonal(double[] values) {
    double[][] matrix = new double[values.length][values.length];
    for (int atom = 0; atom < values.length; atom++) {
      matrix[atom][atom] = values[atom];
    }
    return matrix;
  }
}
