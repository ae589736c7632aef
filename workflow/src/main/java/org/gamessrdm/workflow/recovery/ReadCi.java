package org.gamessrdm.workflow.recovery;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.LabelledState;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiSetup;
import org.gamessrdm.model.log.PrintedProperty;
import org.jspecify.annotations.Nullable;

/**
 * One CI as it was read from a log or a dataset. It is all that recovery gets to see of either.
 *
 * @param name of the input, for messages
 * @param dataset the molecule, and those of the sought states that came with a vector
 * @param chosen the numbers of the states that the user asked for
 * @param sought the numbers of the chosen states, and of those that their figures refer to
 * @param states every state of the CI whose energy the input gives
 * @param properties what else the input says of the states, to check them against
 * @param notes what a reader of any of the states must know
 * @param obstacle why the input's table gives no determinants; null if it does
 */
public record ReadCi(
    String name,
    Dataset dataset,
    Set<Integer> chosen,
    Set<Integer> sought,
    List<KnownState> states,
    CiSetup setup,
    List<PrintedProperty> properties,
    List<Note> notes,
    @Nullable String obstacle,
    HamiltonianSource source) {

  /** Where a Hamiltonian for the states is to come from. */
  public sealed interface HamiltonianSource {}

  /**
   * The files of a GAMESS job, which are read only when they are needed.
   *
   * @param integrals those that the job has stored, or else the file that the user has named
   * @param named whether the user has named a file, so that no other integrals are to be tried
   */
  public record JobFiles(
      List<Candidate.Plan> integrals, boolean named, Supplier<List<OrbitalSet>> orbitals)
      implements HamiltonianSource {}

  /**
   * An earlier recovery, whose result is in the dataset.
   *
   * @param replacement integrals that the user has named, to take the place of the dataset's
   */
  record Saved(@Nullable Integrals replacement) implements HamiltonianSource {}

  /**
   * A CI that was recovered or solved before. A dataset does not define the CI's space, so the
   * determinants of its vectors stand for that.
   */
  public static ReadCi of(
      String name, Dataset dataset, Set<Integer> chosen, @Nullable Integrals replacement) {
    List<KnownState> states =
        dataset.states().stream()
            .filter(state -> state.energyPrinted() != null)
            .map(KnownState::of)
            .toList();
    String method = dataset.method();
    boolean mcscf = CiMethod.named(method).filter(CiMethod::mcscf).isPresent();
    CiSpace listed =
        new CiSpace.Enumerated(
            () -> CiVector.union(dataset.states().stream().map(CiState::vector).toList()));
    CiSetup setup =
        new CiSetup(method, mcscf, dataset.space(), 0, listed, dataset.symmetry(), null, null);
    Saved source = new Saved(replacement);
    Set<Integer> all = LabelledState.numbers(states);
    return new ReadCi(
        name, dataset, chosen, all, states, setup, List.of(), List.of(), null, source);
  }

  /** Every set of orbitals that the CI may be over. This may read a punch file. */
  List<OrbitalSet> orbitalSets() {
    return source instanceof JobFiles files
        ? files.orbitals().get()
        : dataset.molecule().orbitalSets();
  }

  /** This CI with only the chosen states sought. */
  ReadCi chosenOnly() {
    Dataset fewer = dataset.withStates(LabelledState.numbered(dataset.states(), chosen));
    return new ReadCi(
        name, fewer, chosen, chosen, states, setup, properties, notes, obstacle, source);
  }

  ReadCi with(CiSpace definition) {
    CiSetup other = setup.with(definition);
    return new ReadCi(
        name, dataset, chosen, sought, states, other, properties, notes, obstacle, source);
  }

  List<KnownState> states(Set<Integer> numbers) {
    return LabelledState.numbered(states, numbers);
  }

  /** The printed properties of one kind. */
  <P extends PrintedProperty> Stream<P> printed(Class<P> kind) {
    return properties.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** The orbitals that the CI ran over, of which FSOCI's strings leave out the external ones. */
  ActiveSpace space() {
    ActiveSpace printed = dataset.space();
    return new ActiveSpace(
        printed.core(),
        printed.orbitals() + setup.externalOrbitals(),
        printed.alpha(),
        printed.beta());
  }

  /** For each orbital, the first orbital of its ORMAS subspace; all 0 in any other space. */
  int[] subspaces() {
    int[] first = new int[space().orbitals()];
    if (setup.definition() instanceof CiSpace.Ormas ormas) {
      int start = 0;
      for (CiSpace.Subspace subspace : ormas.subspaces()) {
        Arrays.fill(first, start, start + subspace.orbitals(), start);
        start += subspace.orbitals();
      }
    }
    return first;
  }

  /** The vectors that were read whole, by the numbers of their states. */
  Map<Integer, CiVector> wholeVectors() {
    return dataset.states().stream()
        .filter(state -> state.wavefunction().isWhole())
        .collect(Collectors.toMap(CiState::number, CiState::vector));
  }

  /** The irrep that a state's heading names, in the numbering of these labels. */
  static @Nullable Integer irrep(LabelledState state, OrbitalSymmetry labels) {
    int irrep = state.symmetry() == null ? -1 : labels.group().irrep(state.symmetry());
    return irrep < 0 ? null : irrep;
  }

  /** Whether the CI, and the orbitals of any MCSCF around it, had converged. */
  boolean converged() {
    return notes.stream()
        .map(Note::kind)
        .noneMatch(
            code -> code == NoteCode.UNCONVERGED_ORBITALS || code == NoteCode.UNCONVERGED_CI);
  }

  /** An MCSCF's weights by state number; empty if this is no MCSCF or they are not known. */
  Map<Integer, Double> averaged() {
    return dataset.list().averaged();
  }
}
