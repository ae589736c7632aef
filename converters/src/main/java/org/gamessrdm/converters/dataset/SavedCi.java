package org.gamessrdm.converters.dataset;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;

/**
 * One CI of a dataset's folder.
 *
 * @param dataset with the states that were chosen; it has none if only its energies are of use
 * @param related further states, which are kept because figures of the chosen ones refer to them
 */
public record SavedCi(Dataset dataset, List<CiState> related) {

  /** The chosen and the related states, by number. */
  public List<CiState> allStates() {
    return Stream.concat(dataset.states().stream(), related.stream())
        .sorted(Comparator.comparingInt(CiState::number))
        .toList();
  }
}
