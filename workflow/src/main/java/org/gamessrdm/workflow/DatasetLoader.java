package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.VectorChecks;
import org.gamessrdm.converters.dataset.DatasetReader;
import org.gamessrdm.converters.npz.NpzStates;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.evidence.CheckKind;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.workflow.companion.IntegralFiles;
import org.gamessrdm.workflow.input.Checksum;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Admission;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** Opens a dataset, kept as a folder or as an npz, as a job. */
final class DatasetLoader {
  private DatasetLoader() {}

  /** Null if the input is neither. */
  static @Nullable Dataset read(Input input) throws IOException {
    Path path = input.path();
    if (path != null && input.isNpz()) {
      return NpzStates.read(
          path, () -> new Source(input.fileName(), Checksum.of(input), "", null, null));
    }
    Path folder = path == null ? null : DatasetReader.folderOf(path);
    return folder == null ? null : DatasetReader.read(folder);
  }

  static Dataset select(
      Dataset whole,
      String name,
      Selection selection,
      Admission admission,
      Densities densities,
      Workers workers) {
    Integer block = selection.block();
    if (block != null && !block.equals(whole.source().block())) {
      throw new InputException(
          name,
          "expected block "
              + block
              + ", found a dataset of another; convert the log with --block "
              + block);
    }
    List<CiState> chosen = selection.states().select(whole.states(), name);
    Dataset dataset =
        whole.withStates(
            admission.admitsLowerStates()
                ? Transitions.withLower(
                    whole.states(), chosen, whole.list(), whole.space().electrons())
                : chosen);
    Path integrals = selection.integrals();
    if (integrals == null) {
      return dataset;
    }
    Integrals given = IntegralFiles.fit(integrals, dataset.space());
    return dataset
        .withIntegrals(given)
        .withStates(
            dataset.states().stream()
                .map(state -> paired(dataset, state, given, densities, workers))
                .toList());
  }

  /**
   * A vector with no printed energy must be an eigenvector of the integrals, with its old energy.
   */
  private static CiState paired(
      Dataset dataset, CiState state, Integrals given, Densities densities, Workers workers) {
    List<CheckOutcome> outcomes = new ArrayList<>();
    Integrals own = dataset.integralsOf(state);
    Double printed = state.energyPrinted();
    if (printed == null && state.wavefunction().isWhole()) {
      if (own != null) {
        double change =
            densities.energy(state.vector(), given) - densities.energy(state.vector(), own);
        outcomes.add(new CheckOutcome(CheckKind.ENERGY, Math.abs(change), Tolerances.ENERGY));
      }
      if (dataset.space().electrons() > 1) {
        outcomes.add(VectorChecks.eigenvector(state.wavefunction(), given.hamiltonian(), workers));
      }
    }
    List<CheckOutcome> others =
        state.evidence().checks().stream()
            .filter(old -> outcomes.stream().noneMatch(made -> made.check() == old.check()))
            .toList();
    CiState linked =
        state.with(
            new Evidence(Evidence.Link.OWN, state.evidence().energyTolerance(), others)
                .with(outcomes));
    return printed == null
        ? linked
        : Judge.weighed(dataset, linked, () -> densities.energy(state.vector(), given) - printed);
  }
}
