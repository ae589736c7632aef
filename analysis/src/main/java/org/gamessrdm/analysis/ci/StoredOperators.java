package org.gamessrdm.analysis.ci;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Kernels;
import org.gamessrdm.analysis.linalg.MatrixProducts;
import org.gamessrdm.analysis.linalg.MatrixView;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.model.Hamiltonian;

/**
 * H and S² as stored matrices. Single excitations, and other small spaces in many orbitals, have
 * few determinants, so this takes far less than the strings of two electrons fewer would, and only
 * the integrals of that space.
 */
final class StoredOperators implements Operators {
  private static final int ROWS = 128;

  /**
   * Some rows of the lower triangle of H, with the diagonal halved: H is that plus its transpose.
   */
  private record Band(int first, MatrixView energy) {}

  private final int size;
  private final List<Band> bands;
  private final SparseSpin spin;
  private final Kernels kernels;
  private final Workers workers;

  StoredOperators(AlphaBetaSymmetry flip, Hamiltonian hamiltonian, Workers workers) {
    this.workers = workers;
    spin = new SparseSpin(flip, workers);
    size = flip.unique().size();
    kernels = Kernels.forWork(200.0 * size * size);
    var rules =
        new SlaterCondon(
            flip.unique(), hamiltonian, IntStream.range(0, size).toArray(), flip.parity());
    bands =
        workers.map(
            (size + ROWS - 1) / ROWS,
            band -> band(rules, band * ROWS, Math.min(size, (band + 1) * ROWS)));
  }

  private static Band band(SlaterCondon rules, int first, int end) {
    double[] energy = new double[(end - first) * end];
    for (int row = first; row < end; row++) {
      SlaterCondon.Row elements = rules.row(row);
      elements.energy()[row] /= 2;
      System.arraycopy(elements.energy(), 0, energy, (row - first) * end, row + 1);
    }
    return new Band(first, MatrixView.of(energy, end - first, end));
  }

  @Override
  public void hamiltonian(double[] c, double[] product) {
    hamiltonian(List.of(c), List.of(product));
  }

  @Override
  public void hamiltonian(List<double[]> vectors, List<double[]> products) {
    int count = vectors.size();
    MatrixView c = MatrixView.of(new double[count * size], count, size);
    for (int n = 0; n < count; n++) {
      System.arraycopy(vectors.get(n), 0, c.data(), n * size, size);
      Arrays.fill(products.get(n), 0);
    }
    for (MatrixView part :
        workers.map(count == 0 ? 0 : bands.size(), band -> share(bands.get(band), c))) {
      for (int n = 0; n < count; n++) {
        double[] product = products.get(n);
        for (int column = 0; column < part.columns(); column++) {
          product[column] += part.get(n, column);
        }
      }
    }
  }

  private MatrixView share(Band band, MatrixView c) {
    int rows = band.energy().rows();
    int end = band.energy().columns();
    MatrixView share = MatrixView.of(new double[c.rows() * end], c.rows(), end);
    MatrixProducts products = new MatrixProducts(kernels);
    products.multiply(c.part(0, band.first(), c.rows(), rows), band.energy(), share);
    products.addProduct(
        1,
        c.part(0, 0, c.rows(), end),
        band.energy().transposed(),
        share.part(0, band.first(), c.rows(), rows));
    return share;
  }

  @Override
  public void spinSquared(double shift, double[] c, double[] product) {
    spin.multiply(shift, c, product);
  }
}
