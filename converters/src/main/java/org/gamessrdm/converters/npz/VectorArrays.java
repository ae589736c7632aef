package org.gamessrdm.converters.npz;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/**
 * A CI vector as PySCF's matrix {@code ci[α string, β string]}, the strings ascending as integers,
 * and as a list: {@code alpha_strings}, {@code beta_strings} and {@code coefficients}.
 */
final class VectorArrays {
  static final String MATRIX = "ci";
  static final String COEFFICIENTS = "coefficients";
  static final String ALPHA = "alpha_strings";
  private static final String BETA = "beta_strings";

  /** 1 GB, whatever the heap, so that one input gives one file. */
  private static final double MAX_MATRIX = 1 << 27;

  private VectorArrays() {}

  /** Whether {@code ci} is written for so many states. */
  static boolean matricesFit(ActiveSpace space, int states) {
    return states * space.determinants() <= MAX_MATRIX;
  }

  /** Writes the matrices if they fit, and each vector's list under its prefix. */
  static void write(List<CiVector> vectors, List<String> prefixes, ActiveSpace space, NpzWriter npz)
      throws IOException {
    if (matricesFit(space, vectors.size())) {
      npz.stack(MATRIX, shape(space), vectors.stream().map(VectorArrays::matrixRows).toList());
    }
    for (int n = 0; n < vectors.size(); n++) {
      CiVector vector = vectors.get(n);
      writeStrings(prefixes.get(n) + ALPHA, vector.alpha(), vector.alphaIndex(), npz);
      writeStrings(prefixes.get(n) + BETA, vector.beta(), vector.betaIndex(), npz);
      npz.doubles(prefixes.get(n) + COEFFICIENTS, vector.coefficients());
    }
  }

  private static NpzWriter.Rows matrixRows(CiVector vector) {
    int[] rowOf = addresses(vector.alpha());
    int[] columnOf = addresses(vector.beta());
    return (row, into) -> {
      int a = Arrays.binarySearch(rowOf, (int) row);
      if (a >= 0) {
        for (int at = vector.rowStart()[a]; at < vector.rowStart()[a + 1]; at++) {
          into[columnOf[vector.betaIndex()[at]]] = vector.coefficients()[at];
        }
      }
    };
  }

  private static void writeStrings(String key, StringTable table, int[] places, NpzWriter npz)
      throws IOException {
    int words = table.words();
    int[] shape = {places.length, words};
    npz.words(key, "<u8", shape, at -> table.word(places[(int) (at / words)], (int) (at % words)));
  }

  private static int[] shape(ActiveSpace space) {
    return IntStream.of(space.alpha(), space.beta())
        .map(electrons -> (int) Combinatorics.binomial(space.orbitals(), electrons))
        .toArray();
  }

  /** The place of each string among all strings: Σ C(orbital, electrons up to it). */
  private static int[] addresses(StringTable table) {
    int[] addresses = new int[table.size()];
    for (int at = 0; at < addresses.length; at++) {
      int electrons = 0;
      for (int orbital : table.occupied(at)) {
        addresses[at] += (int) Combinatorics.binomial(orbital, ++electrons);
      }
    }
    return addresses;
  }

  /** The vectors of {@code ci}: a matrix, a flat one, or a stack of either, one for each root. */
  static List<CiVector> matrices(NpyArray ci, ActiveSpace space) {
    int[] one = shape(space);
    int[] shape = ci.shape();
    int rank = shape.length;
    boolean matrix =
        (rank == 2 || rank == 3) && shape[rank - 2] == one[0] && shape[rank - 1] == one[1];
    boolean flat = (rank == 1 || rank == 2) && shape[rank - 1] == space.determinants();
    if (ci.size() == 0 || !(matrix || flat)) {
      throw ci.error(
          String.format(
              "expected the shape (%s, %s) for %s alpha and %s beta electrons in %s orbitals, found"
                  + " %s; check nelec, and give the active space only",
              one[0], one[1], space.alpha(), space.beta(), space.orbitals(), ci.shapeText()));
    }
    Memory.require(20.0 * (double) ci.size(), "reading a CI vector of shape " + ci.shapeText());
    int size = Memory.doubles(space.determinants(), "the CI matrix");
    double[][] roots = new double[(int) (ci.size() / size)][size];
    ci.forEach((at, value) -> roots[(int) (at / size)][(int) (at % size)] = value);
    StringTable alpha = StringTable.complete(space.orbitals(), space.alpha());
    StringTable beta = StringTable.complete(space.orbitals(), space.beta());
    return Arrays.stream(roots).map(root -> CiVector.ofMatrix(alpha, beta, root)).toList();
  }

