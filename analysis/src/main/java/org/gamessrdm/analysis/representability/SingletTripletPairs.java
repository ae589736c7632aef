package org.gamessrdm.analysis.representability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.SplitSpectra.Operator;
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
    SymmetricMatrix mixed = blocks.alphaBeta();
    int[] exchanged = IntStream.range(0, m * m).map(pair -> exchanged(pair, m)).toArray();
    return agree(blocks.alpha(), blocks.beta()::get)
        && agree(blocks.alphaAlpha(), blocks.betaBeta()::get)
        && agree(mixed, (row, column) -> mixed.get(exchanged[row], exchanged[column]));
  }

  private static boolean agree(SymmetricMatrix matrix, SymmetricMatrix.Entries other) {
    double[] packed = matrix.packed();
    double allowed = ROUND_OFF * ROUND_OFF * Dot.of(packed, packed);
    double squares = 0;
    for (int row = 0, at = 0; row < matrix.order() && squares <= allowed; row++) {
      for (int column = 0; column <= row; column++) {
        double difference = packed[at++] - other.get(row, column);
        squares += difference * difference;
      }
    }
    return squares <= allowed;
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
