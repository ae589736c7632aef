package org.gamessrdm.workflow.analyse;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gamessrdm.analysis.linalg.Multiples;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.CiVectorBuilder;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.StringTable;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.ListedState;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.jspecify.annotations.Nullable;

/** A state of one of a job's CIs, or the SCF determinant of CIS. Its vector need not be at hand. */
record Eigenstate(RecoveredCi ci, int number) {
  static List<Eigenstate> chosen(RecoveredCi ci) {
    return ci.states().stream().map(state -> new Eigenstate(ci, state.number())).toList();
  }

  /** All states of a CI. Where no log listed them, those known from state 1 up to the first gap. */
  static List<Eigenstate> all(RecoveredCi ci) {
    List<ListedState> listed = ci.dataset().list().states();
    if (!listed.isEmpty()) {
      return listed.stream().map(state -> new Eigenstate(ci, state.number())).toList();
    }
    return Stream.iterate(1, number -> ci.state(number) != null, number -> number + 1)
        .map(number -> new Eigenstate(ci, number))
        .takeWhile(state -> state.energy() != null)
        .toList();
  }

  /** The weighted sum of the spin-summed 1-RDMs of some states; null if one has no vector. */
  static @Nullable SymmetricMatrix density(
      List<Eigenstate> states, ToDoubleFunction<Eigenstate> weight) {
    if (states.isEmpty() || !states.stream().allMatch(Eigenstate::hasVector)) {
      return null;
    }
    SymmetricMatrix sum = SymmetricMatrix.zero(states.get(0).ci.dataset().space().orbitals());
    states.forEach(
        one ->
            Multiples.add(weight.applyAsDouble(one), one.oneRdm().total().packed(), sum.packed()));
    return sum;
  }

  boolean isReference() {
    return number == ListedState.REFERENCE;
  }

  boolean isSingles() {
    return CiMethod.isSingles(ci.dataset().method());
  }

  /** This state in {@link RecoveredCi#overOrbitals}. */
  Eigenstate overOrbitals() {
    return new Eigenstate(ci.overOrbitals(), number);
  }

  /** Only for a state that was recovered. */
  CiState state() {
    return requireNonNull(ci.state(number)).state();
  }

  /** Over the CI's known orbitals, if it {@link #isPlaced}. */
  CiVector placedVector() {
    return overOrbitals().state().vector();
  }

  DensityMatrices oneRdm() {
    return ci.densities().oneRdm(state().vector());
  }

  /** Whether a vector is at hand that is taken to be this state's. */
  boolean hasVector() {
    RecoveredState recovered = ci.state(number);
    return recovered == null ? isReference() : recovered.verdict().status().describesState();
  }

  /** Whether it has its whole vector, over the CI's known orbitals. */
  boolean isPlaced() {
    return !isReference() && overOrbitals().hasVector() && overOrbitals().state().hasIntegrals();
  }

  /** The printed energy where there is one. */
  @Nullable Double energy() {
    ListedState listed = ci.dataset().list().numbered(number);
    RecoveredState recovered = ci.state(number);
    if (listed != null) {
      return listed.energy();
    } else if (recovered == null) {
      return referenceEnergy();
    }
    Double printed = recovered.state().energyPrinted();
    return printed == null ? recovered.energy() : printed;
  }

  /**
   * CIS lists no ground state. The integrals of a verified state give its closed shell's energy.
   */
  private @Nullable Double referenceEnergy() {
    ActiveSpace space = ci.dataset().space();
    if (space.alpha() != space.beta()
        || ci.withLowerStates().stream()
            .noneMatch(state -> state.verdict().status() == Status.VERIFIED)) {
      return null;
    }
    DiagonalSums sums =
        DiagonalSums.of(requireNonNull(ci.dataset().integrals()).hamiltonian(), space.alpha());
    return sums.constant() + 2 * sums.oneElectron() + 2 * sums.coulomb() - sums.exchange();
  }

  @Nullable Double averagingWeight() {
    ListedState listed = ci.dataset().list().numbered(number);
    return listed == null ? null : listed.averagingWeight();
  }

  /** Null for a mixture of spins. */
  @Nullable Integer multiplicity() {
    if (isReference()) {
      return 1;
    } else if (ci.state(number) != null) {
      return state().multiplicity();
    }
    Double spin = requireNonNull(ci.dataset().list().numbered(number)).spin();
    return spin == null ? null : (int) Math.round(2 * spin + 1);
  }

  boolean differsInSpin(Eigenstate other) {
    Integer own = multiplicity();
    return own != null && other.multiplicity() != null && !own.equals(other.multiplicity());
  }

  /** Its whole vector over the orbitals of another state; null if that cannot be had. */
  @Nullable CiVector vectorOver(Eigenstate upper) {
    if (isReference()) {
      ActiveSpace space = upper.ci.dataset().space();
      CiVectorBuilder determinant = new CiVectorBuilder(space);
      determinant.add(
          StringTable.stringOf(space.orbitals(), IntStream.range(0, space.alpha()).toArray()),
          StringTable.stringOf(space.orbitals(), IntStream.range(0, space.beta()).toArray()),
          1);
      return determinant.build();
    } else if (!hasVector() || state().hasIntegrals() != upper.state().hasIntegrals()) {
      return null;
    }
    return ci.equals(upper.ci)
        ? state().vector()
        : CiOrbitals.carried(state().vector(), ci.dataset(), upper.ci.dataset()).orElse(null);
  }
}
