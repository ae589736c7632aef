package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.gamessrdm.model.log.EnergyKind.VARIATIONAL;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.model.ActiveSpace;
import org.gamessrdm.model.DiagonalSums;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.OrbitalSymmetry;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.Molecule;
import org.gamessrdm.model.dataset.Source;
import org.gamessrdm.model.dataset.StateList;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.parsers.FileKind;
import org.gamessrdm.parsers.fcidump.Fcidump;
import org.gamessrdm.workflow.companion.IntegralFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * A Hamiltonian and its electrons, from a file of integrals, a dataset or a log.
 *
 * @param dataset with integrals, and without states
 * @param known the input's states whose energies belong to just this Hamiltonian and these
 *     electrons
 * @param orbsym an FCIDUMP's numbers for the irreps of the active orbitals; else empty
 * @param fitted whether the one-electron integrals were fitted to a log, and so are not the job's
 *     own
 */
public record IntegralJob(
    Input input, Dataset dataset, List<CiState> known, List<Integer> orbsym, boolean fitted) {
  /**
   * What to solve for, where the integrals' own file does not say or is to be overruled.
   *
   * @param core how many of the file's orbitals to freeze
   * @param electrons in all the file's orbitals, those to be frozen included; null for the file's
   * @param ms2 α less β electrons; null for the file's
   */
  public record Electrons(int core, @Nullable Integer electrons, @Nullable Integer ms2) {
    /**
     * The active space.
     *
     * @param folded core orbitals that the file has already folded in
     */
    ActiveSpace space(int folded, int orbitals, int fileElectrons, int fileMs2, String file) {
      int total = requireNonNullElse(electrons, fileElectrons);
      if (total <= 0) {
        throw new InputException(
            file, "expected the number of electrons, found none; give it with --nelec");
      }
      // Another number of electrons may not allow the file's spin.
      int spin =
          requireNonNullElse(
              ms2, electrons != null && (total + fileMs2) % 2 != 0 ? total % 2 : fileMs2);
      int active = total - 2 * core;
      if (core >= orbitals
          || active < Math.abs(spin)
          || (active + spin) % 2 != 0
          || (active + Math.abs(spin)) / 2 > orbitals - core) {
        throw new InputException(
            file,
            String.format(
                Locale.ROOT,
                "%d electrons with MS2=%d do not fit %d orbitals of which %d are frozen; check"
                    + " --nelec, --ms2 and --ncore",
                total,
                spin,
                orbitals,
                core));
      }
      return new ActiveSpace(
          folded + core, orbitals - core, (active + spin) / 2, (active - spin) / 2);
    }
  }

  /** Reads the input; a log's integrals are recovered if need be. */
  public static IntegralJob load(
      Input input, Electrons electrons, Selection selection, Context context) throws IOException {
    FileKind kind = input.kind();
    if (kind == FileKind.FCIDUMP || kind == FileKind.MO_INTEGRALS) {
      return ofFile(input, electrons);
    }
    RecoveredCi ci = Job.load(input, selection, Wants.STATES, context).main();
    Dataset whole = ci.dataset();
    for (RecoveredState state : ci.states()) {
      Verdict verdict = state.verdict();
      if (verdict.status() == Status.MISMATCH || verdict.has(NoteCode.ENERGY_MISMATCH)) {
        throw new InputException(
            input.name(),
            "expected integrals that belong to it, found some that do not fit state "
                + state.number()
                + ". "
                + verdict.note());
      }
    }
    Integrals integrals = ci.allIntegrals();
    if (integrals == null) {
      throw new InputException(
          input.name(),
          "expected integrals, found none that belong to it; the note of `gamess-rdm analyze` says"
              + " how to get them");
    }
    ActiveSpace own = whole.space();
    ActiveSpace space =
        electrons.space(
            own.core(), own.orbitals(), own.electrons(), own.alpha() - own.beta(), input.name());
    OrbitalSymmetry labels = whole.symmetry();
    if (labels != null) {
      labels = labels.among(IntStream.range(electrons.core(), own.orbitals()).toArray());
    }
    Hamiltonian active =
        FrozenCore.fold(integrals.hamiltonian(), electrons.core(), space.orbitals());
    Dataset dataset =
        new Dataset(
            whole.source(),
            whole.title(),
            whole.method(),
            VARIATIONAL,
            space,
            labels,
            whole.molecule(),
            new Integrals(active, integrals.source(), integrals.withCore()),
            List.of(),
            StateList.UNKNOWN);
    boolean fitted = whole.states().stream().anyMatch(CiState::isInferred);
    List<CiState> known =
        space.equals(own) && !fitted
            ? whole.states().stream().filter(Judge::hasVectorAndIntegrals).toList()
            : List.of();
    return new IntegralJob(input, dataset, known, List.of(), fitted);
  }

  private static IntegralJob ofFile(Input input, Electrons electrons) throws IOException {
    Fcidump file = IntegralFiles.load(requireNonNull(input.path()));
    Hamiltonian all = file.hamiltonian();
    ActiveSpace space =
        electrons.space(0, all.orbitals(), file.electrons(), file.ms2(), input.name());
    Hamiltonian active = FrozenCore.fold(all, space.core(), space.orbitals());
    Integrals integrals =
        new Integrals(active, input.fileName(), DiagonalSums.of(all, all.orbitals()));
    Source source = input.source();
    Dataset dataset =
        new Dataset(
            source,
            "",
            "",
            VARIATIONAL,
            space,
            null,
            Molecule.UNKNOWN,
            integrals,
            List.of(),
            StateList.UNKNOWN);
    List<Integer> orbsym =
        file.orbitalSymmetry().stream().skip(space.core()).limit(space.orbitals()).toList();
    return new IntegralJob(input, dataset, List.of(), orbsym, file.fitted());
  }

  /** Refuses this input for a problem that it has. */
  public InputException error(String problem) {
    return new InputException(input.name(), problem);
  }

  /** What a reader of any result of this Hamiltonian must know. */
  public List<Note> notes() {
    return fitted
        ? List.of(
            new Note(
                NoteCode.INFERRED,
                "The one-electron integrals were fitted to the log, so this is not the job's own"
                    + " Hamiltonian: its energies are not the job's, and nothing confirms states"
                    + " that the log does not print."))
        : List.of();
  }

  public Integrals integrals() {
    return requireNonNull(dataset.integrals());
  }
}
