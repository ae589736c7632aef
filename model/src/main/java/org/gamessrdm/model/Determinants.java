package org.gamessrdm.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The determinants of one symmetry in a complete or ORMAS space. Strings are taken in groups that
 * have the same number of electrons in each subspace, so the cost follows the size of the space and
 * not that of the complete one.
 */
public final class Determinants {
  private static final int IRREPS = 8;
  private static final int MAX_GROUPS = 20_000;

  private final ActiveSpace space;
  private final List<CiSpace.Subspace> subspaces;
  private final OrbitalSymmetry symmetry;
  private final int irrep;

  /** The first orbital of each subspace, and one past the last orbital. */
  private final int[] starts;

  private final List<int[]> alphaGroups;
  private final List<int[]> betaGroups;

  private Determinants(
      ActiveSpace space, List<CiSpace.Subspace> subspaces, OrbitalSymmetry symmetry, int irrep) {
    this.space = space;
    this.subspaces = subspaces;
    this.symmetry = symmetry;
    this.irrep = irrep;
    starts = new int[subspaces.size() + 1];
    for (int s = 0; s < subspaces.size(); s++) {
      starts[s + 1] = starts[s] + subspaces.get(s).orbitals();
    }
    List<int[]> alphas = groups(space.alpha(), space.beta());
    List<int[]> betas = groups(space.beta(), space.alpha());
    alphaGroups = alphas.stream().filter(a -> betas.stream().anyMatch(b -> allows(a, b))).toList();
    betaGroups =
        betas.stream().filter(b -> alphaGroups.stream().anyMatch(a -> allows(a, b))).toList();
  }

  /**
   * Empty if the definition is a list or unknown, or if it or the symmetry spans other orbitals.
   */
  public static Optional<Determinants> of(
      ActiveSpace space, CiSpace definition, OrbitalSymmetry symmetry, int irrep) {
    List<CiSpace.Subspace> subspaces = List.of();
    if (definition instanceof CiSpace.Ormas ormas) {
      subspaces = ormas.subspaces();
    } else if (definition instanceof CiSpace.Complete) {
      subspaces = List.of(new CiSpace.Subspace(space.orbitals(), 0, space.electrons()));
    }
    boolean spans =
        subspaces.stream().allMatch(s -> s.orbitals() >= 0)
            && subspaces.stream().mapToLong(CiSpace.Subspace::orbitals).sum() == space.orbitals()
            && symmetry.irreps().length == space.orbitals();
    return spans
        ? Optional.of(new Determinants(space, subspaces, symmetry, irrep))
        : Optional.empty();
  }

  /** How many there are, found without listing them. Exact below 2^53. */
  public double count() {
    List<double[]> betas = betaGroups.stream().map(this::stringsByIrrep).toList();
    double count = 0;
    for (int[] group : alphaGroups) {
      double[] alphas = stringsByIrrep(group);
      for (int b = 0; b < betas.size(); b++) {
        if (allows(group, betaGroups.get(b))) {
          for (int s = 0; s < IRREPS; s++) {
            count += alphas[s] * betas.get(b)[s ^ irrep];
          }
        }
      }
    }
    return count;
  }

  /**
   * All the determinants, with zero coefficients. The two tables hold every string that the limits
   * allow, whatever its symmetry.
   */
  public CiVector list() {
    double count = count();
    String what = String.format(Locale.ROOT, "a vector of %.0f determinants", count);
    Memory.require(12 * count, what);
    int size = Memory.doubles(count, what);
    StringTable alpha = strings(alphaGroups, space.alpha());
    StringTable beta = strings(betaGroups, space.beta());
    int[] alphaGroup = groupOfEach(alpha, alphaGroups);
    int[] betaGroup = groupOfEach(beta, betaGroups);
    int[] betaIrrep = new int[beta.size()];
    Arrays.setAll(betaIrrep, b -> symmetry.of(beta.occupied(b)));
    int[] rowStart = new int[alpha.size() + 1];
    int[] betaIndex = new int[size];
    // Rows of one group and irrep are alike, so only the first of them is searched for.
    int[] firstRow = new int[IRREPS * alphaGroups.size()];
    Arrays.fill(firstRow, -1);
    for (int a = 0, at = 0; a < alpha.size(); a++) {
      int wanted = symmetry.of(alpha.occupied(a)) ^ irrep;
      int twin = firstRow[IRREPS * alphaGroup[a] + wanted];
      if (twin >= 0) {
        int length = rowStart[twin + 1] - rowStart[twin];
        System.arraycopy(betaIndex, rowStart[twin], betaIndex, at, length);
        at += length;
      } else {
        firstRow[IRREPS * alphaGroup[a] + wanted] = a;
        for (int b = 0; b < beta.size(); b++) {
          if (betaIrrep[b] == wanted
              && allows(alphaGroups.get(alphaGroup[a]), betaGroups.get(betaGroup[b]))) {
            betaIndex[at++] = b;
          }
        }
      }
      rowStart[a + 1] = at;
    }
    return new CiVector(alpha, beta, rowStart, betaIndex, new double[size]);
  }

