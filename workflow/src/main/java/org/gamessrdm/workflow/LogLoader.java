package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.companion.Companions;
import org.gamessrdm.workflow.companion.ScratchData;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.input.PrintedVectors;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.CandidateOrbitals;
import org.gamessrdm.workflow.recovery.CandidateSource;
import org.gamessrdm.workflow.recovery.InferredIntegrals;
import org.gamessrdm.workflow.recovery.RebuiltIntegrals;
import org.gamessrdm.workflow.recovery.Search;
import org.gamessrdm.workflow.recovery.Target;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Budget;
import org.gamessrdm.workflow.work.Context;
import org.gamessrdm.workflow.work.Densities;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** Makes the dataset of a log's block from the log and the job's other files. */
final class LogLoader {
  private final LogFile file;
  private final Selection selection;
  private final Densities densities;
  private final Context context;
  private final ScratchData scratch;
  private final List<PrintedState> chosen;

  /** Reads the log. */
  LogLoader(
      Input input, Companions companions, Selection selection, Densities densities, Context context)
      throws IOException {
    this.selection = selection;
    this.densities = densities;
    this.context = context;
    file = LogFile.read(input, selection.block(), context.warnings());
    chosen = selection.states().select(file.block().states(), input.name());
    scratch =
        new ScratchData(
            file.log(),
            file.block(),
            input.isFile() ? input.path() : null,
            companions,
            selection.integrals(),
            context.workers(),
            context.warnings());
  }

  Dataset load(Admission admission) {
    StateList list = Transitions.listOf(file.block());
    ActiveSpace space = file.block().setup().space();
    List<PrintedState> wanted =
        admission.admitsLowerStates() && space != null
            ? Transitions.withLower(file.block().states(), chosen, list, space.electrons())
            : chosen;
    Dataset read =
        asRead(
            wanted,
            admission.keepsPunchedOrbitals() ? scratch.orbitalSets() : scratch.storedOrbitals());
    for (CiState state : read.states()) {
      // A truncated vector may yet give way to a recovered one, whose size is the one to name.
      if (state.wavefunction().isWhole()) {
        admission.require(state.vector(), read.space());
      }
    }
    Target target = new Target(file.input().name(), scratch.block(), wanted, read, file.notes());
    CandidateOrbitals atHand =
        new CandidateOrbitals(
            target, () -> withPrinted(scratch.orbitalSets()), file.log().spherical(), context);
    Budget budget = new Budget(selection.budget());
    List<CandidateSource> sources = new ArrayList<>();
    if (!selection.infer()) {
      sources.add(scratch.integrals(read.space()));
      if (selection.integrals() == null || file.block().setup().externalOrbitals() > 0) {
        sources.add(new RebuiltIntegrals(target, atHand, context));
      }
    }
    if (selection.infer()
        || (selection.integrals() == null
            && !HamiltonianTerm.unmodelled(read.molecule().terms()).isEmpty())) {
      sources.add(new InferredIntegrals(target, atHand, budget, context));
    }
    Search.Result result =
        new Search(target, budget, admission, densities, context).run(sources, !selection.asRead());
    return whole(result.dataset().with(list), result.whyNot());
  }

  private List<OrbitalSet> withPrinted(List<OrbitalSet> beside) {
    return Stream.concat(beside.stream(), file.log().orbitalSets().stream()).toList();
  }

  private Dataset asRead(List<PrintedState> wanted, List<OrbitalSet> beside) {
    CiBlock block = file.block();
    ActiveSpace space = block.setup().space();
    if (space == null) {
      throw file.error(
          requireNonNullElse(block.obstacle(), "the log does not give the sizes of this CI"));
    }

    return new Dataset(
        file.source(),
        file.log().title(),
        block.setup().method(),
        block.kind(),
        space,
        block.setup().externalOrbitals() > 0 ? null : block.setup().symmetry(),
        new Molecule(block.geometry(), file.log().basis(), scratch.terms(), withPrinted(beside)),
        null,
        wanted.stream()
            .filter(state -> block.obstacle() == null && state.weight() > 0)
            .map(this::asRead)
            .toList());
  }

  private CiState asRead(PrintedState printed) {
    Optional<Wavefunction> stored = scratch.fullVector(printed);
    return new CiState(
        printed.number(),
        printed.energy(),
        printed.spin(),
        printed.symmetry(),
        stored.isPresent() ? stored.get().vector().weight() : printed.weight(),
        stored.orElseGet(() -> PrintedVectors.of(printed, file.block(), file.input())),
        Evidence.NONE,
        file.notes());
  }

  /** Says of each state that is not verified, or has no vector at all, why that is. */
  private Dataset whole(Dataset dataset, IntFunction<@Nullable Obstacle> whyNot) {
    IntFunction<Optional<Note>> notes =
        number ->
            Optional.ofNullable(whyNot.apply(number))
                .map(why -> new Note(why.code(), "Not recovered: " + why.getMessage() + "."));
    if (dataset.states().stream().noneMatch(selection.states()::keeps)) {
      String obstacle =
          requireNonNullElse(
              file.block().obstacle(), "no coefficient is printed; rerun with a smaller PRTTOL");
      throw file.error(
          obstacle
              + notes.apply(chosen.get(0).number()).map(note -> ". " + note.text()).orElse(""));
    }
    for (PrintedState state : chosen) {
      if (dataset.states().stream().noneMatch(kept -> kept.number() == state.number())) {
        context
            .warnings()
            .accept(
                file.input().name()
                    + ":"
                    + state.line()
                    + ": state "
                    + state.number()
                    + " has no determinants and is left out. "
                    + notes.apply(state.number()).map(Note::text).orElse(""));
      }
    }
    return dataset.withStates(
        dataset.states().stream()
            .map(state -> state.perturbedTo(file.block().perturbed().get(state.number())))
            .map(
                state ->
                    Judge.hasVectorAndIntegrals(state)
                        ? state
                        : state.noting(notes.apply(state.number()).stream().toList()))
            .toList());
  }
}
