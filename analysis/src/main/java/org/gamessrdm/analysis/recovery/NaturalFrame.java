package org.gamessrdm.analysis.recovery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The eigenvectors of a 1-RDM within each sector: a set of orbitals, such as those of one irrep in
 * one ORMAS subspace, that can be mixed without leaving the CI space.
 *
 * @param rotation to those natural orbitals; they come by sector, and in it by rising occupation
 * @param sectors of each of them
 */
public record NaturalFrame(OrbitalRotation rotation, double[] occupations, int[] sectors) {
  /**
   * Diagonalises the density of orbitals in these sectors.
   *
   * @param places the sector that each natural orbital is to have: {@code sectors} in some order
   */
  public static NaturalFrame of(SymmetricMatrix density, int[] sectors, int[] places) {
    int m = density.order();
    double[] matrix = new double[m * m];
    double[] occupations = new double[m];
    for (int sector : Arrays.stream(sectors).distinct().toArray()) {
      int[] from = IntStream.range(0, m).filter(i -> sectors[i] == sector).toArray();
      int[] to = IntStream.range(0, m).filter(i -> places[i] == sector).toArray();
      int order = from.length;
      Matrix.Spectrum part =
          Matrix.of(order, order, (i, k) -> density.get(from[i], from[k])).spectrum();
      for (int n = 0; n < order; n++) {
        occupations[to[n]] = part.values()[n];
        for (int i = 0; i < order; i++) {
          matrix[from[i] * m + to[n]] = part.vectors().get(i, n);
        }
      }
    }
    return new NaturalFrame(OrbitalRotation.of(m, matrix), occupations, places);
  }

  /** The eigenvalues of a density, descending. */
  public static double[] occupations(SymmetricMatrix density) {
    int[] one = new int[density.order()];
    double[] rising = of(density, one, one).occupations();
    return IntStream.range(0, one.length).mapToDouble(i -> rising[one.length - 1 - i]).toArray();
  }
}
