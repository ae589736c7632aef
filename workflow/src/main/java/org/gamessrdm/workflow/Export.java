package org.gamessrdm.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gamessrdm.analysis.contraction.Contraction;
import org.gamessrdm.analysis.gaussian.ActiveHamiltonian;
import org.gamessrdm.analysis.gaussian.OneElectron;
import org.gamessrdm.analysis.orbitals.CiOrbitals;
import org.gamessrdm.analysis.orbitals.NaturalOrbitals;
import org.gamessrdm.analysis.orbitals.PrintedTables;
import org.gamessrdm.analysis.representability.Representability;
import org.gamessrdm.analysis.transform.FrozenCore;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.CiVector;
import org.gamessrdm.model.DensityMatrices;
import org.gamessrdm.model.Hamiltonian;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.MolecularSystem;
import org.gamessrdm.model.OrbitalSet;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.SymmetricMatrix;
import org.gamessrdm.model.TooLargeException;
import org.gamessrdm.model.Volume;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.dataset.Expansion;
import org.gamessrdm.model.dataset.Integrals;
import org.gamessrdm.model.dataset.NaturalOrbital;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.analyse.Cubes;
import org.gamessrdm.workflow.analyse.Excitations;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.trust.Judge;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * Writes a job's first state, or its chosen ones, in another program's format, and says what the
 * file lacks.
 */
public final class Export {
  /** How far integrals from a printed basis may be from GAMESS's own. */
  private static final double SAME_INTEGRALS = 1e-5;

  private final Job job;
  private final RecoveredCi ci;
  private final Context context;
  private final @Nullable OrbitalSet orbitals;
  private final ExportFormat format;
  private final Selection selection;
  private final List<ExportedState> states;
  private final List<String> cautions = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private @Nullable Integrals allIntegrals;

  /**
   * Takes several states only if the user has chosen them, and the format can hold them.
   *
   * @param job recovered with all that the format {@link #wants}
   */
  public Export(Job job, ExportFormat format, ExportOptions options, Selection selection) {
    this.job = job;
    context = job.context();
    this.format = format;
    this.selection = selection;
    ci = format.wantsOrbitals() ? job.main().overOrbitals() : job.main();
    List<RecoveredState> chosen =
        format.needsTransition() ? List.of(Excitations.firstExcited(ci)) : ci.states();
    boolean several = format.holdsSeveralStates() && !selection.states().equals(StateFilter.ALL);
    orbitals = format.wantsOrbitals() ? CiOrbitals.of(ci.dataset()).orElse(null) : null;
    int count = several ? chosen.size() : 1;
    states = chosen.stream().limit(count).map(one -> exported(one, options)).toList();
  }

  private ExportedState exported(RecoveredState one, ExportOptions options) {
    return new ExportedState(
        ci.dataset(),
        one.state(),
        one.verdict(),
        one.state().hasIntegrals() ? orbitals : null,
        format.needsTransition() ? Excitations.orbitals(ci, one.number(), context.workers()) : null,
        new Derivation(one.state()),
        options,
        "gamess-rdm " + Version.number(),
        this::caution,
        remarks::add);
  }

  /** What recovery must give for this format, besides the states. */
  public static Wants wants(ExportFormat format) {
    return Wants.of(
        format.wantsOrbitals() ? Double.POSITIVE_INFINITY : 0,
        format.needsTransition() || format == ExportFormat.CUBE);
  }

