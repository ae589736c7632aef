package org.gamessrdm.analysis.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.strings.Annihilations;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringPool;
import org.gamessrdm.model.StringTable;

/**
 * The one-electron transition density between two states over the same orbitals. For α,
 *
 * <pre>
 * γ(p,q) = ⟨bra| a†_p a_q |ket⟩ = Σ_K ± bra(K+p, ·) · ket(K+q, ·)
 * </pre>
 *
 * over the strings K of one electron fewer: dot products of rows, as in a same-spin block of the
 * 2-RDM. Element (p,q) of each spin is at {@code p * orbitals + q}.
 */
public record TransitionDensity(int orbitals, double[] alpha, double[] beta) {
  /** From this share of all pairs of their strings, vectors are multiplied with their zeros. */
  private static final double DENSE_FROM = 0.25;

  /** The other spin's strings in one slab, which stays in the cache. */
  private static final int WIDTH = 120;

  /** Of the renormalised vectors, which have the same numbers of orbitals and electrons. */
  public static TransitionDensity between(CiVector bra, CiVector ket, Workers workers) {
    StringTable alpha = union(bra.alpha(), ket.alpha());
    StringTable beta = union(bra.beta(), ket.beta());
    CiVector left = over(bra, alpha, beta);
    CiVector right = over(ket, alpha, beta);
    boolean dense = bra.size() + ket.size() >= 2 * DENSE_FROM * alpha.size() * beta.size();
    double scale = 1 / Math.sqrt(bra.weight() * ket.weight());
    List<double[]> spins =
        Contraction.threadsFor(ket, workers)
            .map(
                2,
                spin ->
                    spin == 0 || dense
                        ? new OneSpin(left, right, spin == 0, scale).sum(dense)
                        : new OneSpin(left.spinFlipped(), right.spinFlipped(), true, scale)
                            .sum(false));
    return new TransitionDensity(bra.orbitals(), spins.get(0), spins.get(1));
  }

  /** The sum over both spins, which light acts on. */
  public double total(int p, int q) {
    return alpha[p * orbitals + q] + beta[p * orbitals + q];
  }

  /** α less β, which alone connects states of different spin. */
  public double spin(int p, int q) {
    return alpha[p * orbitals + q] - beta[p * orbitals + q];
  }

  private static StringTable union(StringTable first, StringTable second) {
    StringPool pool = new StringPool(first.orbitals());
    for (StringTable table : List.of(first, second)) {
      for (int s = 0; s < table.size(); s++) {
        pool.intern(table.string(s));
      }
    }
    return pool.size() == first.size()
        ? first
        : pool.sorted(first.orbitals(), first.electrons(), new int[pool.size()]);
  }

  private static CiVector over(CiVector vector, StringTable alpha, StringTable beta) {
    if (alpha.size() == vector.alpha().size() && beta.size() == vector.beta().size()) {
      return vector;
    }
    int[] rowStart = new int[alpha.size() + 1];
    int[] rows = alpha.placesOf(vector.alpha());
    for (int a = 0; a < rows.length; a++) {
      rowStart[rows[a] + 1] = vector.rowStart()[a + 1] - vector.rowStart()[a];
    }
    for (int a = 0; a < alpha.size(); a++) {
      rowStart[a + 1] += rowStart[a];
    }
    int[] columns = beta.placesOf(vector.beta());
    int[] betaIndex = Arrays.stream(vector.betaIndex()).map(b -> columns[b]).toArray();
    return new CiVector(alpha, beta, rowStart, betaIndex, vector.coefficients());
  }

  /** For two vectors over the same tables of strings. Lists are summed for α alone. */
  private static final class OneSpin {
    private final CiVector bra;
    private final CiVector ket;
    private final boolean isAlpha;
    private final double scale;
    private final int orbitals;
    private final Annihilations groups;
    private final double[] density;

    OneSpin(CiVector bra, CiVector ket, boolean isAlpha, double scale) {
      this.isAlpha = isAlpha;
      this.bra = bra;
      this.ket = ket;
      this.scale = scale;
      orbitals = bra.orbitals();
      groups =
          Annihilations.of(
              isAlpha ? bra.alpha() : bra.beta(), IntStream.range(0, orbitals).toArray(), 1);
      density = new double[Memory.doubles((double) orbitals * orbitals, "a transition density")];
    }

    double[] sum(boolean dense) {
      if (dense) {
        addSlabs();
      } else {
        addLists();
      }
      return density;
    }

    private void add(int braMember, int ketMember, double dot) {
      density[groups.label(braMember) * orbitals + groups.label(ketMember)] +=
          scale * groups.sign(braMember) * groups.sign(ketMember) * dot;
    }

    private void addSlabs() {
      int strings = (isAlpha ? bra.alpha() : bra.beta()).size();
      int spectators = (isAlpha ? bra.beta() : bra.alpha()).size();
      int width = Math.min(WIDTH, 8 * Tiles.count(spectators, 8));
      Kernels kernels = Kernels.forWork(8 * groups.pairs() * spectators);
      double[] slab = new double[Memory.doubles(2.0 * strings * width, "a transition density")];
      double[] tile = new double[Kernels.DOTS_ROOM];
      int room = orbitals + Kernels.DOTS;
      int[] starts = new int[2 * room];
      for (int first = 0; first < spectators; first += width) {
        Arrays.fill(slab, 0);
        DenseSameSpin.fill(bra, isAlpha, first, width, slab, 0, width);
        DenseSameSpin.fill(ket, isAlpha, first, width, slab, strings * width, width);
        for (int g = 0; g < groups.groups(); g++) {
          for (int n = 0; n < groups.size(g); n++) {
            starts[n] = groups.tag(groups.start(g) + n) * width;
            starts[room + n] = starts[n] + strings * width;
          }
          for (int row = 0; row < groups.size(g); row += Kernels.DOTS) {
            for (int column = 0; column < groups.size(g); column += Kernels.DOTS) {
              kernels.dots(slab, starts, row, room + column, width, tile);
              addTile(tile, groups.start(g) + row, groups.start(g) + column, groups.start(g + 1));
            }
          }
        }
      }
    }

    private void addTile(double[] tile, int row, int column, int end) {
      for (int r = row; r < Math.min(end, row + Kernels.DOTS); r++) {
        for (int c = column; c < Math.min(end, column + Kernels.DOTS); c++) {
          add(r, c, tile[(r - row) * Kernels.DOTS + c - column]);
        }
      }
    }

    private void addLists() {
      double[] row = new double[bra.beta().size()];
      for (int g = 0; g < groups.groups(); g++) {
        for (int u = groups.start(g); u < groups.start(g + 1); u++) {
          int from = bra.rowStart()[groups.tag(u)];
          int to = bra.rowStart()[groups.tag(u) + 1];
          for (int at = from; at < to; at++) {
            row[bra.betaIndex()[at]] = bra.coefficients()[at];
          }
          for (int v = groups.start(g); from < to && v < groups.start(g + 1); v++) {
            add(u, v, dot(row, groups.tag(v)));
          }
          for (int at = from; at < to; at++) {
            row[bra.betaIndex()[at]] = 0;
          }
        }
      }
    }

    private double dot(double[] row, int string) {
      int[] columns = ket.betaIndex();
      double[] coefficients = ket.coefficients();
      double sum = 0;
      for (int at = ket.rowStart()[string], end = ket.rowStart()[string + 1]; at < end; at++) {
        sum += row[columns[at]] * coefficients[at];
      }
      return sum;
    }
  }
}
