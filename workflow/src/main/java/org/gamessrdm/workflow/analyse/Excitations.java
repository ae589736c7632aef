package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.Eigensolver;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.analysis.states.TransitionOrbitals;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Transition.Pair;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.workflow.analyse.EnergyLevels.Entry;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/** Describes the excitation from the job's lowest level to each state of one CI. */
final class Excitations {
  /** An Ω under the first is no single excitation, and one over the second mostly is. */
  private static final double NOT_SINGLE = 0.2;

  private static final double MOSTLY_SINGLE = 0.6;

  /** The share of Ω that one kind of hole and one kind of particle must have to name the state. */
  private static final double CLEAR = 0.7;

  /** A second pair is drawn from this share on. */
  private static final double WORTH_DRAWING = 0.25;

  private static final int MOST_PAIRS_DRAWN = 12;

  private final EnergyLevels levels;
  private final @Nullable Shapes shapes;
  private final Workers workers;

  Excitations(EnergyLevels levels, @Nullable Shapes shapes, Workers workers) {
    this.levels = levels;
    this.shapes = shapes;
    this.workers = workers;
  }

  /** By the states' numbers, for those whose transition density can be had. */
  Map<Integer, Excitation> of(RecoveredCi ci, boolean pictures) {
    Map<Integer, Excitation> found = new HashMap<>();
    Map<Pair, Integer> drawn = new LinkedHashMap<>();
    Set<List<Entry>> drawnLevels = new HashSet<>();
    for (RecoveredState state : ci.states()) {
      Entry upper = new Entry(ci, state.number());
      List<List<Pair>> fromEach =
          levels.ground().stream().flatMap(lower -> pairs(lower, upper)).toList();
      if (fromEach.isEmpty() || fromEach.size() < levels.ground().size()) {
        continue;
      }
      List<Pair> all = fromEach.stream().flatMap(List::stream).toList();
      found.put(
          state.number(),
          new Excitation(character(all, upper), weight(all) / fromEach.size(), new ArrayList<>()));
      if (pictures
          && Shapes.isPlaced(upper.overOrbitals().recovered())
          && weight(all) >= NOT_SINGLE
          && drawn.size() < MOST_PAIRS_DRAWN
          && drawnLevels.add(levels.levelOf(upper))) {
        List<Pair> pairs =
            fromEach.stream().max(Comparator.comparing(Excitations::weight)).orElseThrow();
        pairs.stream()
            .map(pair -> new Pair(pair.weight() / weight(pairs), pair.hole(), pair.particle()))
            .filter(pair -> pair.hole() == pairs.get(0).hole() || pair.weight() >= WORTH_DRAWING)
            .limit(2)
            .forEach(pair -> drawn.put(pair, state.number()));
      }
    }
    if (shapes != null) {
      // One pass over the grid serves all the orbitals.
      List<double[]> orbitals =
          drawn.keySet().stream().flatMap(pair -> Stream.of(pair.hole(), pair.particle())).toList();
      Iterator<Isosurface> surfaces = shapes.surfaces(orbitals, workers).iterator();
      for (Map.Entry<Pair, Integer> one : drawn.entrySet()) {
        Pair pair = one.getKey();
        Excitation.Pair picture =
            new Excitation.Pair(
                pair.weight(),
                shapes.kind(pair.hole()),
                surfaces.next(),
                shapes.kind(pair.particle()),
                surfaces.next());
        requireNonNull(found.get(one.getValue())).pictures().add(picture);
      }
    }
    return found;
  }

  private static double weight(List<Pair> pairs) {
    return pairs.stream().mapToDouble(Pair::weight).sum();
  }

  /** The natural transition orbitals, whose weights sum to Ω for M_S = S; none if not known. */
  private Stream<List<Pair>> pairs(Entry from, Entry to) {
    Entry lower = from.overOrbitals();
    Entry upper = to.overOrbitals();
    Integer start = lower.multiplicity();
    Integer end = upper.multiplicity();
    if (levels.ground().contains(to)
        || !upper.hasVector()
        || (start != null && end != null && Math.abs(start - end) > 2)) {
      return Stream.empty();
    }
    boolean openShell = !lower.differsInSpin(upper) && (start == null || end == null || start > 1);
    CiVector bra = Transitions.vector(lower, upper);
    CiVector ket = upper.state().vector();
    if (bra == null) {
      return Stream.empty();
    } else if (!openShell) {
      TransitionDensity density = TransitionDensity.between(bra, ket, workers);
      return Stream.of(TransitionOrbitals.of(density, start, end, TotalSpin.projection(ket)));
    }
    Integer both = start == null ? null : end;
    TransitionDensity density =
        TransitionDensity.between(
            TotalSpin.highestProjection(bra, both),
            TotalSpin.highestProjection(ket, both),
            workers);
    return Stream.of(
        Stream.of(density.alpha(), density.beta())
            .flatMap(spin -> TransitionOrbitals.of(spin, density.orbitals()).stream())
            .sorted(Comparator.comparing(Pair::weight).reversed())
            .toList());
  }

  private String character(List<Pair> pairs, Entry upper) {
    double whole = weight(pairs);
    if (whole < NOT_SINGLE) {
      return Math.abs(movedElectrons(upper) - 1.9) < 0.6 ? "double" : "";
    } else if (shapes == null
        || whole < MOSTLY_SINGLE
        || !Shapes.isPlaced(upper.overOrbitals().recovered())) {
      return "";
    }
    Map<List<String>, Double> shares = new HashMap<>();
    for (Pair pair : pairs) {
      if (pair.weight() > 0.01 * whole) {
        List<String> kinds = List.of(shapes.kind(pair.hole()), shapes.kind(pair.particle()));
        shares.merge(kinds, pair.weight() / whole, Double::sum);
      }
    }
    return shares.entrySet().stream()
        .filter(one -> one.getValue() >= CLEAR && !one.getKey().contains(""))
        .map(one -> String.join("→", one.getKey()))
        .findAny()
        .orElse("");
  }

  /**
   * The sum of the positive eigenvalues of the change in the density. It tells a double excitation
   * from a triple one, and from a mere change in the coupling of spins.
   */
  private double movedElectrons(Entry upper) {
    if (levels.ground().stream().anyMatch(lower -> !lower.ci().equals(upper.ci()))) {
      return 0;
    }
    SymmetricMatrix before = EnergyLevels.meanDensity(levels.ground());
    SymmetricMatrix after = EnergyLevels.meanDensity(List.of(upper));
    int m = after.order();
    double[] change = SymmetricMatrix.square(m, (p, q) -> after.get(p, q) - before.get(p, q));
    return Arrays.stream(Eigensolver.forOrder(m).solve(m, change).values())
        .filter(n -> n > 0)
        .sum();
  }
}
