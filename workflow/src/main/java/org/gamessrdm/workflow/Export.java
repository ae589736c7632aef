package org.gamessrdm.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gamessrdm.converters.export.ExportFormat;
import org.gamessrdm.converters.export.ExportedState;
import org.gamessrdm.converters.export.Part;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.CiState;
import org.gamessrdm.model.evidence.Note;
import org.gamessrdm.model.evidence.NoteCode;
import org.gamessrdm.model.io.Author;
import org.gamessrdm.model.io.Cells;
import org.gamessrdm.model.io.OutputFolder;
import org.gamessrdm.model.result.Status;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.input.Selection;

/** Writes one state of a job in another program's format, and says what the file lacks. */
public final class Export {
  private final Job job;
  private final ExportFormat format;
  private final Selection selection;
  private final ExportedState state;
  private final List<String> cautions = new ArrayList<>();

  /** Takes the first state of the job. */
  public Export(Job loaded, ExportFormat format, Selection selection) {
    job =
        format.wantsOrbitals() && !selection.asRead() && selection.integrals() == null
            ? loaded.withOrbitals(selection.budget())
            : loaded;
    this.format = format;
    this.selection = selection;
    CiState first = job.dataset().states().get(0);
    state =
        new ExportedState(
            job.dataset(),
            first,
            job.verdict(first),
            new StateDerivation(
                job, first, selection.asRead() ? 0 : selection.budget(), job.context()),
            "gamess-rdm " + Version.number(),
            this::caution);
  }

  /** The number of the state. */
  public int number() {
    return state.state().number();
  }

  /** The state's verdict, whose note also says what the written file lacks. */
  public Verdict verdict() {
    Stream<Note> more = cautions.stream().map(clause -> Note.of(NoteCode.EXPORT, clause));
    return new Verdict(
        state.verdict().status(), Stream.concat(state.verdict().notes().stream(), more).toList());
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
    List<Part> missing = format.missing(state);
    if (!missing.isEmpty()) {
      throw new InputException(
          job.name(),
          "expected "
              + Part.list(missing)
              + " of state "
              + number()
              + " for "
              + Cells.word(format)
              + ", found none; "
              + remedy(missing));
    }
    int states = job.dataset().states().size();
    if (states > 1) {
      caution(
          "state "
              + number()
              + " is exported, the first of "
              + states
              + "; --state chooses another");
    }
    Status status = state.verdict().status();
    if (status == Status.TRUNCATED || status == Status.UNCHECKED) {
      warn(
          "state "
              + number()
              + " is "
              + status.label()
              + (status == Status.TRUNCATED
                  ? ": what is exported is the renormalised remainder, not the state"
                  : ": no energy proves what is exported"));
    }
    List<Part> leftOut = format.leftOut(state);
    if (!leftOut.isEmpty()) {
      caution("the file lacks " + Part.list(leftOut) + "; " + remedy(leftOut));
    }
    format.write(state, out, name);
    out.commit();
  }

  private String remedy(List<Part> parts) {
    if (parts.contains(Part.NUCLEI) || parts.contains(Part.BASIS)) {
      return "convert a log that prints its geometry and its basis set";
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
