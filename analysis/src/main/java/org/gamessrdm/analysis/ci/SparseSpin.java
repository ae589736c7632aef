package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;

/**
 * S² as a stored matrix, for determinants with few open shells. Off its diagonal, it exchanges the
 * spins of two of those.
 */
final class SparseSpin {
  private static final int STRINGS = 64;

  private final CiVector list;
  private final int parity;

  /** For some rows each: the row, column and value of their elements, without M(M + 1). */
  private final List<int[]> bands;

  SparseSpin(AlphaBetaSymmetry flip, Workers workers) {
    list = flip.unique();
    parity = flip.parity();
    bands = workers.map((list.alpha().size() + STRINGS - 1) / STRINGS, this::band);
  }

  /** Sets {@code product} to (S² − shift)·c. */
  void multiply(double shift, double[] c, double[] product) {
    Multiples.scale(
        c, Spin.squared(list.alpha().electrons() - list.beta().electrons()) - shift, product);
    for (int[] band : bands) {
      for (int n = 0; n < band.length; n += 3) {
        product[band[n]] += band[n + 2] * c[band[n + 1]];
      }
    }
  }

  private int[] band(int number) {
    IntStream.Builder band = IntStream.builder();
    for (int a = number * STRINGS; a < Math.min(list.alpha().size(), (number + 1) * STRINGS); a++) {
      for (int row = list.rowStart()[a]; row < list.rowStart()[a + 1]; row++) {
        addRow(band, row, a, list.betaIndex()[row]);
      }
    }
    return band.build().toArray();
  }

  private void addRow(IntStream.Builder band, int row, int a, int b) {
    int[] up = list.alpha().occupied(a);
    int[] down = list.beta().occupied(b);
    int diagonal = 0;
    for (int q : down) {
      if (list.alpha().isOccupied(a, q)) {
        continue;
      }
      diagonal++;
      for (int p : up) {
        int otherA =
            list.beta().isOccupied(b, p)
                ? -1
                : list.alpha().indexOf(moved(list.alpha().string(a), p, q));
        int otherB = otherA < 0 ? -1 : list.beta().indexOf(moved(list.beta().string(b), p, q));
        boolean mirrored = parity != 0 && otherB < otherA;
        int column = otherB < 0 ? -1 : mirrored ? find(otherB, otherA) : find(otherA, otherB);
        if (column >= 0) {
          int sign = (between(up, p, q) + between(down, p, q)) % 2 == 0 ? -1 : 1;
          band.add(row).add(column).add(mirrored ? sign * parity : sign);
        }
      }
    }
    band.add(row).add(row).add(diagonal);
  }

  private int find(int a, int b) {
    return Arrays.binarySearch(list.betaIndex(), list.rowStart()[a], list.rowStart()[a + 1], b);
  }

  private static long[] moved(long[] string, int p, int q) {
    string[p >> 6] ^= 1L << p;
    string[q >> 6] ^= 1L << q;
    return string;
  }

  private static int between(int[] occupied, int p, int q) {
    int count = 0;
    for (int orbital : occupied) {
      count += (orbital - p) * (orbital - q) < 0 ? 1 : 0;
    }
    return count;
  }
}
