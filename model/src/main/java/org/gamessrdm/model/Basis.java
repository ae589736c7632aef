package org.gamessrdm.model;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shells of all atoms, in the order of the atomic orbitals, which are always Cartesian.
 *
 * @param dropped how many of the {@link #contaminants} the job kept out of its orbitals: all under
 *     ISPHER=1, and none otherwise. Firefly can drop those of some kinds of shell only. Null if the
 *     file does not say
 */
public record Basis(List<Shell> shells, @Nullable Integer dropped) {
  /** Shells of which it is not known how a job used them. */
  public Basis(List<Shell> shells) {
    this(shells, null);
  }

  /** Whether it has a shell whose order of components is not known. */
  public boolean hasShellsAboveG() {
    return shells.stream().anyMatch(shell -> shell.angularMomentum() > Shell.MAX_ANGULAR_MOMENTUM);
  }

  /** The number of Cartesian atomic orbitals. */
  public int functions() {
    return shells.stream().mapToInt(Shell::functions).sum();
  }

  /** The place of each shell's first function, and after them the number of all functions. */
  public int[] starts() {
    int[] starts = new int[shells.size() + 1];
    for (int s = 0; s < shells.size(); s++) {
      starts[s + 1] = starts[s] + shells.get(s).functions();
    }
    return starts;
  }

  /** The places of an atom's functions. */
  public int[] functionsOf(int atom) {
    int[] starts = starts();
    return IntStream.range(0, shells.size())
        .filter(s -> shells.get(s).atom() == atom)
        .flatMap(s -> IntStream.range(starts[s], starts[s + 1]))
        .toArray();
  }

  /** How many combinations, such as xx + yy + zz, the shells hold beyond their 2l + 1 harmonics. */
  public int contaminants() {
    return functions() - shells.stream().mapToInt(shell -> 2 * shell.angularMomentum() + 1).sum();
  }

  /** Whether the job is known to have kept its orbitals to spherical harmonics. */
  public boolean isSpherical() {
    return dropped != null && dropped == contaminants();
  }
}
