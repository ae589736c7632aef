package org.gamessrdm.analysis.states;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.result.CiResult.IdleOrbitals;

/**
 * Finds the orbitals that no state uses. Each state has natural orbitals of its own, and one that
 * is full in one state may be half empty in another, so all are judged over those of their mean. A
 * small entropy would not do: an orbital that always holds one α electron has none.
 */
public final class ActiveSpaceUse {
  private ActiveSpaceUse() {}

  /** Those of some states' spin-summed 1-RDMs over m orbitals, numbered by falling occupation. */
  public static IdleOrbitals idle(int m, List<SymmetricMatrix> states) {
    // The sum is negated, so that the fullest orbital comes first.
    Matrix natural =
        states.stream()
            .map(Matrix::of)
            .reduce(Matrix.zero(m, m), (a, b) -> a.plus(-1, b))
            .spectrum()
            .vectors();
    Set<Integer> full = new TreeSet<>(IntStream.range(0, m).boxed().toList());
    Set<Integer> empty = new TreeSet<>(full);
    for (SymmetricMatrix state : states) {
      Matrix occupations = Matrix.of(state).over(natural);
      full.removeIf(n -> occupations.get(n, n) <= 2 - IdleOrbitals.MARGIN);
      empty.removeIf(n -> occupations.get(n, n) >= IdleOrbitals.MARGIN);
    }
    return new IdleOrbitals(List.copyOf(full), List.copyOf(empty));
  }
}
