package org.gamessrdm.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gamessrdm.model.Geometry;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.result.Irrep;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.jspecify.annotations.Nullable;

/** One state. Look at its {@link #typedStatus} before any number. Energies are in hartree. */
public sealed class State permits AnalyzedState {
  private final RecoveredCi ci;
  private final Dataset dataset;
  private final CiState state;
  private final Verdict verdict;

  State(RecoveredCi ci, CiState state, Verdict verdict) {
    this.ci = ci;
    dataset = ci.dataset();
    this.state = state;
    this.verdict = verdict;
  }

  /** GAMESS's number for it within its CI, from 1. */
  public int number() {
    return state.number();
  }

  /** Such as {@code 3B1u}, or {@code triplet} without a symmetry; empty if the spin is unknown. */
  public String term() {
    return Irrep.term(state.multiplicity(), state.symmetry());
  }

  /** 2S + 1; empty if the state has no one spin, or that is not known. */
  public OptionalInt multiplicity() {
    Integer known = state.multiplicity();
    return known == null ? OptionalInt.empty() : OptionalInt.of(known);
  }

  /** The word in {@code summary.csv} for its {@link #typedStatus}, such as {@code verified}. */
  public String status() {
    return verdict.status().label();
  }

  /** How far it can be trusted. */
  public Status typedStatus() {
    return verdict.status();
  }

  /** Why the status is what it is, and what to do about it; may be empty. */
  public String note() {
    return verdict.note();
  }

  /** The notes one by one, with their codes. */
  public List<Note> notes() {
    return List.copyOf(verdict.notes());
  }

  /** The total energy that GAMESS printed. */
  public OptionalDouble energyPrinted() {
    return optional(state.energyPrinted());
  }

  /** The total energy that a perturbation theory gave for it; empty if none can be assigned. */
  public OptionalDouble energyPerturbed() {
    return optional(state.perturbed() == null ? null : state.perturbed().energy());
  }

  /** The CI vector. */
  public CiVector vector() {
    return new CiVector(state.vector());
  }

  /** The density matrices of the vector, renormalised. */
  public DensityMatrices density() {
    return new DensityMatrices(ci.densities().of(state.vector()));
  }

  /** The Hamiltonian over the vector's orbitals; empty if none is known, or only a fitted one. */
  public Optional<Integrals> integrals() {
    return Optional.ofNullable(dataset.integralsOf(state))
        .filter(integrals -> state.evidence().integrals() == Evidence.Link.OWN)
        .map(integrals -> new Integrals(requireNonNull(ci.allIntegrals()).hamiltonian()));
  }

  /** The nuclei, in bohr; empty if the input has none. */
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(dataset.molecule().geometry());
  }

  /**
   * The active orbitals of the vector: [p][μ] is the coefficient of Cartesian atomic orbital μ in
   * orbital p. Empty if they are not known.
   */
  public Optional<double[][]> orbitals() {
    int core = dataset.space().core();
    int end = core + dataset.space().orbitals();
    OrbitalSet set = dataset.molecule().ciOrbitals().orElse(null);
    if (set == null || !state.hasIntegrals() || set.count() < end) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(core, end).mapToObj(p -> set.combination(p, 1)).toArray(double[][]::new));
  }

  static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
