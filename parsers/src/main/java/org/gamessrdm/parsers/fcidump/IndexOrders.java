package org.gamessrdm.parsers.fcidump;

import java.util.BitSet;
import org.gamessrdm.model.Combinatorics;
import org.gamessrdm.model.Hamiltonian;
import org.jspecify.annotations.Nullable;

/**
 * The orders of indices in which a file lists each (ij|kl) with i ≠ j and k ≠ l. They tell its
 * symmetry, which no header states.
 *
 * <p>Over complex orbitals, (ij|kl) = (ji|lk) and (ij|lk) = (ji|kl) are two integrals; with i &gt;
 * j and k &gt; l we call them parallel and crossed. A file that lists only one of the two means
 * that the other is equal if its orbitals are real, and that it is zero if they are not.
 */
final class IndexOrders {
  /** By place in {@link Hamiltonian#twoElectron}: (ij|kl), (ij|lk), (ji|kl) and (ji|lk). */
  private final BitSet[] listed = {new BitSet(), new BitSet(), new BitSet(), new BitSet()};

  void add(int place, int i, int j, int k, int l) {
    boolean largerFirst = Combinatorics.triangle(i, j) >= Combinatorics.triangle(k, l);
    int first = i < j ? 1 : 0;
    int second = k < l ? 1 : 0;
    listed[largerFirst ? 2 * first + second : 2 * second + first].set(place);
  }

  boolean contains(int place) {
    return isParallel(place) || isCrossed(place);
  }

  /** An integral whose partner the file means to be zero, in words; null if there is none. */
  @Nullable String fourFoldExample(Hamiltonian hamiltonian) {
    if (listed[1].isEmpty() && listed[2].isEmpty() && !listed[0].intersects(listed[3])) {
      return null;
    }
    Survey survey = new Survey();
    hamiltonian.forEachAbove(FcidumpReader.SAME, survey);
    if (survey.repeated != null) {
      return survey.repeated;
    }
    // With each integral listed once, a writer for real orbitals keeps to one order of indices.
    boolean mixed = !listed[0].isEmpty() || !listed[3].isEmpty();
    return mixed && !survey.provesReal ? survey.crossedOnly : null;
  }

  private boolean isParallel(int place) {
    return listed[0].get(place) || listed[3].get(place);
  }

  private boolean isCrossed(int place) {
    return listed[1].get(place) || listed[2].get(place);
  }

  /** Looks at the integrals that are listed as parallel or as crossed, but not as both. */
  private final class Survey implements Hamiltonian.Quartet {
    /** An integral listed as (ij|kl) and (ji|lk), which shows that no symmetry is assumed. */
    private @Nullable String repeated;

    private @Nullable String crossedOnly;

    /** (ij|ij) with no (ij|ji), which for complex orbitals is at least as large. */
    private boolean provesReal;

    @Override
    public void accept(int i, int j, int k, int l) {
      int place = Hamiltonian.index(i, j, k, l);
      boolean crossed = isCrossed(place);
      if (k == l || crossed == isParallel(place)) {
        return;
      }
      provesReal |= !crossed && i == k && j == l;
      if (crossed && crossedOnly == null) {
        crossedOnly = words(i, j, l, k);
      }
      if (repeated == null
          && listed[crossed ? 1 : 0].get(place)
          && listed[crossed ? 2 : 3].get(place)) {
        repeated = crossed ? words(i, j, l, k) : words(i, j, k, l);
      }
    }

    private static String words(int i, int j, int k, int l) {
      return "(%1$s %2$s|%3$s %4$s) but not (%1$s %2$s|%4$s %3$s)"
          .formatted(i + 1, j + 1, k + 1, l + 1);
    }
  }
}
