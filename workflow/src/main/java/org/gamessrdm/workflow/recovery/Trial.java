package org.gamessrdm.workflow.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gamessrdm.analysis.ci.Spectrum;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.analysis.recovery.KnownState;
import org.gamessrdm.analysis.recovery.Level;
import org.gamessrdm.analysis.recovery.Matching;
import org.gamessrdm.analysis.transform.OrbitalRotation;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.CheckOutcome;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Tolerances;
import org.gamessrdm.model.log.CiMethod;
import org.gamessrdm.model.log.CiProgram;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Densities;
import org.jspecify.annotations.Nullable;

/** What one candidate Hamiltonian makes of the printed states. */
final class Trial {
  private final ReadCi ci;
  private final Densities densities;

  private final ActiveSpace space;
  private final Map<Integer, CiState> asRead = new TreeMap<>();

  /** The states that have their printed energy, spin and irrep, whatever the other checks say. */
  private final Map<Integer, Examination.Entry> matched = new TreeMap<>();

  private Map<Integer, CiState> examined = Map.of();
  private Candidate candidate;
  private @Nullable OrbitalSymmetry labels;
  private double miss = Double.POSITIVE_INFINITY;

  /** Takes at once the whole vectors that give their energy as they are. */
  Trial(ReadCi ci, Candidate candidate, Densities densities) {
    this.ci = ci;
    this.candidate = candidate;
    this.densities = densities;

    boolean wide = candidate.integrals().hamiltonian().orbitals() == ci.space().orbitals();
    space = wide ? ci.space() : ci.dataset().space();
    labels = ci.dataset().symmetry();
    ci.dataset().states().forEach(one -> asRead.put(one.number(), one.widened(space.orbitals())));
    matchAsRead();
    examine();
  }

  /** Whether its CI is the block's, and not one without FSOCI's external orbitals. */
  boolean spansTheSpace() {
    return space.equals(ci.space());
  }

  /**
   * Solves the CI for the states that are not yet verified and precise.
   *
   * @param wholeSpace whether the problem is all of the CI. A part serves only to find the signs
   *     for whole vectors
   */
  void solve(RootSearch asked, boolean wholeSpace) {
    Workers workers = asked.context().workers();
    labels = asked.posed().labels();
    // The printed averages and the orbitals depend on states that were not asked for.
    Inference inference = candidate.inference();
    RootSearch needed = inference == null ? asked : asked.with(inference.averaged());
    RootSearch search = wholeSpace ? needed.alsoFor(ci.states()) : needed;
    Map<Integer, CiVector> whole = new TreeMap<>(ci.wholeVectors());
    whole.replaceAll((number, vector) -> vector.widened(space.orbitals()));
    search = search.with(search.states().stream().map(one -> compared(one, whole)).toList());
    double tolerance = candidate.energyTolerance();
    Hamiltonian hamiltonian = candidate.integrals().hamiltonian();
    Spectrum spectrum = search.spectrum(hamiltonian, tolerance);
    double perturbation = Tolerances.perturbation(ci.converged(), candidate.rounding());
    List<Level> levels = new ArrayList<>();
    for (KnownState state : search.states()) {
      Level.of(state, search.posed().irrep(state), spectrum, tolerance, perturbation)
          .map(one -> inference == null ? one : inference.uncertain(one, spectrum, hamiltonian))
          .ifPresent(levels::add);
    }
    OrbitalHints hints = new OrbitalHints(ci, candidate, labels, whole, workers);
    Matching matching = hints.match(levels, spectrum.roots());
    OrbitalRotation rotation = matching.rotation();
    candidate = candidate.over(rotation, space.core(), workers);
    labels = labels == null ? null : rotation.apply(labels);
    matchAsRead();
    for (KnownState state : search.states()) {
      Matching.Match match = matching.states().get(state.number());
      Examination.Entry read = matched.get(state.number());
      if (match == null) {
        if (read == null && ci.sought().contains(state.number())) {
          spectrum
              .roots()
              .forEach(root -> miss = Math.min(miss, Math.abs(root.energy() - state.energy())));
        }
      } else if (inference != null) {
        matched.put(
            state.number(),
            inference.of(recovered(state, match), match, asRead.get(state.number())));
      } else if (read == null
          || (wholeSpace && match.asPrinted() && (rotation.mixes() || !isPrecise(read.state())))) {
        matched.put(state.number(), recovered(state, match));
      } else {
        matched.put(state.number(), read.near(match.level()));
      }
    }
    examine();
  }

  private void matchAsRead() {
    matched.clear();
    for (CiState state : asRead.values()) {
      if (candidate.inference() == null
          && Judge.checkable(ci.dataset(), state)
          && Math.abs(excess(state)) <= candidate.energyTolerance()) {
        matched.put(state.number(), Examination.Entry.asRead(state.with(linked(List.of())), ci));
      }
    }
  }

  private double excess(CiState state) {
    return densities.energy(state.vector(), candidate.integrals().hamiltonian())
        - requireNonNull(state.energyPrinted());
  }

  private Evidence linked(List<CheckOutcome> checks) {
    return new Evidence(Evidence.Link.OWN, candidate.energyTolerance(), checks);
  }

  private void examine() {
    examined = new Examination(ci, space, candidate, labels, densities).of(matched.values());
  }

  /** The state with the coefficients that a root is to be compared with. */
  private KnownState compared(KnownState state, Map<Integer, CiVector> whole) {
    // The few rows of a table of CSFs that have no phases are compared only to confirm a fit.
    boolean compared =
        ci.obstacle() == null
            || candidate.inference() != null
            || CiMethod.named(ci.setup().method())
                .filter(method -> method.program() == CiProgram.GMCCI)
                .isPresent();
    CiVector rows = whole.getOrDefault(state.number(), compared ? state.rows() : null);
    return state.withRows(rows == null ? null : rows.widened(space.orbitals()));
  }

