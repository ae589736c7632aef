package org.gamessrdm.model.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.StringTable;

/**
 * Lists configurations, each a digit from 0 to 2 for each active orbital, and their determinants.
 */
public final class ConfigurationLists {
  private ConfigurationLists() {}

  /** The configurations that moving at most {@code level} electrons makes of the reference. */
  public static List<String> excited(String reference, int level) {
    List<String> found = new ArrayList<>();
    excite(reference, reference.toCharArray(), 0, level, level, found);
    return found;
  }

  /** The space of all determinants of some configurations, each of which is given once. */
  public static CiSpace.Enumerated spanned(
      ActiveSpace space, Supplier<List<String>> configurations) {
    return new CiSpace.Enumerated(() -> determinants(space, configurations.get()));
  }

  /** The determinants of the space's α and β electrons, with zero coefficients. */
  public static CiVector determinants(ActiveSpace space, List<String> configurations) {
    CiVectorBuilder builder = new CiVectorBuilder(space);
    Map<Integer, StringTable> spinsByOpenShells = new HashMap<>();
    configurations.forEach(
        occupations -> {
          int[] closed = orbitalsWith(occupations, '2');
          int[] open = orbitalsWith(occupations, '1');
          int up = space.alpha() - closed.length;
          if (up < 0 || up > open.length) {
            return;
          }
          StringTable spins =
              spinsByOpenShells.computeIfAbsent(
                  open.length, n -> StringTable.complete(Math.max(1, n), up));
          long[] core = StringTable.stringOf(space.orbitals(), closed);
          long[] all =
              StringTable.stringOf(
                  space.orbitals(),
                  IntStream.concat(Arrays.stream(closed), Arrays.stream(open)).sorted().toArray());
          for (int i = 0; i < spins.size(); i++) {
            long[] alpha = core.clone();
            long[] beta = all.clone();
            for (int shell : spins.occupied(i)) {
              alpha[open[shell] >> 6] |= 1L << open[shell];
              beta[open[shell] >> 6] &= ~(1L << open[shell]);
            }
            builder.add(alpha, beta, 0);
          }
        });
    return builder.build();
  }

  private static int[] orbitalsWith(String occupations, char electrons) {
    return IntStream.range(0, occupations.length())
        .filter(i -> occupations.charAt(i) == electrons)
        .toArray();
  }

  /** Changes the orbitals from {@code from} on, with so many holes and particles still allowed. */
  private static void excite(
      String reference, char[] now, int from, int holes, int particles, List<String> found) {
    if (holes == particles) {
      if (found.size() % 4096 == 0) {
        Memory.require((48.0 + now.length) * found.size(), "the list of configurations");
      }
      found.add(new String(now));
    }
    for (int orbital = from; orbital < now.length && holes + particles > 0; orbital++) {
      for (char electrons = '0'; electrons <= '2'; electrons++) {
        int change = electrons - reference.charAt(orbital);
        if (change != 0 && change <= particles && -change <= holes) {
          now[orbital] = electrons;
          excite(
              reference,
              now,
              orbital + 1,
              holes + Math.min(0, change),
              particles - Math.max(0, change),
              found);
        }
      }
      now[orbital] = reference.charAt(orbital);
    }
  }
}
