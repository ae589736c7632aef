package org.gamessrdm.workflow.analyse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.analysis.grid.Isosurfaces;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.orbitals.OrbitalKinds;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.symmetry.Terms;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/**
 * What a CI's states and orbitals look like in space: their irreps, kinds and surfaces. An orbital
 * is given by its coefficients over the CI's own active orbitals.
 */
final class Shapes {
  private final RecoveredCi ci;
  private final MolecularSystem system;
  private final OrbitalSet set;
  private final Terms terms;
  private final OrbitalKinds kinds;
  private final @Nullable SymmetricMatrix lowestDensity;

  private Shapes(RecoveredCi ci, OrbitalSet set) {
    this.ci = ci;
    this.set = set;
    Dataset dataset = ci.dataset();
    system = dataset.molecule().system().orElseThrow();
    String group = dataset.molecule().names().pointGroup();
    boolean usedSymmetry =
        (group != null && !group.equals("C1"))
            || (dataset.symmetry() != null && dataset.symmetry().group() != PointGroup.C1);
    terms = new Terms(system, set, dataset.space(), usedSymmetry);
    kinds = new OrbitalKinds(system);
    lowestDensity = ConfigurationOrbitals.lowestDensity(ci);
  }

  /** Empty unless the orbitals of some whole vector are known. */
  static Optional<Shapes> of(RecoveredCi ci) {
    return ci.withLowerStates().stream().anyMatch(Shapes::isPlaced)
        ? CiOrbitals.of(ci.dataset()).map(set -> new Shapes(ci, set))
        : Optional.empty();
  }

  /** Whether a state has its whole vector, over the CI's known orbitals. */
  static boolean isPlaced(RecoveredState state) {
    return state.verdict().status().describesState() && state.state().hasIntegrals();
  }

  /** By the states' numbers, for those that have one. */
  Map<Integer, Irrep> irrepsOfStates() {
    List<RecoveredState> states = ci.withLowerStates().stream().filter(Shapes::isPlaced).toList();
    Terms.Labels labels = terms.ofStates(states.stream().map(one -> one.state().vector()).toList());
    Map<Integer, Irrep> irreps = new HashMap<>();
    for (int at = 0; at < states.size(); at++) {
      String name = labels.irreps().get(at);
      if (!name.isEmpty()) {
        irreps.put(states.get(at).number(), new Irrep(name, labels.group(), labels.mullikenAxes()));
      }
    }
    return irreps;
  }

  /** An orbital's name has no sign of reflection or atomic parity, since neither can vary. */
  List<Optional<Irrep>> irreps(List<double[]> orbitals) {
    Terms.Labels labels = terms.ofOrbitals(orbitals);
    return labels.irreps().stream()
        .map(name -> Optional.of(name.replaceFirst("[+o]$", "").toLowerCase(Locale.ROOT)))
        .map(name -> name.filter(text -> !text.isEmpty()))
        .map(name -> name.map(text -> new Irrep(text, labels.group(), labels.mullikenAxes())))
        .toList();
  }

  String kind(double[] orbital) {
    return kinds.kind(overBasis(orbital), lowestDensity == null ? 1 : lowestDensity.mean(orbital));
  }

  String composition(double[] orbital) {
    return kinds.composition(overBasis(orbital));
  }

  List<Isosurface> surfaces(List<double[]> orbitals, Workers workers) {
    return orbitals.isEmpty()
        ? List.of()
        : Isosurfaces.ofOrbitals(
            system, set.combined(ci.dataset().space().core(), orbitals), workers);
  }

  /** The surface of the density that some orbitals make with these weights. */
  Isosurface density(List<double[]> orbitals, double[] weights, Workers workers) {
    return Isosurfaces.ofDensity(
        system, set.combined(ci.dataset().space().core(), orbitals), weights, workers);
  }

  private double[] overBasis(double[] orbital) {
    return set.combination(ci.dataset().space().core(), orbital);
  }
}
