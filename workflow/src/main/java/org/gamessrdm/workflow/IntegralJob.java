package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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
import org.gamessrdm.model.log.EnergyKind;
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

/**
 * A Hamiltonian and its electrons, from a file of integrals, a dataset or a log.
 *
 * @param dataset with integrals, and without states
 * @param known the states that the input holds for just this Hamiltonian and these electrons
 * @param orbsym an FCIDUMP's numbers for the irreps of the active orbitals; else empty
 * @param fitted whether the one-electron integrals were fitted to a log, and so are not the job's
 *     own
 */
public record IntegralJob(
    Input input, Dataset dataset, List<CiState> known, List<Integer> orbsym, boolean fitted) {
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
    Dataset dataset =
        new Dataset(
            whole.source(),
            whole.title(),
            whole.method(),
            EnergyKind.VARIATIONAL,
            space,
            labels == null
                ? null
                : new OrbitalSymmetry(
                    labels.group(),
                    Arrays.copyOfRange(labels.irreps(), electrons.core(), own.orbitals())),
            whole.molecule(),
            new Integrals(
                FrozenCore.fold(integrals.hamiltonian(), electrons.core(), space.orbitals()),
                integrals.source(),
                integrals.withCore()),
            List.of());
    return new IntegralJob(
        input,
        dataset,
        space.equals(own)
            ? whole.states().stream().filter(Judge::hasVectorAndIntegrals).toList()
            : List.of(),
        List.of(),
        whole.states().stream().anyMatch(CiState::isInferred));
  }

  private static IntegralJob ofFile(Input input, Electrons electrons) throws IOException {
    Fcidump file = IntegralFiles.load(requireNonNull(input.path()));
    Hamiltonian all = file.hamiltonian();
    ActiveSpace space =
        electrons.space(0, all.orbitals(), file.electrons(), file.ms2(), input.name());
    Integrals integrals =
        new Integrals(
            FrozenCore.fold(all, space.core(), space.orbitals()),
            input.fileName(),
            DiagonalSums.of(all, all.orbitals()));

    return new IntegralJob(
        input,
        new Dataset(
            input.source(),
            "",
            "",
            EnergyKind.VARIATIONAL,
            space,
            null,
            Molecule.UNKNOWN,
            integrals,
            List.of()),
        List.of(),
        file.orbitalSymmetry().stream().skip(space.core()).limit(space.orbitals()).toList(),
        file.fitted());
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
