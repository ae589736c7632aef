package org.gamessrdm.workflow.companion;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.HamiltonianTerm;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.ConfigurationLists;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.parsers.deck.EcpGroups;
import org.gamessrdm.parsers.deck.GeneralCiList;
import org.gamessrdm.workflow.input.LogFile;
import org.gamessrdm.workflow.recovery.Candidate;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * The integrals, whole vectors and orbitals that a job's files hold for one block of its log. Files
 * are read when first needed; a companion that cannot be used gives one warning. For one thread.
 */
public final class ScratchData {
  private final BlockFiles run;
  private final @Nullable Path explicitIntegrals;

  /**
   * Reads nothing yet.
   *
   * @param explicitIntegrals a file that the user named; no other is then tried
   */
  public ScratchData(
      LogFile file, Companions companions, @Nullable Path explicitIntegrals, Context context) {
    Path dictionary = companions.get(Companion.DICTIONARY);
    if (dictionary == null) {
      dictionary = Companions.find(explicitIntegrals, List.of()).get(Companion.DICTIONARY);
    }
    this.run = new BlockFiles(file, companions, dictionary, context);
    this.explicitIntegrals = explicitIntegrals;
  }

  /** The integrals that may belong to the block. A named file that cannot be used is an error. */
  public List<Candidate.Plan> integrals(ActiveSpace space) {
    return new StoredIntegrals(run, space, explicitIntegrals).plans();
  }

  /** The state's vector from F12, with the printed sign, if it can be shown to be that state's. */
  public Optional<Wavefunction> fullVector(PrintedState state) {
    Path file = run.companions.get(Companion.CI_VECTOR);
    CiSetup setup = run.block.setup();
    if (file == null || setup.space() == null || state.vector() == null || !run.ownsScratch()) {
      return Optional.empty();
    }
    double threshold = Objects.requireNonNullElse(run.block.threshold(), 0.0);
    return Optional.ofNullable(
        run.attempt(file, () -> new StoredVector(file, state, threshold).read(setup)));
  }

  /** The block's further terms, with the digits that the job's files add to core potentials. */
  public List<HamiltonianTerm> terms() {
    List<Path> decks =
        Stream.of(Companion.INPUT, Companion.PUNCH)
            .flatMap(companion -> Stream.ofNullable(run.companions.get(companion)))
            .toList();
    return EcpGroups.refine(run.block.terms(), decks, run.warnings);
  }

  /** The CI, with the list of a GENCI run if the input deck has one of the declared size. */
  public CiSetup setup() {
    CiSetup setup = run.block.setup();
    ActiveSpace space = setup.space();
    Path deck = run.companions.get(Companion.INPUT);
    if (!(setup.definition() instanceof CiSpace.Listed) || space == null || deck == null) {
      return setup;
    }
    CiVector list =
        run.attempt(
            deck, () -> ConfigurationLists.determinants(space, GeneralCiList.read(deck, space)));
    return list != null && Objects.equals(setup.determinants(), (long) list.size())
        ? setup.with(new CiSpace.Enumerated(() -> list))
        : setup;
  }

  /** F10's orbitals alone, for which no punch file is read. */
  public List<OrbitalSet> storedOrbitals() {
    return Stream.ofNullable(run.dictionaryOrbitals()).toList();
  }

  /** F10's orbitals, then the {@code $VEC} of the input deck, then those of the punch file. */
  public List<OrbitalSet> orbitalSets() {
    return Stream.concat(storedOrbitals().stream(), run.punched().stream()).toList();
  }
}
