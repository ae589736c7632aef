package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.api.Configuration;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.result.ActiveOrbital;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/**
 * The one set of orbitals that serves a CI's configurations, its table of orbitals and its
 * pictures. A CASSCF ends in any rotation of its active orbitals, which GAMESS does not print. It
 * prints the natural orbitals of the averaged density, so those are taken. Any other CI keeps its
 * own.
 */
final class ConfigurationOrbitals {
  /** A space of up to so many orbitals is drawn whole. */
  private static final int ALL_DRAWN = 16;

  private static final int DRAWN_OF_MANY = 12;

  private final RecoveredCi ci;
  private final ActiveSpace space;
  private final @Nullable SymmetricMatrix averaged;
  private final boolean natural;

  /** Each one's coefficients over the CI's own orbitals. */
  private final List<double[]> orbitals;

  ConfigurationOrbitals(RecoveredCi recovered) {
    ci = recovered.overOrbitals();
    Dataset dataset = ci.dataset();
    space = dataset.space();
    boolean mcscf = CiMethod.named(dataset.method()).filter(CiMethod::mcscf).isPresent();
    averaged = mcscf ? averagedDensity(Eigenstate.all(ci)) : null;
    natural =
        averaged != null
            && dataset.list().completeSpace()
            && ci.states().stream().allMatch(state -> OrbitalRotation.fits(state.state().vector()));
    orbitals =
        natural
            ? NaturalOrbitals.of(requireNonNull(averaged), dataset.symmetry()).stream()
                .map(NaturalOrbital::rotation)
                .toList()
            : IntStream.range(0, space.orbitals()).mapToObj(this::own).toList();
  }

  private double[] own(int place) {
    return IntStream.range(0, space.orbitals()).mapToDouble(i -> i == place ? 1 : 0).toArray();
  }

  /** Null unless the weights are known, and every state that has one has its whole vector. */
  private static @Nullable SymmetricMatrix averagedDensity(List<Eigenstate> all) {
    if (all.size() > 1 && all.stream().anyMatch(state -> state.averagingWeight() == null)) {
      return null;
    }
    ToDoubleFunction<Eigenstate> weight =
        state -> all.size() == 1 ? 1 : requireNonNull(state.averagingWeight());
    return Eigenstate.density(
        all.stream().filter(one -> weight.applyAsDouble(one) != 0).toList(), weight);
  }

  /** Of the CI's lowest level, or the SCF determinant of CIS; null if a vector is missing. */
  static @Nullable SymmetricMatrix lowestDensity(RecoveredCi ci) {
    ActiveSpace space = ci.dataset().space();
    if (CiMethod.isSingles(ci.dataset().method())) {
      return SymmetricMatrix.of(space.orbitals(), (p, q) -> p == q ? space.aufbau(p) : 0);
    }
    List<Eigenstate> lowest = new EnergyLevels(List.of(ci)).ground();
    return Eigenstate.density(lowest, state -> 1.0 / lowest.size());
  }

  boolean areNatural() {
    return natural;
  }

  /** Each orbital's coefficients over the CI's own. */
  List<double[]> rotations() {
    return orbitals;
  }

  /** A recovered state of the CI over these orbitals. */
  CiVector expand(int state) {
    CiVector vector = new Eigenstate(ci, state).state().vector();
    if (!natural) {
      return vector;
    }
    int m = orbitals.size();
    double[] matrix = new double[m * m];
    Arrays.setAll(matrix, at -> orbitals.get(at % m)[at / m]);
    return OrbitalRotation.of(m, matrix).apply(vector);
  }

  /**
   * The rows of the table of orbitals.
   *
   * @param shown the configurations whose orbitals are to be drawn
   */
  List<ActiveOrbital> described(@Nullable Shapes shapes, List<Configuration> shown) {
    SymmetricMatrix density = averaged == null ? lowestDensity(ci) : averaged;
    List<Integer> drawn = drawn(shown);
    List<Optional<Irrep>> irreps = shapes == null ? List.of() : shapes.irreps(orbitals);
    List<Isosurface> surfaces =
        shapes == null ? List.of() : shapes.surfaces(drawn.stream().map(orbitals::get).toList());
    List<ActiveOrbital> described = new ArrayList<>();
    for (int at = 0; at < orbitals.size(); at++) {
      double[] orbital = orbitals.get(at);
      int number = space.core() + at + 1;
      Double occupation = density == null ? null : Math.max(0, density.mean(orbital));
      described.add(
          shapes == null
              ? new ActiveOrbital(number, null, occupation, "", "", null)
              : new ActiveOrbital(
                  number,
                  irreps.get(at).orElse(null),
                  occupation,
                  shapes.kind(orbital),
                  shapes.composition(orbital),
                  drawn.contains(at) ? surfaces.get(drawn.indexOf(at)) : null));
    }
    return described;
  }

  /** Of a large space, those in which the configurations differ most from the aufbau one. */
  private List<Integer> drawn(List<Configuration> shown) {
    List<Integer> all = IntStream.range(0, shown.isEmpty() ? 0 : space.orbitals()).boxed().toList();
    if (all.size() <= ALL_DRAWN) {
      return all;
    }
    double[] use = new double[all.size()];
    for (Configuration one : shown) {
      for (int p : all) {
        use[p] += one.weight() * Math.abs(one.occupations().charAt(p) - '0' - space.aufbau(p));
      }
    }
    // The frontier orbitals and any open shells are always drawn.
    return all.stream()
        .filter(p -> use[p] > 0 || isFrontier(p))
        .sorted(Comparator.comparing((Integer p) -> !isFrontier(p)).thenComparing(p -> -use[p]))
        .limit(DRAWN_OF_MANY)
        .toList();
  }

  private boolean isFrontier(int place) {
    return place >= Math.min(space.alpha(), space.beta()) - 1
        && place <= Math.max(space.alpha(), space.beta());
  }
}
