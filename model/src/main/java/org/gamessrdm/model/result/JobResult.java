package org.gamessrdm.model.result;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of the states of one geometry, which may come from several CIs. States are numbered
 * within their CI, so it takes the block and the number to name one.
 *
 * @param file the input as the user named it
 * @param cis in the log's order; never empty
 * @param coreIncluded whether core orbitals count in m and p
 */
public record JobResult(
    String file,
    List<CiResult> cis,
    Centre centre,
    boolean coreIncluded,
    Absorption absorption,
    Set<CostlyProperty> leftOut) {
  /** The dataset of the first CI. The others have the same source file, nuclei and basis. */
  public Dataset dataset() {
    return cis.get(0).dataset();
  }

  /** The states of all the CIs. */
  public List<StateResult> states() {
    return cis.stream().flatMap(ci -> ci.states().stream()).toList();
  }

  /** The CI that one of the job's states belongs to. */
  @SuppressWarnings("ReferenceEquality")
  public CiResult ciOf(StateResult state) {
    return cis.stream()
        .filter(ci -> ci.states().stream().anyMatch(own -> own == state))
        .findFirst()
        .orElseThrow();
  }

  /**
   * The idle orbitals of a job of one CI. Several CIs have none in common, since each has orbitals
   * of its own.
   */
  public CiResult.@Nullable IdleOrbitals idle() {
    return cis.size() == 1 ? cis.get(0).idle() : null;
  }

  /** One row a state. */
  public List<SummaryRow> rows() {
    return states().stream().<SummaryRow>map(this::row).toList();
  }

  /** Some part of each state's result, such as its orders, each beside the state's row. */
  public <T> List<Part<T>> parts(Function<StateResult, Stream<T>> ofState) {
    return states().stream()
        .flatMap(state -> ofState.apply(state).map(value -> new Part<>(row(state), value)))
        .toList();
  }

  /** The row of one state. */
  public SummaryRow.Analysed row(StateResult result) {
    Dataset dataset = ciOf(result).dataset();
    CiState state = result.state();
    Figures figures = result.figures();
    Integrals integrals = dataset.integralsOf(state);
    Origin origin =
        new Origin(
            dataset.source().block(),
            state.number(),
            dataset.method(),
            dataset.space(),
            state.vector().size(),
            state.weight(),
            state.wavefunction().source(),
            state.wavefunction().error(),
            integrals == null ? "" : integrals.source(),
            state.energyPrinted(),
            result.checks().stream()
                .filter(outcome -> outcome.check() == CheckKind.ENERGY)
                .map(CheckOutcome::tolerance)
                .findAny()
                .orElse(null),
            state.perturbed());
    return new SummaryRow.Analysed(
        file,
        result.verdict(),
        origin,
        Species.of(dataset, state),
        figures.spinSquared(),
        SummaryRow.Minima.of(figures.particle()),
        SummaryRow.Minima.of(figures.hole()),
        figures.border(),
        figures.energies(),
        centre,
        coreIncluded);
  }

  /** One value of one state. */
  public record Part<T>(SummaryRow.Analysed state, T value) {}

  /** What a default run leaves out where it would slow the run by more than a fifth. */
  public enum CostlyProperty {
    MUTUAL_INFORMATION,
    /** Those between two excited states. */
    TRANSITIONS,
    /** The dipoles of a job that stored integrals verify, whose orbitals would have to be found. */
    DIPOLES,
    /** The figures of atoms in a job that stored integrals verify, for the sake of its orbitals. */
    ATOMS_AND_BONDS,
    /** All figures of Becke's cells, in a molecule that is large for its CI. */
    LOCAL_SPINS_AND_DELOCALIZATION
  }
}
