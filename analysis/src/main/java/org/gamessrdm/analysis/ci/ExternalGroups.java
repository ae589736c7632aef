package org.gamessrdm.analysis.ci;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.gamessrdm.model.Combinatorics;
import org.jspecify.annotations.Nullable;

/**
 * Cuts H over an {@link ExternalSpace} into matrix products. What is left of a determinant when two
 * electrons are taken out is a remainder. Remainders that differ only in an external electron, or
 * little in their internal part, take the same pairs of electrons back, and so are the columns of
 * one product. Those that have the most external electrons take only internal pairs, and are summed
 * beforehand into H over the internal parts.
 *
 * <p>The kind of some electrons is 8 times the number of β among them, plus their irrep.
 */
final class ExternalGroups {
  private static final int IRREPS = 8;

  /** The most internal remainders in one product, if they take one external electron and if two. */
  private static final int[] MOST_COLUMNS = {24, 96};

  /**
   * A symmetric matrix, to be multiplied by coefficients that are laid out as a matrix too.
   *
   * @param matrix a row of it for each label
   * @param codes by label and then by column, as {@link ExternalSpace} has them
   * @param weights how many times each column counts: twice if it stands for its mirror image too
   */
  record Group(IntFunction<double[]> matrix, int[] labels, int[] codes, double[] weights) {}

  /** The pairs of spin orbitals p &lt; q of one kind, and ⟨pq||rs⟩ among them. */
  private record Pairs(List<int[]> pairs, IntFunction<double[]> matrix) {}

  private final ExternalSpace space;
  private final PairIntegrals integrals;
  private final boolean halved;
  private final int total;
  private final int[] kinds;
  private final int[] orbitals;
  private final Map<Integer, Pairs> pairs = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  private ExternalGroups(
      ExternalSpace space, CiProblem problem, PairIntegrals integrals, boolean halved) {
    this.space = space;
    this.integrals = integrals;
    this.halved = halved;
    total = IRREPS * problem.space().beta() + problem.irrep();
    orbitals = new int[2 * space.orbitals()];
    kinds = new int[orbitals.length];
    Arrays.setAll(orbitals, space::orbital);
    Arrays.setAll(kinds, p -> IRREPS * space.spin(p) + problem.symmetry().irreps()[orbitals[p]]);
  }

  /** With {@code halved}, only one of each two groups that are mirror images is kept. */
  static List<Group> of(
      ExternalSpace space, CiProblem problem, PairIntegrals integrals, boolean halved) {
    ExternalGroups all = new ExternalGroups(space, problem, integrals, halved);
    int electrons = problem.space().electrons();
    all.byKind(electrons - 2).forEach(all::addInternalRemainders);
    if (space.most() == 2) {
      all.byKind(electrons - 3).forEach(all::addWithSpectators);
    }
    Map<Integer, List<Long>> fullest = new TreeMap<>();
    for (long part : new TreeSet<>(space.codes().keySet())) {
      if (Long.bitCount(part) == electrons - space.most()) {
        fullest.computeIfAbsent(all.lacking(part), kind -> new ArrayList<>()).add(part);
      }
    }
    fullest.forEach(all::addInternalEnergy);
    return all.groups;
  }

  /** All ways to leave so many electrons of an internal part, by the kind that they then lack. */
  private Map<Integer, SortedSet<Long>> byKind(int electrons) {
    SortedSet<Long> left = new TreeSet<>();
    for (long part : space.codes().keySet()) {
      int taken = Long.bitCount(part) - electrons;
      if (taken >= 0 && taken <= 2) {
        addWithout(part, part, taken, left);
      }
    }
    Map<Integer, SortedSet<Long>> byKind = new TreeMap<>();
    left.forEach(part -> byKind.computeIfAbsent(lacking(part), kind -> new TreeSet<>()).add(part));
    return byKind;
  }

  /** Lists what is left of a part when so many of some of its electrons are taken. */
  private static void addWithout(long part, long among, int taken, Collection<Long> left) {
    if (taken == 0) {
      left.add(part);
    }
    for (long rest = among; taken > 0 && rest != 0; rest &= rest - 1) {
      addWithout(part ^ Long.lowestOneBit(rest), rest & (rest - 1), taken - 1, left);
    }
  }

