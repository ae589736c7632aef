package org.gamessrdm.api;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.model.dataset.Dataset;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.ResultFiles;
import org.gamessrdm.workflow.input.Input;
import org.gamessrdm.workflow.recovery.Wants;

/** The states of one input, loaded or solved for, and ready to be analysed or exported. */
public final class Calculation {
  private final Call call;
  private final Job job;

  Calculation(Call call, Job job) {
    this.call = call;
    this.job = job;
  }

  /** The states, in the order in which GAMESS printed them, or by rising energy. */
  public List<State> states() {
    return job.cis().stream()
        .flatMap(ci -> ci.states().stream().map(one -> new State(ci, one.state(), one.verdict())))
        .toList();
  }

  /** What the commands would have printed on standard error so far. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Analyses the states under the options that they were loaded with, and writes if those ask. */
  public Analysis analyze() throws GamessRdmException {
    return new Analysis(call, this, job, call.run(() -> job.analyse(call.options.analysis(false))));
  }

  /** Writes the dataset, as {@code gamess-rdm convert} does. */
  public void writeDataset(Path folder) throws GamessRdmException {
    call.as("convert").write(folder, files -> files.writeDataset(job));
  }

  /**
   * Writes the first state for another program; for {@code npz}, all those that the options chose.
   * {@link #warnings} then say what the file lacks.
   *
   * @param format a value of {@code convert --to}, such as {@code molden}
   * @throws GamessRdmException before anything is written, if the format needs what the state lacks
   */
  public void export(String format, Path file) throws GamessRdmException {
    ExportFormat known = Conversion.export(format);
    call.as("convert").write(file, files -> export(known, files));
  }

  private void export(ExportFormat format, ResultFiles files) throws IOException {
    files.requireExport(format);
    Job whole = recoveredFor(Export.wants(format));
    files.writeExport(
        whole, new Export(whole, format, call.options.export(), call.options.selection()));
  }

  /**
   * The job as it was loaded, unless an export wants orbitals that a longer search finds. That
   * reads the input again, which may since have been deleted or overwritten by another job.
   */
  private Job recoveredFor(Wants wants) throws IOException {
    Input input = call.input;
    if (!wants.orbitals()
        || !job.main().mayFindOrbitals()
        || input.isStream()
        || Files.notExists(requireNonNull(input.path()))) {
      return job;
    }
    Job again = Job.load(input, call.options.selection(), wants, call.context);
    Dataset found = again.main().overOrbitals().dataset();
    boolean isSameLog = found.source().equals(job.main().dataset().source());
    return isSameLog && found.molecule().ciOrbitals().isPresent() ? again : job;
  }
}
