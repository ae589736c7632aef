package org.gamessrdm.analysis.representability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.DensityMatrices.Blocks;
import org.gamessrdm.model.SymmetricMatrix;

/**
 * The symmetry between α and β of a spin eigenstate with M = 0. Its ββ block repeats the αα block,
 * and its αβ block falls apart into singlet pairs (ij) + (ji) and triplet pairs (ij) − (ji).
 */
final class SingletTripletPairs {
  /** The part of a matrix's norm that may lack the symmetry: round-off and no more. */
  private static final double ROUND_OFF = 1e-14;

  private static final double ROOT_HALF = Math.sqrt(0.5);

  private SingletTripletPairs() {}

  static boolean holdsFor(Blocks blocks) {
    int m = blocks.orbitals();
    int[] same = IntStream.range(0, m * m).toArray();
    int[] exchanged = Arrays.stream(same).map(pair -> exchanged(pair, m)).toArray();
    return agree(blocks.alpha(), blocks.beta(), same)
        && agree(blocks.alphaAlpha(), blocks.betaBeta(), same)
        && agree(blocks.alphaBeta(), blocks.alphaBeta(), exchanged);
  }

  /** Whether one matrix is the other with its rows and columns swapped in pairs, as listed. */
  private static boolean agree(SymmetricMatrix matrix, SymmetricMatrix other, int[] partners) {
    double allowed = ROUND_OFF * ROUND_OFF * Dot.of(matrix.packed(), matrix.packed());
    double squares = 0;
    // In the other's order of rows, what is read across its triangle shares cache lines.
    for (int row = 0; row < matrix.order() && squares <= allowed; row++) {
      squares += squares(matrix.packed(), partners[row], other, row, partners);
    }
    return squares <= allowed;
  }

  private static double squares(
      double[] packed, int row, SymmetricMatrix other, int partner, int[] partners) {
    double squares = 0;
    for (int column = 0, at = Combinatorics.triangle(row, 0); column <= row; column++) {
      double difference = packed[at + column] - other.get(partner, partners[column]);
      squares += difference * difference;
    }
    return squares;
  }

  /** The singlet and the triplet part of an αβ block over m orbitals. */
  static List<Operator> parts(Operator alphaBeta, int m) {
    return List.of(part(alphaBeta.entries(), m, 1), part(alphaBeta.entries(), m, -1));
  }

  private static Operator part(SymmetricMatrix.Entries whole, int m, int sign) {
    int[] pairs = IntStream.range(0, m * m).filter(p -> p % m < p / m + (sign + 1) / 2).toArray();
    int[] exchanged = Arrays.stream(pairs).map(pair -> exchanged(pair, m)).toArray();
    double[] norms = new double[pairs.length];
    Arrays.setAll(norms, n -> pairs[n] == exchanged[n] ? ROOT_HALF : 1);
    // As (ji) comes before (ij), the row of each element is at least its column.
    return new Operator(
        pairs.length,
        (row, column) ->
            norms[row]
                * norms[column]
                * (whole.get(pairs[row], pairs[column])
                    + sign * whole.get(pairs[row], exchanged[column])));
  }

  private static int exchanged(int pair, int m) {
    return pair % m * m + pair / m;
  }
}
