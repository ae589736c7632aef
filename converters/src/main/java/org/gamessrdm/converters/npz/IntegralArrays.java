package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.jspecify.annotations.Nullable;

/** A Hamiltonian as {@code h1}, {@code eri} in chemists' notation, and {@code ecore}. */
public final class IntegralArrays {
  /** Integrals that real orbitals make equal may differ by this much. */
  private static final double ASYMMETRY = 1e-7;

  private IntegralArrays() {}

  /** Writes the three arrays, {@code eri} with four axes. */
  public static void write(Hamiltonian hamiltonian, NpzWriter npz) throws IOException {
    npz.matrix("h1", hamiltonian.orbitals(), hamiltonian::h);
    npz.tensor("eri", hamiltonian.orbitals(), hamiltonian::eri);
    npz.number("ecore", hamiltonian.constant());
  }

  /**
   * Reads them, with {@code eri} in full or packed 4-fold or 8-fold. A missing {@code ecore} is 0.
   *
   * @return null if there is neither {@code h1} nor {@code eri}
   */
  public static @Nullable Hamiltonian read(NpzFile npz) {
    if (!npz.has("h1") && !npz.has("eri")) {
      return null;
    }
    NpyArray h1 = npz.array("h1");
    int[] shape = h1.shape();
    if (shape.length != 2
        || shape[0] != shape[1]
        || shape[0] < 1
        || shape[0] > ActiveSpace.MAX_ORBITALS) {
      throw h1.error(
          "expected one square matrix for both spins, found the shape "
              + h1.shapeText()
              + "; unrestricted integrals are not read");
    }
    int m = shape[0];
    double[] one = new double[m * (m + 1) / 2];
    fold(h1, one, at -> pair(at, m), "a symmetric matrix");
    double constant = npz.find("ecore").map(NpyArray::number).orElse(0.0);
    return new Hamiltonian(m, constant, one, twoElectron(npz.array("eri"), m));
  }

  private static double[] twoElectron(NpyArray eri, int m) {
    long square = (long) m * m;
    long pairs = m * (m + 1L) / 2;
    LongToIntFunction place;
    if (eri.size() == square * square) {
      place = at -> Combinatorics.triangle(pair(at / square, m), pair(at % square, m));
    } else if (eri.size() == pairs * pairs) {
      place = at -> pair(at, pairs);
    } else if (eri.size() == pairs * (pairs + 1) / 2) {
      place = at -> (int) at;
    } else {
      throw eri.error(
          String.format(
              "expected the integrals over the %s orbitals of h1, in full or packed 4-fold or"
                  + " 8-fold, found the shape %s",
              m, eri.shapeText()));
    }
    double[] two = Hamiltonian.newTwoElectron(m);
    fold(
        eri,
        two,
        place,
        "the 8-fold symmetry of real orbitals in chemists' notation, (pq|rs) = (qp|rs) = (rs|pq)");
    return two;
  }

  private static int pair(long at, long order) {
    return Combinatorics.triangle((int) (at / order), (int) (at % order));
  }

  /** Keeps one of each set of elements that share a place, and checks that the others equal it. */
  private static void fold(
      NpyArray array, double[] packed, LongToIntFunction place, String symmetry) {
    Arrays.fill(packed, Double.NaN);
    double rounding = 4 * array.precision();
    array.forEach(
        (at, value) -> {
          int to = place.applyAsInt(at);
          if (Double.isNaN(packed[to])) {
            packed[to] = value;
          } else if (Math.abs(packed[to] - value) > ASYMMETRY + rounding * Math.abs(value)) {
            throw array.error(
                String.format(
                    "expected %s, found %s beside %s; complex orbitals, such as plane waves with"
                        + " their 4-fold symmetry, are not read; else check the order of the axes",
                    symmetry, packed[to], value));
          }
        });
  }
}