  /** How many of a string's ascending occupied orbitals lie in each subspace. */
  public int[] group(int[] occupied) {
    int[] group = new int[subspaces.size()];
    int s = 0;
    for (int orbital : occupied) {
      while (orbital >= starts[s + 1]) {
        s++;
      }
      group[s]++;
    }
    return group;
  }

  private boolean allows(int[] alpha, int[] beta) {
    for (int s = 0; s < alpha.length; s++) {
      int electrons = alpha[s] + beta[s];
      if (electrons < subspaces.get(s).minElectrons()
          || electrons > subspaces.get(s).maxElectrons()) {
        return false;
      }
    }
    return true;
  }

  /** The ways to share one spin's electrons among the subspaces, in ascending order. */
  private List<int[]> groups(int electrons, int ofOtherSpin) {
    int count = subspaces.size();
    int[] least = new int[count];
    int[] most = new int[count];
    for (int s = 0; s < count; s++) {
      CiSpace.Subspace subspace = subspaces.get(s);
      least[s] = Math.max(0, subspace.minElectrons() - Math.min(subspace.orbitals(), ofOtherSpin));
      most[s] = Math.min(subspace.orbitals(), subspace.maxElectrons());
    }
    List<int[]> groups = List.of(new int[count]);
    for (int s = 0; s < count; s++) {
      long leastLater = Arrays.stream(least, s + 1, count).asLongStream().sum();
      long mostLater = Arrays.stream(most, s + 1, count).asLongStream().sum();
      List<int[]> longer = new ArrayList<>();
      for (int[] group : groups) {
        int left = electrons - Arrays.stream(group).sum();
        for (long n = Math.max(least[s], left - mostLater);
            n <= Math.min(most[s], left - leastLater);
            n++) {
          int[] next = group.clone();
          next[s] = (int) n;
          longer.add(next);
        }
        if (longer.size() > MAX_GROUPS) {
          throw new TooLargeException(
              "the ORMAS limits allow over "
                  + MAX_GROUPS
                  + " ways to share the electrons of one spin among the subspaces");
        }
      }
      groups = longer;
    }
    return groups;
  }

  private double[] stringsByIrrep(int[] group) {
    double[] total = new double[IRREPS];
    total[0] = 1;
    for (int s = 0; s < group.length; s++) {
      double[][] withElectrons = new double[group[s] + 1][IRREPS];
      withElectrons[0] = total;
      for (int orbital = starts[s]; orbital < starts[s + 1]; orbital++) {
        for (int n = group[s]; n > 0; n--) {
          for (int r = 0; r < IRREPS; r++) {
            withElectrons[n][r ^ symmetry.irreps()[orbital]] += withElectrons[n - 1][r];
          }
        }
      }
      total = withElectrons[group[s]];
    }
    return total;
  }

  private StringTable strings(List<int[]> groups, int electrons) {
    if (subspaces.size() == 1 && !groups.isEmpty()) {
      return StringTable.complete(space.orbitals(), electrons);
    }
    double count = groups.stream().flatMapToDouble(g -> Arrays.stream(stringsByIrrep(g))).sum();
    Memory.require(
        count * (64 + 24 * StringTable.wordsFor(space.orbitals())), "the list of strings");
    StringPool pool = new StringPool(space.orbitals());
    for (int[] group : groups) {
      StringTable[] parts = new StringTable[group.length];
      Arrays.setAll(
          parts,
          s ->
              group[s] == 0
                  ? StringTable.complete(1, 0)
                  : StringTable.complete(subspaces.get(s).orbitals(), group[s]));
      combine(parts, 0, new int[electrons], 0, pool);
    }
    return pool.sorted(space.orbitals(), electrons, new int[pool.size()]);
  }

  private void combine(StringTable[] parts, int s, int[] occupied, int filled, StringPool pool) {
    if (s == parts.length) {
      pool.intern(StringTable.stringOf(space.orbitals(), occupied));
      return;
    }
    for (int i = 0; i < parts[s].size(); i++) {
      int at = filled;
      for (int orbital : parts[s].occupied(i)) {
        occupied[at++] = starts[s] + orbital;
      }
      combine(parts, s + 1, occupied, at, pool);
    }
  }

  private int[] groupOfEach(StringTable strings, List<int[]> groups) {
    int[] numbers = new int[strings.size()];
    Arrays.setAll(
        numbers,
        i -> Collections.binarySearch(groups, group(strings.occupied(i)), Arrays::compare));
    return numbers;
  }
}