  /** Whether {@code ci} holds just these vectors. It is streamed, as it may be mostly zeros. */
  static boolean agree(NpyArray ci, List<CiVector> vectors, ActiveSpace space) {
    int[] one = shape(space);
    int[] all = vectors.size() == 1 ? one : new int[] {vectors.size(), one[0], one[1]};
    if (!matricesFit(space, vectors.size()) || !Arrays.equals(ci.shape(), all)) {
      return false;
    }
    double[] values =
        vectors.stream().flatMapToDouble(vector -> Arrays.stream(vector.coefficients())).toArray();
    int[] places = new int[values.length];
    IntBuffer filler = IntBuffer.wrap(places);
    for (int n = 0; n < vectors.size(); n++) {
      int first = n * one[0];
      int[] rowOf = addresses(vectors.get(n).alpha());
      int[] columnOf = addresses(vectors.get(n).beta());
      vectors.get(n).forEach((a, b, c) -> filler.put((first + rowOf[a]) * one[1] + columnOf[b]));
    }
    BitSet differing = new BitSet();
    int[] next = {0};
    ci.forEach(
        (at, value) -> {
          // In C order the next listed determinant is known; only Fortran order needs the search.
          boolean inTurn = next[0] < places.length && places[next[0]] == at;
          int listed = inTurn ? next[0]++ : Arrays.binarySearch(places, (int) at);
          if (value != (listed < 0 ? 0 : values[listed])) {
            differing.set(0);
          }
        });
    return differing.isEmpty();
  }

  /** The vector of the list whose keys have this prefix. */
  static CiVector list(NpzFile npz, String prefix, ActiveSpace space) {
    double[] coefficients = npz.array(prefix + COEFFICIENTS).doubles();
    int count = coefficients.length;
    int words = StringTable.wordsFor(space.orbitals());
    long[] alphas = strings(npz.array(prefix + ALPHA), count, space.orbitals(), space.alpha());
    long[] betas = strings(npz.array(prefix + BETA), count, space.orbitals(), space.beta());
    CiVectorBuilder builder = new CiVectorBuilder(space);
    long[] alpha = new long[words];
    long[] beta = new long[words];
    for (int at = 0; at < coefficients.length; at++) {
      System.arraycopy(alphas, at * words, alpha, 0, words);
      System.arraycopy(betas, at * words, beta, 0, words);
      builder.add(alpha, beta, coefficients[at]);
    }
    return builder.build();
  }

  private static long[] strings(NpyArray array, int count, int orbitals, int electrons) {
    int words = StringTable.wordsFor(orbitals);
    if (array.size() != (long) count * words) {
      throw array.error(
          "expected the shape (%s, %s), a string for each coefficient, found %s"
              .formatted(count, words, array.shapeText()));
    }
    long[] bits = array.longs();
    long beyond = orbitals % 64 == 0 ? 0 : -1L << orbitals;
    for (int at = 0; at < count; at++) {
      int found = 0;
      for (int word = 0; word < words; word++) {
        found += Long.bitCount(bits[at * words + word]);
      }
      if (found != electrons || (bits[(at + 1) * words - 1] & beyond) != 0) {
        throw array.error(
            String.format(
                "expected %s electrons in %s orbitals, found another string in row %s; check nelec"
                    + " and norb",
                electrons, orbitals, at));
      }
    }
    return bits;
  }
}
