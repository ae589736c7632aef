package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.workflow.companion.IntegralOffer;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Densities;

/** Finds the integrals that belong to the vectors as read. */
final class Pairing {
  /** How far, in hartree, missing determinants may lie above their state, core holes included. */
  private static final double HIGHEST_EXCITATION = 100;

  private Pairing() {}

  /**
   * Takes the first offer that is binding, or that gives the printed energy of a complete vector.
   * An offer that is not binding serves only the states whose energy it gives.
   */
  static Dataset pair(Dataset dataset, List<IntegralOffer> offers, Densities densities) {
    boolean provable = dataset.states().stream().anyMatch(state -> Judge.checkable(dataset, state));
    for (IntegralOffer offer : offers) {
      IntegralOffer.Loaded loaded = provable || offer.binding() ? offer.load().orElse(null) : null;
      if (loaded == null) {
        continue;
      }
      Predicate<CiState> fits =
          state ->
              loaded.binding()
                  || (Judge.checkable(dataset, state)
                      && Judge.agrees(
                          requireNonNull(state.energyPrinted()),
                          densities.energy(state.vector(), loaded.integrals())));
      if (dataset.states().stream().anyMatch(fits)) {
        return weighed(dataset.pairedWith(loaded.integrals(), loaded.orbitals(), fits), densities);
      }
    }
    return dataset;
  }

  /** A rough vector whose energy is a little high lacks rows; its integrals are not to blame. */
  static Dataset weighed(Dataset paired, Densities densities) {
    return paired.withStates(
        paired.states().stream().map(state -> weighed(paired, state, densities)).toList());
  }

  private static CiState weighed(Dataset dataset, CiState state, Densities densities) {
    Integrals integrals = dataset.integralsOf(state);
    Wavefunction read = state.wavefunction();
    if (integrals == null
        || read.quality() != Wavefunction.Quality.LOW_PRECISION
        || !Judge.checkable(dataset, state)) {
      return state;
    }
    double excess =
        densities.energy(state.vector(), integrals) - requireNonNull(state.energyPrinted());
    return excess > Judge.TOLERANCE && excess < HIGHEST_EXCITATION * read.error() * read.error()
        ? state.with(
            new Wavefunction(
                read.vector(), read.source(), Wavefunction.Quality.TRUNCATED, read.error()))
        : state;
  }
}
