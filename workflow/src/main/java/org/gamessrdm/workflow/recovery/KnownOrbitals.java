package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.EnergyKind;
import org.gamessrdm.model.log.Layout;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;

/** A file of integrals verifies a vector without showing its orbitals; a search finds both. */
public final class KnownOrbitals {
  /** A stored vector has all the digits of a double. */
  private static final int DECIMALS = 15;

  private KnownOrbitals() {}

  /**
   * The same verified states over integrals that are rebuilt from orbitals of the dataset; empty
   * unless every one of them is verified there too.
   */
  public static Optional<Dataset> of(
      String name,
      Dataset dataset,
      List<CiState> verified,
      Budget budget,
      Densities densities,
      Context context) {
    List<PrintedState> printed = verified.stream().map(KnownOrbitals::printed).toList();
    boolean mcscf = CiMethod.named(dataset.method()).filter(CiMethod::mcscf).isPresent();
    long listed = CiVector.union(verified.stream().map(CiState::vector).toList()).size();
    // A dataset does not define its CI's space. Only the complete one can be rotated.
    for (CiSpace definition : List.of(new CiSpace.Listed(), new CiSpace.Complete())) {
      CiSetup setup =
          new CiSetup(
              dataset.method(),
              mcscf,
              dataset.space(),
              0,
              definition,
              dataset.symmetry(),
              null,
              listed);
      Target target =
          new Target(
              name,
              block(setup, printed),
              printed,
              dataset.withStates(
                  verified.stream().map(state -> state.with(Evidence.NONE)).toList()),
              List.of());
      CandidateOrbitals atHand =
          new CandidateOrbitals(target, dataset.molecule()::orbitalSets, false, context);
      Dataset found =
          new Search(target, budget, Admission.ALL, densities, context)
              .run(List.of(new RebuiltIntegrals(target, atHand, context)), true)
              .dataset();
      if (found.molecule().ciOrbitals().isPresent()
          && found.states().stream().allMatch(KnownOrbitals::isTheSame)) {
        return Optional.of(
            found.withStates(
                dataset.states().stream().map(state -> replaced(state, found)).toList()));
      }
    }
    return Optional.empty();
  }

  private static CiBlock block(CiSetup setup, List<PrintedState> states) {
    return new CiBlock(
        1,
        0,
        new Layout("dataset", true),
        EnergyKind.VARIATIONAL,
        setup,
        0.0,
        null,
        null,
        null,
        null,
        states,
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        List.of());
  }

  private static PrintedState printed(CiState state) {
    return new PrintedState(
        state.number(),
        0,
        requireNonNull(state.energyPrinted()),
        state.spin(),
        state.symmetry(),
        state.vector().size(),
        state.weight(),
        DECIMALS,
        state.vector(),
        null,
        null);
  }

  private static boolean isTheSame(CiState state) {
    return state.hasIntegrals()
        && state.notes().stream().noneMatch(note -> note.kind() == NoteCode.DEGENERATE);
  }

  private static CiState replaced(CiState old, Dataset found) {
    return found.states().stream()
        .filter(state -> state.number() == old.number())
        .findAny()
        .map(
            state -> state.with(state.evidence().with(old.evidence().checks())).noting(old.notes()))
        .orElseGet(() -> old.with(old.evidence().with(Evidence.Link.NONE)));
  }
}
