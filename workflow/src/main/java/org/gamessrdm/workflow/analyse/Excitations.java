package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.gamessrdm.analysis.contraction.TransitionDensity;
import org.gamessrdm.analysis.linalg.Matrix;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.states.TotalSpin;
import org.gamessrdm.analysis.states.TransitionOrbitals;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Transition;
import org.gamessrdm.model.dataset.Transition.Pair;
import org.gamessrdm.model.result.Excitation;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/** Describes the excitations to the states of one CI, by their natural transition orbitals. */
public final class Excitations {
  /** An Ω under the first is no single excitation, and one over the second mostly is. */
  private static final double NOT_SINGLE = 0.2;

  private static final double MOSTLY_SINGLE = 0.6;

  /** The share of Ω that one kind of hole and one kind of particle must have to name the state. */
  private static final double CLEAR = 0.7;

  /** A second pair is drawn from this share on. */
  private static final double WORTH_DRAWING = 0.25;

  private static final int MOST_PAIRS_DRAWN = 12;

  private final EnergyLevels levels;
  private final JobCache cache;

  Excitations(JobCache cache) {
    this.cache = cache;
    levels = cache.levels;
  }

  /**
   * The natural transition orbitals that lead to a recovered state. They are null unless the state
   * that it is excited from is at hand, and moving one electron leads from there to it.
   */
  public static @Nullable Transition orbitals(RecoveredCi ci, int state, Workers workers) {
    Eigenstate upper = new Eigenstate(ci, state);
    JobCache cache = new JobCache(List.of(ci), workers);
    Eigenstate lower = cache.levels.start(upper);
    TransitionDensity density = lower == null ? null : cache.transition(lower, upper, false);
    List<Pair> pairs =
        lower == null || density == null ? List.of() : spinAdapted(density, lower, upper);
    return pairs.isEmpty() ? null : new Transition(requireNonNull(lower).number(), pairs);
  }

  /** The first chosen state that light can reach, or else the first excited one, or the first. */
  public static RecoveredState firstExcited(RecoveredCi ci) {
    EnergyLevels levels = new EnergyLevels(List.of(ci));
    ToIntFunction<RecoveredState> rank =
        state -> {
          Eigenstate upper = new Eigenstate(ci, state.number());
          Eigenstate lower = levels.start(upper);
          return lower == null ? 2 : lower.differsInSpin(upper) ? 1 : 0;
        };
    return Collections.min(ci.states(), Comparator.comparingInt(rank));
  }

  /**
   * From the job's lowest level, by the numbers of the states whose transition density can be had.
   */
  Map<Integer, Excitation> of(RecoveredCi ci, boolean pictures) {
    Map<Integer, Excitation> found = new HashMap<>();
    Map<Pair, Integer> drawn = new LinkedHashMap<>();
    Set<List<Eigenstate>> drawnLevels = new HashSet<>();
    for (Eigenstate upper : Eigenstate.chosen(ci)) {
      List<List<Pair>> fromEach =
          levels.ground().stream().flatMap(lower -> pairs(lower, upper)).toList();
      if (fromEach.isEmpty() || fromEach.size() < levels.ground().size()) {
        continue;
      }
      List<Pair> all = fromEach.stream().flatMap(List::stream).toList();
      found.put(
          upper.number(),
          new Excitation(character(all, upper), weight(all) / fromEach.size(), new ArrayList<>()));
      if (pictures
          && upper.isPlaced()
          && weight(all) >= NOT_SINGLE
          && drawn.size() < MOST_PAIRS_DRAWN
          && drawnLevels.add(levels.levelOf(upper))) {
        List<Pair> pairs =
            fromEach.stream().max(Comparator.comparing(Excitations::weight)).orElseThrow();
        pairs.stream()
            .map(pair -> new Pair(pair.weight() / weight(pairs), pair.hole(), pair.particle()))
            .filter(pair -> pair.hole() == pairs.get(0).hole() || pair.weight() >= WORTH_DRAWING)
            .limit(2)
            .forEach(pair -> drawn.put(pair, upper.number()));
      }
    }
    Shapes shapes = cache.shapes(ci);
    if (shapes != null) {
      // One pass over the grid serves all the orbitals.
      List<double[]> orbitals =
          drawn.keySet().stream().flatMap(pair -> Stream.of(pair.hole(), pair.particle())).toList();
      Iterator<Isosurface> surfaces = shapes.surfaces(orbitals).iterator();
      for (Map.Entry<Pair, Integer> one : drawn.entrySet()) {
        Excitation.Pair picture =
            new Excitation.Pair(one.getKey().weight(), surfaces.next(), surfaces.next());
        requireNonNull(found.get(one.getValue())).pictures().add(picture);
      }
    }
    return found;
  }

  private static double weight(List<Pair> pairs) {
    return pairs.stream().mapToDouble(Pair::weight).sum();
  }

  /** The natural transition orbitals, whose weights sum to Ω for M_S = S; none if not known. */
  private Stream<List<Pair>> pairs(Eigenstate lower, Eigenstate upper) {
    Integer start = lower.multiplicity();
    Integer end = upper.multiplicity();
    if (levels.ground().contains(upper)
        || !upper.hasVector()
        || (start != null && end != null && Math.abs(start - end) > 2)) {
      return Stream.empty();
    }
    TransitionDensity density = cache.transition(lower, upper, true);
    if (density == null) {
      return Stream.empty();
    } else if (lower.differsInSpin(upper) || (Objects.equals(start, 1) && Objects.equals(end, 1))) {
      return Stream.of(spinAdapted(density, lower, upper));
    }
    // Between open shells of one spin, an α and a β electron move in different ways.
    int m = density.orbitals();
    return Stream.of(
        Stream.of(density.alpha(), density.beta())
            .flatMap(spin -> TransitionOrbitals.of(Matrix.of(m, m, spin)).stream())
            .sorted(Comparator.comparing(Pair::weight).reversed())
            .toList());
  }

  private static List<Pair> spinAdapted(
      TransitionDensity density, Eigenstate lower, Eigenstate upper) {
    double projection = TotalSpin.projection(upper.placedVector());
    return TransitionOrbitals.of(density, lower.multiplicity(), upper.multiplicity(), projection);
  }

  private String character(List<Pair> pairs, Eigenstate upper) {
    double whole = weight(pairs);
    Shapes shapes = cache.shapes(upper);
    if (whole < NOT_SINGLE) {
      return Math.abs(movedElectrons(upper) - 1.9) < 0.6 ? "double" : "";
    } else if (shapes == null || whole < MOSTLY_SINGLE) {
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
  private double movedElectrons(Eigenstate upper) {
    List<Eigenstate> ground = levels.ground();
    if (ground.stream().anyMatch(lower -> !lower.ci().equals(upper.ci()))) {
      return 0;
    }
    SymmetricMatrix before =
        requireNonNull(Eigenstate.density(ground, lower -> 1.0 / ground.size()));
    SymmetricMatrix after = upper.oneRdm().total();
    Matrix change = Matrix.of(after).plus(-1, Matrix.of(before));
    return Arrays.stream(change.spectrum().values()).filter(n -> n > 0).sum();
  }
}
