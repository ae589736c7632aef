package org.gamessrdm.analysis.conditions;

import java.util.Arrays;
import java.util.Map;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One spin block of the density matrix of q holes, C(2m−p,q) A(2m,p,q) t_q, from those of up to q
 * electrons (Eqs. 49 and 50). For q = 2 it is the Q matrix. With rows I and J that are sets of q
 * spin orbitals, normal ordering gives
 *
 * <pre>
 * ⟨a_I a†_J⟩ = Σ (−1)^(q−|K|) sign(K,I) sign(K,J) Γ(I − K, J − K)   over all K ⊆ I ∩ J,
 * </pre>
 *
 * where sign(K,I) is that of moving K to the front of I, and Γ of no electrons is 1. For one hole
 * this reads δ_ij − γ_ij.
 */
public final class HoleMatrix {
  /** Receives one term of the sum. */
  public interface Term {
    /** The sign times an element of a spin block of Γ. */
    double value(double sign, SpinSector block, int row, int column);
  }

  private static final int ODD_POSITIONS = 0xAAAAAAAA;

  private final SpinSector sector;
  private final int q;
  private final int rows;

  /** The q spin orbitals of each row, ascending, with all α before all β. */
  private final int[] spinOrbitals;

  /** A bit for each of a row's spin orbitals; those that are 64 apart share it. */
  private final long[] marks;

  /** The spin block of I − K. A subset K is given by a bit for each of its positions in I. */
  private final SpinSector[] blockLeft;

  /** The row of I − K in that block, at I · 2^q + K. */
  private final int[] rowLeft;

  /** The block of one sector over m orbitals. */
  public HoleMatrix(int m, SpinSector sector) {
    this.sector = sector;
    q = sector.alpha() + sector.beta();
    rows = (int) sector.rows(m);
    rowLeft = new int[Memory.doubles(Math.scalb((double) rows, q), "the rows of a hole matrix")];
    spinOrbitals = new int[rows * q];
    marks = new long[rows];
    blockLeft = new SpinSector[1 << q];
    for (int k = 0; k < blockLeft.length; k++) {
      int betas = Integer.bitCount(k >> sector.alpha());
      blockLeft[k] =
          new SpinSector(sector.alpha() - Integer.bitCount(k) + betas, sector.beta() - betas);
    }
    StringTable alpha = StringTable.complete(m, sector.alpha());
    StringTable beta = StringTable.complete(m, sector.beta());
    for (int row = 0; row < rows; row++) {
      int[] up = alpha.occupied(row % alpha.size());
      int[] down = beta.occupied(row / alpha.size());
      for (int n = 0; n < q; n++) {
        spinOrbitals[row * q + n] = n < up.length ? up[n] : m + down[n - up.length];
        marks[row] |= 1L << spinOrbitals[row * q + n];
      }
      for (int k = 0; k < blockLeft.length; k++) {
        int step = (int) Combinatorics.binomial(m, blockLeft[k].alpha());
        rowLeft[(row << q) + k] = address(up, k) + step * address(down, k >> up.length);
      }
    }
  }

  /** The number of the string that is left when the marked positions are emptied. */
  private static int address(int[] orbitals, int emptied) {
    int address = 0;
    for (int n = 0, left = 0; n < orbitals.length; n++) {
      if ((emptied >> n & 1) == 0) {
        address += (int) Combinatorics.binomial(orbitals[n], ++left);
      }
    }
    return address;
  }

  /** The block of a state with these spin blocks of Γ; one that is absent is zero. */
  public Operator of(Map<SpinSector, SymmetricMatrix> densities) {
    int step = sector.beta() + 1;
    @Nullable SymmetricMatrix[] lower = new SymmetricMatrix[(sector.alpha() + 1) * step];
    Arrays.setAll(lower, n -> densities.get(new SpinSector(n / step, n % step)));
    Term term =
        (sign, block, row, column) -> {
          SymmetricMatrix density = lower[block.alpha() * step + block.beta()];
          return density == null ? 0 : sign * density.get(row, column);
        };
    @Nullable SymmetricMatrix whole = densities.get(sector);
    // Most rows and columns share no spin orbital, and then the sum has one term.
    return new Operator(
        rows,
        (row, column) ->
            whole != null && (marks[row] & marks[column]) == 0
                ? (1 - 2 * (q & 1)) * whole.get(row, column)
                : sum(row, column, term));
  }

  /** One element, as the sum of its terms. */
  public double sum(int row, int column, Term term) {
    int sharedInRow = 0;
    int sharedInColumn = 0;
    for (int i = 0; i < q; i++) {
      for (int j = 0; j < q; j++) {
        if (spinOrbitals[row * q + i] == spinOrbitals[column * q + j]) {
          sharedInRow |= 1 << i;
          sharedInColumn |= 1 << j;
        }
      }
    }
    double sum = 0;
    // Both rows are ascending, so counting down goes through the same subsets K in each.
    for (int a = sharedInRow, b = sharedInColumn;
        ;
        a = (a - 1) & sharedInRow, b = (b - 1) & sharedInColumn) {
      int swaps = q - Integer.bitCount(a) + Integer.bitCount((a ^ b) & ODD_POSITIONS);
      sum +=
          term.value(
              1 - 2 * (swaps & 1),
              blockLeft[a],
              rowLeft[(row << q) + a],
              rowLeft[(column << q) + b]);
      if (a == 0) {
        return sum;
      }
    }
  }
}
