package org.gamessrdm.model.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a state's electrons and their pairs are shared among its atoms, for M_S = S.
 *
 * @param level the mean over the members of the state's level; a single member of a degenerate one
 *     is the solver's choice
 * @param fragments the atoms of each, from 0; none unless the user named some
 */
public record AtomsAndBonds(Shares own, Shares level, List<int[]> fragments) {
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
      Map<Quantity, double[][]> means = new EnumMap<>(Quantity.class);
      for (Quantity quantity : Quantity.values()) {
        List<double[][]> all = members.stream().map(one -> one.values.get(quantity)).toList();
        if (!all.isEmpty() && !all.contains(null)) {
          double[][] mean = new double[all.get(0).length][all.get(0).length];
          all.forEach(one -> add(mean, 1.0 / all.size(), one));
          means.put(quantity, mean);
        }
      }
      return new Shares(means);
    }

    /** Adds a multiple of one matrix to another. */
    public static void add(double[][] sum, double factor, double[][] terms) {
      for (int a = 0; a < sum.length; a++) {
        for (int b = 0; b < sum.length; b++) {
          sum[a][b] += factor * terms[a][b];
        }
      }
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
