package org.gamessrdm.workflow.recovery;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** Keeps what went wrong in a search, to tell the user. */
final class Failure {
  private final Map<Integer, CiState> contradicted = new TreeMap<>();
  private @Nullable Obstacle stop;
  private @Nullable Obstacle lack;
  private @Nullable String unfitted;
  private @Nullable Trial fitted;
  private int tried;
  private boolean authoritative;
  private double miss = Double.POSITIVE_INFINITY;

  /** Records that the search could solve no further. */
  void stopped(Obstacle obstacle) {
    stop = stop == null ? obstacle : stop;
  }

  /** Records that a source had no candidates. */
  void lacking(Obstacle obstacle) {
    if (obstacle.code() == NoteCode.NOT_INFERRED) {
      unfitted = unfitted == null ? obstacle.getMessage() : unfitted;
    } else {
      lack = lack == null ? obstacle : lack;
    }
  }

  void tried(Trial trial) {
    if (trial.candidate().inference() != null) {
      fitted = fitted == null || trial.isBetterThan(fitted) ? trial : fitted;
      return;
    }
    tried++;
    miss = Math.min(miss, trial.miss());
    authoritative |= trial.candidate().isAuthoritative() && Double.isFinite(trial.miss());
    trial.contradicted().forEach(state -> contradicted.putIfAbsent(state.number(), state));
  }

  /** Gives a state that stays as read the checks that its recovered vector failed. */
  CiState explain(CiState state) {
    CiState root = contradicted.get(state.number());
    if (root != null) {
      return state.with(state.evidence().with(root.evidence().checks()));
    }
    String text = "The stored integrals have no root of this energy, so they are of another run.";
    return authoritative && state.hasIntegrals() && !state.wavefunction().isWhole()
        ? state.noting(List.of(new Note(NoteCode.ENERGY_MISMATCH, text)))
        : state;
  }

  /** Why a state was not recovered, if that was attempted. */
  @Nullable Obstacle reason(int state, boolean attempted) {
    if (stop != null || !attempted) {
      return stop;
    }
    String doubt = fitted == null ? unfitted : fitted.doubt(state).orElse(null);
    if (doubt == null) {
      return reason();
    }
    return new Obstacle(
        NoteCode.NOT_INFERRED,
        (tried == 0 && lack == null ? "" : reason().getMessage() + "; ")
            + "the state cannot be inferred, as "
            + doubt);
  }

  private Obstacle reason() {
    if (tried == 0) {
      return lack != null ? lack : new Obstacle("the job's integrals could not be used");
    }
    String what =
        tried == 1
            ? authoritative ? "the integrals given" : "the one set of orbitals at hand"
            : "any of the " + tried + " sets of orbitals at hand";
    String checks =
        contradicted.values().stream()
            .flatMap(state -> state.evidence().contradictions().stream())
            .map(outcome -> outcome.check().words())
            .distinct()
            .collect(Collectors.joining(" and "));
    String fault =
        !contradicted.isEmpty()
            ? "no root agrees with the printed " + (checks.isEmpty() ? "properties" : checks)
            : "no root has the printed energy, spin and symmetry"
                + (Double.isInfinite(miss) || miss <= Tolerances.ENERGY
                    ? ""
                    : String.format(Locale.ROOT, " (the nearest is %.1e Eh off)", miss));
    return new Obstacle(
        "with " + what + ", " + fault + (lack == null ? "" : ", and " + lack.getMessage()));
  }
}
