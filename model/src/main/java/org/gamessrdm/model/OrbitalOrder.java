package org.gamessrdm.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts the active orbitals of a CI vector in another order. */
public final class OrbitalOrder {
  /** A string over the new order, and the sign that sorting its creators again gives it. */
  private record Moved(long[] string, int sign) {}

  private OrbitalOrder() {}

  /** Rewrites a state with orbital {@code order[n]} in place n. */
  public static CiVector apply(int[] order, CiVector vector) {
    int[] place = DensityMatrices.places(order.length, order);
    if (Arrays.equals(place, IntStream.range(0, order.length).toArray())) {
      return vector;
    }
    Moved[] alpha = moved(vector.alpha(), place);
    Moved[] beta = moved(vector.beta(), place);
    CiVectorBuilder builder =
        new CiVectorBuilder(
            new ActiveSpace(
                0, order.length, vector.alpha().electrons(), vector.beta().electrons()));
    vector.forEach(
        (a, b, c) ->
            builder.add(alpha[a].string, beta[b].string, alpha[a].sign * beta[b].sign * c));
    return builder.build();
  }

  private static Moved[] moved(StringTable strings, int[] place) {
    Moved[] moved = new Moved[strings.size()];
    for (int at = 0; at < moved.length; at++) {
      int[] occupied = Arrays.stream(strings.occupied(at)).map(i -> place[i]).toArray();
      int sign = 1;
      for (int i = 0; i < occupied.length; i++) {
        for (int j = 0; j < i; j++) {
          sign = occupied[j] > occupied[i] ? -sign : sign;
        }
      }
      moved[at] = new Moved(StringTable.stringOf(place.length, occupied), sign);
    }
    return moved;
  }
}
