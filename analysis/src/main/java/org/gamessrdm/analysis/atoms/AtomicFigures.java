package org.gamessrdm.analysis.atoms;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DensityMatrices.Blocks;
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
    Matrix occupied = occupiedOrbitals(state);
    Map<Quantity, Matrix> figures = new EnumMap<>(Quantity.class);

    addMulliken(mulliken.over(occupied), total, spinDensity(density, multiplicity), figures);
    if (cells != null) {
      addPairs(cells.over(occupied), total, density.blocks(), figures);
      addTransfer(cells, transitions, figures);
    }
    Map<Quantity, double[][]> values = new EnumMap<>(Quantity.class);
    figures.forEach((quantity, matrix) -> values.put(quantity, matrix.toRows()));
    return new Shares(values);
  }

  /** The core, and the orbitals that the state's matrices are stored over, as rows. */
  private Matrix occupiedOrbitals(DensityMatrices state) {
    int[] support = state.smallest().support();
    DensityMatrices.Compact compact = state.compact();
    return Matrix.of(
        core + support.length,
        mulliken.orbitals(),
        (row, column) -> {
          int orbital = row < core ? row : core + support[row - core];
          return compact != null && Math.min(row, column) >= core
              ? compact.orbitals()[orbital - core][column - core]
              : orbital == column ? 1 : 0;
        });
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
      Map<Quantity, Matrix> figures) {
    double[] charges = shares.populations(total);
    Arrays.setAll(charges, atom -> geometry.atoms().get(atom).charge() - charges[atom]);
    Matrix excess = shares.withCore(0, spin);
    figures.put(Quantity.CHARGE, diagonal(charges));
    figures.put(Quantity.SPIN_POPULATION, diagonal(shares.traces(excess)));
    figures.put(
        Quantity.BOND_ORDER,
        shares.pairTraces(shares.withCore(2, total)).plus(1, shares.pairTraces(excess)));
  }

  private static void addPairs(
      Partition cells, SymmetricMatrix total, Blocks blocks, Map<Quantity, Matrix> figures) {
    Matrix active = cells.withCore(0, total);
    Matrix odd = active.plus(1, active).plus(-1, active.times(active));
    Matrix electrons = Matrix.of(cells.shares().size(), 1, cells.traces(active));
    Matrix independent = electrons.times(electrons.transposed());
    Matrix shared = cells.pairTraces(active);
    PairSums sums = PairSums.of(blocks, cells);
    Matrix j = sums.direct().plus(-1, independent).plus(0.5, shared);
    Matrix k = sums.exchange().plus(-1, shared).plus(0.5, independent);
    figures.put(Quantity.UNPAIRED_ELECTRONS, diagonal(cells.traces(odd.times(odd))));
    figures.put(
        Quantity.DELOCALIZATION_INDEX, cells.pairTraces(cells.withCore(2, total)).plus(-2, j));
    figures.put(
        Quantity.SPIN,
        j.plus(-1, k).scaleRows(atom -> 0.5).plus(0.75, diagonal(cells.traces(odd))));
  }

  /** Plasser and Lischka's Ω(A,B) (J. Chem. Theory Comput. 8, 2777), over the cells. */
  private void addTransfer(
      Partition cells, List<TransitionDensity> transitions, Map<Quantity, Matrix> figures) {
    int n = cells.orbitals();
    Matrix omega = Matrix.zero(cells.shares().size(), cells.shares().size());
    for (TransitionDensity transition : transitions) {
      for (double[] ofSpin : List.of(transition.alpha(), transition.beta())) {
        Matrix whole =
            Matrix.of(
                n,
                n,
                (p, q) -> Math.min(p, q) < core ? 0 : ofSpin[(p - core) * (n - core) + q - core]);
        omega = omega.plus(1, cells.pairTraces(whole));
      }
    }
    double sum = Arrays.stream(omega.toArray()).sum();
    if (sum > LEAST_SINGLE) {
      figures.put(Quantity.TRANSFER, omega.scaleRows(atom -> 1 / sum));
    }
  }

  private static Matrix diagonal(double[] values) {
    return Matrix.of(values.length, values.length, (a, b) -> a == b ? values[a] : 0);
  }
}
