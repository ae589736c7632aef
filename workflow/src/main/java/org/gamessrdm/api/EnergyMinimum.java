package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gamessrdm.model.UsageException;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.IntegralJob;
import org.gamessrdm.workflow.Minimisation;
import org.gamessrdm.workflow.ResultFiles;

/** The 2-RDM of least energy under some conditions. Its energy lies below that of full CI. */
public final class EnergyMinimum {
  private final Call call;
  private final Minimisation minimisation;
  private final Minimisation.Plan plan;
  private final MinimumResult result;
  private final Optional<Path> output;

  /** Runs the minimisation. */
  EnergyMinimum(Call call) throws IOException {
    this.call = call;
    Options options = call.options;
    Minimisation.Request request = options.minimisation();
    UsageException.unless(
        options.output == null || !Files.isRegularFile(options.output),
        "-o must name a folder, and " + options.output + " is a file");
    call.atOutput(files -> files.requireResults(false));
    IntegralJob job =
        IntegralJob.load(
            call.input, options.electronsOfMinimum(), options.ofOneBlock(), call.context);
    minimisation = new Minimisation(job, request, call.context);
    if (options.sdpa != null) {
      ResultFiles file = call.files(options.sdpa);
      Call.requireFile("--export-sdpa", file);
      minimisation.exportSdpa(file);
    }
    plan = minimisation.plan();
    options.listener.remark("Method: " + plan.method() + ". " + plan.forecast().description());
    result = minimisation.run(plan, options.analysis());
    output = call.atOutput(this::write);
  }

  /** {@link Status#MINIMIZED}, or {@link Status#UNCONVERGED}. */
  public Status typedStatus() {
    return verdict().status();
  }

  /** What must be known of the result. */
  public List<Note> notes() {
    return verdict().notes();
  }

  /** The total energy, in hartree. */
  public double energy() {
    return result.minimum().energy();
  }

  /** An energy that is proven to lie below the minimum; empty if the method gives none. */
  public OptionalDouble lowerBound() {
    return State.optional(result.minimum().lowerBound());
  }

  /** The method that found it, which is never {@link MinimumMethod#AUTO}. */
  public MinimumMethod method() {
    return MinimumMethod.valueOf(result.method().toUpperCase(Locale.ROOT));
  }

  /** The seconds of one core that were expected, and held against the budget. */
  public double estimatedSeconds() {
    return plan.forecast().seconds();
  }

  /** The density matrices that have this energy. */
  public DensityMatrices density() {
    return new DensityMatrices(result.minimum().density());
  }

  /** What the command would have printed on standard error. */
  public List<String> warnings() {
    return call.warnings();
  }

  /** Writes {@code minimum.csv}, {@code minimum.npz} and the reports into a folder. */
  public void writeReports(Path folder) throws GamessRdmException {
    call.write(folder, this::write);
  }

  /** The folder that was written, if the options asked for one. */
  public Optional<Path> output() {
    return output;
  }

  /** The values that the reports are made from. */
  public MinimumResult result() {
    return result;
  }

  private void write(ResultFiles files) throws IOException {
    minimisation.write(result, files);
  }

  private Verdict verdict() {
    return result.analysis().states().get(0).verdict();
  }
}
