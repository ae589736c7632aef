package org.gamessrdm.workflow.analyse;

import java.util.List;
import org.gamessrdm.analysis.check.ConditionSpectra;
import org.gamessrdm.analysis.cost.Room;
import org.gamessrdm.analysis.recovery.NaturalFrame;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Memory;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.result.Border;
import org.gamessrdm.model.result.Energies;
import org.gamessrdm.model.result.Figures;
import org.gamessrdm.model.result.LowestEigenvalues;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** Panin's analysis of one state after another, as far as the budget and the heap allow it. */
final class PairAnalysis {
  /**
   * What a state's 2-RDM gave.
   *
   * @param done false if it was too large, which leaves the energy, ⟨S²⟩ and the occupations
   */
  record Result(boolean done, Figures figures, @Nullable LowestEigenvalues conditions) {}

  /** The seconds, for each of a 2-RDM's m⁴ numbers, of all the work around its eigenvalues. */
  private static final double PASSES = 2.5e-8;

  private final AnalysisSettings settings;
  private final Context context;

  /** How many states are still to come, the present one included. */
  private int waiting;

  /** The fewest orbitals of a state that the budget has refused, and what its note says. */
  private int refusedOrbitals = Integer.MAX_VALUE;

  private String refusal = "";

  PairAnalysis(int states, AnalysisSettings settings, Context context) {
    waiting = states;
    this.settings = settings;
    this.context = context;
  }

  Result next(RecoveredCi ci, RecoveredState state) {
    try {
      return analyse(ci, state.state());
    } catch (TooLargeException tooLarge) {
      return new Result(false, withoutPairs(ci.densities(), state, tooLarge), null);
    } finally {
      waiting--;
    }
  }

  private Result analyse(RecoveredCi ci, CiState state) {
    int orbitals = ci.densities().orbitals(state.vector());
    if (orbitals >= refusedOrbitals) {
      // Only contracting it would tell its own cost, and that takes long too.
      throw new TooLargeException(refusal);
    }
    double bytes = ci.densities().bytes(state.vector());
    if (!Memory.fits(bytes)) {
      // The advice allows for an αβ block that does not split, and is diagonalised whole.
      Memory.require(bytes + 8 * Math.pow(orbitals, 4), "the 2-RDM over " + orbitals + " orbitals");
    }
    DensityMatrices density = ci.densities().of(state.vector());
    Figures figures =
        Representability.analyse(
            density,
            ci.dataset().space(),
            state.isInferred() ? null : ci.dataset().integralsOf(state),
            hamiltonian -> ci.densities().energy(state.vector(), hamiltonian),
            settings.centre(),
            settings.includeCore(),
            context.workers(),
            new Room(bytes, seconds -> spend(seconds + PASSES * Math.pow(orbitals, 4), orbitals)));
    ConditionSpectra conditions = settings.conditions();
    return new Result(
        true,
        figures,
        conditions == null
            ? null
            : conditions.of(density, List.of(), context.workers(), context.progress()));
  }

  private void spend(double seconds, int orbitals) {
    if (!context.budget().allows(seconds)) {
      refusedOrbitals = orbitals;
      refusal =
          "with the eigenvalues, the job needs " + context.budget().shortfall(waiting * seconds);
      throw new TooLargeException(refusal);
    }
    context.budget().charge(seconds);
  }

  private static Figures withoutPairs(
      Densities densities, RecoveredState state, TooLargeException why) {
    CiVector vector = state.state().vector();
    Double energy = state.energy();
    return new Figures(
        NaturalFrame.occupations(densities.oneRdm(vector).total()),
        densities.spinSquared(vector),
        null,
        null,
        new Border(null, null),
        energy == null ? null : new Energies(energy, null, null),
        List.of(
            new Note(
                NoteCode.NOT_ANALYZED,
                "The 2-RDM's eigenvalues, the border and the entropies are left out: "
                    + why.getMessage()
                    + ".")));
  }
}
