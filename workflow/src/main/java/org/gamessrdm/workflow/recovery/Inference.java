package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.analysis.inference.OneElectronFit;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.analysis.recovery.Level;
import org.gamessrdm.analysis.recovery.Matching;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.trust.Judge;
import org.jspecify.annotations.Nullable;

/**
 * What a trial must know of a candidate whose one-electron integrals were fitted. Their constant is
 * set so that the averaged states have their printed energy, which therefore proves nothing.
 *
 * @param isolated the integrals without the unknown terms, over the candidate's orbitals
 * @param averaged the states that the fit was to; no state is inferred unless all of these are
 * @param fock how well the fit has met the orbital energies, if it had those and a density
 */
record Inference(
    OneElectronFit fit, Hamiltonian isolated, List<KnownState> averaged, List<CheckOutcome> fock) {
  /** A vector's error is taken to be at least this multiple of its worst printed coefficient's. */
  private static final double UNPRINTED = 3;

  Inference over(OrbitalRotation rotation, Workers workers) {
    return new Inference(fit, rotation.apply(isolated, workers), averaged, fock);
  }

  /** A level of the fitted Hamiltonian, with what the fit leaves open of it. */
  Level uncertain(Level level, Spectrum spectrum, Hamiltonian fitted) {
    return level.fitted(
        fit.vectorError(level.roots().get(0), level.roots(), spectrum.roots(), fitted));
  }

  /**
   * A recovered state with the evidence and the error of an inferred one.
   *
   * @param read the state as read, whose vector is kept if it is whole and the better one
   */
  Examination.Entry of(Examination.Entry recovered, Matching.Match match, @Nullable CiState read) {
    CiState state = recovered.state();
    CheckOutcome coefficients = match.coefficients();
    double error =
        recovered.error() >= 1
            ? 1
            : state.wavefunction().error()
                + (coefficients == null ? 0 : UNPRINTED * coefficients.deviation());
    Wavefunction vector =
        read != null
                && read.wavefunction().isWhole()
                && match.asPrinted()
                && read.wavefunction().error() < error
            ? read.wavefunction()
            : new Wavefunction(
                state.vector(),
                "inferred: CI solved again over fitted one-electron integrals",
                Wavefunction.Quality.PRECISE,
                error);
    List<CheckOutcome> outcomes = new ArrayList<>(fock);
    if (averaged.stream().anyMatch(other -> other.number() != state.number())) {
      double miss = match.level().roots().get(0).energy() - match.level().state().energy();
      outcomes.add(new CheckOutcome(CheckKind.ENERGY_GAP, Math.abs(miss), Tolerances.INFERRED_GAP));
    }
    // The wide margin within which the root was sought is no tolerance of a total energy.
    Evidence evidence =
        new Evidence(Evidence.Link.INFERRED, Tolerances.ENERGY, state.evidence().checks());
    return new Examination.Entry(
        state.with(vector).with(evidence.with(outcomes)), recovered.error(), false);
  }

  /**
   * Why a state is not inferred, as a clause; empty if it is.
   *
   * @param examined the states that have a root, by number
   */
  Optional<String> doubt(int number, Map<Integer, CiState> examined) {
    Optional<String> own = ownDoubt(examined.get(number));
    for (KnownState other : averaged) {
      String rests = "the fit rests on state " + other.number() + ", for which ";
      own = own.or(() -> ownDoubt(examined.get(other.number())).map(rests::concat));
    }
    return own;
  }

  private static Optional<String> ownDoubt(@Nullable CiState state) {
    return state == null
        ? Optional.of("no root of the fit has the printed spin, symmetry and energy gap")
        : Judge.doubtOfInferred(state);
  }
}
