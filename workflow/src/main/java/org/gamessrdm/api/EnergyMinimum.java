package org.gamessrdm.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.Verdict;
import org.gamessrdm.workflow.Minimisation;

/** The 2-RDM of least energy under some conditions. Its energy lies below that of full CI. */
public final class EnergyMinimum {
  private final Call call;
  private final Minimisation minimisation;
  private final Minimisation.Plan plan;
  private final MinimumResult result;

  EnergyMinimum(
      Call call, Minimisation minimisation, Minimisation.Plan plan, MinimumResult result) {
    this.plan = plan;
    this.call = call;
    this.minimisation = minimisation;
    this.result = result;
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

  /** The method that found it, which is never {@link Options.Method#AUTO}. */
  public Options.Method method() {
    return Options.Method.valueOf(result.method().toUpperCase(Locale.ROOT));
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
  public void writeReports(Path folder) throws IOException {
    call.write(() -> minimisation.write(result, folder, call.author("minimize")));
  }

  private Verdict verdict() {
    return result.analysis().states().get(0).verdict();
  }
}
