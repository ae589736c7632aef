package org.gamessrdm.model.result;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gamessrdm.model.Isosurface;
import org.jspecify.annotations.Nullable;

/**
 * How a state's electrons and their pairs are shared among its atoms, for M_S = S.
 *
 * @param level the mean over all states of its level; a single member of a degenerate one is the
 *     solver's choice
 * @param fragments the atoms of each, from 0; none unless the user named some
 * @param unpairedDensity of the level, for a picture; null if it is not drawn
 */
public record AtomsAndBonds(
    Shares own, Shares level, List<int[]> fragments, @Nullable Isosurface unpairedDensity) {
  /** What is shared. One that belongs to single atoms is zero between two. */
  public enum Quantity {
    CHARGE,
    SPIN_POPULATION,
    UNPAIRED_ELECTRONS,
    /** ⟨S_A · S_B⟩: an atom's local spin, or the coupling of two. */
    SPIN,
    BOND_ORDER,
    DELOCALIZATION_INDEX,
    /**
     * The share of the excitation that has its hole on the first and its electron on the second.
     */
    TRANSFER
  }

  /** Each quantity that is known, for every two atoms. */
  public record Shares(Map<Quantity, double[][]> values) {
    public static final Shares UNKNOWN = new Shares(Map.of());

    /** The mean of each quantity that all of them have. */
    public static Shares mean(List<Shares> members) {
      Shares mean = members.isEmpty() ? UNKNOWN : members.get(0);
      for (int n = 1; n < members.size(); n++) {
        mean = mean.towards(members.get(n), 1.0 / (n + 1));
        mean.values.keySet().retainAll(members.get(n).values.keySet());
      }
      return mean;
    }

    /** These values, moved a part of the way to another's wherever that has any. */
    public Shares towards(Shares other, double part) {
      Map<Quantity, double[][]> moved = new EnumMap<>(Quantity.class);
      for (Quantity quantity : values.keySet()) {
        double[][] own = requireNonNull(values.get(quantity));
        double[][] its = other.values.getOrDefault(quantity, own);
        double[][] sum = new double[own.length][own.length];
        for (int a = 0; a < own.length; a++) {
          for (int b = 0; b < own.length; b++) {
            sum[a][b] = (1 - part) * own[a][b] + part * its[a][b];
          }
        }
        moved.put(quantity, sum);
      }
      return new Shares(moved);
    }

    /** Between two groups of atoms; a group's own value is that between it and itself. */
    public @Nullable Double between(Quantity quantity, int[] first, int[] second) {
      double[][] matrix = values.get(quantity);
      if (matrix == null) {
        return null;
      }
      double sum = 0;
      for (int a : first) {
        for (int b : second) {
          sum += matrix[a][b];
        }
      }
      return sum;
    }

    /** The share of the excitation whose hole and electron are on different fragments. */
    public @Nullable Double chargeTransfer(List<int[]> fragments) {
      double share = 1;
      for (int[] fragment : fragments) {
        Double local = between(Quantity.TRANSFER, fragment, fragment);
        if (local == null) {
          return null;
        }
        share -= local;
      }
      return fragments.isEmpty() ? null : Math.max(0, share);
    }
  }
}
