package org.gamessrdm.analysis.recovery;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.api.Note;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * What an input says of one state, by which the state is recognised among the roots of a CI.
 *
 * @param weight Σc² as read
 * @param listed every determinant that the input lists for it; null if its table has none
 * @param rows those determinants whose coefficients can be compared with a root's; null if none can
 * @param rowError the largest error that printing leaves in one of the rows
 */
public record KnownState(
    int number,
    double energy,
    @Nullable Double spin,
    @Nullable String symmetry,
    double weight,
    @Nullable CiVector listed,
    @Nullable CiVector rows,
    double rowError)
    implements LabelledState {

  /** A state with a printed energy, whose vector was stored with all its digits. */
  public static KnownState of(CiState state) {
    CiVector all = state.vector();
    double energy = requireNonNull(state.energyPrinted());
    return new KnownState(
        state.number(), energy, state.spin(), state.symmetry(), state.weight(), all, all, 0);
  }

  public KnownState withRows(@Nullable CiVector others) {
    return new KnownState(number, energy, spin, symmetry, weight, listed, others, rowError);
  }

  public boolean hasRows() {
    return rows != null && rows.size() > 0;
  }

  /** Whether this state may have an S, which any state may if either is unknown. */
  public boolean allowsSpin(@Nullable Double other) {
    return spin == null || other == null || Math.abs(other - spin) <= Tolerances.SPIN;
  }

  /** Whether a root has this state's spin, and its irrep if that can be compared. */
  public boolean isLike(Root root, @Nullable Integer irrep) {
    return (irrep == null || irrep == root.irrep()) && allowsSpin(root.spin());
  }

  public CiState with(Wavefunction vector, Evidence evidence, List<Note> notes) {
    return new CiState(number, energy, spin, symmetry, weight, vector, evidence, notes, null);
  }
}
