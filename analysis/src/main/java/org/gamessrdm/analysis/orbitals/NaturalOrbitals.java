package org.gamessrdm.analysis.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.linalg.Dot;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.result.CiResult.IdleOrbitals;
import org.jspecify.annotations.Nullable;

/** Diagonalises the spin-summed one-electron density matrix. */
public final class NaturalOrbitals {
  /** An error δ in a CI vector splits equal occupations n by about 2δ√n, or 2δ√(2 − n). */
  private static final double VECTOR_ERROR = Tolerances.LOW_PRECISION;

  private NaturalOrbitals() {}

  /** The natural orbitals of one state. */
  public static List<NaturalOrbital> of(DensityMatrices density, @Nullable OrbitalSymmetry labels) {
    return of(density.total(), labels);
  }

  /**
   * By falling occupation, each of one irrep. Orbitals of equal occupation are turned to resemble
   * the active orbitals, and keep their order, so that round-off decides nothing.
   */
  public static List<NaturalOrbital> of(SymmetricMatrix density, @Nullable OrbitalSymmetry labels) {
    int m = density.order();
    OrbitalSymmetry obeyed = labels != null && obeys(density, labels.irreps()) ? labels : null;
    int[] irreps = obeyed == null ? new int[m] : obeyed.irreps();
    List<NaturalOrbital> natural = new ArrayList<>();
    for (int irrep : Arrays.stream(irreps).distinct().toArray()) {
      int[] members = IntStream.range(0, m).filter(i -> irreps[i] == irrep).toArray();
      String label = obeyed == null ? "" : obeyed.group().labels().get(irrep);
      equalSets(diagonalised(density, members, label)).forEach(set -> natural.addAll(aligned(set)));
    }
    List<NaturalOrbital> ordered = new ArrayList<>();
    for (List<NaturalOrbital> set : equalSets(natural)) {
      set.stream().sorted(Comparator.comparingDouble(one -> place(one, one))).forEach(ordered::add);
    }
    return ordered;
  }

  /** The unpaired electrons, Σ n²(2 − n)² (Head-Gordon, Chem. Phys. Lett. 372, 508). */
  public static double unpairedElectrons(double[] occupations) {
    return Arrays.stream(occupations).map(n -> n * n * (2 - n) * (2 - n)).sum();
  }

  /** Of a singlet's falling occupations, the first that a closed shell would leave empty. */
  public static double diradicalCharacter(double[] occupations) {
    int pairs = (int) Math.round(Arrays.stream(occupations).sum() / 2);
    return pairs < occupations.length ? Math.max(0, occupations[pairs]) : 0;
  }

  /**
   * The orbitals that none of some states over m orbitals uses. Each state has natural orbitals of
   * its own, and one that is full in one state may be half empty in another, so all are judged over
   * those of their mean. A small entropy would not do: an orbital that always holds one α electron
   * has none.
   */
  public static IdleOrbitals idle(int m, List<DensityMatrices> states) {
    // A short vector in many orbitals occupies few of them, and only those are diagonalised.
    int[] used =
        IntStream.range(0, m)
            .filter(
                i -> states.stream().anyMatch(state -> state.alpha(i, i) + state.beta(i, i) != 0))
            .toArray();
    Set<Integer> full = new TreeSet<>(IntStream.range(0, used.length).boxed().toList());
    Set<Integer> empty = new TreeSet<>(IntStream.range(0, m).boxed().toList());
    // The sum is negated, so that the fullest orbital comes first.
    Matrix natural =
        states.stream()
            .map(state -> total(state, used))
            .reduce(Matrix.zero(used.length, used.length), (a, b) -> a.plus(-1, b))
            .spectrum()
            .vectors();
    for (DensityMatrices state : states) {
      Matrix images = total(state, used).times(natural);
      double[] occupations = new double[m];
      Arrays.setAll(
          occupations, n -> n < used.length ? Dot.of(natural.column(n), images.column(n)) : 0);
      full.removeIf(n -> occupations[n] <= 2 - IdleOrbitals.MARGIN);
      empty.removeIf(n -> occupations[n] >= IdleOrbitals.MARGIN);
    }
    return new IdleOrbitals(List.copyOf(full), List.copyOf(empty));
  }

  private static Matrix total(DensityMatrices state, int[] among) {
    return Matrix.of(
        among.length,
        among.length,
        (i, k) -> state.alpha(among[i], among[k]) + state.beta(among[i], among[k]));
  }

  /** The orbitals in sets of equal occupation, by falling occupation. */
  public static List<List<NaturalOrbital>> equalSets(List<NaturalOrbital> orbitals) {
    List<List<NaturalOrbital>> sets = new ArrayList<>();
    double last = Double.POSITIVE_INFINITY;
    for (NaturalOrbital orbital :
        orbitals.stream().sorted(Comparator.comparingDouble(one -> -one.occupation())).toList()) {
      double n = orbital.occupation();
      if (last - n > 2 * VECTOR_ERROR * (Math.sqrt(Math.abs(Math.min(n, 2 - n))) + VECTOR_ERROR)) {
        sets.add(new ArrayList<>());
      }
      sets.get(sets.size() - 1).add(orbital);
      last = n;
    }
    return sets;
  }

  /** The eigenvectors, within a set, of the operator that gives each active orbital its number. */
  private static List<NaturalOrbital> aligned(List<NaturalOrbital> set) {
    int size = set.size();
    if (size == 1) {
      return set;
    }
    Matrix shares =
        Matrix.of(size, size, (a, b) -> place(set.get(a), set.get(b))).spectrum().vectors();
    List<double[]> rotations = set.stream().map(NaturalOrbital::rotation).toList();
    List<NaturalOrbital> aligned = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      double[] own = shares.column(n);
      double occupation =
          IntStream.range(0, size)
              .mapToDouble(a -> own[a] * own[a] * set.get(a).occupation())
              .sum();
      aligned.add(
          new NaturalOrbital(occupation, set.get(0).irrep(), Multiples.sum(rotations, own)));
    }
    return aligned;
  }

  private static double place(NaturalOrbital left, NaturalOrbital right) {
    return IntStream.range(0, left.rotation().length)
        .mapToDouble(i -> i * left.rotation()[i] * right.rotation()[i])
        .sum();
  }

  private static boolean obeys(SymmetricMatrix density, int[] irreps) {
    boolean obeys = irreps.length == density.order();
    for (int i = 0; obeys && i < irreps.length; i++) {
      for (int k = 0; k < i; k++) {
        obeys &= irreps[i] == irreps[k] || Math.abs(density.get(i, k)) < Tolerances.ROUND_OFF;
      }
    }
    return obeys;
  }

  private static List<NaturalOrbital> diagonalised(
      SymmetricMatrix density, int[] members, String irrep) {
    int order = members.length;
    Matrix.Spectrum system =
        Matrix.of(order, order, (i, k) -> density.get(members[i], members[k])).spectrum();
    List<NaturalOrbital> natural = new ArrayList<>();
    for (int n = 0; n < order; n++) {
      double[] rotation = new double[density.order()];
      for (int i = 0; i < order; i++) {
        rotation[members[i]] = system.vectors().get(i, n);
      }
      natural.add(new NaturalOrbital(system.values()[n], irrep, rotation));
    }
    return natural;
  }
}
