package org.gamessrdm.analysis.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.linalg.Eigensystem;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.evidence.Tolerances;
import org.jspecify.annotations.Nullable;

/** Diagonalises the spin-summed one-electron density matrix. */
public final class NaturalOrbitals {
  private NaturalOrbitals() {}

  /**
   * By falling occupation. One irrep at a time, so that degenerate orbitals keep their symmetry.
   */
  public static List<NaturalOrbital> of(DensityMatrices density, @Nullable OrbitalSymmetry labels) {
    SymmetricMatrix total = density.total();
    int[] irreps = labels != null && obeys(total, labels.irreps()) ? labels.irreps() : null;
    List<NaturalOrbital> natural = new ArrayList<>();
    if (labels == null || irreps == null) {
      diagonalise(total, IntStream.range(0, total.order()).toArray(), "", natural);
    } else {
      for (int irrep : Arrays.stream(irreps).distinct().toArray()) {
        int[] members = IntStream.range(0, irreps.length).filter(i -> irreps[i] == irrep).toArray();
        diagonalise(total, members, labels.group().labels().get(irrep), natural);
      }
    }
    natural.sort(Comparator.comparingDouble(orbital -> -orbital.occupation()));
    return natural;
  }

  private static boolean obeys(SymmetricMatrix density, int[] irreps) {
    return irreps.length == density.order()
        && IntStream.range(0, irreps.length)
            .allMatch(
                i ->
                    IntStream.range(0, i)
                        .allMatch(
                            k ->
                                irreps[i] == irreps[k]
                                    || Math.abs(density.get(i, k)) < Tolerances.ROUND_OFF));
  }

  private static void diagonalise(
      SymmetricMatrix density, int[] members, String irrep, List<NaturalOrbital> into) {
    int order = members.length;
    double[] block = new double[order * order];
    Arrays.setAll(block, at -> density.get(members[at / order], members[at % order]));
    Eigensystem system = Eigensolver.forOrder(order).solve(order, block);
    for (int n = 0; n < order; n++) {
      double[] rotation = new double[density.order()];
      for (int i = 0; i < order; i++) {
        rotation[members[i]] = system.vectors()[n * order + i];
      }
      into.add(new NaturalOrbital(system.values()[n], irrep, rotation));
    }
  }
}
