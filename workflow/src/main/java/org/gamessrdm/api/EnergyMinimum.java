package org.gamessrdm.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gamessrdm.model.result.MinimumResult;
import org.gamessrdm.model.result.Verdict;

/** The 2-RDM of least energy under some conditions. Its energy lies below that of full CI. */
public final class EnergyMinimum {
  private final Call call;
  private final MinimumResult result;
  private final double estimatedSeconds;
  private final Call.Writing reports;
  private final Optional<Path> output;

  EnergyMinimum(Call call, MinimumResult result, double estimatedSeconds, Call.Writing reports)
      throws GamessRdmException {
    this.call = call;
    this.result = result;
    this.estimatedSeconds = estimatedSeconds;
    this.reports = reports;
    output = call.atOutput(reports);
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
    return estimatedSeconds;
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
    call.write(folder, reports);
  }

  /** The folder that was written, if the options asked for one. */
  public Optional<Path> output() {
    return output;
  }

  /** The values that the reports are made from. */
  public MinimumResult result() {
    return result;
  }

  private Verdict verdict() {
    return result.analysis().states().get(0).verdict();
  }
}
