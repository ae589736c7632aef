package org.gamessrdm.analysis.orbitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.gaussian.Orthonormal;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.OrbitalOrder;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.Expansion;

/** The sets of orbitals that a job's text files hold, and a state over one of them. */
public final class PrintedTables {
  /** The kinds that QMCPACK's converter looks for, in its order. F10's orbitals are of none. */
  private static final List<OrbitalSet.Kind> KINDS =
      List.of(
          OrbitalSet.Kind.OPTIMIZED,
          OrbitalSet.Kind.SCF,
          OrbitalSet.Kind.GUESS,
          OrbitalSet.Kind.NATURAL);

  /** Printed orbitals are orthonormal to their digits; any that are further off are not these. */
  private static final double ROUNDED = 1e-3;

  /** The most that printed digits can mix one orbital into another. */
  private static final double MIXING = 1e-4;

  /** A smaller overlap is taken for a zero of symmetry. */
  private static final double NOISE = 1e-5;

  private final ActiveSpace space;
  private final SymmetricMatrix overlap;
  private final List<OrbitalSet> tables;

  /** Takes those of the sets that have the core and active orbitals in this basis. */
  public PrintedTables(List<OrbitalSet> sets, ActiveSpace space, SymmetricMatrix overlap) {
    this.space = space;
    this.overlap = overlap;
    int count = space.core() + space.orbitals();
    // The log's own tables come last, after those of its deck and its punch file.
    List<OrbitalSet> latestFirst = new ArrayList<>(sets);
    Collections.reverse(latestFirst);
    tables =
        latestFirst.stream()
            .filter(set -> KINDS.contains(set.kind()))
            .filter(set -> set.functions() == overlap.order() && set.count() >= count)
            .sorted(Comparator.comparingInt(set -> KINDS.indexOf(set.kind())))
            .map(set -> Orthonormal.of(set, count, overlap))
            .filter(set -> set.deviation() < ROUNDED)
            .map(Orthonormal::orbitals)
            .toList();
  }

  /**
   * Rewrites a state over a table that spans its core and its active space. One that differs only
   * in signs and order is preferred, since it needs no further determinants.
   *
   * @param own orthonormal: the core and active orbitals of the vector
   */
  public Optional<Expansion> expand(CiVector vector, OrbitalSet own) {
    List<Fit> fits = new ArrayList<>();
    Matrix dual = Matrix.of(own, 0, own.count()).times(Matrix.of(overlap));
    int core = space.core();
    int count = own.count();
    for (OrbitalSet table : tables) {
      Matrix all = dual.times(Matrix.of(table, 0, table.count()).transposed());
      if (spans(all, 0, core) && spans(all, core, count)) {
        fits.add(
            new Fit(
                table, count - core, all.part(core, core, count - core, count - core).toArray()));
      }
    }
    fits.sort(Comparator.comparing(Fit::mixes));
    for (Fit fit : fits) {
      try {
        return Optional.of(new Expansion(fit.apply(vector), fit.table()));
      } catch (TooLargeException leavesItsRestrictedSpace) {
        // Another table may keep to the space.
      }
    }
    return Optional.empty();
  }

  /** Whether these orbitals of one set lie in the span of the same orbitals of the other. */
  private static boolean spans(Matrix overlaps, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(
            i -> IntStream.range(from, to).mapToDouble(j -> Math.pow(overlaps.get(i, j), 2)).sum())
        .allMatch(weight -> 1 - weight < MIXING * MIXING);
  }

  /** Element i · m + j is the overlap of the vector's active orbital i with the table's j. */
  private record Fit(OrbitalSet table, int m, double[] overlaps) {
    boolean mixes() {
      return Arrays.stream(overlaps).filter(s -> Math.abs(s) > MIXING).count() > m;
    }

    CiVector apply(CiVector vector) {
      if (mixes()) {
        double[] matrix = Arrays.stream(overlaps).map(s -> Math.abs(s) < NOISE ? 0 : s).toArray();
        return OrbitalRotation.of(m, matrix).apply(vector);
      }
      int[] order = new int[m];
      BitSet flipped = new BitSet();
      for (int at = 0; at < m * m; at++) {
        if (Math.abs(overlaps[at]) > MIXING) {
          order[at % m] = at / m;
          flipped.set(at / m, overlaps[at] < 0);
        }
      }
      return OrbitalOrder.apply(order, OrbitalRotation.of(m, flipped).apply(vector));
    }
  }
}