  private Examination.Entry recovered(KnownState state, Matching.Match match) {
    List<Note> notes = new ArrayList<>(ci.notes());
    Level level = match.level();
    boolean open = match.open() > Tolerances.OPEN_WEIGHT;
    if (open) {
      notes.add(
          new Note(
              NoteCode.DEGENERATE,
              "The state is degenerate. This vector is one member of its level, perhaps not"
                  + " GAMESS's, and the eigenvalues and occupations depend on which."));
    } else if (!level.whole()) {
      notes.add(
          new Note(
              NoteCode.DEGENERACY_NOT_RULED_OUT,
              "Another state of the same energy was not ruled out; if there is one, the eigenvalues"
                  + " and occupations may be those of another member of the level."));
    }
    if (match.coefficients() == null && asRead.containsKey(state.number())) {
      notes.add(
          new Note(
              NoteCode.OTHER_ORBITALS,
              "The log does not show the CI's own orbitals, so the coefficients are not the printed"
                  + " ones; energies, occupations and eigenvalues do not depend on that."));
    }
    String how =
        match.asPrinted()
            ? "with the printed coefficients"
            : labels == null
                ? "matched by energy and spin"
                : "matched by energy, spin and symmetry";
    double error = level.error(candidate.rounding());
    CheckOutcome coefficients = match.coefficients();
    if (level.isDegenerate() && coefficients != null) {
      // The member is known only to the digits of its coefficients.
      error = Math.max(error, Math.max(coefficients.deviation(), state.rowError()));
    }
    String source = "recovered: CI solved again, " + how;
    Wavefunction vector =
        new Wavefunction(match.vector(), source, Wavefunction.Quality.PRECISE, error);
    Evidence evidence = linked(Stream.ofNullable(coefficients).toList());
    return new Examination.Entry(
        state.with(vector, evidence, notes), open || !level.whole() ? 1 : level.tolerance(), false);
  }

  private boolean hasVectorAsRead(CiState state) {
    CiState read = asRead.get(state.number());
    return read != null && read.vector().equals(state.vector());
  }

  private static boolean isPrecise(CiState state) {
    return state.wavefunction().quality() == Wavefunction.Quality.PRECISE;
  }

  /** The sought states that pass every check. */
  List<CiState> verified() {
    return examined.values().stream()
        .filter(state -> ci.sought().contains(state.number()) && Judge.passes(state, excess(state)))
        .filter(state -> doubt(state.number()).isEmpty())
        .toList();
  }

  /** Why fitted integrals do not serve for a state; empty if they do, or are not fitted. */
  Optional<String> doubt(int number) {
    Inference inference = candidate.inference();
    return inference == null ? Optional.empty() : inference.doubt(number, examined);
  }

  /** The sought states that have their energy, and yet fail a check. */
  List<CiState> contradicted() {
    return examined.values().stream()
        .filter(
            state -> ci.sought().contains(state.number()) && !Judge.passes(state, excess(state)))
        .toList();
  }

  long precise() {
    return verified().stream().filter(Trial::isPrecise).count();
  }

  /** Whether it verifies more states, or as many with more of them precise. A fit comes last. */
  boolean isBetterThan(Trial other) {
    if (candidate.inference() != null && !other.verified().isEmpty()) {
      return false;
    }

    int more = verified().size() - other.verified().size();
    return more == 0 ? precise() > other.precise() : more > 0;
  }

  /** Whether a whole vector disagrees with integrals that must be its own. */
  boolean isMismatch() {
    return candidate.isAuthoritative()
        && dataset().states().stream()
            .anyMatch(
                state ->
                    Judge.checkable(ci.dataset(), state) && !Judge.passes(state, excess(state)));
  }

  /** Says of each state that it fits only since orbitals were flipped. */
  Trial withSignsMatched() {
    Note note =
        new Note(
            NoteCode.SIGNS_MATCHED,
            "Some orbitals of the stored integrals had the opposite sign to the CI's; the signs"
                + " were matched to the printed coefficients.");
    examined.replaceAll((number, state) -> state.noting(List.of(note)));
    return this;
  }

  Candidate candidate() {
    return candidate;
  }

  /** The least distance in energy between a root and a state that no root matches. */
  double miss() {
    return miss;
  }

  /**
   * The states over this candidate. Those that stay as read may be over other orbitals, so only
   * authoritative integrals are theirs too.
   */
  Dataset dataset() {
    Map<Integer, CiState> all = new TreeMap<>();
    for (CiState state : asRead.values()) {
      CiState kept = examined.get(state.number());
      CiState paired = kept != null && hasVectorAsRead(kept) ? kept : state.with(linked(List.of()));
      all.put(
          state.number(),
          candidate.isAuthoritative()
              ? Judge.weighed(ci.dataset(), paired, () -> excess(state))
              : state);
    }
    verified().forEach(state -> all.put(state.number(), state));
    Dataset read = ci.dataset();
    OrbitalSet orbitals = candidate.orbitals();
    boolean untouched = all.values().stream().allMatch(this::hasVectorAsRead);
    // GAMESS's own orbitals are not those of a vector that was solved over an FCIDUMP.
    Molecule molecule =
        orbitals != null
            ? read.molecule().withCiOrbitals(orbitals)
            : untouched ? read.molecule() : read.molecule().withoutCiOrbitals();
    return new Dataset(
        read.source(),
        read.title(),
        read.method(),
        read.energyKind(),
        space,
        labels,
        molecule,
        candidate.integrals(),
        List.copyOf(all.values()),
        read.list());
  }
}
