package org.gamessrdm.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.Job;
import org.jspecify.annotations.Nullable;

/** One state. Look at its {@link #typedStatus} before any number. Energies are in hartree. */
public sealed class State permits AnalyzedState {
  private final Job job;
  private final CiState state;

  State(Job job, CiState state) {
    this.job = job;
    this.state = state;
  }

  /** GAMESS's number for it, from 1. */
  public int number() {
    return state.number();
  }

  /** The word in {@code summary.csv} for its {@link #typedStatus}, such as {@code verified}. */
  public String status() {
    return verdict().status().label();
  }

  /** How far it can be trusted. */
  public Status typedStatus() {
    return verdict().status();
  }

  /** Why the status is what it is, and what to do about it; may be empty. */
  public String note() {
    return verdict().note();
  }

  /** The same one by one, with their codes. */
  public List<Note> notes() {
    return List.copyOf(verdict().notes());
  }

  /** The total energy that GAMESS printed. */
  public OptionalDouble energyPrinted() {
    return optional(state.energyPrinted());
  }

  /** The CI vector. */
  public CiVector vector() {
    return new CiVector(state.vector());
  }

  /** The density matrices of the vector, renormalised. */
  public DensityMatrices density() {
    return new DensityMatrices(job.density(state));
  }

  /** The Hamiltonian over the vector's orbitals; empty if none is known, or only a fitted one. */
  public Optional<Integrals> integrals() {
    return Optional.ofNullable(job.dataset().integralsOf(state))
        .filter(integrals -> state.evidence().integrals() == Evidence.Link.OWN)
        .map(integrals -> new Integrals(integrals.hamiltonian()));
  }

  Verdict verdict() {
    return job.verdict(state);
  }

  static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
