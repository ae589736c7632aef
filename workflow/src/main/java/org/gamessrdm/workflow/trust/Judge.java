package org.gamessrdm.workflow.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.Condition;
import org.gamessrdm.model.ConditionSet;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.result.Minimum;
import org.gamessrdm.model.result.Verdict;
import org.jspecify.annotations.Nullable;

/** The one place that gives a state its status. */
public final class Judge {
  private static final String MISMATCH =
      "The vector and the integrals give %.10f, which is %.1e Eh from the printed energy. The"
          + " integrals are from another run, or from orbitals with other signs; use the F09 and"
          + " F10 of this very run.";
  private static final String WIDE_TOLERANCE =
      "The energy agrees with the printed one only to what the log's rounded orbitals and"
          + " parameters allow (energy_tolerance).";
  private static final String INFERRED =
      "The one-electron integrals were fitted to the log, and the CI coefficients, which the fit"
          + " did not see, confirm the vector. The total energy cannot be checked.";
  private static final String NO_INTEGRALS =
      "The vector is complete, but no integrals are known to belong to it. ";
  private static final String LOOSE_CONDITIONS =
      "These conditions are loose: the minimum can lie tens of millihartree too low even for a"
          + " small molecule in a minimal basis. The default, PQG, is far tighter.";

  private Judge() {}

  /** Whether a state has both its whole vector and its integrals. */
  public static boolean hasVectorAndIntegrals(CiState state) {
    return state.hasIntegrals() && state.wavefunction().isWhole();
  }

  /** Whether the printed energy must follow from this vector and its integrals. */
  public static boolean checkable(Dataset dataset, CiState state) {
    return dataset.energyKind() == EnergyKind.VARIATIONAL
        && state.wavefunction().isWhole()
        && state.energyPrinted() != null;
  }

  /**
   * Whether a whole vector is the printed state.
   *
   * @param excess its energy less the printed one
   */
  public static boolean passes(CiState state, double excess) {
    if (state.isInferred()) {
      return doubtOfInferred(state).isEmpty();
    }
    Evidence evidence = state.evidence();
    List<CheckOutcome> firstOrder =
        evidence.checks().stream().filter(outcome -> outcome.check().isFirstOrder()).toList();
    // A wider margin leaves more room for a wrong vector, so it needs a first-order witness.
    boolean witnessed = firstOrder.isEmpty() || firstOrder.stream().anyMatch(CheckOutcome::passed);
    return evidence.contradictions().isEmpty()
        && Math.abs(excess) <= (witnessed ? evidence.energyTolerance() : Tolerances.ENERGY);
  }

  /**
   * Why a root of fitted integrals is not shown to be the printed state, as a clause; empty if it
   * is. Any check can refute it, but only the coefficients can confirm it: the fit has seen the
   * density and the orbital energies, and the other energies hardly feel an error of the vector.
   */
  public static Optional<String> doubtOfInferred(CiState state) {
    List<CheckOutcome> failed = state.evidence().contradictions();
    List<CheckOutcome> checks = state.evidence().checks();
    double error = state.wavefunction().error();
    if (!failed.isEmpty()) {
      return Optional.of("the fit misses the printed " + misses(failed));
    } else if (checks.stream().noneMatch(made -> made.check() == CheckKind.COEFFICIENTS)) {
      return Optional.of("no printed CI coefficients confirm the fit");
    } else if (error >= 1) {
      return Optional.of("the log does not show which member of a degenerate level it is");
    } else if (!(error <= Tolerances.INFERRED_VECTOR)) {
      return Optional.of(
          String.format(Locale.ROOT, "the fit leaves the vector uncertain by %.0e", error));
    }
    return Optional.empty();
  }

  /**
   * A vector of low precision whose energy is a little high lacks rows; its integrals are not to
   * blame.
   */
  public static CiState weighed(Dataset dataset, CiState state, DoubleSupplier energyExcess) {
    Wavefunction read = state.wavefunction();
    if (read.quality() != Wavefunction.Quality.LOW_PRECISION || !checkable(dataset, state)) {
      return state;
    }
    double excess = energyExcess.getAsDouble();
    return excess > state.evidence().energyTolerance()
            && excess < Tolerances.HIGHEST_EXCITATION * read.error() * read.error()
        ? state.with(
            new Wavefunction(
                read.vector(), read.source(), Wavefunction.Quality.TRUNCATED, read.error()))
        : state;
  }

  /** Every check of a state; {@code energy} is null if it has no integrals. */
  public static List<CheckOutcome> checks(Dataset dataset, CiState state, @Nullable Double energy) {
    Evidence evidence = state.evidence();
    if (energy == null || state.isInferred() || !checkable(dataset, state)) {
      return evidence.checks();
    }
    CheckOutcome own =
        new CheckOutcome(CheckKind.ENERGY, miss(state, energy), evidence.energyTolerance());
    return evidence.with(List.of(own)).checks();
  }

  /** How far an energy is from the printed one; 0 if either is missing. */
  private static double miss(CiState state, @Nullable Double energy) {
    Double printed = state.energyPrinted();
    return energy == null || printed == null ? 0 : Math.abs(energy - printed);
  }

