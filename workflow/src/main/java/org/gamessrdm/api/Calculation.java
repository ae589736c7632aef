package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gamessrdm.converters.ExportFormat;
import org.gamessrdm.workflow.Export;
import org.gamessrdm.workflow.Job;
import org.gamessrdm.workflow.recovery.RecoveredCi;
import org.gamessrdm.workflow.recovery.Wants;

/** The states of one input, loaded or solved for, and ready to be analysed or exported. */
public final class Calculation {
  /** Recovers or solves for the states, and for what else is wanted. */
  @FunctionalInterface
  interface Recovery {
    Job of(Wants wants) throws IOException;
  }

  private final Call call;
  private final Recovery recovery;
  private final Job job;

  Calculation(Call call, Wants wants, Recovery recovery) throws GamessRdmException {
    this.call = call;
    this.recovery = recovery;
    job = call.run(() -> recovery.of(wants));
  }

  /** The states, in the order in which GAMESS printed them, or by rising energy. */
  public List<State> states() {
    List<State> states = new ArrayList<>();
    for (RecoveredCi ci : job.cis()) {
      ci.states()
          .forEach(one -> states.add(new State(ci, ci.dataset(), one.state(), one.verdict())));
    }
    return states;
  }

  /** What the commands would have printed on standard error so far. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Analyses the states under the options that they were loaded with, and writes if those ask. */
  public Analysis analyze() throws GamessRdmException {
    return new Analysis(call, this, job, call.run(() -> job.analyse(call.options.analysis())));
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
    call.as("convert")
        .write(
            file,
            files -> {
              files.requireExport(known);
              Job whole = recoveredFor(Export.wants(known));
              files.writeExport(
                  whole, new Export(whole, known, call.options.export(), call.options.selection()));
            });
  }

  /** The job as it was loaded, unless an export wants orbitals that a longer search may find. */
  private Job recoveredFor(Wants wants) throws IOException {
    boolean again = wants.orbitals() && job.main().mayFindOrbitals() && !call.input.isStream();
    return again ? recovery.of(wants) : job;
  }
}
