package org.gamessrdm.workflow.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gamessrdm.api.Note;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.log.CiBlock;
import org.gamessrdm.model.log.PrintedProperty;
import org.gamessrdm.model.log.PrintedState;
import org.jspecify.annotations.Nullable;

/**
 * The states that a search is to find a Hamiltonian and whole vectors for.
 *
 * @param name of the input, for messages
 * @param chosen those of the block's states that were asked for
 * @param asRead those of them that have a determinant form
 */
public record Target(
    String name, CiBlock block, List<PrintedState> chosen, Dataset asRead, List<Note> notes) {
  /** The orbitals that the CI ran over, of which FSOCI's strings leave out the external ones. */
  ActiveSpace space() {
    ActiveSpace printed = asRead.space();
    return new ActiveSpace(
        printed.core(),
        printed.orbitals() + block.setup().externalOrbitals(),
        printed.alpha(),
        printed.beta());
  }

  /** For each orbital, the first orbital of its ORMAS subspace; all 0 in any other space. */
  int[] subspaces() {
    int[] first = new int[space().orbitals()];
    if (block.setup().definition() instanceof CiSpace.Ormas ormas) {
      int start = 0;
      for (CiSpace.Subspace subspace : ormas.subspaces()) {
        Arrays.fill(first, start, start + subspace.orbitals(), start);
        start += subspace.orbitals();
      }
    }
    return first;
  }

  /** The states as read, over so many orbitals. */
  List<CiState> states(int orbitals) {
    return asRead.states().stream().map(state -> state.widened(orbitals)).toList();
  }

  /** The irrep of a state in the numbering of these labels, if the log gives it. */
  @Nullable Integer irrep(@Nullable String printed, OrbitalSymmetry labels) {
    Integer confined = block.setup().stateIrrep();
    int irrep = confined != null ? confined : printed == null ? -1 : labels.group().irrep(printed);
    return irrep < 0 ? null : irrep;
  }

  /** The spin-summed density that is printed over the CI's own orbitals, if there is one. */
  Optional<PrintedProperty.Density> density() {
    return block.properties().stream()
        .filter(PrintedProperty.Density.class::isInstance)
        .map(PrintedProperty.Density.class::cast)
        .findFirst();
  }
}