  /** The kind of the electrons that would make this internal part a determinant. */
  private int lacking(long part) {
    int kind = total;
    for (long rest = part; rest != 0; rest &= rest - 1) {
      kind = without(kind, kinds[Long.numberOfTrailingZeros(rest)]);
    }
    return kind;
  }

  /** Negative if there are not so many β. */
  private static int without(int kind, int taken) {
    return (kind - taken / IRREPS * IRREPS) ^ (taken % IRREPS);
  }

  /** How many times a column counts, if its electrons have so many more α than β, in some order. */
  private double weight(long excess) {
    return halved ? 1 + Long.signum(excess) : 1;
  }

  private void addInternalRemainders(int kind, SortedSet<Long> all) {
    int o = space.internal();
    List<Long> kept = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (long part : all) {
      int excess = 1 - kind / IRREPS;
      double weight = weight(excess != 0 ? excess : (part & ((1L << o) - 1)) - (part >>> o));
      if (weight > 0) {
        kept.add(part);
        weights.add(weight);
      }
    }
    int count = Math.floorDiv(kept.size() - 1, MOST_COLUMNS[space.most() - 1]) + 1;
    for (int n = 0; n < count; n++) {
      int from = kept.size() * n / count;
      int to = kept.size() * (n + 1) / count;
      add(
          kind,
          kept.subList(from, to).stream().mapToLong(Long::longValue).toArray(),
          new int[] {-1},
          weights.subList(from, to).stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  private void addWithSpectators(int lacking, SortedSet<Long> parts) {
    for (int kind = 0; kind < (halved ? 1 : 2) * IRREPS; kind++) {
      int[] spectators = new int[kinds.length];
      int count = 0;
      for (int x = 2 * space.internal(); x < kinds.length; x++) {
        spectators[count] = x;
        count += kinds[x] == kind ? 1 : 0;
      }
      double[] weights = new double[count];
      Arrays.fill(weights, weight(1));
      for (long part : count == 0 ? List.<Long>of() : parts) {
        add(without(lacking, kind), new long[] {part}, Arrays.copyOf(spectators, count), weights);
      }
    }
  }

  /** The group of each internal part with each external spectator, or with −1 for none. */
  private void add(int kind, long[] parts, int[] spectators, double[] weights) {
    Pairs all = pairs.computeIfAbsent(kind, this::pairsOf);
    int[] labels = new int[all.pairs.size()];
    int[] codes = new int[64 * weights.length];
    int size = 0;
    int[][] tables = new int[parts.length][];
    int[] signs = new int[parts.length];
    long lastAdded = -1;
    boolean any = false;
    for (int label = 0; label < labels.length; label++) {
      int p = all.pairs.get(label)[0];
      int q = all.pairs.get(label)[1];
      long added = (space.isInternal(p) ? 1L << p : 0) | (space.isInternal(q) ? 1L << q : 0);
      if (added != lastAdded) {
        any = find(parts, added, tables, signs);
        lastAdded = added;
      }
      if (any) {
        if (codes.length < (size + 1) * weights.length) {
          codes = Arrays.copyOf(codes, 2 * codes.length);
        }
        for (int n = 0; n < parts.length; n++) {
          int at = size * weights.length + n * spectators.length;
          for (int s = 0; tables[n] != null && s < spectators.length; s++) {
            int x = space.isInternal(q) ? -1 : space.isInternal(p) ? q : p;
            codes[at + s] =
                signs[n] ^ space.code(tables[n], x, space.isInternal(p) ? spectators[s] : q);
          }
        }
        labels[size++] = label;
      }
    }
    if (size > 0) {
      codes = Arrays.copyOf(codes, size * weights.length);
      groups.add(new Group(all.matrix, Arrays.copyOf(labels, size), codes, weights));
    }
  }

  /** Looks up each part with these electrons put behind it, and says whether any is listed. */
  private boolean find(long[] parts, long added, int[][] tables, int[] signs) {
    boolean any = false;
    for (int n = 0; n < parts.length; n++) {
      tables[n] = (parts[n] & added) == 0 ? space.codes().get(parts[n] | added) : null;
      signs[n] = swaps(parts[n], added);
      any |= tables[n] != null;
    }
    return any;
  }

  /** 1 if it takes an odd number of swaps to sort these electrons into a part from behind. */
  private static int swaps(long part, long added) {
    int swaps = 0;
    for (long rest = added; rest != 0; rest &= rest - 1) {
      swaps += Long.bitCount(part >>> Long.numberOfTrailingZeros(rest));
    }
    return swaps & 1;
  }

  private Pairs pairsOf(int kind) {
    List<int[]> found = new ArrayList<>();
    for (int p = 0; p < (space.most() == 2 ? kinds.length : 2 * space.internal()); p++) {
      for (int q = p + 1; q < kinds.length; q++) {
        if (without(kind, kinds[p]) == kinds[q]) {
          found.add(new int[] {p, q});
        }
      }
    }
    int[][] all = found.toArray(int[][]::new);
    // Rows are made when first used, on the threads that use them.
    var rows = new AtomicReferenceArray<double @Nullable []>(all.length);
    return new Pairs(
        found,
        label -> {
          double[] row = rows.get(label);
          if (row == null) {
            row = row(all[label][0], all[label][1], all);
            rows.set(label, row);
          }
          return row;
        });
  }

  private double[] row(int p, int q, int[][] pairs) {
    double[] row = new double[pairs.length];
    for (int n = 0; n < row.length; n++) {
      row[n] = repulsion(p, q, pairs[n][0], pairs[n][1]);
    }
    return row;
  }

  /** ⟨pq||rs⟩, for two pairs of one kind. */
  private double repulsion(int p, int q, int r, int s) {
    return coulomb(p, q, r, s) - coulomb(p, q, s, r);
  }

  private double coulomb(int p, int q, int r, int s) {
    return (kinds[p] ^ kinds[r]) >= IRREPS
        ? 0
        : integrals.coulomb(
            Combinatorics.triangle(orbitals[p], orbitals[r]),
            Combinatorics.triangle(orbitals[q], orbitals[s]));
  }

  /** The group of the internal parts that lack the most electrons, and these of one kind. */
  private void addInternalEnergy(int kind, List<Long> parts) {
    List<int[]> columns = new ArrayList<>();
    for (int y = 2 * space.internal(); y < kinds.length; y++) {
      if (space.most() == 1 && kinds[y] == kind) {
        columns.add(new int[] {-1, y});
      }
      for (int x = 2 * space.internal(); space.most() == 2 && x < y; x++) {
        if (without(kind, kinds[x]) == kinds[y]) {
          columns.add(new int[] {x, y});
        }
      }
    }
    double weight = weight(space.most() - 2 * (kind / IRREPS));
    if (weight == 0) {
      return;
    }
    int size = parts.size();
    double[][] matrix = new double[size][size];
    int[] labels = new int[size];
    for (int row = 0; row < size; row++) {
      labels[row] = row;
      for (int column = 0; column <= row; column++) {
        matrix[row][column] = matrix[column][row] = energy(parts.get(row), parts.get(column));
      }
    }
    for (int from = 0; from < columns.size(); from += MOST_COLUMNS[1]) {
      double[] weights = new double[Math.min(MOST_COLUMNS[1], columns.size() - from)];
      Arrays.fill(weights, weight);
      int[] codes = new int[size * weights.length];
      for (int row = 0; row < size; row++) {
        int[] table = requireNonNull(space.codes().get(parts.get(row)));
        for (int n = 0; n < weights.length; n++) {
          int[] external = columns.get(from + n);
          codes[row * weights.length + n] = space.code(table, external[0], external[1]);
        }
      }
      groups.add(new Group(row -> matrix[row], labels, codes, weights));
    }
  }

  /** The element between two internal parts, as a sum over the remainders that they share. */
  private double energy(long left, long right) {
    int taken = 2 - Long.bitCount(left & ~right);
    if (taken < 0) {
      return 0;
    }
    List<Long> shared = new ArrayList<>();
    addWithout(left & right, left & right, taken, shared);
    double sum = 0;
    for (long part : shared) {
      long from = left ^ part;
      long to = right ^ part;
      sum +=
          (1 - 2 * (swaps(part, from) ^ swaps(part, to)))
              * repulsion(lowest(from), highest(from), lowest(to), highest(to));
    }
    return sum;
  }

  private static int lowest(long bits) {
    return Long.numberOfTrailingZeros(bits);
  }

  private static int highest(long bits) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
  }
}
