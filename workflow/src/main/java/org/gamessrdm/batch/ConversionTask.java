package org.gamessrdm.batch;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.gamessrdm.analysis.parallel.Workers;
import org.gamessrdm.api.Status;
import org.gamessrdm.batch.Archive.Entry;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.converters.export.ExportOptions;
import org.gamessrdm.files.Cells;
import org.gamessrdm.files.Destination;
import org.gamessrdm.model.InputException;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.model.result.Outcome;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.input.Selection;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.RecoveredState;
import org.gamessrdm.workflow.recovery.Wants;
import org.gamessrdm.workflow.work.Context;
import org.jspecify.annotations.Nullable;

/**
 * Writes a job's dataset or export. In a batch that is {@code FOLDER/JOB} or {@code FOLDER/JOB.ext}
 * under {@code output}.
 *
 * @param format null for a dataset
 */
public record ConversionTask(
    Selection selection, @Nullable ExportFormat format, ExportOptions options, Path output)
    implements Task {
  /** Many exports share a folder, so each keeps its record and its unfinished files under this. */
  static final String WORK = ".exports";

  /**
   * What was written.
   *
   * @param outcomes without the notes on what an export lacks, which were given as warnings
   * @param export null for a dataset
   */
  public record Written(List<Dataset> cis, List<Outcome> outcomes, @Nullable Export export) {}

  /** Reads one input, and writes its dataset or export. */
  public Written convert(Input input, ResultFiles files, Context context) throws IOException {
    return convert(input, files, context, format == null || format.describesState());
  }

  private Written convert(Input input, ResultFiles files, Context context, boolean showsStatus)
      throws IOException {
    if (format != null) {
      files.requireExport(format);
      Job job = load(input, format, context, showsStatus);
      Export export = new Export(job, format, options, selection);
      List<Outcome> outcomes = showsStatus ? export.outcomes() : List.of();
      files.writeExport(job, export);
      return new Written(List.of(job.main().dataset()), outcomes, export);
    }
    files.requireDataset();
    Job job = Job.load(input, selection, Wants.STATES, context);
    files.writeDataset(job);
    List<Outcome> outcomes = new ArrayList<>();
    for (RecoveredCi ci : job.cis()) {
      for (RecoveredState state : ci.states()) {
        outcomes.add(new Outcome(ci.dataset().source().block(), state.number(), state.verdict()));
      }
    }
    return new Written(job.cis().stream().map(RecoveredCi::dataset).toList(), outcomes, null);
  }

  /** An export that shows no status waits for no recovery, unless the log prints no vector. */
  private Job load(Input input, ExportFormat wanted, Context context, boolean showsStatus)
      throws IOException {
    Context once = context.warningOnce();
    if (!showsStatus && input.isFile()) {
      try {
        Selection asRead =
            new Selection(selection.blocks(), selection.states(), null, List.of(), true, false, 0);
        return Job.load(input, asRead, Export.wants(wanted), once);
      } catch (InputException noVector) {
        // Recovery may do without one, or else names the same fault.
      }
    }
    return Job.load(input, selection, Export.wants(wanted), once);
  }

  @Override
  public List<Outcome> run(Input input, ResultFiles files, Context context) throws IOException {
    // A batch lists the status of each state, even where the format holds none.
    Written written = convert(input, files, context, true);
    Export export = written.export();
    return export == null ? written.outcomes() : export.outcomes();
  }

  @Override
  public String command() {
    return "convert";
  }

  @Override
  public String settings() {
    return selection + " " + format + " " + options;
  }

  @Override
  public Path path(Entry entry) {
    return output.resolve(place(entry));
  }

  @Override
  public Path recordFolder(Entry entry) {
    return format == null ? path(entry) : output.resolve(WORK).resolve(place(entry));
  }

  private String place(Entry entry) {
    return entry.place() + (format == null ? "" : "." + format.extension());
  }

  /** Writes {@code converted.csv}, which says what became of each job. */
  @Override
  public void merge(List<Batch.Done> jobs, List<Path> sources, Destination folder, Workers workers)
      throws IOException {
    folder.write(
        folder.gathering("index", sources),
        out -> out.text("converted.csv", text -> writeIndex(jobs, text)));
  }

  private void writeIndex(List<Batch.Done> jobs, Writer text) throws IOException {
    CSVPrinter csv = Cells.printer(text, List.of("file", "state", "status", "note", "output"));
    for (Batch.Done job : jobs) {
      for (Outcome outcome : job.outcomes()) {
        Verdict verdict = outcome.verdict();
        csv.printRecord(
            Cells.text(job.entry().input().label()),
            Cells.integer(outcome.state()),
            verdict.status().label(),
            Cells.text(verdict.note()),
            verdict.status() == Status.FAILED ? "" : Cells.text(place(job.entry())));
      }
    }
  }
}
