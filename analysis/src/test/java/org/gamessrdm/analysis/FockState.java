package org.gamessrdm.analysis;

import java.util.HashMap;
import java.util.Map;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;

/**
 * A state of up to 64 spin orbitals, on which creation and annihilation operators act one at a
 * time: the slow, obvious twin of the fast code. With m orbitals, iα is spin orbital i and iβ is m
 * + i.
 *
 * @param amplitudes by determinant, in which spin orbital s is bit s and the creators ascend
 */
public record FockState(Map<Long, Double> amplitudes) {
  /** The normalised state of a vector in at most 32 orbitals. */
  public static FockState of(CiVector vector) {
    if (vector.orbitals() > 32) {
      throw new IllegalArgumentException("more than 32 orbitals");
    }
    double norm = Math.sqrt(vector.weight());
    Map<Long, Double> amplitudes = new HashMap<>();
    vector.forEach(
        (a, b, c) ->
            amplitudes.put(
                vector.alpha().word(a, 0) | vector.beta().word(b, 0) << vector.orbitals(),
                c / norm));
    return new FockState(amplitudes);
  }

  /** Applies a† for each of these spin orbitals, the first named first. */
  public FockState create(int... spinOrbitals) {
    return flip(spinOrbitals, false);
  }

  /** Applies a for each of these spin orbitals, the first named first. */
  public FockState annihilate(int... spinOrbitals) {
    return flip(spinOrbitals, true);
  }

  private FockState flip(int[] spinOrbitals, boolean mustBeOccupied) {
    FockState state = this;
    for (int spinOrbital : spinOrbitals) {
      long bit = 1L << spinOrbital;
      Map<Long, Double> next = new HashMap<>();
      state.amplitudes.forEach(
          (determinant, c) -> {
            if (((determinant & bit) != 0) == mustBeOccupied) {
              next.put(determinant ^ bit, Long.bitCount(determinant & (bit - 1)) % 2 == 0 ? c : -c);
            }
          });
      state = new FockState(next);
    }
    return state;
  }

  public double dot(FockState other) {
    return amplitudes.entrySet().stream()
        .mapToDouble(e -> e.getValue() * other.amplitudes.getOrDefault(e.getKey(), 0.0))
        .sum();
  }

  /** This state plus a multiple of another. */
  public FockState plus(double factor, FockState other) {
    Map<Long, Double> sum = new HashMap<>(amplitudes);
    other.amplitudes.forEach((determinant, c) -> sum.merge(determinant, factor * c, Double::sum));
    return new FockState(sum);
  }

  /** H times this state, with H = constant + Σ h_pq a†_p a_q + ½ Σ (pq|rs) a†_p a†_r a_s a_q. */
  public FockState times(Hamiltonian hamiltonian) {
    int m = hamiltonian.orbitals();
    FockState result = new FockState(Map.of()).plus(hamiltonian.constant(), this);
    for (int p = 0; p < 2 * m; p++) {
      for (int q = p / m * m; q < p / m * m + m; q++) {
        result = result.plus(hamiltonian.h(p % m, q % m), annihilate(q).create(p));
        for (int r = 0; r < 2 * m; r++) {
          for (int s = r / m * m; s < r / m * m + m; s++) {
            result =
                result.plus(
                    hamiltonian.eri(p % m, q % m, r % m, s % m) / 2, annihilate(q, s).create(r, p));
          }
        }
      }
    }
    return result;
  }
}