  /** One for each state. After writing, the notes also say what the file lacks. */
  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    for (ExportedState state : states) {
      List<Note> notes = new ArrayList<>(state.verdict().notes());
      cautions.forEach(clause -> notes.add(Note.of(NoteCode.EXPORT, clause)));
      Verdict verdict = new Verdict(state.verdict().status(), notes);
      outcomes.add(new Outcome(null, state.state().number(), verdict));
    }
    return outcomes;
  }

  List<ExportedState> states() {
    return states;
  }

  /** Whether it writes a folder of files, and not one file. */
  public boolean isFolder() {
    return format.isFolder();
  }

  /** Sentences on the written file that are no warnings. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /**
   * Stages the file of this name, or the files of a folder.
   *
   * @throws InputException before anything is written, if a state is truncated and was not wanted
   *     as read, or lacks what the format needs
   */
  public void write(OutputFolder out, String name) throws IOException {
    states.forEach(this::requireExportable);
    if (format.describesState()) {
      warnOfOtherStates();
      states.forEach(this::warnOfGaps);
    }
    format.write(states, out, name);
  }

  private void requireExportable(ExportedState state) {
    String name = "state " + state.state().number();
    Verdict verdict = state.verdict();
    List<Part> missing = format.missing(state);
    if (verdict.status() == Status.TRUNCATED && !selection.asRead() && format.describesState()) {
      String found = ", found it truncated; --as-read exports the remainder all the same. ";
      String why = verdict.note().replaceFirst("\\.$", "");
      throw new InputException(job.name(), "expected the whole vector of " + name + found + why);
    } else if (!missing.isEmpty()) {
      String wanted = "expected " + Part.list(missing) + " of " + name + " for " + format.label();
      throw new InputException(job.name(), wanted + ", found none; " + remedy(state, missing));
    }
  }

  private void warnOfOtherStates() {
    int count = job.cis().stream().mapToInt(any -> any.states().size()).sum();
    ExportedState first = states.get(0);
    if (count > states.size() && first.options().field().orbital() == 0) {
      boolean oneBlock = job.cis().size() == 1;
      String rank = oneBlock && !format.needsTransition() ? "the first" : "one";
      String exported =
          states.size() == 1
              ? "state " + first.state().number() + " is exported, " + rank
              : "the states of one block are exported, " + states.size();
      String flags = oneBlock ? "--state chooses" : "--block and --state choose";
      String several = format.holdsSeveralStates() ? ", or several: --state all" : "";
      caution(exported + " of " + count + "; " + flags + " another" + several);
    }
  }

  private void warnOfGaps(ExportedState state) {
    String name = "state " + state.state().number();
    Status status = state.verdict().status();
    if (status == Status.TRUNCATED) {
      warn(name + " is truncated: what is exported is the renormalised remainder, not the state");
    } else if (status == Status.UNCHECKED) {
      warn(name + " is unchecked: no energy proves what is exported");
    } else if (status == Status.INFERRED) {
      String fitted = "any one-electron integrals that are exported are fitted";
      warn(name + " is inferred: " + fitted + ", and are not the job's own");
    }
    List<Part> leftOut = format.leftOut(state);
    if (!leftOut.isEmpty()) {
      String whose = states.size() > 1 ? " of " + name : "";
      caution("the file lacks " + Part.list(leftOut) + whose + "; " + remedy(state, leftOut));
    }
  }

  private String remedy(ExportedState state, List<Part> parts) {
    if (parts.contains(Part.NUCLEI) || parts.contains(Part.BASIS)) {
      return "convert a log that prints its geometry and its basis set";
    }
    if (parts.equals(List.of(Part.TRANSITION))) {
      return "choose an excited state with --state. It must differ from the lowest state of its"
          + " spin by a single excitation, and that state's whole vector must be in the"
          + " input";
    }
    List<String> ways = new ArrayList<>();
    if (selection.asRead()) {
      ways.add("convert the log without --as-read");
    }
    ways.add("keep the F09 and F10 files of a CITYP job on one process beside its log");
    if (!parts.contains(Part.ORBITALS)) {
      ways.add("give --integrals");
    }
    return String.join(", or ", ways)
        + state.state().notes().stream()
            .map(note -> ". " + note.text().replaceFirst("\\.$", ""))
            .collect(Collectors.joining());
  }

  private void caution(String clause) {
    cautions.add(clause);
    warn(clause);
  }

  private void warn(String clause) {
    context.warnings().accept(job.name() + ": " + clause);
  }

  /** Computes for a format what the dataset does not hold. */
  private final class Derivation implements ExportedState.Derived {
    private final Dataset dataset = ci.dataset();
    private final CiState state;

    Derivation(CiState state) {
      this.state = state;
    }

    @Override
    public DensityMatrices density() {
      return ci.densities().of(state.vector());
    }

    @Override
    public Hamiltonian hamiltonian() {
      allIntegrals = allIntegrals == null ? ci.allIntegrals() : allIntegrals;
      return requireNonNull(allIntegrals).hamiltonian();
    }

    @Override
    public @Nullable Double energy(CiVector vector) {
      Integrals integrals = dataset.integralsOf(state);
      if (integrals == null) {
        return null;
      }

      return Representability.energy(
          vector.equals(state.vector())
              ? density()
              : Contraction.of(vector, context.workers(), context.progress()),
          integrals.hamiltonian());
    }

    @Override
    public Volume volume(Volume.Field field) {
      return Cubes.of(field, ci, state, context.workers());
    }

    @Override
    public List<NaturalOrbital> naturalOrbitals() {
      return NaturalOrbitals.of(density(), dataset.symmetry());
    }

    @Override
    public @Nullable Expansion overPrintedOrbitals() {
      if (orbitals == null || !state.hasIntegrals()) {
        return null;
      }
      SymmetricMatrix overlap = OneElectron.overlap(dataset.molecule().system().orElseThrow());
      return new PrintedTables(dataset.molecule().orbitalSets(), dataset.space(), overlap)
          .expand(state.vector(), orbitals)
          .orElse(null);
    }

    /** Computed from the basis, and kept only if folding it gives the state's integrals back. */
    @Override
    public @Nullable Hamiltonian unfolded() {
      if (orbitals == null || selection.asRead()) {
        return null;
      }
      MolecularSystem system = dataset.molecule().system().orElseThrow();
      int count = orbitals.count();
      if (ActiveHamiltonian.cost(system, 0, count).seconds() > selection.budget()) {
        return null;
      }
      Hamiltonian whole;
      try {
        whole =
            ActiveHamiltonian.of(system, orbitals, 0, count, context.workers(), context.progress())
                .hamiltonian();
      } catch (TooLargeException noRoom) {
        return null;
      }
      Hamiltonian folded =
          FrozenCore.fold(whole, dataset.space().core(), dataset.space().orbitals());
      Hamiltonian known = hamiltonian();
      Double printed = state.energyPrinted();
      double expected =
          printed != null && Judge.hasVectorAndIntegrals(state)
              ? printed
              : requireNonNull(energy(state.vector()));
      double error = Representability.energy(density(), folded) - expected;
      return Math.abs(error) <= state.evidence().energyTolerance()
              && near(folded.oneElectron(), known.oneElectron())
              && near(folded.twoElectron(), known.twoElectron())
          ? whole
          : null;
    }

    private static boolean near(double[] left, double[] right) {
      return IntStream.range(0, left.length)
          .allMatch(at -> Math.abs(left[at] - right[at]) < SAME_INTEGRALS);
    }
  }
}
