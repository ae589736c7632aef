package org.gamessrdm.model.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.evidence.Check;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one input.
 *
 * @param file the input as the user named it
 * @param coreIncluded whether core orbitals count in m and p
 * @param idle null unless every state has a vector that can be trusted
 */
public record JobResult(
    String file,
    Dataset dataset,
    Centre centre,
    boolean coreIncluded,
    List<StateResult> states,
    @Nullable IdleOrbitals idle,
    Set<CostlyProperty> leftOut) {
  /** With Panin's analysis alone. */
  public JobResult(
      String file, Dataset dataset, Centre centre, boolean coreIncluded, List<StateResult> states) {
    this(file, dataset, centre, coreIncluded, states, null, Set.of());
  }

  /** One row for each state that has a vector. */
  public List<StateRow> stateRows() {
    List<StateRow> rows = new ArrayList<>();
    for (StateResult result : states) {
      if (result.properties() != null) {
        rows.add(new StateRow(row(result), result.properties()));
      }
    }
    return rows;
  }

  /** One row a state. */
  public List<SummaryRow> rows() {
    return states.stream().<SummaryRow>map(this::row).toList();
  }

  /** One row for each state and each order that was asked for. */
  public List<OrderRow> orderRows() {
    List<OrderRow> rows = new ArrayList<>();
    for (StateResult result : states) {
      for (OrderFigures figures : result.orders()) {
        rows.add(new OrderRow(row(result), figures));
      }
    }
    return rows;
  }

  /** One row a state, if the conditions were asked for. */
  public List<ConditionRow> conditionRows() {
    List<ConditionRow> rows = new ArrayList<>();
    for (StateResult result : states) {
      if (result.conditions() != null) {
        rows.add(new ConditionRow(row(result), result.conditions()));
      }
    }
    return rows;
  }

  /** One row for each check of each state. */
  public List<CheckRow> checkRows() {
    return states.stream()
        .flatMap(
            result -> {
              SummaryRow.Analysed row = row(result);
              return result.checks().stream().map(outcome -> new CheckRow(row, outcome));
            })
        .toList();
  }

  /** The row of one state. */
  public SummaryRow.Analysed row(StateResult result) {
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
                .filter(outcome -> outcome.check() == Check.ENERGY)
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
        Minima.of(figures.particle()),
        Minima.of(figures.hole()),
        figures.border(),
        figures.energies(),
        centre,
        coreIncluded);
  }
}
