package org.gamessrdm.workflow.recovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gamessrdm.analysis.ci.Root;
import org.gamessrdm.analysis.recovery.Matching;
import org.gamessrdm.analysis.recovery.Wanted;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Wavefunction;
import org.gamessrdm.model.evidence.Evidence;
import org.gamessrdm.model.evidence.Note;
import org.gamessrdm.model.evidence.NoteCode;
import org.gamessrdm.model.log.PrintedState;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Densities;
import org.gamessrdm.workflow.work.Obstacle;
import org.jspecify.annotations.Nullable;

/** What one candidate Hamiltonian makes of the printed states. */
final class Trial {

  private final List<PrintedState> printed;
  private final Map<Integer, CiState> asRead = new HashMap<>();
  private final List<Note> remarks;
  private final Densities densities;
  private final Map<Integer, CiState> proven = new TreeMap<>();
  private Candidate candidate;
  private @Nullable OrbitalSymmetry labels;
  private double miss = Double.POSITIVE_INFINITY;

  /** Takes at once the complete vectors that give their energy as they are. */
  Trial(
      Candidate candidate,
      List<PrintedState> printed,
      List<CiState> states,
      List<Note> remarks,
      Densities densities) {
    this.candidate = candidate;
    this.printed = printed;
    this.remarks = remarks;
    this.densities = densities;
    states.forEach(state -> asRead.put(state.number(), state));
    proveAsRead();
  }

  /**
   * Solves the CI for the other states.
   *
   * @param sharpen whether to solve it for rough vectors too
   */
  void solve(DeclaredSpace.Posed posed, RootSearch search, int core, boolean sharpen)
      throws Obstacle {
    labels = posed.labels();
    if (isWhole() && !(sharpen && sharp() < printed.size())) {
      return;
    }
    List<Wanted> wanted = printed.stream().map(state -> wanted(state, posed)).toList();
    List<Root> roots = search.roots(posed, candidate.integrals().hamiltonian(), wanted);
    Matching matching = Matching.of(wanted, roots, Judge.TOLERANCE);
    candidate = candidate.turned(matching.signs(), core);
    proveAsRead();
    for (PrintedState state : printed) {
      Matching.Match match = matching.states().get(state.number());
      CiState read = proven.get(state.number());
      if (match != null
          && (read == null
              || (sharpen
                  && read.wavefunction().quality() == Wavefunction.Quality.LOW_PRECISION
                  && match.asPrinted()))) {
        proven.put(state.number(), recovered(state, match));
      } else if (read == null) {
        roots.forEach(root -> miss = Math.min(miss, Math.abs(root.energy() - state.energy())));
      }
    }
  }

  private void proveAsRead() {
    proven.clear();
    for (PrintedState state : printed) {
      CiState read = asRead.get(state.number());
      if (read != null
          && read.wavefunction().isWhole()
          && Judge.agrees(state.energy(), densities.energy(read.vector(), candidate.integrals()))) {
        proven.put(state.number(), read.with(read.evidence().with(Evidence.Link.OWN)));
      }
    }
  }

  private Wanted wanted(PrintedState state, DeclaredSpace.Posed posed) {
    CiState read = asRead.get(state.number());
    int irrep =
        labels == null || state.symmetry() == null || posed.confined()
            ? -1
            : labels.group().irrep(state.symmetry());
    return new Wanted(
        state.number(),
        state.energy(),
        state.spin(),
        irrep < 0 ? null : irrep,
        read == null ? null : read.vector());
  }

  private CiState recovered(PrintedState state, Matching.Match match) {
    List<Note> notes = new ArrayList<>(remarks);
    if (match.degenerate() && !match.asPrinted()) {
      notes.add(
          new Note(
              NoteCode.DEGENERATE,
              "The state is degenerate. This vector is one member of its level, perhaps not"
                  + " GAMESS's, and the eigenvalues and occupations depend on which."));
    }
    String matched =
        labels == null ? "matched by energy and spin" : "matched by energy, spin and symmetry";
    String source =
        "recovered: CI solved again, "
            + (match.asPrinted() ? "with the printed coefficients" : matched);
    return new CiState(
        state.number(),
        state.energy(),
        state.spin(),
        state.symmetry(),
        state.weight(),
        new Wavefunction(match.vector(), source, Wavefunction.Quality.PRECISE, match.error()),
        Evidence.NONE.with(Evidence.Link.OWN),
        notes);
  }

  /** Whether it proves more states than these, or as many with fewer of them rough. */
  boolean isBetterThan(Collection<CiState> others) {
    return proven.size() == others.size() ? sharp() > sharp(others) : proven.size() > others.size();
  }

  private long sharp() {
    return sharp(proven.values());
  }

  private static long sharp(Collection<CiState> states) {
    return states.stream()
        .filter(state -> state.wavefunction().quality() == Wavefunction.Quality.PRECISE)
        .count();
  }

  boolean isWhole() {
    return proven.size() == printed.size();
  }

  /** The states that have their printed energy, by number. */
  Map<Integer, CiState> proven() {
    return proven;
  }

  /** The Hamiltonian and orbitals that those states belong to. */
  Candidate candidate() {
    return candidate;
  }

  @Nullable OrbitalSymmetry labels() {
    return labels;
  }

  /** How near a root came to the energy of a state that is not proven. */
  double miss() {
    return miss;
  }
}
