package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.List;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.CiVector;

/**
 * S² as a stored matrix, for determinants with few open shells. Off its diagonal, it exchanges the
 * spins of two of those.
 */
final class SparseSpin {
  /** Elements of the rows of one α string, as triples of a row, a column and a value. */
  private static final class Band {
    private int[] rows = new int[4];
    private int[] columns = new int[4];
    private double[] values = new double[4];
    private int size;

    void add(int row, int column, double value) {
      if (size == rows.length) {
        rows = Arrays.copyOf(rows, 2 * size);
        columns = Arrays.copyOf(columns, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      rows[size] = row;
      columns[size] = column;
      values[size++] = value;
    }

    void addProduct(double[] c, double[] product) {
      for (int n = 0; n < size; n++) {
        product[rows[n]] += values[n] * c[columns[n]];
      }
    }
  }

  private static final int STRINGS = 64;

  private final CiVector list;
  private final int parity;
  private final List<Band> bands;

  SparseSpin(AlphaBetaSymmetry flip, Workers workers) {
    list = flip.unique();
    parity = flip.parity();
    bands = workers.map((list.alpha().size() + STRINGS - 1) / STRINGS, this::band);
  }

  /** Sets {@code product} to (S² − shift)·c. */
  void multiply(double shift, double[] c, double[] product) {
    Vectors.scale(c, -shift, product);
    bands.forEach(band -> band.addProduct(c, product));
  }

  private Band band(int number) {
    Band band = new Band();
    for (int a = number * STRINGS; a < Math.min(list.alpha().size(), (number + 1) * STRINGS); a++) {
      for (int row = list.rowStart()[a]; row < list.rowStart()[a + 1]; row++) {
        addRow(band, row, a, list.betaIndex()[row]);
      }
    }
    return band;
  }

  private void addRow(Band band, int row, int a, int b) {
    int[] up = list.alpha().occupied(a);
    int[] down = list.beta().occupied(b);
    double diagonal = Spin.squared(up.length - down.length);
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
          band.add(row, column, mirrored ? sign * parity : sign);
        }
      }
    }
    band.add(row, row, diagonal);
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