  /** The verdict on a state; {@code energy} is null unless integrals of its own give it one. */
  public static Verdict verdict(Dataset dataset, CiState state, @Nullable Double energy) {
    Status status = status(dataset, state, energy);
    double miss = miss(state, energy);
    List<CheckOutcome> failed = state.evidence().contradictions();
    List<Note> notes = new ArrayList<>();
    if (status == Status.TRUNCATED) {
      notes.add(truncated(state.weight(), dataset.method()));
    } else if (status == Status.MISMATCH && miss > Tolerances.ENERGY && failed.isEmpty()) {
      notes.add(
          new Note(NoteCode.ENERGY_MISMATCH, String.format(Locale.ROOT, MISMATCH, energy, miss)));
    } else if (status == Status.VERIFIED && miss > Tolerances.ENERGY) {
      notes.add(new Note(NoteCode.WIDE_TOLERANCE, WIDE_TOLERANCE));
    } else if (status == Status.INFERRED) {
      notes.add(new Note(NoteCode.INFERRED, INFERRED));
    } else if (status == Status.UNCHECKED && !state.hasIntegrals()) {
      notes.add(
          new Note(NoteCode.NO_INTEGRALS, NO_INTEGRALS + Remedies.integrals(dataset.method())));
    }
    if (!failed.isEmpty()) {
      notes.add(contradiction(failed, state));
    }
    if (dataset.energyKind() != EnergyKind.VARIATIONAL) {
      notes.add(notVariational(dataset.energyKind()));
    }
    notes.addAll(state.notes());
    return new Verdict(status, List.copyOf(notes));
  }

  /** The verdict on a 2-RDM that was found without a vector. */
  public static Verdict verdict(Minimum minimum, ConditionSet conditions, List<Note> notes) {
    List<Note> all = new ArrayList<>();
    if (minimum.converged()) {
      String bound =
          "The energy is the least under the conditions %s, so it lies below full CI or on it%s.";
      String spins = conditions == ConditionSet.PAPER ? "" : ", for states with S = |M|";
      all.add(new Note(NoteCode.LOWER_BOUND, bound.formatted(conditions, spins)));
    } else {
      String early =
          "The minimization has not converged after %s iterations, so the energy is not the"
              + " minimum. Raise --max-iterations or --tolerance.";
      all.add(new Note(NoteCode.UNCONVERGED_MINIMUM, early.formatted(minimum.iterations())));
    }
    if (!conditions.matrices().contains(Condition.G)) {
      all.add(new Note(NoteCode.LOOSE_CONDITIONS, LOOSE_CONDITIONS));
    }
    all.addAll(notes);
    return new Verdict(
        minimum.converged() ? Status.MINIMIZED : Status.UNCONVERGED, List.copyOf(all));
  }

  private static Status status(Dataset dataset, CiState state, @Nullable Double energy) {
    Double printed = state.energyPrinted();
    if (!state.wavefunction().isWhole()) {
      return Status.TRUNCATED;
    } else if (state.isInferred()) {
      return doubtOfInferred(state).isEmpty() ? Status.INFERRED : Status.UNCHECKED;

    } else if (energy == null || dataset.energyKind() != EnergyKind.VARIATIONAL) {
      return Status.UNCHECKED;
    } else if (printed == null) {
      return state.evidence().contradictions().isEmpty() ? Status.SOLVED : Status.MISMATCH;
    }
    return passes(state, energy - printed) ? Status.VERIFIED : Status.MISMATCH;
  }

  private static String misses(List<CheckOutcome> failed) {
    return failed.stream()
        .map(
            one ->
                one.check().words() + String.format(Locale.ROOT, " (off by %.1e)", one.deviation()))
        .collect(Collectors.joining(", "));
  }

  private static Note contradiction(List<CheckOutcome> failed, CiState state) {
    String what =
        state.energyPrinted() == null
            ? "The vector does not belong to these integrals"
            : "What the log prints contradicts "
                + (state.wavefunction().isWhole() ? "this vector" : "the root of this energy");
    return new Note(NoteCode.CONTRADICTED, what + ": " + misses(failed) + ".");
  }

  private static Note truncated(double weight, String method) {
    // The share is rounded down, with as many digits as show that it is not everything.
    int digits = Math.max(1, (int) Math.ceil(-Math.log10(Math.max(1e-12, 1 - weight))) - 1);
    BigDecimal share = BigDecimal.valueOf(100 * weight).setScale(digits, RoundingMode.DOWN);
    return new Note(
        NoteCode.TRUNCATED,
        (weight < 1
                ? "The vector holds only " + share.toPlainString() + " % of the norm"
                : "The vector lacks small coefficients")
            + ": the figures describe the renormalised remainder, not the state. "
            + Remedies.fullVector(method));
  }

  private static Note notVariational(EnergyKind kind) {
    String what =
        switch (kind) {
          case COUPLED_PAIR -> "that of a coupled-pair functional such as ACPF";
          case PERTURBED -> "from perturbation theory";
          default -> "that of an intermediate state";
        };
    String text =
        "The printed energy is %s, not variational, so no vector can be checked against it.";
    return new Note(NoteCode.NOT_VARIATIONAL, text.formatted(what));
  }
}
