package org.gamessrdm.analysis.ci;

import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/**
 * The elements of H and S² between some determinants of a list, by the rules of Slater and Condon.
 */
final class SlaterCondon {
  private final CiVector list;
  private final Hamiltonian hamiltonian;
  private final int[] alphaOf;
  private final int[] betaOf;

  private final int parity;

  /** One row of H, without its constant, and of S², up to the diagonal. */
  record Row(int number, double[] energy, double[] spin) {}

  /** The whole matrices, row by row. */
  record Matrices(double[] energy, double[] spin) {}

  /**
   * Over the determinants with these ascending numbers. With a {@link AlphaBetaSymmetry#parity} of
   * ±1, each stands for its normalised combination with its mirror image.
   */
  SlaterCondon(CiVector list, Hamiltonian hamiltonian, int[] chosen, int parity) {
    this.list = list;
    this.hamiltonian = hamiltonian;
    this.parity = parity;
    int size = chosen.length;
    alphaOf = new int[size];
    betaOf = new int[size];
    for (int n = 0, a = 0; n < size; n++) {
      while (list.rowStart()[a + 1] <= chosen[n]) {
        a++;
      }
      alphaOf[n] = a;
      betaOf[n] = list.betaIndex()[chosen[n]];
    }
  }

  Matrices matrices() {
    int size = alphaOf.length;
    double[] energy =
        new double[Memory.doubles((double) size * size, "a CI matrix of order " + size)];
    double[] spin = new double[energy.length];
    for (int number = 0; number < size; number++) {
      Row row = row(number);
      for (int column = 0; column <= number; column++) {
        energy[number * size + column] = energy[column * size + number] = row.energy[column];
        spin[number * size + column] = spin[column * size + number] = row.spin[column];
      }
    }
    return new Matrices(energy, spin);
  }

  Row row(int number) {
    Row row = new Row(number, new double[number + 1], new double[number + 1]);
    int[] alpha = list.alpha().occupied(alphaOf[number]);
    int[] beta = list.beta().occupied(betaOf[number]);
    for (int column = 0; column <= number; column++) {
      double factor = parity == 0 ? 1 : norm(number) * norm(column);
      add(row, column, factor, alphaOf[column], betaOf[column], alpha, beta);
      if (parity != 0) {
        add(row, column, parity * factor, betaOf[column], alphaOf[column], alpha, beta);
      }
    }
    return row;
  }

  private double norm(int n) {
    return alphaOf[n] == betaOf[n] ? Math.sqrt(0.5) : 1;
  }

  /** The energy of the electrons of one spin by themselves. */
  static double energy(Hamiltonian hamiltonian, int[] occupied) {
    double sum = 0;
    for (int e = 0; e < occupied.length; e++) {
      int i = occupied[e];
      sum += hamiltonian.h(i, i);
      for (int f = 0; f < e; f++) {
        int j = occupied[f];
        sum += hamiltonian.eri(i, i, j, j) - hamiltonian.eri(i, j, i, j);
      }
    }
    return sum;
  }

  private void addDiagonal(Row to, int at, double factor, int[] alpha, int[] beta) {
    double sum = energy(hamiltonian, alpha) + energy(hamiltonian, beta);
    double spinSquared = Spin.squared(alpha.length - beta.length) + beta.length;
    for (int i : alpha) {
      for (int j : beta) {
        sum += hamiltonian.eri(i, i, j, j);
        spinSquared -= i == j ? 1 : 0;
      }
    }
    to.energy[at] += factor * sum;
    to.spin[at] += factor * spinSquared;
  }

  /** Adds the elements between the determinant of a row and that of two strings. */
  private void add(
      Row to, int at, double factor, int alphaString, int betaString, int[] alpha, int[] beta) {
    int row = to.number;
    int alphaMoves = moves(list.alpha(), alphaOf[row], alphaString);
    int betaMoves = moves(list.beta(), betaOf[row], betaString);
    if (alphaMoves + betaMoves == 0) {
      addDiagonal(to, at, factor, alpha, beta);
    } else if (alphaMoves + betaMoves <= 2) {
      Move a = Move.of(list.alpha(), alphaOf[row], alphaString, alphaMoves);
      Move b = Move.of(list.beta(), betaOf[row], betaString, betaMoves);
      double signed = factor * a.sign * b.sign;
      if (alphaMoves == betaMoves) {
        to.energy[at] += signed * hamiltonian.eri(a.from[0], a.to[0], b.from[0], b.to[0]);
        to.spin[at] -= a.from[0] == b.to[0] && a.to[0] == b.from[0] ? signed : 0;
      } else {
        to.energy[at] +=
            signed * (betaMoves == 0 ? ofOneSpin(a, alpha, beta) : ofOneSpin(b, beta, alpha));
      }
    }
  }

  private double ofOneSpin(Move move, int[] own, int[] other) {
    int i = move.from[0];
    int k = move.to[0];
    if (move.from.length == 2) {
      return hamiltonian.eri(i, k, move.from[1], move.to[1])
          - hamiltonian.eri(i, move.to[1], move.from[1], k);
    }
    double sum = hamiltonian.h(i, k);
    for (int j : own) {
      sum += hamiltonian.eri(i, k, j, j) - hamiltonian.eri(i, j, j, k);
    }
    for (int j : other) {
      sum += hamiltonian.eri(i, k, j, j);
    }
    return sum;
  }

  private static int moves(StringTable table, int first, int second) {
    int count = 0;
    for (int w = 0; w < table.words(); w++) {
      count += Long.bitCount(table.word(first, w) & ~table.word(second, w));
    }
    return count;
  }

  /**
   * The orbitals in which two strings differ, ascending, and the phase of bringing them to the
   * front of both.
   */
  private record Move(int[] from, int[] to, int sign) {
    static Move of(StringTable table, int first, int second, int count) {
      int[] from = new int[count];
      int[] to = new int[count];
      int swaps = only(table, first, second, from) + only(table, second, first, to);
      return new Move(from, to, 1 - 2 * (swaps & 1));
    }

    /** Lists what only one string has, and counts its electrons below each. */
    private static int only(StringTable table, int string, int other, int[] orbitals) {
      int swaps = 0;
      for (int w = 0, found = 0, below = 0; w < table.words(); w++) {
        long word = table.word(string, w);
        for (long rest = word & ~table.word(other, w); rest != 0; rest &= rest - 1) {
          orbitals[found++] = Long.SIZE * w + Long.numberOfTrailingZeros(rest);
          swaps += below + Long.bitCount(word & (Long.lowestOneBit(rest) - 1));
        }
        below += Long.bitCount(word);
      }
      return swaps;
    }
  }
}
