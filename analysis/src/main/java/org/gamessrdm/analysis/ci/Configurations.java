package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;

/**
 * For each determinant, the mean energy of all that share its spatial occupations. Unlike the
 * diagonal of H, this commutes with S².
 *
 * @param energies infinite for a determinant with too few open shells for the spin that is sought
 * @param mostOpen the most open shells that a determinant has
 */
record Configurations(double[] energies, int mostOpen) {
  private static final double SAME_ENERGY = 1e-9;

  static Configurations of(
      CiVector list, Hamiltonian hamiltonian, OptionalInt twiceSpin, Workers workers) {
    Averages averages = new Averages(list, hamiltonian, twiceSpin.orElse(0));
    int[] open = new int[list.alpha().size()];
    workers.forEach(open.length, a -> open[a] = averages.fillRow(a));
    return new Configurations(averages.energies, Arrays.stream(open).max().orElse(0));
  }

  /**
   * The numbers of at most so many of the lowest determinants, ascending. Whole configurations,
   * where they fit.
   */
  int[] lowest(int count) {
    PriorityQueue<Integer> highestFirst =
        new PriorityQueue<>((x, y) -> Double.compare(energies[y], energies[x]));
    double limit = Double.POSITIVE_INFINITY;
    for (int n = 0; n < energies.length; n++) {
      if (energies[n] < limit) {
        highestFirst.add(n);
        if (highestFirst.size() > count) {
          limit = energies[highestFirst.remove()];
        }
      }
    }
    int[] all = highestFirst.stream().mapToInt(Integer::intValue).sorted().toArray();
    double below = limit - SAME_ENERGY;
    int[] whole = Arrays.stream(all).filter(n -> energies[n] < below).toArray();
    return 4 * whole.length >= all.length ? whole : all;
  }

  private static final class Averages {
    private final CiVector list;
    private final Hamiltonian hamiltonian;
    private final int leastOpen;
    private final double[] energies;
    private final double[][] coulomb;
    private final double[][] exchange;
    private final double[] betaEnergies;

    Averages(CiVector list, Hamiltonian hamiltonian, int leastOpen) {
      this.list = list;
      this.hamiltonian = hamiltonian;
      this.leastOpen = leastOpen;
      int m = list.orbitals();
      energies = new double[list.size()];
      coulomb = new double[m][m];
      exchange = new double[m][m];
      for (int i = 0; i < m; i++) {
        for (int j = 0; j < m; j++) {
          coulomb[i][j] = hamiltonian.eri(i, i, j, j);
          exchange[i][j] = hamiltonian.eri(i, j, i, j);
        }
      }
      betaEnergies = new double[list.beta().size()];
      Arrays.setAll(betaEnergies, b -> SlaterCondon.energy(hamiltonian, list.beta().occupied(b)));
    }

    /** Returns the most open shells in the row. */
    int fillRow(int a) {
      int[] occupied = list.alpha().occupied(a);
      double own = SlaterCondon.energy(hamiltonian, occupied);
      double[] field = new double[coulomb.length];
      for (int i : occupied) {
        for (int j = 0; j < field.length; j++) {
          field[j] += coulomb[i][j];
        }
      }
      int[] up = new int[field.length];
      int[] down = new int[field.length];
      int most = 0;
      for (int at = list.rowStart()[a]; at < list.rowStart()[a + 1]; at++) {
        int b = list.betaIndex()[at];
        double energy = own + betaEnergies[b];
        int ups = 0;
        int downs = 0;
        for (int w = 0; w < list.alpha().words(); w++) {
          long alpha = list.alpha().word(a, w);
          long beta = list.beta().word(b, w);
          for (long rest = beta; rest != 0; rest &= rest - 1) {
            energy += field[Long.SIZE * w + Long.numberOfTrailingZeros(rest)];
          }
          ups = append(alpha & ~beta, w, up, ups);
          downs = append(beta & ~alpha, w, down, downs);
        }
        energies[at] =
            ups + downs < leastOpen
                ? Double.POSITIVE_INFINITY
                : energy + averaging(up, ups, down, downs);
        most = Math.max(most, ups + downs);
      }
      return most;
    }

    private static int append(long bits, int word, int[] orbitals, int count) {
      int next = count;
      for (long rest = bits; rest != 0; rest &= rest - 1) {
        orbitals[next++] = Long.SIZE * word + Long.numberOfTrailingZeros(rest);
      }
      return next;
    }

    /** What changes when each two open shells have parallel spins with the mean probability. */
    private double averaging(int[] up, int ups, int[] down, int downs) {
      if (ups == 0 || downs == 0) {
        return 0;
      }
      double parallel = within(up, ups) + within(down, downs);
      double opposite = 0;
      for (int e = 0; e < ups; e++) {
        opposite += sum(exchange[up[e]], down, downs);
      }
      double oppositeShare = 2.0 * ups * downs / ((ups + downs) * (ups + downs - 1));
      return oppositeShare * (parallel + opposite) - opposite;
    }

    private double within(int[] orbitals, int count) {
      double sum = 0;
      for (int e = 1; e < count; e++) {
        sum += sum(exchange[orbitals[e]], orbitals, e);
      }
      return sum;
    }

    private static double sum(double[] values, int[] orbitals, int count) {
      double sum = 0;
      for (int e = 0; e < count; e++) {
        sum += values[orbitals[e]];
      }
      return sum;
    }
  }
}
