package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.api.Note;
import org.gamessrdm.api.NoteCode;
import org.gamessrdm.api.Status;
import org.gamessrdm.converters.export.ExportFormat;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.files.Author;
import org.gamessrdm.files.OutputFolder;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.StateFilter;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.work.Admission;

/**
 * Writes a job's first state, or its chosen ones, in another program's format, and says what the
 * file lacks.
 */
public final class Export {
  private final Job job;
  private final ExportFormat format;
  private final Selection selection;
  private final int count;
  private final List<ExportedState> states;
  private final List<String> cautions = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  /** Takes several states only if the user has chosen them, and the format can hold them. */
  public Export(Job loaded, ExportFormat format, ExportOptions options, Selection selection) {
    Job needed = format.needsTransition() ? loaded.withLowerStates() : loaded;
    job = format.wantsOrbitals() ? needed.withOrbitals() : needed;
    count = loaded.dataset().states().size();
    this.format = format;
    this.selection = selection;
    List<CiState> all = job.dataset().states();
    if (format.needsTransition()) {
      all =
          List.of(
              new Transitions(job)
                  .firstExcited(
                      all.stream().filter(state -> loaded.state(state.number()) != null).toList()));
    }
    double budget = selection.asRead() ? 0 : selection.budget();
    states =
        all.stream()
            .limit(format.holdsSeveralStates() && isChosen() ? all.size() : 1)
            .map(
                state ->
                    new ExportedState(
                        job.dataset(),
                        state,
                        job.verdict(state),
                        new StateDerivation(job, state, budget, job.context()),
                        options,
                        "gamess-rdm " + Version.number(),
                        this::caution,
                        remarks::add))
            .toList();
  }

  /** How to load a job for this format. */
  public static Admission admission(ExportFormat format) {
    return format.needsTransition() ? Admission.WITH_LOWER_STATES : Admission.ALL;
  }

  private boolean isChosen() {
    return !selection.states().equals(StateFilter.ALL);
  }

  /** By the states' numbers. After writing, the notes also say what the file lacks. */
  public SortedMap<Integer, Verdict> verdicts() {
    SortedMap<Integer, Verdict> verdicts = new TreeMap<>();
    for (ExportedState state : states) {
      Stream<Note> more = cautions.stream().map(clause -> Note.of(NoteCode.EXPORT, clause));
      verdicts.put(
          state.state().number(),
          new Verdict(
              state.verdict().status(),
              Stream.concat(state.verdict().notes().stream(), more).toList()));
    }
    return verdicts;
  }

  /** Sentences on the written file that are no warnings. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** Writes a file that the user named. */
  public void write(Path file, Author author) throws IOException {
    try (OutputFolder out = OutputFolder.named(file, author)) {
      write(out, String.valueOf(file.getFileName()));
    }
  }

  /**
   * Writes the file of this name, and any that go with it.
   *
   * @throws InputException before anything is written, if the format needs what the state lacks
   */
  public void write(OutputFolder out, String name) throws IOException {
    for (ExportedState state : states) {
      List<Part> missing = format.missing(state);
      if (!missing.isEmpty()) {
        throw new InputException(
            job.name(),
            "expected "
                + Part.list(missing)
                + " of state "
                + state.state().number()
                + " for "
                + format.label()
                + ", found none; "
                + remedy(state, missing));
      }
    }

    if (count > states.size()) {
      caution(
          "state "
              + states.get(0).state().number()
              + " is exported, "
              + (format.needsTransition() ? "one" : "the first")
              + " of "
              + count
              + "; --state chooses another"
              + (format.holdsSeveralStates() ? ", or several: --state all" : ""));
    }
    states.forEach(this::warnOfGaps);
    format.write(states, out, name);
    out.commit();
  }

  private void warnOfGaps(ExportedState state) {
    String name = "state " + state.state().number();
    Status status = state.verdict().status();
    if (status == Status.TRUNCATED) {
      warn(name + " is truncated: what is exported is the renormalised remainder, not the state");
    } else if (status == Status.UNCHECKED) {
      warn(name + " is unchecked: no energy proves what is exported");
    } else if (status == Status.INFERRED) {
      warn(
          name
              + " is inferred: any one-electron integrals that are exported are fitted, and are not"
              + " the job's own");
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
    job.context().warnings().accept(job.name() + ": " + clause);
  }
}
