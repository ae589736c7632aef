package org.gamessrdm.analysis.relativity;

import java.util.Arrays;
import org.gamessrdm.analysis.linalg.Matrix;

/**
 * Separates the electron's states from the positron's in the spin-free Dirac equation. All matrices
 * are over a {@link MomentumBasis}, where these are diagonal:
 *
 * <pre>E = c √(p² + c²)     A = √((E + c²) / 2E)     B = A c p / (E + c²)</pre>
 *
 * With W = p⁻¹ (pVp) p⁻¹, the transformation that is exact for a free particle leaves the potential
 * in three blocks:
 *
 * <pre>upper = A V A + B W B     odd = B W A − A V B     lower = A W A + B V B</pre>
 */
final class Decoupling {
  private final MomentumBasis basis;
  private final int size;
  private final double c;
  private final double[] p;
  private final double[] e;
  private final double[] a;
  private final double[] b;

  /**
   * The result of IOTC.
   *
   * @param large the large component of each function, as columns
   * @param small the functions whose σ·p is the small component
   */
  record Exact(Matrix hamiltonian, Matrix large, Matrix small) {}

  Decoupling(MomentumBasis basis, double speedOfLight) {
    this.basis = basis;
    size = basis.size();
    c = speedOfLight;
    p = basis.momenta;
    e = Arrays.stream(p).map(momentum -> c * Math.hypot(momentum, c)).toArray();
    a = Arrays.stream(e).map(energy -> Math.sqrt((energy + c * c) / (2 * energy))).toArray();
    b = new double[size];
    Arrays.setAll(b, i -> a[i] * p[i] * q(i));
  }

  /**
   * The Douglas–Kroll Hamiltonian of order 1, 2 or 3. With w(i,j) = odd(i,j) / (E_i + E_j), the
   * second order adds the symmetric part of w oddᵀ, and the third that of w lower wᵀ − w wᵀ upper.
   */
  Matrix douglasKroll(int order) {
    Matrix upper = Matrix.of(size, size, this::upper);
    Matrix odd = Matrix.of(size, size, this::odd);
    Matrix w = Matrix.of(size, size, (i, j) -> odd.get(i, j) / (e[i] + e[j]));
    Matrix potential = upper;
    if (order >= 2) {
      potential = potential.plus(1, w.times(odd.transposed()));
    }
    if (order >= 3) {
      Matrix lower = Matrix.of(size, size, this::lower);
      potential =
          potential
              .plus(1, lower.over(w.transposed()))
              .plus(-1, w.times(w.transposed()).times(upper));
    }
    return withKinetic(potential);
  }

  /**
   * RESC, by Nakajima and Hirao. With Q = c / (E + c²) and S = Q / A, its potential is the
   * symmetric part of S [Q (pVp) Q + 2c √Q V √Q] S⁻¹.
   */
  Matrix resc() {
    Matrix inner =
        Matrix.of(
            size,
            size,
            (i, j) ->
                q(i) * basis.pvp.get(i, j) * q(j)
                    + 2 * c * Math.sqrt(q(i) * q(j)) * basis.attraction.get(i, j));
    return withKinetic(inner.scaleRows(i -> q(i) / a[i]).scaleColumns(j -> a[j] / q(j)));
  }

  /**
   * IOTC. The upper half of the Dirac spectrum is the electron's, and the Hamiltonian is the
   * operator with those eigenvalues whose eigenvectors are nearest to their upper components.
   */
  Exact infiniteOrder() {
    Matrix.Spectrum electron = Matrix.of(2 * size, 2 * size, this::dirac).spectrum().from(size);
    Matrix upper = electron.vectors().part(0, 0, size, size);
    Matrix lower = electron.vectors().part(size, 0, size, size);
    Matrix.Spectrum metric = upper.transposed().times(upper).spectrum();
    // The orthogonal factor in the polar decomposition of the upper components, transposed.
    Matrix back = metric.vectors().times(upper.times(metric.normalising()).transposed());
    Matrix x = upper.times(back);
    Matrix y = lower.times(back);
    return new Exact(
        back.transposed().times(back.scaleRows(k -> electron.values()[k])),
        Matrix.of(size, size, (i, j) -> a[i] * x.get(i, j) - b[i] * y.get(i, j)),
        Matrix.of(size, size, (i, j) -> (b[i] * x.get(i, j) + a[i] * y.get(i, j)) / p[i]));
  }

  /** The whole Hamiltonian, less the rest energy: the electron's rows, then the positron's. */
  private double dirac(int row, int column) {
    int i = row % size;
    int j = column % size;
    if (row < size) {
      return column < size ? upper(i, j) + (i == j ? kinetic(i) : 0) : odd(i, j);
    }
    return column < size ? odd(j, i) : lower(i, j) - (i == j ? e[i] + c * c : 0);
  }

  private Matrix withKinetic(Matrix potential) {
    Matrix hamiltonian = potential.symmetricPart();
    for (int i = 0; i < size; i++) {
      hamiltonian.add(i, i, kinetic(i));
    }
    return hamiltonian;
  }

  /** E − c², in a form that loses no digits at small momenta. */
  private double kinetic(int i) {
    return c * p[i] * p[i] * q(i);
  }

  private double q(int i) {
    return c / (e[i] + c * c);
  }

  private double upper(int i, int j) {
    return a[i] * basis.attraction.get(i, j) * a[j] + b[i] * w(i, j) * b[j];
  }

  private double odd(int i, int j) {
    return b[i] * w(i, j) * a[j] - a[i] * basis.attraction.get(i, j) * b[j];
  }

  private double lower(int i, int j) {
    return a[i] * w(i, j) * a[j] + b[i] * basis.attraction.get(i, j) * b[j];
  }

  private double w(int i, int j) {
    return basis.pvp.get(i, j) / (p[i] * p[j]);
  }
}
