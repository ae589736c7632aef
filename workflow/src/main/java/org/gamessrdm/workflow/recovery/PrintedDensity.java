package org.gamessrdm.workflow.recovery;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.log.PrintedProperty;

/**
 * The 1-RDM that a block's natural orbitals belong to, as far as it is printed.
 *
 * @param matrix over some active orbitals; the occupations on a diagonal, if there is no more
 * @param whole whether it is more than the occupations
 */
record PrintedDensity(
    Map<Integer, Double> weights, SymmetricMatrix matrix, int decimals, boolean whole) {
  /** The density of an MCSCF's average, or else of the state whose occupations are printed. */
  static Optional<PrintedDensity> of(ReadCi ci, int orbitals) {
    List<PrintedDensity> all =
        ci.properties().stream()
            .flatMap(PrintedDensity::of)
            .filter(density -> density.matrix.order() == orbitals)
            .sorted(Comparator.comparing(PrintedDensity::whole))
            .toList();
    // The occupations stand above the natural orbitals, so they show which states those are of.
    Map<Integer, Double> weights =
        ci.averaged().isEmpty()
            ? all.stream()
                .filter(density -> !density.whole)
                .findFirst()
                .map(PrintedDensity::weights)
                .orElse(Map.of())
            : ci.averaged();
    return all.stream()
        .filter(density -> density.weights.keySet().equals(weights.keySet()))
        .max(Comparator.comparingInt(PrintedDensity::decimals));
  }

  private static Stream<PrintedDensity> of(PrintedProperty property) {
    if (property instanceof PrintedProperty.Density own) {
      return Stream.of(new PrintedDensity(own.weights(), own.matrix(), own.decimals(), true));
    } else if (property instanceof PrintedProperty.RotatedDensity other) {
      return Stream.of(new PrintedDensity(other.weights(), other.matrix(), other.decimals(), true));
    } else if (property instanceof PrintedProperty.Occupations natural) {
      double[] values = natural.values();
      SymmetricMatrix diagonal =
          SymmetricMatrix.of(values.length, (p, q) -> p == q ? values[p] : 0);
      return Stream.of(new PrintedDensity(natural.weights(), diagonal, natural.decimals(), false));
    }
    return Stream.empty();
  }
}
