package org.gamessrdm.algebra;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.analysis.FockState;

/** Seeded operators and states of every small size, and their slow twins. */
final class Samples {
  static final double ROUND_OFF = 1e-11;

  private Samples() {}

  /** Every A(n,p,q) up to n = 6, and two larger ones. */
  static Stream<HoleMap> maps() {
    List<HoleMap> maps = new ArrayList<>(List.of(new HoleMap(7, 4, 3), new HoleMap(8, 4, 3)));
    for (int n = 2; n <= 6; n++) {
      for (int p = 1; p < n; p++) {
        for (int q = 1; q <= Math.min(p, n - p); q++) {
          maps.add(new HoleMap(n, p, q));
        }
      }
    }
    return maps.stream();
  }

  /** With no symmetry at all. */
  static FockOperator operator(int n, int electrons, long seed) {
    Random random = new Random(seed);
    return FockOperator.of(n, electrons, (r, s) -> random.nextGaussian());
  }

  static Ket state(int n, int electrons, long seed) {
    Random random = new Random(seed);
    return Ket.of(n, electrons, r -> random.nextGaussian()).normalised();
  }

  static long bits(IndexSet set) {
    return Arrays.stream(set.toArray()).mapToLong(i -> 1L << i).sum();
  }

  static FockState fock(Ket ket) {
    return new FockState(
        IndexSet.first(ket.spinOrbitals()).subsets(ket.electrons()).stream()
            .collect(Collectors.toMap(Samples::bits, ket::coefficient)));
  }

  static Ket ket(int n, int electrons, FockState state) {
    return Ket.of(n, electrons, r -> state.amplitudes().getOrDefault(bits(r), 0.0));
  }

  /** The matrix of overlaps of the states that each set of q spin orbitals gives. */
  static FockOperator overlaps(int n, int q, Function<int[], FockState> state) {
    Map<IndexSet, FockState> states = new HashMap<>();
    IndexSet.first(n).subsets(q).forEach(r -> states.put(r, state.apply(r.toArray())));
    return FockOperator.of(
        n, q, (r, s) -> requireNonNull(states.get(r)).dot(requireNonNull(states.get(s))));
  }

  static void assertSame(FockOperator found, FockOperator expected) {
    assertThat(found.distance(expected)).isLessThan(ROUND_OFF);
  }
}
