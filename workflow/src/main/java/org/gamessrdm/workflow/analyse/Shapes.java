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
import org.gamessrdm.analysis.states.DipoleOperator;
import org.gamessrdm.analysis.symmetry.Terms;
import org.gamessrdm.model.Isosurface;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.PointGroup;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/**
 * What a CI's states and orbitals look like in space: their irreps, kinds, dipoles and surfaces. An
 * orbital is given by its coefficients over the CI's own active orbitals.
 */
final class Shapes {
  /** The core and active orbitals over the basis. */
  final OrbitalSet set;

  final DipoleOperator dipole;
  private final RecoveredCi ci;
  private final MolecularSystem system;
  private final Workers workers;
  private final Terms terms;
  private final OrbitalKinds kinds;
  private final @Nullable SymmetricMatrix lowestDensity;

  private Shapes(RecoveredCi ci, OrbitalSet set, Workers workers) {
    this.workers = workers;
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
    dipole = new DipoleOperator(system, set, dataset.space());
    lowestDensity = ConfigurationOrbitals.lowestDensity(ci);
  }

  /** Empty unless some whole vector has known orbitals. */
  static Optional<Shapes> of(RecoveredCi ci, Workers workers) {
    return placed(ci).isEmpty()
        ? Optional.empty()
        : CiOrbitals.of(ci.dataset()).map(set -> new Shapes(ci, set, workers));
  }

  private static List<CiState> placed(RecoveredCi ci) {
    return ci.withLowerStates().stream()
        .map(RecoveredState::state)
        .filter(state -> new Eigenstate(ci, state.number()).isPlaced())
        .toList();
  }

  /** By the states' numbers, for those that have one. */
  Map<Integer, Irrep> irrepsOfStates() {
    List<CiState> states = placed(ci);
    Terms.Labels labels = terms.ofStates(states.stream().map(CiState::vector).toList());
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
    double occupation = lowestDensity == null ? 1 : lowestDensity.mean(orbital);
    return kinds.kind(overBasis(List.of(orbital)).coefficients(), occupation);
  }

  String composition(double[] orbital) {
    return kinds.composition(overBasis(List.of(orbital)).coefficients());
  }

  List<Isosurface> surfaces(List<double[]> orbitals) {
    return orbitals.isEmpty()
        ? List.of()
        : Isosurfaces.ofOrbitals(system, overBasis(orbitals), workers);
  }

  /** The surface of the density that some orbitals make with these weights. */
  Isosurface density(List<double[]> orbitals, double[] weights) {
    return Isosurfaces.ofDensity(system, overBasis(orbitals), weights, workers);
  }

  private OrbitalSet overBasis(List<double[]> orbitals) {
    return set.combined(ci.dataset().space().core(), orbitals);
  }
}
